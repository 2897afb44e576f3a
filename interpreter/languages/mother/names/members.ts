// Resolves what follows a dot, where the receiver is a class, `this` or `super`. Any other is left to the run.
import { inGroup, type Entry, type Held } from '../../../analysis/names';
import { methodsOfShape, shapeOfType } from '../runtime/defining';
import { FOUNDATIONS } from '../runtime/objects';
import { NULL_TYPE, types, type Type } from '../runtime/types';
import { readerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { guessedType } from './declared-types';
import { entriesOfShape } from './library';
import { acceptsArity, ENUM_STATICS, mayUse, shapeHas } from './lookup';
import { noSuchMember, privateMember, wrongArgumentCount } from './messages/uses';
import { classOf, report, type ClassInfo, type Context, type Meaning, type Method } from './model';

function membersOfClass(info: ClassInfo, wantsStatic: boolean): Entry[] {
  const own = info.scope.entries.filter(
    ({ declaration }) =>
      'isStatic' in declaration && declaration.isStatic === wantsStatic && declaration.kind !== 'constructor',
  );
  return wantsStatic ? own : [...own, ...entriesOfShape(FOUNDATIONS[info.foundation])];
}

/** What may follow a dot after this receiver. If its type is not plain to see, that is anything likely. */
function membersOf(context: Context, receiver: ast.Node): Entry[] {
  const meaning = context.resolved.meanings.get(receiver);
  if (meaning?.kind === 'type')
    return meaning.info
      ? membersOfClass(meaning.info, true)
      : entriesOfShape(meaning.type.statics?.shape).filter(({ name }) => name !== 'new');
  const type = guessedType(context, receiver);
  const info = classOf(context, type);
  if (info) return membersOfClass(info, false);
  const shape = type && type !== NULL_TYPE ? shapeOfType(type) : undefined;
  if (shape) return entriesOfShape(shape);
  const common = [types.String, types.List, types.Map, types.Number].flatMap((each) =>
    inGroup(each.name, entriesOfShape(shapeOfType(each))),
  );
  return [
    ...context.resolved.classes.flatMap((each) => inGroup(each.type.name, membersOfClass(each, false))),
    ...common,
  ];
}

function membersOfValue({ resolved }: Context, { typeName }: Held): Entry[] {
  const info = resolved.classes.find(({ type }) => type.name === typeName);
  const type = Object.hasOwn(types, typeName) ? types[typeName] : undefined;
  return inGroup(typeName, info ? membersOfClass(info, false) : entriesOfShape(type && shapeOfType(type)));
}

export function checkCall(
  context: Context,
  node: ast.Node,
  name: string,
  methods: readonly Method[],
  arity: number | undefined,
): void {
  const usable = methods.filter((method) => mayUse(context, method));
  if (acceptsArity(usable, arity)) return;
  if (acceptsArity(methods, arity)) report(context, privateMember(node.span, methods[0]));
  else report(context, wrongArgumentCount(context, node.span, name, arity ?? 0, methods));
}

function staticMember(
  context: Context,
  node: ast.Member,
  info: ClassInfo,
  arity: number | undefined,
): Meaning | undefined {
  const name = node.name.text;
  const variable = info.fields.get(name);
  const methods = info.statics.get(name);
  if (variable?.isStatic && (arity === undefined || !methods)) {
    if (!mayUse(context, variable)) report(context, privateMember(node.name, variable));
    return { kind: 'variable', variable };
  }
  if (methods) {
    checkCall(context, node, name, methods, arity);
    return { kind: 'script', methods };
  }
  if (info.foundation === 'enum' && ENUM_STATICS.get(name) === (arity ?? -1)) return { kind: 'enum', info, name };
  const inner = context.resolved.classes.find(({ scope, type }) => scope.parent === info.scope && type.name === name);
  return inner && { kind: 'type', type: inner.type, info: inner };
}

function libraryMember(
  context: Context,
  node: ast.Member,
  { statics }: Type,
  arity: number | undefined,
): Meaning | undefined {
  const name = node.name.text;
  if (!statics || !shapeHas(statics.shape, name)) return undefined;
  const signatures = methodsOfShape(statics.shape)
    .filter((each) => each.name === name)
    .map(({ signature }) => signature);
  if (arity !== undefined && !shapeHas(statics.shape, name, arity))
    report(context, wrongArgumentCount(context, node.span, name, arity, signatures));
  const callee = { kind: 'library', object: statics, name } as const;
  return statics.shape.features.has(readerOf(name)) ? { kind: 'accessors', getter: callee } : callee;
}

function superMember(
  context: Context,
  node: ast.Member,
  owner: ClassInfo,
  arity: number | undefined,
): Meaning | undefined {
  const name = node.name.text;
  const variable = owner.parent?.fields.get(name);
  if (arity === undefined) return variable && mayUse(context, variable) ? { kind: 'variable', variable } : undefined;
  const methods = owner.parent?.methods.get(name)?.filter((method) => method.node.body) ?? [];
  if (!acceptsArity(methods, arity) && shapeHas(FOUNDATIONS[owner.foundation], name, arity))
    return { kind: 'foundation', name };
  if (methods.length === 0) return undefined;
  checkCall(context, node, name, methods, arity);
  return { kind: 'super', methods };
}

/** `arity` is that of the call, if it is called. The receiver has been resolved. */
export function resolveMember(context: Context, node: ast.Member, arity?: number): void {
  const { resolved, owner, hasObject } = context;
  const { receiver, name, operator } = node;
  const members = (): Entry[] => membersOf(context, receiver);
  for (const offset of [operator.to, name.from]) resolved.names.offerMembers(offset, members);
  resolved.names.membersOfValue ??= (held) => membersOfValue(context, held);
  resolved.names.guess(name.text, name, () => {
    const [entry, ...others] = members().filter((each) => each.name === name.text);
    // The library's sentence for a string's `count` would be wrong for a list's.
    const isAmbiguous = others.some(({ group }) => group !== entry.group);
    if (isAmbiguous) return { entry: { ...entry, declaration: { ...entry.declaration, topic: undefined } } };
    return entry && { entry };
  });

  const named = resolved.meanings.get(receiver);
  const variable =
    receiver.kind === 'this' && hasObject && arity === undefined ? owner?.fields.get(name.text) : undefined;
  let meaning: Meaning | undefined;
  if (named?.kind === 'type') {
    meaning = named.info
      ? staticMember(context, node, named.info, arity)
      : libraryMember(context, node, named.type, arity);
    const isOfEveryClass = methodsOfShape(shapeOfType(types.Class)).some((each) => each.name === name.text);
    if (!meaning && !isOfEveryClass) report(context, noSuchMember(name, named.type.name, members(), named.info));
  } else if (receiver.kind === 'super' && owner && hasObject) {
    meaning = superMember(context, node, owner, arity);
    if (!meaning) report(context, noSuchMember(name, 'super', owner.parent ? membersOfClass(owner.parent, false) : []));
  } else if (variable && mayUse(context, variable)) meaning = { kind: 'variable', variable };
  if (meaning) resolved.meanings.set(node, meaning);
}
