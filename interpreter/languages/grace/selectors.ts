import { editDistance, MOST_EDITS, nearest } from '../../source/nearest';

export interface SelectorPart {
  readonly name: string;
  readonly arity: number;
}

export const selectorOf = (parts: readonly SelectorPart[]): string =>
  parts.map(({ name, arity }) => (arity === 0 ? name : `${name}(_${',_'.repeat(arity - 1)})`)).join('');

export const partsOf = (selector: string): SelectorPart[] =>
  [...selector.matchAll(/([^(]+)(?:\(([_,]+)\))?/g)].map(([, name, holes]) => ({
    name,
    arity: holes ? (holes.length + 1) / 2 : 0,
  }));

export const arityOf = (selector: string): number => partsOf(selector).reduce((sum, part) => sum + part.arity, 0);

export const writerOf = (name: string): string => `${name}:=(_)`;

/** `c` and `new(_)` make `cNew(_)`, the name of a dotted class when classes are methods. */
export const joinedName = (owner: string, name: string): string =>
  owner + name.replace(/^./u, (letter) => letter.toUpperCase());

const wordsOf = (selector: string): string[] => selector.split(/\([_,]+\)/).filter(Boolean);

/** Whether `longer` is `shorter` with one or more name parts added. */
function addsParts(longer: readonly string[], shorter: readonly string[]): boolean {
  if (longer.length <= shorter.length) return false;
  let matched = 0;
  for (const word of longer) if (word === shorter[matched]) matched += 1;
  return matched === shorter.length;
}

/** The selectors that `wanted` could be a typo for, allowing for arity, case, a missing or extra part, and spelling. */
export function nearestSelectors(wanted: string, candidates: Iterable<string>, most = 3): string[] {
  const words = wordsOf(wanted);
  const spelling = words.join(' ');
  const isWriter = (selector: string): boolean => selector.endsWith(':=(_)');
  // A typo changes few letters, and a missing part leaves the others as they are. Nothing else is worth comparing.
  const mayBeMeant = (selector: string): boolean =>
    selector.includes('(') || words.includes(selector) || Math.abs(selector.length - spelling.length) <= MOST_EDITS;
  const others = [...new Set(candidates)]
    .filter(mayBeMeant)
    .filter((selector) => selector !== wanted && isWriter(selector) === isWriter(wanted))
    .map((selector) => ({ selector, words: wordsOf(selector) }));
  const misspelt = nearest(
    spelling,
    others.map((other) => other.words.join(' ')),
  );
  const rank = (other: readonly string[]): number => {
    const text = other.join(' ');
    if (text === spelling) return 0;
    if (text.toLowerCase() === spelling.toLowerCase()) return 1;
    if (addsParts(other, words)) return other[0] === words[0] ? 2 : 4;
    if (misspelt.includes(text)) return 3 + editDistance(text, spelling) / 4;
    return addsParts(words, other) && other[0] === words[0] ? 5 : Infinity;
  };
  const ranked = others
    .map((other) => ({ ...other, rank: rank(other.words) }))
    .filter((other) => other.rank < Infinity);
  const distance = (selector: string): number => Math.abs(arityOf(selector) - arityOf(wanted));
  ranked.sort((a, b) => a.rank - b.rank || distance(a.selector) - distance(b.selector));
  // A match that differs only in arity or case makes the looser guesses noise.
  const cutoff = ranked[0]?.rank <= 1 ? 2 : Infinity;
  return ranked
    .filter((other) => other.rank <= cutoff)
    .slice(0, most)
    .map((other) => other.selector);
}
