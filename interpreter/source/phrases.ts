// The small pieces of English that every language's messages are made of.

export const abridged = (text: string, most = 60): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "`a`, `b` or `c`". */
export function listed(names: readonly string[], conjunction: 'and' | 'or'): string {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}`;
}

export const didYouMean = (names: readonly string[]): string | undefined =>
  names.length > 0 ? `Did you mean ${listed(names, 'or')}?` : undefined;
