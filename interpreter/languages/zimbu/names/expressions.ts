import type { Span } from '../../../source/span';
import { typeValue } from '../runtime/values';
import { ungrouped } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { checkIncrement } from './assignments';
import { checkCall } from './calls';
import { refuse, type Context } from './context';
import { checkAs, commonType, convert } from './conversions';
import { checkDict, checkLambda, checkList, checkLiteral, checkObject, checkTemplate } from './literals';
import { lookUp, lookUpMember, objectKeyword } from './lookup';
import {
  methodAsValue,
  namespaceAsValue,
  newWithoutParentheses,
  noClassToTest,
  notAValue,
  notIndexable,
  notOneValue,
} from './messages/expressions';
import { untypedYet } from './messages/types';
import type { ClassEntity, MethodEntity, Namespace } from './model';
import { checkBinary, checkUnary } from './operators';
import { faulty, type Code } from './typed-tree';
import { BOOL, INT, isTextual, NOTHING, sameType, STRING, TYPE, UNKNOWN, type Type } from './types';
import { resolveClass, resolveType } from './written-types';

/** The overloads that a name stands for. Which is meant depends on what follows. */
export interface Methods {
  readonly kind: 'methods';
  readonly span: Span;
  readonly name: ast.Word;
  readonly methods: readonly MethodEntity[];
  readonly left?: Code;
  readonly direct?: boolean;
  readonly optional?: boolean;
  /** Tells the panes which one the name means. */
  choose(method: MethodEntity): void;
}

/** What a piece of an expression stands for. Only some of these are values. */
export type Meaning =
  | Code
  | Methods
  | { readonly kind: 'namespace'; readonly span: Span; readonly entity: Namespace }
  | { readonly kind: 'parent'; readonly span: Span; readonly entity: ClassEntity }
  | { readonly kind: 'typeName'; readonly span: Span; readonly named: Type }
  | { readonly kind: 'new'; readonly span: Span; readonly name: ast.Word; readonly made?: Type };

function start(
  node: Exclude<ast.Expression, ast.Link | ast.Group>,
  context: Context,
  expected: Type | undefined,
): Meaning {
  const { span } = node;
  switch (node.kind) {
    case 'literal':
      return checkLiteral(node);
    case 'template':
      return checkTemplate(node, context);
    case 'name':
      return lookUp(node, context);
    case 'THIS':
    case 'PARENT':
      return objectKeyword(node.kind, span, context);
    case 'NEW':
      return { kind: 'new', span, name: { text: 'NEW', span } };
    case 'type':
      return { kind: 'typeName', span, named: resolveType(node, context) };
    case 'list':
      return checkList(node, context, expected);
    case 'dict':
      return checkDict(node, context, expected);
    case 'object':
      return checkObject(node, context, expected);
    case 'lambda':
      return checkLambda(node, context, expected);
    case 'unary':
      return checkUnary(node, context);
    case 'increment':
      return checkIncrement(node, context);
    case 'error':
      return faulty(span);
  }
}

function checkIndex({ span, key: node }: ast.Index, left: Code, context: Context): Code {
  const { type } = left;
  const key = checkAs(
    node,
    type.kind === 'dict' ? type.key : /list|string/.test(type.kind) ? INT : UNKNOWN,
    type.kind === 'dict' ? 'lookupKey' : 'index',
    context,
  );
  if (type.kind === 'string' || 'item' in type)
    return { kind: 'index', span, type: 'item' in type ? type.item : INT, left, key };
  return type === UNKNOWN ? faulty(span) : refuse(context, notIndexable(span, left, context));
}

function checkConditional(node: ast.Conditional, test: Code, context: Context, expected: Type | undefined): Code {
  const wanted = expected === NOTHING || expected?.kind === 'any' || expected?.kind === 'open' ? undefined : expected;
  const left = convert(test, BOOL, 'condition', context);
  const first = checkValue(node.then, context, wanted);
  const second = checkValue(node.otherwise, context, wanted ?? first.type);
  const type =
    wanted ?? (second.type === STRING && isTextual(first.type) ? STRING : commonType(first.type, second.type));
  const destination = wanted ? 'expected' : 'branch';
  return {
    kind: 'conditional',
    span: node.span,
    type,
    left,
    then: convert(first, type, destination, context),
    otherwise: convert(second, type, destination, context),
  };
}

