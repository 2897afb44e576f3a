// What the panes ask about names, for any language.
import { touches, type Span } from '../source/span';
import type { Entry, Held, LexicalScope, Names, Reference, Target } from './names';
import type { CompletionView, EntryView, HoverView, LookupView, ScopeChainView, ScopeView, Template } from './views';

const width = ({ from, to }: Span): number => to - from;

export function chainFrom(innermost: LexicalScope | undefined): LexicalScope[] {
  const chain: LexicalScope[] = [];
  for (let scope = innermost; scope; scope = scope.parent) if (!scope.hidden) chain.push(scope);
  return chain;
}

/** Whether the cursor, though past a scope's last token, is where more of that scope is about to be typed. */
function isBeingTyped({ from, to }: Span, offset: number, text: string, blankFrom: number): boolean {
  if (offset < to || to < blankFrom || text === '') return false;
  const written = text.slice(from, to);
  const hasOpenBrace = written.split('{').length > written.split('}').length;
  const endsUnclosed = offset === to && /[^})]$/.test(written);
  return hasOpenBrace || endsUnclosed;
}

/**
 * A cursor just outside a scope's brackets is not in it. Given the file's text, a scope that has no end yet reaches as far
 * as the cursor. The first scope is the whole file's.
 */
export function scopeAt({ scopes }: Names, offset: number, text = ''): LexicalScope | undefined {
  const isInside = ({ from, to }: Span): boolean => from < offset && offset < to;
  const blankFrom = text.slice(0, offset).trimEnd().length;
  const holds = ({ place, gaps }: LexicalScope): boolean =>
    place !== undefined &&
    (isInside(place.span) || isBeingTyped(place.span, offset, text, blankFrom)) &&
    !gaps?.some(isInside);
  // The narrowest is not always the deepest: a language may lift a declaration out of the one that it is written in.
  const extent = ({ place }: LexicalScope): number => (place ? width(place.span) : Infinity);
  return scopes.filter(holds).reduce((best, scope) => (extent(scope) <= extent(best) ? scope : best), scopes[0]);
}

export interface Mention {
  readonly reference: Reference;
  readonly span: Span;
}

/** Where a name touches an operator, the name wins. */
export function mentionAt({ referencesAt }: Names, offset: number): Mention | undefined {
  const mentions = referencesAt(offset).flatMap((reference) =>
    reference.spans.filter((span) => touches(span, offset) && width(span) > 0).map((span) => ({ reference, span })),
  );
  return mentions.find(({ reference }) => reference.kind !== 'member') ?? mentions.at(-1);
}

type Titled = Pick<LexicalScope, 'kind' | 'name'>;

export const titleOf = ({ kind, name }: Titled): string =>
  name && name !== kind ? `the ${kind} \`${name}\`` : `the ${kind}`;

export const entryView = ({ name, declaration, visibility, origin }: Entry): EntryView => ({
  name,
  kind: declaration.kind,
  signature: declaration.signature,
  visibility,
  origin,
  place: declaration.place,
});

export const scopeView = ({ kind, name, place }: LexicalScope, entries: readonly EntryView[]): ScopeView => ({
  kind,
  name,
  place,
  entries,
});

function searchSentence(name: string, passed: readonly Titled[], declaringScope: ScopeView, entry: EntryView): string {
  const origin = entry.origin ? ` (${entry.origin})` : '';
  const title = titleOf(declaringScope);
  if (passed.length === 0) return `\`${name}\` is found at once, in ${title}${origin}.`;
  // Two scopes with one title, such as nested blocks, are told apart by how far out they are.
  const titles = passed.map(titleOf);
  const areDistinct = new Set(titles).size === titles.length;
  const isRepeated = titles.includes(title);
  const nearest = passed.length === 1 ? 'the innermost scope' : `the ${passed.length} innermost scopes`;
  const misses = areDistinct && !isRepeated && passed.length <= 3 ? titles.join(' or ') : nearest;
  const where = isRepeated ? title.replace('the', 'an enclosing') : title;
  return `\`${name}\` is not in ${misses}, so the search goes on outwards and finds it in ${where}${origin}.`;
}

/** Overloads and private features can share a name in one scope. In a subclass's scope, an override may replace the entry. */
function indexOf(
  { name, visibility, declaration: { place, signature } }: Entry,
  entries: readonly EntryView[],
): number {
  const sameNamed = entries.filter((each) => each.name === name);
  // An overridden method may still be listed, as a private feature that only the subclass can use.
  const same = sameNamed.find(
    (each) =>
      each.signature === signature && each.place?.span.from === place?.span.from && each.visibility === visibility,
  );
  return entries.indexOf(same ?? sameNamed[0]);
}

