// Parents and interfaces, and the attributes that say which methods a child may replace.
import { pointingAt } from '../../../analysis/name-messages';
import { NestedScope } from '../../../analysis/name-table';
import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { enter, isBuiltIn, isException } from './built-in';
import { report, type Context } from './context';
import { checkSpelling } from './declare';
import { ignoredToString } from './messages/declarations';
import {
  badParent,
  classNotAbstract,
  differentResult,
  inheritedAgain,
  inheritedResultDiffers,
  missingMethods,
  needsDefine,
  needsReplace,
  nothingToReplace,
  notReplaceable,
  type Override,
  type ParentFault,
} from './messages/inheritance';
import {
  isNamespace,
  lineage,
  methodsNamed,
  selectorOf,
  type ClassEntity,
  type Entity,
  type MethodEntity,
  type Scope,
} from './model';
import { canStandFor, STRING } from './types';
import { resolveClass } from './written-types';

function ancestors(entity: ClassEntity): Set<ClassEntity> {
  const found = new Set([entity]);
  for (const { parent, interfaces, classInterface } of found)
    for (const each of [parent ?? [], interfaces, classInterface ?? []].flat()) found.add(each);
  return found;
}

function parentFault(entity: ClassEntity, other: ClassEntity, isParent: boolean): ParentFault | undefined {
  if (ancestors(other).has(entity)) return 'circular';
  if (!isParent) return other.kind === 'interface' ? undefined : 'implements-class';
  if (other.kind !== entity.kind) return other.kind === 'interface' ? 'extends-interface' : 'interface-extends-class';
  return other.attributes.has('final') ? 'final' : undefined;
}

/** Returns whether all of them were found. */
export function resolveParents(entity: ClassEntity, node: ast.Container, context: Context): boolean {
  const outside = { ...context, scope: entity.scope.parent as Scope };
  const linked = [node.parent ?? [], node.interfaces].flat().map((written) => {
    const named = resolveClass(written, written === node.parent ? 'extend' : 'implement', outside)?.entity;
    if (!named) return false;
    const isClassInterface = written !== node.parent && written.path.at(-1)?.text === 'I' && named.kind === 'class';
    const other = isClassInterface && !isBuiltIn(named) ? classInterfaceOf(named) : named;
    const fault = parentFault(entity, other, written === node.parent);
    if (fault) report(context, badParent(fault, written, entity, other));
    if (ancestors(other).has(entity)) return false;
    if (other.kind === 'interface') entity.interfaces.push(other);
    else entity.parent ??= other;
    return true;
  });
  return linked.every(Boolean);
}

export function settleSupertypes(entity: ClassEntity): void {
  for (const each of ancestors(entity)) entity.supertypes.add(each);
}

function inheritInto(scope: Scope, declaration: Entity, visibility: string | undefined): void {
  const { name, owner } = declaration;
  const isHidden = scope
    .own(name)
    .some(
      ({ declaration: own }) =>
        own.role !== 'method' || declaration.role !== 'method' || selectorOf(own) === selectorOf(declaration),
    );
  if (!isHidden) scope.add({ name, declaration, visibility, origin: `inherited from ${owner?.fullName}` });
}

/** Nested classes and enums come down first, because the signatures of a child may name them. */
export function inheritTypes(entity: ClassEntity): void {
  for (const { declaration, visibility } of entity.parent?.scope.entries ?? [])
    if (isNamespace(declaration)) inheritInto(entity.scope, declaration, visibility);
}

const headerEnd = (method: MethodEntity, node: ast.Container): number =>
  node.body.statements.flatMap((each) =>
    each.kind === 'method' && each.name.span === method.place?.span ? [each.header.to] : [],
  )[0];

/** `end` is where the method's header ends. */
function overrideProblem(
  method: MethodEntity,
  replaced: MethodEntity | undefined,
  end: number,
  context: Context,
): Diagnostic | undefined {
  const mark = ['replace', 'define'].find((each) => method.attributes.has(each));
  const override: Override = { method, mark, end };
  if (!replaced) return mark === undefined ? undefined : nothingToReplace(override, context);
  if (!canStandFor(method.result, replaced.result)) return differentResult(method, replaced);
  if (isAbstract(replaced)) {
    const needsNoMark = method.attributes.has('abstract') || (!mark && replaced.owner?.kind === 'interface');
    return mark === 'define' || needsNoMark ? undefined : needsDefine(override, replaced, context);
  }
  if (!replaced.attributes.has('default')) return notReplaceable(override, replaced, context);
  return mark === 'replace' || (!mark && isBuiltIn(replaced)) ? undefined : needsReplace(override, replaced, context);
}

const isAbstract = ({ attributes, owner }: MethodEntity): boolean =>
  attributes.has('abstract') || owner?.kind === 'interface';