function checkClassTest(node: ast.TypeTest | ast.Cast, left: Code, context: Context): Code {
  const { span } = node;
  const tested = resolveClass(node.type, 'test', context);
  if (!tested) return faulty(span);
  if (left.type.kind !== 'object' && left.type !== UNKNOWN) {
    return refuse(context, noClassToTest(left, context));
  }
  if (node.kind === 'typeTest')
    return { kind: 'typeTest', span, type: BOOL, left, tested, negated: node.operator.text === 'ISNOTA' };
  return { kind: 'convert', span, type: tested, left, written: true };
}

function extend(link: ast.Link, before: Meaning, context: Context, expected: Type | undefined): Meaning {
  if (link.kind === 'member') return lookUpMember(link, before, context);
  if (link.kind === 'call') return checkCall(link, before, context, expected);
  const left = requireValue(valueOf(before, context), context);
  if (link.kind === 'binary') return checkBinary(link, left, context);
  if (link.kind === 'index') return checkIndex(link, left, context);
  return link.kind === 'conditional'
    ? checkConditional(link, left, context, expected)
    : checkClassTest(link, left, context);
}

/** `expected` is what the place wants, from which `NEW()`, `[]` and a lambda take their types. A chain is checked in a loop. */
export function meaningOf(node: ast.Expression, context: Context, expected?: Type): Meaning {
  const links: ast.Link[] = [];
  let head = ungrouped(node);
  for (; 'left' in head; head = ungrouped(head.left)) links.push(head);
  let meaning = start(head as Parameters<typeof start>[0], context, links.length === 0 ? expected : undefined);
  for (let index = links.length - 1; index >= 0; index--)
    meaning = extend(links[index], meaning, context, index === 0 ? expected : undefined);
  return meaning;
}

/** The name of a method is a value only where a `func` or a `proc` is wanted. */
function reference({ span, name, methods, left, choose }: Methods, context: Context, expected: Type | undefined): Code {
  const typeOf = ({ parameters, result }: MethodEntity): Type => ({
    kind: 'callback',
    parameters: parameters.map(({ type }) => type),
    result,
  });
  const fits = (method: MethodEntity): boolean =>
    expected?.kind === 'callback' &&
    sameType(typeOf(method), {
      ...expected,
      result: expected.result.kind === 'open' ? method.result : expected.result,
    });
  const method = methods.find(fits) ?? methods[0];
  choose(method);
  if (expected === UNKNOWN) return faulty(span);
  if (expected?.kind === 'callback' && !method.native && !method.parameters.some(({ repeated }) => repeated))
    return { kind: 'reference', span, type: typeOf(method), method, left };
  return refuse(context, methodAsValue(name, span, expected, context));
}

export function valueOf(meaning: Meaning, context: Context, expected?: Type): Code {
  const { span } = meaning;
  switch (meaning.kind) {
    case 'methods':
      return reference(meaning, context, expected);
    case 'namespace': {
      const { entity } = meaning;
      if (entity.role === 'class' && (expected === TYPE || expected === UNKNOWN))
        return { kind: 'constant', span, type: TYPE, value: typeValue(entity) };
      return refuse(context, namespaceAsValue(entity, span, context));
    }
    case 'new':
      return refuse(context, newWithoutParentheses(span));
    case 'parent':
    case 'typeName':
      return refuse(context, notAValue(span, context));
    case 'variable':
    case 'field':
      return meaning.variable.type ? meaning : refuse(context, untypedYet(meaning.variable, span));
    default:
      return meaning;
  }
}

export function requireValue(code: Code, context: Context): Code {
  if (code.type.kind !== 'results') return code;
  return refuse(context, notOneValue(code, context));
}

/** For a place that also takes a call with no result, or with several. */
export const checkAny = (node: ast.Expression, context: Context, expected?: Type): Code =>
  valueOf(meaningOf(node, context, expected), context, expected);

export function checkValue(node: ast.Expression, context: Context, expected?: Type): Code {
  return requireValue(valueOf(meaningOf(node, context, expected), context, expected), context);
}
