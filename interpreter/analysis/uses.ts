// The places in a file that mean the same declaration.
import type { Place, Span } from '../source/span';
import type { Names, Reference } from './names';
import { mentionAt } from './scopes';
import type { UseView } from './views';

export const samePlace = (a: Place | undefined, b: Place | undefined): boolean =>
  a !== undefined && a.file === b?.file && a.span.from === b.span.from;

export const placeOf = (reference: Reference): Place | undefined => reference.find()?.entry.declaration.place;

/** The `$` before a member in Zimbu is no part of its name. */
export const withoutSigil = (text: string, { from, to }: Span): Span => ({
  from: text[from] === '$' ? from + 1 : from,
  to,
});

/** A name in several parts gives `at put`. */
export const wordsAt = (text: string, spans: readonly Span[]): string =>
  spans.map((span) => text.slice(withoutSigil(text, span).from, span.to)).join(' ');

/** Nothing is lit for a library's name, which would cover the page with `print` and `if`. */
export function usesAt(names: Names, offset: number, text: string): UseView[] {
  const pointed = mentionAt(names, offset)?.reference;
  const place = pointed && placeOf(pointed);
  if (!pointed || !place) return [];
  const words = wordsAt(text, pointed.spans);
  return names
    .referencesAt()
    .filter((each) => wordsAt(text, each.spans) === words && samePlace(place, placeOf(each)))
    .flatMap(({ spans, kind }) => spans.map(({ from, to }) => ({ from, to, isDeclaration: kind === 'declaration' })));
}
