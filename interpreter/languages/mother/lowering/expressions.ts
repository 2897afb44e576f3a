import {
  accumulate,
  array,
  bind,
  bindAll,
  call,
  callReentrant,
  constant,
  loop,
  operate,
  request,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, step, textAt, valueStep, wholeLoop, withinStack } from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import type { Span } from '../../../source/span';
import { newArray } from '../library/lists';
import { type Meaning } from '../names/model';
import { libraryTypes } from '../runtime';
import { cast } from '../runtime/arguments';
import { listOf, mapFrom, walk, type List } from '../runtime/collections';
import { join } from '../runtime/exceptions';
import { parseWhole } from '../runtime/integers';
import { castAsJava, getAtAsJava, isInstanceAsJava } from '../runtime/java-arithmetic';
import { boxed } from '../runtime/java-values';
import { convert, getAt, hasOnlyField, isInstance } from '../runtime/operators';
import { textOf } from '../runtime/protocol';
import { defaultOf, type Type } from '../runtime/types';
import { readerOf, selectorOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { callsAsJava, isIncrement, negativeLiteral } from '../syntax/ast';
import { childrenOf, spineOf } from '../syntax/walk';
import { readMember, readVariable } from './assignments';
import { callOn, lowerCallee, lowerMethodValue, styleOf, type CallStyle } from './calls';
import { converted, deeper, NOTHING, type Context } from './context';
import { advance, current } from './control';
import { lowerList, lowerNew } from './creation';
import { lowerAssignment, lowerCondition, lowerIncrement, lowerInfix, lowerPrefix } from './operators';
import { isLooping, lowerClosure } from './routines';
import { lowerStatement } from './statements';
import { lowerType, notingType, withTypeSlots } from './static-types';

export const lowerAll = (context: Context, nodes: readonly ast.Node[]): core.Expression[] =>
  nodes.map((node) => lowerExpression(context, node));

const arrayOf = (context: Context, nodes: readonly ast.Node[]): core.Expression => array(lowerAll(context, nodes));

export const typeAt = ({ program }: Context, written: ast.TypeName): Type =>
  program.resolved.types.get(written) as Type;

function lowerTemplate(context: Context, { segments, values, span, java }: ast.Template): core.Expression {
  const pieces = values.flatMap((value, index) => [
    bind(lowerExpression(context, value), (held) =>
      callReentrant(
        textOf,
        [java ? call(boxed, [held, lowerType(context, value)]) : held],
        siteAt(context, value.span),
      ),
    ),
    ...(segments[index + 1] === '' ? [] : [constant(segments[index + 1])]),
  ]);
  const site = siteAt(context, span);
  return accumulate(constant(segments[0]), (joined) =>
    sequence([
      ...pieces.map((piece) => bind(piece, (held) => write(joined, call(join, [joined, held], site)))),
      joined,
    ]),
  );
}

/** The value of a name or member whose meaning is known before the run. */
function lowerMeaning(context: Context, meaning: Meaning, span: Span): core.Expression {
  if (meaning.kind === 'variable') return readVariable(context, meaning.variable, span);
  if (meaning.kind === 'type') return constant(meaning.type);
  if (meaning.kind !== 'accessors') return lowerMethodValue(context, meaning);
  const { getter } = meaning;
  if (getter?.kind === 'library')
    return request(constant(getter.object), readerOf(getter.name), [], siteAt(context, span));
  return getter ? lowerCallee(context, getter, [], { span }) : NOTHING;
}

type Access = (held: core.Expression) => core.Expression;

const unlessNull = (receiver: core.Expression, access: Access): core.Expression =>
  bind(receiver, (held) => when(operate('identical', held, NOTHING), NOTHING, access(held)));

const append = (list: List, value: Value): void => list.add(value);

/** `xs*.name` is the list of each element's `name`. */
const spread = (whole: core.Expression, access: Access, site: core.Site | undefined): core.Expression =>
  bindAll([call(walk, [whole], site), call(listOf, [operate('array')])], ([cursor, results]) => {
    const turn = (leave: core.Expression): core.Expression =>
      sequence([
        when(call(advance, [cursor], site), NOTHING, leave),
        bind(unlessNull(call(current, [cursor]), access), (value) => call(append, [results, value], site)),
      ]);
    return sequence([loop(turn), results]);
  });

/** Applies `access` to the receiver as the operator says: `.`, `?.` or `*.`. */
function throughOperator(
  context: Context,
  { operator, span }: ast.Member,
  receiver: core.Expression,
  access: Access,
): core.Expression {
  if (operator.text === '*.') return unlessNull(receiver, (whole) => spread(whole, access, siteAt(context, span)));
  return operator.text === '?.' ? unlessNull(receiver, access) : bind(receiver, access);
}

/** Where an object has no method of the name but has a field, it is the closure in that field that is called. */
function callMember(
  context: Context,
  receiver: core.Expression,
  member: ast.Member,
  args: core.Expression[],
  style: CallStyle,
): core.Expression {
  const name = member.name.text;
  const { classes } = context.program.resolved;
  if (!classes.some(({ fields, methods }) => fields.has(name) && !methods.has(name)))
    return callOn(context, receiver, name, args, style);
  return bindAll(args, (held) => {
    const throughField = request(
      readMember(context, receiver, member),
      selectorOf('call', held.length),
      held,
      siteAt(context, style.span),
    );
    return when(
      call(hasOnlyField, [receiver, constant(name)]),
      throughField,
      callOn(context, receiver, name, held, style),
    );
  });
}

function lowerCall(context: Context, node: ast.Call, left: core.Expression): core.Expression {
  const { callee, span } = node;
  const { meanings, declared } = context.program.resolved;
  const meaning = meanings.get(callee);
  const args = lowerAll(context, node.args);
  const isMember = callee.kind === 'member';
  const java = callsAsJava(node);
  const style = styleOf(
    context,
    span,
    node.args,
    java,
    isMember ? declared.get(callee.receiver)?.type : context.owner?.type,
  );
  if (isMember && !meaning) {
    return throughOperator(context, callee, left, (held) => callMember(context, held, callee, args, style));
  }
  const isNamed = isMember || callee.kind === 'name';
  if (isNamed && meaning && meaning.kind !== 'variable' && meaning.kind !== 'type' && meaning.kind !== 'accessors')
    return lowerCallee(context, meaning, args, style);
  const closure = isNamed && meaning ? lowerMeaning(context, meaning, callee.span) : left;
  return bind(closure, (held) => request(held, selectorOf('call', args.length), args, siteAt(context, span)));
}

function lowerOperation(context: Context, node: ast.Unary | ast.Binary, left: core.Expression): core.Expression {
  const meaning = context.program.resolved.meanings.get(node);
  if (meaning?.kind !== 'script')
    return node.kind === 'infix' ? lowerInfix(context, node, left) : lowerPrefix(context, node);
  const operands =
    node.kind === 'infix'
      ? [left, lowerExpression(context, node.right)]
      : [node.kind === 'prefix' ? lowerExpression(context, node.operand) : left];
  return lowerCallee(context, meaning, operands, styleOf(context, node.span, childrenOf(node), false));
}

/** The value of a node that takes the usual step. `left` is the value of its left operand, if it has one. */
function valueOf(context: Context, node: ast.Node, left: core.Expression): core.Expression | undefined {
  const site = siteAt(context, node.span);
  switch (node.kind) {
    case 'template':
      return lowerTemplate(context, node);
    case 'list':
      return lowerList(context, node);
    case 'map':
      return callReentrant(mapFrom, [arrayOf(context, node.elements)], site);
    case 'prefix':
    case 'postfix':
    case 'infix':
      return lowerOperation(context, node, left);
    case 'conditional': {
      const type = node.java ? context.program.resolved.declared.get(node)?.type : undefined;
      const branch = (each: ast.Node): core.Expression =>
        converted(context, each, lowerExpression(context, each), type);
      return when(lowerCondition(context, node.test), branch(node.then), branch(node.otherwise));
    }
    case 'typeTest':
      return node.operator.text === 'as'
        ? callReentrant(convert, [left, constant(typeAt(context, node.type))], site)
        : call(node.java ? isInstanceAsJava : isInstance, [
            left,
            constant(typeAt(context, node.type)),
            lowerType(context, node.operand),
          ]);
    case 'cast':
      return bind(lowerExpression(context, node.operand), (held) => {
        const type = constant(typeAt(context, node.type));
        return node.java
          ? call(castAsJava, [held, type, lowerType(context, node.operand)], site)
          : call(cast, [held, type], site);
      });
    case 'name':
    case 'member': {
      const meaning = context.program.resolved.meanings.get(node);
      if (meaning) return lowerMeaning(context, meaning, node.span);
      return node.kind === 'member'
        ? throughOperator(context, node, left, (held) => readMember(context, held, node))
        : NOTHING;
    }
    case 'index':
      return callReentrant(node.java ? getAtAsJava : getAt, [left, lowerExpression(context, node.index)], site);
    case 'new':
      return lowerNew(context, node);
    case 'newArray': {
      const element = node.sizes.length === node.type.dimensions ? libraryTypes.get(node.type.name.text) : undefined;
      return call(newArray, [arrayOf(context, node.sizes), constant(defaultOf(element)), constant(node.java)], site);
    }
    default:
      return undefined;
  }
}

const nameIn = (node: ast.Node): Span | undefined =>
  node.kind === 'name' ? node.span : node.kind === 'member' ? node.name : undefined;

function lowerLiteral({ value, digits }: ast.Literal): core.Expression {
  if (digits) return constant(parseWhole(digits, true));
  return value === null ? NOTHING : constant(value);
}

function lowerNode(context: Context, node: ast.Node, left: core.Expression): core.Expression {
  const meaning = context.program.resolved.meanings.get(node);
  if (node.kind === 'literal') return lowerLiteral(node);
  if (node.kind === 'this' || node.kind === 'super') return context.self as core.Expression;
  if (node.kind === 'closure') return lowerClosure(context, node);
  if (node.kind === 'assignment') return lowerAssignment(context, node);
  if (node.kind === 'name' && meaning?.kind === 'type') return constant(meaning.type);
  const negative = negativeLiteral(node);
  if (negative !== undefined) return constant(negative);
  if ((node.kind === 'prefix' || node.kind === 'postfix') && isIncrement(node)) return lowerIncrement(context, node);
  if (node.kind === 'call') {
    const sentence = (value: string): string =>
      `\`${textAt(context, node.span)}\` ${value === 'null' ? 'is done, and returns null' : `returns ${value}`}`;
    const made = isLooping(node)
      ? wholeLoop(context, node.span, lowerCall({ ...context, looping: node }, node, left))
      : lowerCall(context, node, left);
    return step(context, node.span, made, { sentence, lookup: nameIn(node.callee) });
  }
  const value = valueOf(context, node, left);
  return value ? valueStep(context, node.span, value, nameIn(node)) : lowerStatement(context, node);
}

const link = (context: Context, node: ast.Node, left: core.Expression): core.Expression =>
  notingType(context, node, left, (held) => lowerNode(context, node, held));

/** A chain is laid out flat, through one temporary, so that its length never becomes depth. */
function lowerChain(context: Context, spine: readonly ast.Node[]): core.Expression {
  const [first, ...rest] = spine;
  const whole = spine[spine.length - 1];
  const start = link(context, first, NOTHING);
  if (rest.length < 2) return rest.length === 0 ? start : link(context, whole, start);
  return accumulate(start, (held) =>
    sequence([...rest.slice(0, -1).map((node) => write(held, link(context, node, held))), link(context, whole, held)]),
  );
}

export function lowerExpression(context: Context, node: ast.Node): core.Expression {
  const spine = spineOf(node);
  return withinStack(deeper(context), (shallow) => withTypeSlots(shallow, spine, lowerChain(shallow, spine)));
}
