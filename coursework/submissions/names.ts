// Compares the ways in which one person's name is written.

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** `Ada Byron`, `Byron, Ada` and Canvas's `byronada` are the same name. */
export function isSameName(one: string, other: string): boolean {
  const words = wordsOf(one);
  const joined = wordsOf(other).join('');
  return words.some((_, at) => [...words.slice(at), ...words.slice(0, at)].join('') === joined);
}

/** Whether the first is the second, or a part of it such as `Ada`. */
export function isPartOfName(part: string, name: string): boolean {
  const words = wordsOf(name);
  return isSameName(name, part) || wordsOf(part).every((word) => words.includes(word));
}

export const couldBeOnePerson = (names: readonly string[]): boolean => {
  const longest = names.reduce((most, name) => (name.length > most.length ? name : most), '');
  return names.every((name) => isPartOfName(name, longest));
};
