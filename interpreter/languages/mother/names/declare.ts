import type { EntryOf } from '../../../analysis/name-table';
import type { Span } from '../../../source/span';
import { listType, simple, type StaticType } from '../runtime/static-types';
import { types, type Type } from '../runtime/types';
import { hasModifier } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { headingText, methodStart, parameterText, typeText } from '../syntax/tree/reading';
import { callTemplate } from './library';
import { declaredTwice, voidVariable } from './messages/declarations';
import { unknownType } from './messages/unknown-names';
import {
  operatorName,
  report,
  type ClassInfo,
  type Context,
  type Definition,
  type Method,
  type Scope,
  type Variable,
} from './model';

export function open(context: Context, node: ast.Node, kind: string, name = kind): Context {
  const { names, scopes } = context.resolved;
  const scope = names.open(kind, name, node.span, context.scope);
  scopes.set(node, scope);
  return { ...context, scope };
}

export const commentAt = ({ text }: Context, span: Span | undefined): string | undefined =>
  span &&
  text
    .slice(span.from, span.to)
    .replace(/^\s*(\/\/+|\/\*+|\*(?!\/))|\*\/$/gm, '')
    .replace(/\s+/g, ' ')
    .trim();

export function findType(scope: Scope, name: string): { scope: Scope; entry: EntryOf<Definition> } | undefined {
  for (const each of scope.outwards()) {
    const entry = each.own(name).find(({ declaration }) => declaration.role === 'type');
    if (entry) return { scope: each, entry };
  }
  return undefined;
}

/** A type that cannot be found has a message, and stands as `Object`. So does a class's type parameter, without one. */
export function resolveType(context: Context, written: ast.TypeName): Type {
  const { resolved, scope, unknown } = context;
  const known = resolved.types.get(written);
  if (known) return known;
  const { name, dimensions } = written;
  const found = findType(scope, name.text);
  const isParameter =
    context.typeParameters?.includes(name.text) ||
    [...scope.outwards()].some(
      (each) =>
        each.kind !== 'script' &&
        resolved.classes.some((info) => info.scope === each && info.node.typeParameters.includes(name.text)),
    );
  if (!isParameter) resolved.names.refer('lexical', name.text, name, found);
  if (!found && !isParameter && !unknown.has(name.text)) unknown.set(name.text, () => unknownType(context, name));
  const named = !isParameter && found?.entry.declaration.role === 'type' ? found.entry.declaration.type : types.Object;
  resolved.types.set(written, dimensions > 0 ? types.List : named);
  return dimensions > 0 ? types.List : named;
}

/** The type with its arguments. Those are never checked, so one that cannot be found stands as `Object` in silence. */
export function staticTypeOf(context: Context, { name, dimensions, args }: ast.TypeName): StaticType {
  const { owner, scope } = context;
  const index = owner?.node.typeParameters.indexOf(name.text) ?? -1;
  const definition = findType(scope, name.text)?.entry.declaration;
  let known = simple(definition?.role === 'type' ? definition.type : types.Object);
  if (context.typeParameters?.includes(name.text)) known = types.Object.asGuessed;
  else if (owner && index >= 0) known = { type: types.Object, parameter: { owner: owner.type, index } };
  else if (args) known = { ...known, args: args.map((each) => staticTypeOf(context, each)) };
  for (let level = 0; level < dimensions; level++) known = { ...listType(known), isArray: true };
  return known;
}

const visibilityOf = (heading: ast.Heading): string | undefined =>
  hasModifier(heading, 'private') ? 'private' : undefined;

const placeOf = ({ resolved }: Context, { from, to }: Span): Definition['place'] => ({
  file: resolved.names.file,
  span: { from, to },
});

export interface Declared {
  readonly kind: 'variable' | 'parameter' | 'field' | 'static field';
  readonly heading: ast.Heading;
  readonly name: ast.Word;
  readonly initialised?: boolean;
}

