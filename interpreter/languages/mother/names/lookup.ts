// What a bare name means: a variable, a method, a type, or a getter or setter.
import type { Found } from '../../../analysis/name-table';
import type { Shape } from '../../../engine/values';
import { capitalised } from '../../../source/phrases';
import { globals } from '../library/modules';
import { methodsOfShape } from '../runtime/defining';
import { takes } from '../runtime/dispatch';
import { FOUNDATIONS } from '../runtime/objects';
import { types } from '../runtime/types';
import { selectorOf } from '../selectors';
import type { Callee, ClassInfo, Context, Definition, Meaning, Method, Scope, Variable } from './model';

export interface Search<Result = Meaning> {
  readonly meaning: Result;
  readonly found?: Found<Definition>;
}

export const ENUM_STATICS: ReadonlyMap<string, number> = new Map([
  ['values', 0],
  ['valueOf', 1],
]);

/** Without an arity, whether it has the method at all. */
export const shapeHas = (shape: Shape, name: string, arity?: number): boolean =>
  arity === undefined
    ? methodsOfShape(shape).some((each) => each.name === name)
    : shape.features.has(selectorOf(name, arity));

export const acceptsArity = (methods: readonly Method[], arity: number | undefined): boolean =>
  methods.some(({ overload }) => arity === undefined || takes(overload, arity));

/** The code of a class inside another may use that one's private members, and the other way round. */
export function mayUse({ owner }: Pick<Context, 'owner'>, member: Variable | Method): boolean {
  if (!member.isPrivate || !member.owner || member.owner === owner) return true;
  const encloses = (outer: ClassInfo, inner: ClassInfo): boolean => [...inner.scope.outwards()].includes(outer.scope);
  return owner !== undefined && (encloses(member.owner, owner) || encloses(owner, member.owner));
}

/** A member that is not static needs an object of its class to be at hand. */
export const isReachable = (context: Context, scope: Scope, member: Variable | Method): boolean =>
  mayUse(context, member) &&
  (!member.owner || member.isStatic || (context.hasObject && scope === context.owner?.scope));

export function findVariable(context: Context, name: string): Search<Variable> | undefined {
  for (const scope of context.scope.outwards()) {
    for (const entry of scope.own(name)) {
      const { declaration } = entry;
      if (declaration.role !== 'variable') continue;
      if (isReachable(context, scope, declaration)) return { meaning: declaration, found: { scope, entry } };
    }
  }
  return undefined;
}

/** A method that no scope lists: one that every object has, or one that only a subclass declares. */
function unlisted(
  { owner, hasObject, resolved }: Context,
  name: string,
  arity: number | undefined,
): Callee | undefined {
  if (!owner) return undefined;
  if (owner.foundation === 'enum' && ENUM_STATICS.get(name) === (arity ?? -1))
    return { kind: 'enum', info: owner, name };
  const inSubclass = (): boolean =>
    resolved.classes.some(
      ({ lineage, methods }) =>
        lineage.includes(owner) && methods.get(name)?.some((each) => !each.isPrivate && acceptsArity([each], arity)),
    );
  return hasObject && (shapeHas(FOUNDATIONS[owner.foundation], name, arity) || inSubclass())
    ? { kind: 'self', name }
    : undefined;
}

/** The nearest methods of this name that take so many arguments. */
export function findMethod(context: Context, name: string, arity?: number): Search<Callee> | undefined {
  for (const scope of context.scope.outwards()) {
    const usable = scope
      .own(name)
      .filter(
        ({ declaration }) =>
          declaration.role === 'method' &&
          declaration.kind !== 'constructor' &&
          isReachable(context, scope, declaration),
      );
    const methods = usable.map(({ declaration }) => declaration as Method);
    const index = methods.findIndex((method) => acceptsArity([method], arity));
    if (index >= 0) {
      const { owner, isStatic } = methods[index];
      const meaning: Callee =
        owner && !isStatic
          ? { kind: 'self', name }
          : { kind: 'script', methods: methods.filter((each) => each.isStatic === isStatic) };
      return { meaning, found: { scope, entry: usable[index] } };
    }
    if (!scope.parent && shapeHas(globals.shape, name, arity))
      return { meaning: { kind: 'library', object: globals, name }, found: scope.find(name) };
  }
  const meaning = unlisted(context, name, arity);
  return meaning && { meaning };
}

export const findGetter = (context: Context, name: string): Search<Callee> | undefined =>
  findMethod(context, `get${capitalised(name)}`, 0) ?? findMethod(context, `is${capitalised(name)}`, 0);

export const findSetter = (context: Context, name: string): Search<Callee> | undefined =>
  findMethod(context, `set${capitalised(name)}`, 1);

/** Inside a class, a variable that the script declares only further down does not hide a getter or a setter. */
export const isFurtherDown = ({ owner }: Context, { scope, place }: Variable): boolean =>
  owner !== undefined &&
  scope.kind === 'script' &&
  place?.file === owner.scope.place?.file &&
  (place?.span.from ?? 0) > owner.node.span.from;

const depthOf = (search: Search<unknown> | undefined): number =>
  search?.found ? [...search.found.scope.outwards()].length : 0;

export function findValue(context: Context, name: string): Search | undefined {
  const variable = findVariable(context, name);
  const method = findMethod(context, name);
  const getter = !variable || isFurtherDown(context, variable.meaning) ? findGetter(context, name) : undefined;
  if (variable && !getter && (!method || depthOf(variable) >= depthOf(method)))
    return { ...variable, meaning: { kind: 'variable', variable: variable.meaning } };
  if (method) return method;
  for (const scope of context.scope.outwards()) {
    for (const entry of scope.own(name)) {
      if (entry.declaration.role === 'type')
        return {
          meaning: { kind: 'type', type: entry.declaration.type, info: entry.declaration.info },
          found: { scope, entry },
        };
    }
  }
  return getter && { ...getter, meaning: { kind: 'accessors', getter: getter.meaning } };
}

/** As in Java, a variable does not hide a method of its name, unless it is one that may well hold a closure. */
export function findCallee(context: Context, name: string, arity: number): Search | undefined {
  const variable = findVariable(context, name);
  const method = findMethod(context, name, arity);
  if (!variable) return method;
  const { type, guess, kind } = variable.meaning;
  const holdsClosure = (type ?? guess) === types.Closure || (kind === 'parameter' && !type);
  const methodWins = method
    ? !holdsClosure || depthOf(method) > depthOf(variable)
    : !holdsClosure && findMethod(context, name) !== undefined;
  return methodWins ? method : { ...variable, meaning: { kind: 'variable', variable: variable.meaning } };
}
