// Parents and interfaces, and the attributes that say which methods a child may replace.
import { replacing, type Diagnostic, type Fix } from '../../../source/diagnostic';
import { error, inserting, noting } from '../../../source/messages';
import type { Span } from '../../../source/span';
import { listed } from '../../../source/phrases';
import { isBuiltIn, isException } from './built-in';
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
import { canStandFor, typeName } from './types';
import type * as ast from '../syntax/ast';
import { placeIn, report, type Context } from './context';
import { checkSpelling } from './declare';
import { outlineOf } from './outlines';
import { resolveClass } from './written-types';

function ancestors(entity: ClassEntity): Set<ClassEntity> {
  const found = new Set([entity]);
  for (const { parent, interfaces, outline } of found)
    for (const each of [parent ?? [], interfaces, outline ?? []].flat()) found.add(each);
  return found;
}

function refusal(entity: ClassEntity, other: ClassEntity, isParent: boolean): string | undefined {
  if (ancestors(other).has(entity)) return `\`${entity.name}\` would be its own ancestor.`;
  if (!isParent)
    return other.kind === 'interface'
      ? undefined
      : `\`${other.fullName}\` is a class. Extend it, or implement its interface, \`${other.fullName}.I\`.`;
  if (other.kind !== entity.kind)
    return other.kind === 'interface'
      ? `\`${other.fullName}\` is an interface, so a class \`IMPLEMENTS\` it.`
      : 'An interface can extend only another interface.';
  return other.attributes.has('final') ? `\`${other.fullName}\` is \`@final\`, so no class can extend it.` : undefined;
}

