// What a name means: bare, with `$`, or after a dot.
import type { EntryOf, Found } from '../../../analysis/name-table';
import type { Entry } from '../../../analysis/names';
import type { Diagnostic } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import { libraryMethodsOf } from '../library/methods';
import { seesOuterShared } from '../pragmas';
import type * as ast from '../syntax/ast';
import { canReach, checkAccess, checkInherited } from './attributes';
import { isBuiltIn } from './built-in';
import { isReported, refuse, report, rulesOf, type Context } from './context';
import { requireValue, valueOf, type Meaning } from './expressions';
import { unknownMember, unknownName, unknownShared } from './messages/unknown-names';
import { dollarAfterDot, memberWithoutObject, noParent, outerLocal, outerMember, outerShared } from './messages/uses';
import { notSharedByClass } from './messages/variants';
import { bareName, entriesThrough, isNamespace, type ClassEntity, type Entity, type Namespace } from './model';
import { faulty, type Code } from './typed-tree';
import { UNKNOWN, type Type } from './types';
import { classOrItself } from './variants';

type Entries = readonly EntryOf<Entity>[];

interface Use {
  readonly span: Span;
  readonly name: ast.Word;
  readonly left?: Code;
  /** The class before the dot, or that of the object there. */
  readonly through?: Namespace;
  readonly direct?: boolean;
  readonly optional?: boolean;
  refer(entry: EntryOf<Entity>): void;
}

function meaningIn(entries: Entries, { refer, through, ...use }: Use, context: Context): Meaning {
  const { span, name, left, optional = false } = use;
  const useEntity = (entity: Entity): void => {
    refer(entries.find(({ declaration }) => declaration === entity) ?? entries[0]);
    // The item of another file has been checked where it is imported.
    if (entity.owner) checkAccess(entity, name.span, context);
    if (through) checkInherited(entity, through, name.span, context);
  };
  const [{ declaration: entity }] = entries;
  if (entity.role === 'method')
    return {
      kind: 'methods',
      ...use,
      methods: entries.flatMap(({ declaration }) => (declaration.role === 'method' ? [declaration] : [])),
      choose: useEntity,
    };
  useEntity(entity);
  if (isNamespace(entity)) return { kind: 'namespace', span, entity: classOrItself(entity, name, context) };
  if (entity.role === 'constant') return { kind: 'constant', span, type: entity.type, value: entity.value };
  context.values.require(entity);
  const common = { span, type: entity.type ?? UNKNOWN, variable: entity, name: name.span };
  return left ? { kind: 'field', ...common, left, optional } : { kind: 'variable', ...common };
}

export const thisObject = (entity: ClassEntity, span: Span): Code => ({
  kind: 'this',
  span,
  type: { kind: 'object', entity },
});

/** The search finds these, but the language does not let them be used from here. */
function refusalOf(
  name: ast.Name,
  { scope, entry: { declaration } }: Found<Entity>,
  context: Context,
): Diagnostic | undefined {
  if (scope.kind === 'object scope') return context.self ? undefined : memberWithoutObject(name, context);
  const isOuterShared = scope.kind === 'shared scope' && scope !== context.owner?.scope && !isNamespace(declaration);
  if (isOuterShared && !seesOuterShared(rulesOf(context))) return outerShared(name, scope, context);
  return declaration.role === 'variable' && declaration.method && declaration.method !== context.method
    ? outerLocal(name, context)
    : undefined;
}

function missingMember(name: ast.Name, context: Context): Diagnostic | undefined {
  if (!name.text.startsWith('$')) return undefined;
  return context.self ? outerMember(name, context) : memberWithoutObject(name, context);
}

export function lookUp(name: ast.Name, context: Context): Meaning {
  const { text, span } = name;
  const { names } = context.unit;
  const found = context.scope.find(text);
  const refusal = found ? refusalOf(name, found, context) : missingMember(name, context);
  if (!found || refusal) {
    names.refer('lexical', text, span, found, refusal && `${refusal.message} ${refusal.hint ?? ''}`.trim());
    if (refusal || !isReported(context, text)) report(context, refusal ?? (() => unknownName(name, context)));
    return faulty(span);
  }
  const { scope } = found;
  const left = scope.kind === 'object scope' && context.self ? thisObject(context.self, span) : undefined;
  return meaningIn(
    scope.own(text),
    { span, name, left, refer: (entry) => names.refer('lexical', text, span, { scope, entry }) },
    context,
  );
}