function checkOwnMembers(entity: ClassEntity, node: ast.Container, context: Context): void {
  const { parent, interfaces } = entity;
  // Every `$Init` runs, so a child's replaces nothing and needs no mark.
  const followsInit = !!parent?.objectScope.own('$Init').length;
  for (const method of entity.methods.filter(({ name }) => name !== '$Init' || !followsInit)) {
    const inherited = [parent ?? [], interfaces]
      .flat()
      .flatMap((each) => methodsNamed(method.form === 'object' ? each.objectScope : each.scope, method.name));
    const replaced = inherited.find((each) => selectorOf(each) === selectorOf(method));
    const problem = overrideProblem(method, replaced, headerEnd(method, node), context);
    if (problem) report(context, replaced ? pointingAt(problem, replaced, context.unit.source) : problem);
  }
  for (const scope of ['objectScope', 'scope'] as const) {
    for (const { name, declaration } of entity[scope].entries) {
      const other = parent?.[scope].own(name)[0]?.declaration;
      if (other?.role !== 'variable' && !(other && declaration.role === 'variable')) continue;
      report(context, inheritedAgain(entity, declaration, other, context));
    }
  }
}

function checkComplete(entity: ClassEntity, { name, header }: ast.Container, context: Context): void {
  const methods = [...entity.objectScope.entries, ...entity.scope.own('NEW')].flatMap(({ declaration }) =>
    declaration.role === 'method' ? [declaration] : [],
  );
  for (const required of entity.interfaces
    .flatMap(({ objectScope }) => objectScope.entries)
    .map(({ declaration }) => declaration)) {
    const given =
      required.role === 'method' &&
      methods.find((each) => each.owner !== entity && selectorOf(each) === selectorOf(required));
    if (!given || canStandFor(given.result, required.result)) continue;
    report(context, inheritedResultDiffers(name, given, required));
  }
  const missing = methods.filter(isAbstract);
  if (missing.length === 0 || entity.kind === 'interface' || entity.attributes.has('abstract')) return;
  const [{ owner }] = missing;
  const problem = owner === entity ? classNotAbstract(name, header) : missingMethods(name, missing);
  report(context, problem);
}

/** A child that replaces its parent's `$toString` needs no second warning. */
function checkToString({ kind, objectScope, methods, parent }: ClassEntity, context: Context): void {
  const lookalike = methods.find(
    ({ name, parameters, result }) => name === '$toString' && parameters.length === 0 && result === STRING,
  );
  const hasHook = methodsNamed(objectScope, '$ToString').some(
    (each) => !isBuiltIn(each) && each.parameters.length === 0,
  );
  if (kind === 'class' && lookalike?.place && !hasHook && !parent?.objectScope.own('$toString').length)
    report(context, ignoredToString(lookalike.place.span, context));
}

/** The class's own members have been declared, and its parents are complete. `hasAllParents` is false if one was not found. */
export function inherit(entity: ClassEntity, node: ast.Container, hasAllParents: boolean, context: Context): void {
  if (hasAllParents) {
    checkSpelling(node.name, isException(entity) ? 'exception class' : entity.kind, context);
    checkOwnMembers(entity, node, context);
  }
  for (const each of [lineage(entity)[1] ?? [], entity.interfaces].flat()) {
    for (const scope of ['objectScope', 'scope'] as const) {
      for (const { declaration, visibility } of each[scope].entries)
        if (declaration.name !== 'Init') inheritInto(entity[scope], declaration, visibility);
    }
  }
  if (!hasAllParents) return;
  checkComplete(entity, node, context);
  checkToString(entity, context);
}

// `X.I`: the methods of a class as an interface, which an unrelated class may implement.

/** It is empty until `fillClassInterface`, because parents are found before any method is declared. */
export function classInterfaceOf(entity: ClassEntity): ClassEntity {
  if (entity.classInterface) return entity.classInterface;
  const fullName = `${entity.fullName}.I`;
  entity.classInterface = {
    ...entity,
    kind: 'interface',
    fullName,
    attributes: new Set(),
    scope: new NestedScope('shared scope', fullName),
    objectScope: new NestedScope('object scope', fullName),
    parent: undefined,
    companion: undefined,
    interfaces: [],
    supertypes: new Set(),
    fields: [],
    methods: [],
  };
  entity.classInterface.supertypes.add(entity.classInterface);
  return entity.classInterface;
}

export function fillClassInterface({ classInterface, supertypes }: ClassEntity): void {
  if (!classInterface) return;
  const taken = new Set<string>();
  for (const method of [...supertypes].flatMap(({ methods }) => methods)) {
    const isOffered =
      method.form === 'object' && method.name !== '$Init' && !/private|protected/.test(method.visibility);
    if (isOffered && !taken.has(selectorOf(method)))
      enter(classInterface.objectScope, { ...method, owner: classInterface, attributes: new Set<string>() });
    taken.add(selectorOf(method));
  }
}