export function declareVariable(context: Context, { kind, heading, name, initialised = true }: Declared): Variable {
  const { resolved, scope } = context;
  const earlier = scope.own(name.text).find(({ declaration, origin }) => declaration.role === 'variable' && !origin);
  if (earlier) report(context, declaredTwice(context, name, earlier.declaration, heading));
  const type = heading.type && resolveType(context, heading.type);
  if (type === types.void) report(context, voidVariable(name));
  const staticType = heading.type && staticTypeOf(context, heading.type);
  const variable: Variable = {
    role: 'variable',
    kind,
    name: name.text,
    place: placeOf(context, name),
    signature: `${headingText(heading)} ${name.text}`,
    comment: commentAt(context, heading.comment),
    template: [name.text],
    owner: kind.endsWith('field') ? context.owner : undefined,
    isStatic: kind === 'static field',
    isPrivate: hasModifier(heading, 'private'),
    isFinal: hasModifier(heading, 'final'),
    isInferred: heading.isInferred === true || staticType?.isGuess === true,
    scope,
    type,
    staticType,
    initialised,
    assigned: false,
  };
  resolved.variables.set(name, variable);
  resolved.names.declare(scope, { name: name.text, declaration: variable, visibility: visibilityOf(heading) }, name);
  return variable;
}

/** A class that declares no constructor is given one, which no scope lists. */
export function defineMethod(outer: Context, node: ast.Method, owner?: ClassInfo): Method {
  const context = { ...outer, typeParameters: node.typeParameters };
  const { form, parameters } = node;
  const name = form === 'method' || form === 'constructor' ? node.name.text : operatorName(form, node.name.text);
  const parameterTypes = parameters.map(({ type }) => (type ? resolveType(context, type) : types.Object));
  // Java tells arrays apart by their elements, unless those are of a type parameter, which an heir may fill in.
  const names = parameters.map(({ type }, index) => {
    const isArray = node.java && type && type.dimensions > 0;
    return isArray && findType(context.scope, type.name.text) ? typeText(type) : parameterTypes[index].name;
  });
  const signature = `${name}(${names.join(', ')})`;
  const isStatic = hasModifier(node, 'static') && owner !== undefined;
  const isPrivate = hasModifier(node, 'private');
  const method: Method = {
    role: 'method',
    kind: form === 'method' ? (isStatic ? 'static method' : form) : form === 'constructor' ? form : 'operator',
    name,
    place: placeOf(context, node.name),
    signature: `${methodStart(node)}(${parameters.map(parameterText).join(', ')})`,
    comment: commentAt(context, node.comment),
    template:
      form === 'method'
        ? callTemplate(
            name,
            parameters.map((each) => each.name.text),
          )
        : [node.name.text],
    owner,
    isStatic,
    isPrivate,
    node,
    result: node.type && resolveType(context, node.type),
    returned: [],
    overload: {
      name,
      signature,
      parameters: parameterTypes,
      staticParameters: parameters.map(({ type }) => type && staticTypeOf(context, type)),
      required: parameters.findLastIndex(({ fallback }) => !fallback) + 1,
      selector: `${owner?.type.name ?? ''}${form === 'constructor' ? ' new ' : '.'}${signature}`,
      privateTo: isPrivate ? owner?.type : undefined,
      result: node.type && staticTypeOf(context, node.type),
    },
  };
  if (node.body) context.resolved.methods.push(method);
  return method;
}

export function declareMethod(context: Context, node: ast.Method, owner?: ClassInfo): Method {
  const method = defineMethod(context, node, owner);
  const { scope, resolved } = context;
  const duplicate = scope
    .own(method.name)
    .find(
      ({ declaration }) => declaration.role === 'method' && declaration.overload.selector === method.overload.selector,
    );
  if (duplicate) report(context, declaredTwice(context, node.name, duplicate.declaration));
  resolved.names.declare(scope, { name: method.name, declaration: method, visibility: visibilityOf(node) }, node.name);
  return method;
}
