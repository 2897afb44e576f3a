// Variables, fields, properties and elements: how each is read and written.
import {
  asCheck,
  bind,
  bindAll,
  call,
  callReentrant,
  constant,
  operate,
  read,
  request,
  requestInside,
  sequence,
  when,
  write,
  writeField,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import { capitalised } from '../../../source/phrases';
import type { Span } from '../../../source/span';
import { mayUse } from '../names/lookup';
import { classOf, type ClassInfo, type Variable } from '../names/model';
import { withoutFraction } from '../runtime/arguments';
import { takes } from '../runtime/dispatch';
import { getAtAsJava, setAtAsJava } from '../runtime/java-arithmetic';
import { getAt, isMap, readProperty, setAt, writeEntry } from '../runtime/operators';
import { isA, isWholeType, type Type } from '../runtime/types';
import { readerOf, writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { lowerCallee, privateMethods, toScript } from './calls';
import { converted, NOTHING, stored, subjectOf, type Context } from './context';
import { lowerExpression } from './expressions';
import { notingType, withTypeSlots } from './static-types';

export const preparationOf = ({ type }: ClassInfo): string => `prepare ${type.name}`;

/** As in Java, a class gives its static fields their values when one is first wanted. */
export function prepared(context: Context, info: ClassInfo | undefined, site?: core.Site): core.Expression {
  const flag = info && context.program.prepared.get(info);
  return info && flag
    ? when(operate('isPresent', read(flag)), NOTHING, toScript(context, preparationOf(info), [], site))
    : NOTHING;
}

export function readVariable(
  context: Context,
  declaration: Variable,
  span: Span,
  object = context.self,
): core.Expression {
  const { program, inOrder } = context;
  const field = program.fields.get(declaration);
  const site = siteAt(context, span);
  if (field) return { kind: 'readField', object: object as core.Expression, field };
  const variable = program.variables.get(declaration) as core.Variable;
  if (declaration.isStatic) return sequence([prepared(context, declaration.owner, site), read(variable)]);
  // A method can be called before a variable of the script that it uses has been declared.
  return { kind: 'read', variable, site, checked: !inOrder && declaration.scope === program.resolved.script };
}

/** The node's value in the form that a place of this type keeps it in. */
export function valueToStore(
  context: Context,
  node: ast.Node,
  value: core.Expression,
  type: Type | undefined,
  java = false,
): core.Expression {
  const given = java ? converted(context, node, value, type) : value;
  const mayHaveFraction = !isWholeType(context.program.resolved.declared.get(node)?.type);
  return isWholeType(type) && mayHaveFraction ? asCheck(call(withoutFraction, [given])) : given;
}

/** The value must be one that can be used twice. */
export function writeVariable(
  context: Context,
  declaration: Variable,
  value: core.Expression,
  span: Span,
  object = context.self,
): core.Expression {
  const { program } = context;
  const field = program.fields.get(declaration);
  const site = siteAt(context, span);
  const fitting = stored(value, declaration.type, subjectOf(declaration), site);
  if (field) return writeField(object as core.Expression, field, fitting);
  const written = write(program.variables.get(declaration) as core.Variable, fitting);
  return declaration.isStatic ? sequence([prepared(context, declaration.owner, site), written]) : written;
}

/** Java takes a field from the receiver's declared class, even if an heir has another of that name. */
function hiddenField(context: Context, { java, receiver, name }: ast.Member): Variable[] {
  const { classes, declared } = context.program.resolved;
  const field = java ? classOf(context.program, declared.get(receiver)?.type)?.fields.get(name.text) : undefined;
  if (!field?.owner || !mayUse(context, field)) return [];
  const { owner } = field;
  return classes.some(({ lineage, fields }) => lineage.includes(owner) && fields.get(name.text) !== field)
    ? [field]
    : [];
}

/** Code may use the private fields of any object of its own class, which no request from outside could. */
function withPrivateField(
  context: Context,
  receiver: core.Expression,
  member: ast.Member,
  direct: (field: Variable) => core.Expression,
  otherwise: core.Expression,
): core.Expression {
  const name = member.name.text;
  const fields = context.owner ? context.program.resolved.classes.flatMap(({ fields }) => fields.get(name) ?? []) : [];
  const own = [...new Set(fields)].filter((field) => field.isPrivate && mayUse(context, field));
  return [...own, ...hiddenField(context, member)].reduce(
    (rest, field) => when(call(isA, [receiver, constant(field.owner?.type)]), direct(field), rest),
    otherwise,
  );
}

/** A private getter or setter is not overridden either, so code that may use one reaches that very method. */
function withPrivateAccessor(
  context: Context,
  receiver: core.Expression,
  member: ast.Member,
  args: core.Expression[],
  otherwise: core.Expression,
): core.Expression {
  const { text } = member.name;
  const declared = context.program.resolved.declared.get(member.receiver)?.type;
  const accessors = (args.length > 0 ? ['set'] : ['get', 'is'])
    .flatMap((prefix) => privateMethods(context, prefix + capitalised(text), declared))
    .filter(({ isStatic, owner, overload }) => !isStatic && !owner?.fields.has(text) && takes(overload, args.length));
  return accessors.reduce(
    (rest, { owner, overload }) =>
      when(
        call(isA, [receiver, constant(owner?.type)]),
        requestInside(receiver, overload.selector, args, siteAt(context, member.span)),
        rest,
      ),
    otherwise,
  );
}

export function readMember(context: Context, receiver: core.Expression, member: ast.Member): core.Expression {
  const { name, span } = member;
  const site = siteAt(context, span);
  const general = callReentrant(readProperty, [receiver, constant(name.text)], site);
  const mayBeMethod = context.program.resolved.classes.some(
    ({ methods, fields }) => methods.has(name.text) && !fields.has(name.text),
  );
  const value = mayBeMethod
    ? general
    : when(call(isMap, [receiver]), general, request(receiver, readerOf(name.text), [], site));
  return withPrivateField(
    context,
    receiver,
    member,
    (field) => readVariable(context, field, span, receiver),
    withPrivateAccessor(context, receiver, member, [], value),
  );
}

function writeMember(
  context: Context,
  receiver: core.Expression,
  member: ast.Member,
  value: core.Expression,
  span: Span,
): core.Expression {
  const { name } = member;
  const site = siteAt(context, span);
  const written = when(
    call(isMap, [receiver]),
    callReentrant(writeEntry, [receiver, constant(name.text), value], site),
    request(receiver, writerOf(name.text), [value], site),
  );
  return withPrivateField(
    context,
    receiver,
    member,
    (field) => writeVariable(context, field, value, span, receiver),
    withPrivateAccessor(context, receiver, member, [value], written),
  );
}

export interface Place {
  readonly read: () => core.Expression;
  readonly write: (value: core.Expression) => core.Expression;
}

/** Evaluates the parts of a target once, for a body that may both read and write it. `span` is the whole assignment. */
export const withPlace: typeof lowerPlace = (context, target, span, use) =>
  withTypeSlots(context, [target], lowerPlace(context, target, span, use));

function lowerPlace(
  context: Context,
  target: ast.Node,
  span: Span,
  use: (place: Place) => core.Expression,
): core.Expression {
  const body = ({ read, write }: Place, receiver = NOTHING): core.Expression =>
    use({ read: () => notingType(context, target, receiver, read), write });
  const meaning = context.program.resolved.meanings.get(target);
  const site = siteAt(context, span);
  if (meaning?.kind === 'variable') {
    const { variable } = meaning;
    return body({
      read: () => readVariable(context, variable, target.span),
      write: (value) => writeVariable(context, variable, value, span),
    });
  }
  if (meaning?.kind === 'accessors') {
    const through = (callee: typeof meaning.getter, args: core.Expression[]): core.Expression =>
      callee ? lowerCallee(context, callee, args, { span }) : NOTHING;
    return body({ read: () => through(meaning.getter, []), write: (value) => through(meaning.setter, [value]) });
  }
  if (target.kind === 'member') {
    return bind(lowerExpression(context, target.receiver), (receiver) => {
      const access = body(
        {
          read: () => readMember(context, receiver, target),
          write: (value) => writeMember(context, receiver, target, value, span),
        },
        receiver,
      );
      return target.operator.text === '?.' ? when(operate('identical', receiver, NOTHING), NOTHING, access) : access;
    });
  }
  const { receiver, index, java } = target as ast.Index;
  return bindAll([lowerExpression(context, receiver), lowerExpression(context, index)], (parts) =>
    body(
      {
        read: () => callReentrant(java ? getAtAsJava : getAt, parts, site),
        write: (value) => callReentrant(java ? setAtAsJava : setAt, [...parts, value], site),
      },
      parts[0],
    ),
  );
}
