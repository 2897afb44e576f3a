// Puts what the resolver found into the shape that the panes use.
import { inGroup, type Entry, type Held, type Names, type Reference, type Target } from '../../../analysis/names';
import { touches, type Span } from '../../../source/span';
import { inLateParent } from '../grace2016/names';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { familyOf } from './control';
import type { Occurrence } from './declare';
import { Definition } from './definition';
import { compositionOf } from './inheritance';
import { lookUp, type Found } from './lookup';
import { isForClients, membersOf, membersOfNamedType } from './members';
import type { Resolved } from './resolve';
import { featureEntries, Scope } from './scope';
import { templateFor } from './templates';

function entryFor({ scope, definition, feature }: Found): Target | undefined {
  const candidates = scope.entries.filter((entry) => entry.declaration === definition);
  const entry = candidates.find((each) => each.name === feature?.selector) ?? candidates[0];
  return entry && { scope, entry };
}

// Finding an entry takes a search, and a pane asks about one reference at a time, so each is found on demand.

function declarationReference(definition: Definition): Reference {
  return {
    name: definition.selector,
    spans: definition.header?.parts.map((part) => part.name.span) ?? [definition.span],
    kind: 'declaration',
    find: () => entryFor({ scope: definition.scope as Scope, definition }),
  };
}

function useReference(node: ast.Request | ast.Assignment, scope: Scope, resolved: Resolved): Reference {
  const name = node.kind === 'request' ? node.selector : writerOf(node.name.text);
  const spans = node.kind === 'request' ? node.parts.map((part) => part.name.span) : [node.name.span];
  const shown = node.kind === 'request' ? name : node.name.text;
  const { receiver } = node;
  // A private feature is found where it is written, whatever the receiver turns out to be.
  if (receiver && !resolved.meanings.get(node)?.found) {
    const find = (): Target | undefined => {
      const entry = membersOf(receiver, scope).find((member) => member.name === name || member.name === shown);
      return entry && { entry };
    };
    return { name: shown, spans, kind: 'member', find };
  }
  // What nothing declares may be requested of a parent that is known only when the program runs.
  if (!receiver && !lookUp(name, scope) && inLateParent(name, scope))
    return { name: shown, spans, kind: 'member', find: () => undefined };
  const find = (): Target | undefined => {
    const found = resolved.meanings.get(node)?.found ?? lookUp(familyOf(name)?.representative ?? shown, scope);
    return found && entryFor(found);
  };
  return { name: shown, spans, kind: 'lexical', find };
}

const RECEIVERS = ['request', 'group', 'self', 'outer', 'number', 'string', 'interpolation', 'boolean', 'sequence'];

/** Offered for a receiver of unknown type. */
const COMMON_TYPES = ['String', 'List', 'Dictionary', 'Number'];

/** A built-in value is taken for the first of these whose methods it has. */
const BUILT_IN_TYPES = [
  ...COMMON_TYPES,
  ...'Set Sequence Enumerable Collection Point Binding Boolean Iterator ExceptionPacket ExceptionKind'.split(' '),
];

/** An operator cannot follow a dot. */
const named = (entries: readonly Entry[]): Entry[] =>
  entries.filter((entry) => /^(?!prefix\P{L})\p{L}/u.test(entry.name));

/** It is looked up in the dialect, so that a type of the student's with the same name does not hide it. */
const membersOfStandardType = (name: string, { scope }: Resolved): Entry[] =>
  named(membersOfNamedType(name, scope.parent ?? scope));

function membersOfValue({ typeName, selectors, scope }: Held, resolved: Resolved): Entry[] {
  if (scope instanceof Scope)
    return inGroup(typeName, named(featureEntries(compositionOf(scope)).filter(isForClients)));
  const type = BUILT_IN_TYPES.find((each) =>
    membersOfStandardType(each, resolved).every(({ name }) => selectors.has(name)),
  );
  return type ? inGroup(type, membersOfStandardType(type, resolved)) : [];
}

function membersAt(offset: number, resolved: Resolved): Entry[] | undefined {
  const { text } = resolved.scope.module.source.lines;
  if (text[offset - 1] !== '.' || text[offset - 2] === '.') return undefined;
  const end = text.slice(0, offset - 1).trimEnd().length;
  const isReceiver = ({ node }: Occurrence): boolean =>
    node.span.to === end && RECEIVERS.includes(node.kind) && (node.kind !== 'request' || node.form === 'named');
  const receiver = resolved.occurrences.find(isReceiver);
  const members = receiver ? membersOf(receiver.node as ast.Expression, receiver.scope) : [];
  if (members.length > 0) return named(members);
  // With nothing known about the receiver, the file's own public methods are the likeliest.
  const objects = [...resolved.scope.module.scopes.values()].filter((scope) => scope.kind === 'object');
  return [
    ...inGroup('Your objects', named(objects.flatMap((object) => object.entries).filter(isForClients))),
    ...COMMON_TYPES.flatMap((type) => inGroup(type, membersOfStandardType(type, resolved))),
  ];
}

function referencesAt(offset: number | undefined, resolved: Resolved): Reference[] {
  const isNear = ({ span }: { readonly span: Span }): boolean => offset === undefined || touches(span, offset);
  const references = resolved.definitions.filter((each) => isNear(each.header ?? each)).map(declarationReference);
  for (const { node, scope } of resolved.occurrences) {
    if ((node.kind === 'request' || node.kind === 'assignment') && isNear(node))
      references.push(useReference(node, scope, resolved));
  }
  return references;
}

const DIALECTS_THAT_REQUIRE_TYPES = ['beginningStudent', 'requireTypes'];

export function describe(resolved: Resolved): Names {
  const dialect = resolved.scope.parent?.provider?.module;
  const requiresTypes = dialect?.source.library && DIALECTS_THAT_REQUIRE_TYPES.includes(dialect.name);
  return {
    parameterSuffix: requiresTypes ? [': ', { hole: 'Type' }] : undefined,
    templateOf: ({ declaration, name }) =>
      declaration instanceof Definition
        ? templateFor(declaration, name, resolved.scope.module.rules)
        : declaration.template,
    scopes: [...resolved.scope.module.scopes.values()].filter((scope) => !scope.hidden),
    referencesAt: (offset) => referencesAt(offset, resolved),
    membersAt: (offset) => membersAt(offset, resolved),
    membersOfValue: (held) => membersOfValue(held, resolved),
  };
}