/** A parent's code passes an heir's scope even if the heir has added the name. The student can see that name, so say why. */
function liveSearchSentence(
  name: string,
  found: NonNullable<LookupView['found']>,
  chain: readonly LexicalScope[],
  scopes: readonly ScopeView[],
): string {
  const entry = scopes[found.scope].entries[found.entry];
  const hasName = ({ entries }: LexicalScope | ScopeView): boolean => entries.some((each) => each.name === entry.name);
  const passed = scopes.slice(0, found.scope);
  const heir = passed.findIndex((scope, index) => hasName(scope) && !hasName(chain[index]));
  if (heir < 0) return searchSentence(name, passed, scopes[found.scope], entry);
  const asWritten = searchSentence(name, chain.slice(0, found.scope), scopes[found.scope], entry);
  return `${asWritten} The \`${name}\` in ${titleOf(passed[heir])} does not count, because this code is written in \`${chain[heir].name}\`.`;
}

/** `scopes` are the views of `chain`, except that an object's view may show a subclass. */
export function lookupView(
  { reference, span }: Mention,
  chain: readonly LexicalScope[],
  scopes: readonly ScopeView[],
): LookupView {
  const { name, kind, refusal } = reference;
  const target = reference.find();
  if (kind === 'member') {
    const origin = target?.entry.origin ? ` (${target.entry.origin})` : '';
    return {
      name,
      span,
      member: true,
      sentence: `\`${name}\` is looked for in its receiver${origin}, and not in these scopes.`,
    };
  }
  const scope = target?.scope ? chain.indexOf(target.scope) : -1;
  const entry = target ? indexOf(target.entry, scopes[scope]?.entries ?? []) : -1;
  if (entry < 0)
    return { name, span, sentence: refusal ?? `No scope here has \`${name}\`: the search passes them all.` };
  if (refusal) return { name, span, found: { scope, entry }, refused: true, sentence: refusal };
  const sentence =
    kind === 'declaration'
      ? `\`${name}\` is declared here, in ${titleOf(scopes[scope])}.`
      : liveSearchSentence(name, { scope, entry }, chain, scopes);
  return { name, span, found: { scope, entry }, sentence };
}

export function scopesAt(names: Names, offset: number, text?: string): ScopeChainView {
  const mention = mentionAt(names, offset);
  const around = chainFrom(scopeAt(names, offset, text));
  // A name at the very edge of a scope can belong to one that the cursor is not strictly inside.
  const declaringScope = mention?.reference.find()?.scope;
  const chain = declaringScope && !around.includes(declaringScope) ? chainFrom(declaringScope) : around;
  const scopes = chain.map((scope) => scopeView(scope, scope.entries.map(entryView)));
  return { scopes, lookup: mention && lookupView(mention, chain, scopes) };
}

function describe({ entry, scope }: Target): string {
  const what = [entry.visibility, entry.declaration.kind].filter(Boolean).join(' ');
  return [what, entry.origin ?? (scope && `in ${titleOf(scope)}`)].filter(Boolean).join(', ');
}

export function hoverAt(names: Names, offset: number): HoverView | undefined {
  const mention = mentionAt(names, offset);
  const target = mention?.reference.find();
  if (!mention || !target) return undefined;
  const { signature, comment, topic, place } = target.entry.declaration;
  return { span: mention.span, signature, comment, topic, description: describe(target), declaration: place };
}

/** A parameter that a completion declares must not hide a name around it, as a second `each` in a nested loop would. */
function withParametersDeclared(template: Template, taken: ReadonlySet<string>, suffix: Template = []): Template {
  return template.flatMap((piece) => {
    if (typeof piece === 'string' || !piece.declares) return piece;
    let hole = piece.hole;
    for (let number = 2; taken.has(hole); number++) hole = `${piece.hole}${number}`;
    return [{ ...piece, hole }, ...suffix];
  });
}

export function completionsAt(names: Names, offset: number, text?: string, held?: Held): CompletionView[] {
  const inScope = chainFrom(scopeAt(names, offset, text)).flatMap((scope) => scope.entries);
  const taken = new Set(inScope.filter(({ declaration }) => declaration.place).map(({ name }) => name));
  const nearest = new Map<string, CompletionView>();
  const ofValue = (held && names.membersOfValue?.(held)) ?? [];
  for (const entry of ofValue.length > 0 ? ofValue : (names.membersAt(offset) ?? inScope)) {
    const { name: label, declaration, sealed } = entry;
    const group = ofValue.length > 0 ? `${entry.group}, as in the last run` : entry.group;
    const key = `${group} ${label}`;
    if (sealed || nearest.has(key)) continue;
    const { kind, signature, comment, topic } = declaration;
    const written = names.templateOf?.(entry) ?? declaration.template;
    const template = withParametersDeclared(written, taken, names.parameterSuffix);
    nearest.set(key, { label, kind, signature, comment, topic, template, group });
  }
  return [...nearest.values()];
}
