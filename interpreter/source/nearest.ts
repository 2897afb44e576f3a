/** Edits between two words, where swapping two neighbouring letters counts as one. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const substitution = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swap = swapped ? twoBack[column - 2] + 1 : Infinity;
      current.push(Math.min(substitution, swap, previous[column] + 1, current[column - 1] + 1));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length];
}

/** With more differences than this, a name is another word and not a typo. */
export const MOST_EDITS = 3;

/** A floor under the edit distance that is cheap to find: each letter that the other word lacks needs an edit. */
function lettersMissing(word: string, other: string): number {
  let missing = 0;
  for (let at = 0; at < word.length; at++) if (!other.includes(word[at])) missing++;
  return missing;
}

// The distance costs the product of the lengths, and nobody mistypes a name this long by hand.
const LONGEST_COMPARED = 80;

/** The candidates that `word` could be a typo for, closest first. A difference of case alone is closest of all. */
export function nearest(word: string, candidates: Iterable<string>, most = 3): string[] {
  if (word.length > LONGEST_COMPARED) return [];
  const allowed = Math.min(MOST_EDITS, Math.floor(word.length / 3));
  const lower = word.toLowerCase();
  return [...new Set(candidates)]
    .filter((candidate) => candidate !== word && Math.abs(candidate.length - word.length) <= allowed)
    .filter((candidate) => lettersMissing(lower, candidate.toLowerCase()) <= allowed)
    .map((candidate) => ({ candidate, distance: editDistance(lower, candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}