function parentOf({ parent, name }: ClassEntity, span: Span, context: Context): Meaning {
  return parent ? { kind: 'parent', span, entity: parent } : refuse(context, noParent(name, span));
}

export function objectKeyword(text: 'THIS' | 'PARENT', span: Span, context: Context): Meaning {
  if (!context.self) return refuse(context, memberWithoutObject({ text, span }, context));
  return text === 'THIS' ? thisObject(context.self, span) : parentOf(context.self, span, context);
}

/** The members of a value, under the names that they have after a dot. With `wanted`, the library's others are left out. */
export function membersOf(type: Type, wanted?: string): Entries {
  const declared =
    type.kind === 'object'
      ? type.entity.objectScope.entries.filter(
          ({ name, declaration }) => name !== '$Init' && !(name === '$ToString' && isBuiltIn(declaration)),
        )
      : [];
  const hasText = declared.some(
    ({ name, declaration }) =>
      name === '$ToString' && declaration.role === 'method' && declaration.parameters.length === 0,
  );
  const library = libraryMethodsOf(type, wanted).filter(({ name }) => name !== 'ToString' || !hasText);
  return [
    ...declared.map((entry) => ({ ...entry, name: bareName(entry.name) })),
    ...library.map((declaration) => ({ name: declaration.name, declaration })),
  ];
}

function offered(entries: Entries, context: Context): Entry[] {
  const reachable = entries.filter(({ declaration }) => canReach(declaration, context));
  return reachable.map(({ declaration, ...entry }) => ({
    ...entry,
    declaration: {
      ...declaration,
      template: declaration.template.map((piece) => (typeof piece === 'string' ? bareName(piece) : piece)),
    },
  }));
}

export function lookUpMember({ span, dot, name }: ast.Member, before: Meaning, context: Context): Meaning {
  const { names } = context.unit;
  const use: Use = {
    span,
    name,
    optional: dot.text === '?.',
    refer: (entry) => names.refer('member', name.text, name.span, { entry }),
  };
  const among = (members: (wanted?: string) => Entries, more: Partial<Use>, unknown: () => Diagnostic): Meaning => {
    names.offerMembers(dot.span.to, () => offered(members(), context));
    const entries = members(name.text).filter((entry) => entry.name === name.text);
    if (entries.length > 0) return meaningIn(entries, { ...use, ...more }, context);
    return name.text === '' || isReported(context, name.text)
      ? faulty(span)
      : refuse(context, name.text.startsWith('$') && before.kind !== 'namespace' ? dollarAfterDot(name) : unknown());
  };
  if (before.kind === 'typeName' && name.text === 'NEW') return { kind: 'new', span, name, made: before.named };
  if (before.kind === 'namespace') {
    const { entity } = before;
    if (name.text === 'NEW' && entity.role === 'class')
      return { kind: 'new', span, name, made: { kind: 'object', entity } };
    return among(
      () => entriesThrough(entity),
      { through: entity },
      () => notSharedByClass(name, entity, before.span, context) ?? unknownShared(name, entity, context),
    );
  }
  if (before.kind === 'parent') {
    const { entity } = before;
    if (name.text === 'PARENT') return parentOf(entity, span, context);
    const entries = [
      ...entity.scope.own('NEW'),
      ...entity.objectScope.entries.map((entry) => ({ ...entry, name: bareName(entry.name) })),
    ];
    const left = thisObject(entity, before.span);
    if (name.text === 'NEW' && entity.scope.own('NEW').length === 0)
      return { kind: 'methods', ...use, left, methods: [], choose: () => {} };
    return among(
      () => entries,
      { left, direct: true },
      () => unknownMember(name, left.type, context),
    );
  }
  const left = requireValue(valueOf(before, context), context);
  if (left.type !== UNKNOWN)
    return among(
      (wanted) => membersOf(left.type, wanted),
      { left, through: left.type.kind === 'object' ? left.type.entity : undefined },
      () => unknownMember(name, left.type, context, left.span),
    );
  names.offerMembers(dot.span.to, () => []);
  return faulty(span);
}
