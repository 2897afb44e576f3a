// Finds entries by a beginner's words.
import MiniSearch from 'minisearch';
import { keyOf, type ReferenceEntry, type ReferenceSection } from '../../../interpreter';
import type { ManualPage, Passage } from './manual';

export type Found =
  | { readonly kind: 'entry'; readonly entry: ReferenceEntry; readonly section: ReferenceSection }
  | { readonly kind: 'passage'; readonly passage: Passage; readonly page: ManualPage };

interface Indexed {
  readonly id: number;
  readonly name: string;
  readonly words: string;
  readonly place: string;
  readonly text: string;
  /** Its names and words, any of which may be the whole of a query. */
  readonly phrases: readonly string[];
  readonly weight: number;
}

const MAX_RESULTS = 20;

/** A beginner most often wants the language itself or its basic types, and an example more than a page of prose. */
const GROUP_WEIGHTS: Readonly<Record<string, number>> = { 'The language': 1, Types: 1, Modules: 0.8, Classes: 0.7 };
const OTHER_WEIGHT = 0.4;

const STOP_WORDS = new Set('a an the of in to i how can is it my from into'.split(' '));

/** `asUpper` is found by "upper" too. */
const tokenize = (text: string): string[] =>
  (text.match(/[\p{L}\d]+/gu) ?? []).flatMap((word) => {
    const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : word;
  });

/** So that "loops" and "sorting" find what "loop" and "sort" do. */
const stem = (word: string): string => word.toLowerCase().replace(/(?<=\p{L}{4})ing$|(?<=\p{L}{2}[^s])s$/u, '');

const termOf = (word: string): string | null => (STOP_WORDS.has(word.toLowerCase()) ? null : stem(word));

/** An operator has no words, and stays as it is. */
const phraseOf = (text: string): string =>
  (text.match(/[\p{L}\d]+/gu) ?? []).map(termOf).filter(Boolean).join(' ') || text.trim();

function indexed(found: Found, id: number): Indexed {
  if (found.kind === 'passage') {
    const { heading, text, code } = found.passage;
    const phrases = code ? [phraseOf(code)] : [];
    return { id, name: heading, words: '', place: found.page.title, text, phrases, weight: OTHER_WEIGHT };
  }
  const { entry, section } = found;
  const names = entry.signatures.map((each) => (each.includes('(') || each.includes('→') ? keyOf(each) : each));
  const plain = names.map((name) => name.replaceAll('()', ' '));
  return {
    id,
    name: plain.join(' '),
    words: entry.words,
    place: `${section.id} ${section.words}`,
    text: entry.text,
    phrases: [...plain, ...entry.words.split(', ')].map(phraseOf),
    weight: GROUP_WEIGHTS[section.group] ?? OTHER_WEIGHT,
  };
}

export function searcher(
  sections: readonly ReferenceSection[],
  pages: readonly ManualPage[],
): (query: string) => Found[] {
  const all: Found[] = [
    ...sections.flatMap((section) =>
      [section, ...section.entries].map((entry): Found => ({ kind: 'entry', entry, section })),
    ),
    ...pages.flatMap((page) => page.passages.map((passage): Found => ({ kind: 'passage', passage, page }))),
  ];
  const documents = all.map(indexed);
  const index = new MiniSearch<Indexed>({ fields: ['name', 'words', 'place', 'text'], tokenize, processTerm: termOf });
  index.addAll(documents);

  return (query) => {
    const phrase = phraseOf(query);
    const scored = index.search(query, {
      boost: { name: 3, words: 3, place: 0.7 },
      prefix: (term) => term.length > 2,
      fuzzy: (term) => (term.length > 4 ? 0.2 : false),
      boostDocument: (id: number) => documents[id].weight,
    });
    // What goes by the very phrase comes first, in the reference's own order, which has the commonest things first.
    const named = documents.filter(({ phrases }) => phrase !== '' && phrases.includes(phrase));
    const ids = [...named.sort((a, b) => b.weight - a.weight), ...scored].map(({ id }) => id as number);
    return [...new Set(ids)].slice(0, MAX_RESULTS).map((id) => all[id]);
  };
}