/** Answers whether all of them were found. */
export function resolveParents(entity: ClassEntity, node: ast.Container, context: Context): boolean {
  const outside = { ...context, scope: entity.scope.parent as Scope };
  const linked = [node.parent ?? [], node.interfaces].flat().map((written) => {
    const named = resolveClass(
      written,
      written === node.parent ? 'can be extended' : 'or an interface can stand here',
      outside,
    )?.entity;
    if (!named) return false;
    const isOutline = written !== node.parent && written.path.at(-1)?.text === 'I' && named.kind === 'class';
    const other = isOutline && !isBuiltIn(named) ? outlineOf(named) : named;
    const message = refusal(entity, other, written === node.parent);
    if (message) report(context, error('bad-parent', written.span, message));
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

const spanOf = ({ place }: Entity): Span => place?.span as Span;

const headerEnd = (method: MethodEntity, node: ast.Container): number =>
  node.body.statements.flatMap((each) =>
    each.kind === 'method' && each.name.span === method.place?.span ? [each.header.to] : [],
  )[0];

function overriding(
  method: MethodEntity,
  replaced: MethodEntity | undefined,
  end: number,
  context: Context,
): Diagnostic | undefined {
  const { name, attributes } = method;
  const span = spanOf(method);
  const said = ['replace', 'define'].find((each) => attributes.has(each));
  const saidAt = context.unit.source.lines.text.lastIndexOf(`@${said}`, end);
  const saying = (word: string): Fix =>
    said
      ? replacing(`Change it to \`@${word}\``, { from: saidAt + 1, to: saidAt + 1 + said.length }, word)
      : inserting(`Add \`@${word}\``, end, ` @${word}`);
  if (!replaced) {
    if (!said) return undefined;
    const fix = replacing(`Remove \`@${said}\``, { from: saidAt - 1, to: saidAt + 1 + said.length }, '');
    return error(
      'nothing-to-replace',
      span,
      `\`${name}\` is marked \`@${said}\`, but no parent has a method of this name with these parameters.`,
      undefined,
      fix,
    );
  }
  const from = `\`${replaced.owner?.fullName}\``;
  if (!canStandFor(method.result, replaced.result)) {
    return error(
      'cannot-replace',
      span,
      `\`${name}\` returns ${typeName(replaced.result) ? `\`${typeName(replaced.result)}\`` : 'nothing'} in ${from}, so it must do the same here.`,
    );
  }
  if (replaced.owner?.kind === 'interface' || replaced.attributes.has('abstract')) {
    const isFine = said === 'define' || attributes.has('abstract') || (!said && replaced.owner?.kind === 'interface');
    return isFine
      ? undefined
      : error(
          'replace-unmarked',
          span,
          `\`${name}\` has no body in ${from}, so the method that gives it one is marked \`@define\`.`,
          undefined,
          saying('define'),
        );
  }
  if (!replaced.attributes.has('default')) {
    const at = placeIn(context, replaced);
    const headerAt =
      at &&
      context.unit.source.lines.text.indexOf(
        replaced.signature,
        context.unit.source.lines.text.lastIndexOf('\n', at.from) + 1,
      );
    const edits =
      headerAt === undefined
        ? undefined
        : [
            ...inserting('', headerAt + replaced.signature.length, ' @default').edits,
            ...(said === 'replace' ? [] : saying('replace').edits),
          ];
    const hint = 'A method can be replaced only if the parent marks it `@default`, and the child `@replace`.';
    return error(
      'cannot-replace',
      span,
      `\`${name}\` is not marked \`@default\` in ${from}, so a child cannot replace it.`,
      hint,
      edits && { title: 'Let the child replace it', edits },
    );
  }
  if (said === 'replace' || (!said && isBuiltIn(replaced))) return undefined;
  return error(
    'replace-unmarked',
    span,
    `\`${name}\` replaces the method of ${from}, so it must be marked \`@replace\`.`,
    undefined,
    saying('replace'),
  );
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
    const problem = overriding(method, replaced, headerEnd(method, node), context);
    if (problem)
      report(
        context,
        noting(problem, replaced && placeIn(context, replaced), `\`${method.name}\` is first declared here`),
      );
  }
  for (const scope of ['objectScope', 'scope'] as const) {
    for (const { name, declaration } of entity[scope].entries) {
      const other = parent?.[scope].own(name)[0]?.declaration;
      if (other?.role !== 'variable' && !(other && declaration.role === 'variable')) continue;
      const problem = error(
        'declared-twice',
        spanOf(declaration),
        `\`${entity.name}\` already has \`${name}\`, which it inherits from \`${other.owner?.fullName}\`.`,
        'A child cannot declare it again. It can assign to it.',
      );
      report(context, noting(problem, placeIn(context, other), `\`${name}\` is declared here`));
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
    report(
      context,
      error(
        'cannot-replace',
        name.span,
        `\`${name.text}\` inherits a \`${given.name}\` whose result is not the one that \`${required.owner?.fullName}\` asks for.`,
      ),
    );
  }
  const missing = methods.filter(isAbstract);
  if (missing.length === 0 || entity.kind === 'interface' || entity.attributes.has('abstract')) return;
  const [{ owner, signature }] = missing;
  const problem =
    owner === entity
      ? error(
          'missing-method',
          name.span,
          `\`${name.text}\` has an \`@abstract\` method, so the class must be \`@abstract\` too.`,
          undefined,
          inserting('Add `@abstract`', header.to, ' @abstract'),
        )
      : error(
          'missing-method',
          name.span,
          `\`${name.text}\` does not define ${listed(
            missing.map((each) => each.name),
            'or',
          )}, which \`${owner?.fullName}\` asks for.`,
          `Add \`${signature.replace(/ @.*/, '')} @define\`, or mark the class \`@abstract\`.`,
        );
  report(context, problem);
}

/** The class's own members have been declared, and its parents are complete. `isWhole` is false if one was not found. */
export function inherit(entity: ClassEntity, node: ast.Container, isWhole: boolean, context: Context): void {
  if (isWhole) {
    checkSpelling(node.name, isException(entity) ? 'exception class' : entity.kind, context);
    checkOwnMembers(entity, node, context);
  }
  for (const each of [lineage(entity)[1] ?? [], entity.interfaces].flat()) {
    for (const scope of ['objectScope', 'scope'] as const) {
      for (const { declaration, visibility } of each[scope].entries)
        if (declaration.name !== 'Init') inheritInto(entity[scope], declaration, visibility);
    }
  }
  if (isWhole) checkComplete(entity, node, context);
}
