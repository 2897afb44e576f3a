import type { Span } from '../../../../source/span';
import type { Token } from '../lexing/tokens';
import type { Site } from './site';

/** The text from a token to the last token of its line, so without any comment. Habits are patterns over it. */
export interface Heading extends Span {
  readonly text: string;
  readonly last: Token;
}

/** Patterns may backtrack, which is harmless only on a line of ordinary length. */
const LONGEST_HEADING = 200;

export function headingAt({ text, tokens }: Site, index: number): Heading {
  const { from } = tokens[index];
  let end = index;
  while (end + 1 < tokens.length && !tokens[end + 1].first && tokens[end].to - from <= LONGEST_HEADING) end++;
  const last = tokens[end];
  return { from, to: last.to, last, text: last.to - from > LONGEST_HEADING ? '' : text.slice(from, last.to) };
}

/** Drops parentheses that enclose all of the text. */
export function unwrapped(source: string): string {
  const text = source.trim();
  let depth = 0;
  const firstClose = [...text].findIndex((each) => (depth += each === '(' ? 1 : each === ')' ? -1 : 0) === 0);
  return text[0] === '(' && firstClose === [...text].length - 1 ? text.slice(1, -1).trim() : text;
}

export const methodHeading = (name: string, parameters: string): string =>
  `method ${name}${parameters.trim() ? `(${parameters.trim()})` : ''} {`;

export function forHeading(name: string, collection: string): string {
  const [, from = '0', to] = /^range\((?:([\w.]+), *)?([\w.]+)\)$/.exec(collection) ?? [];
  const last = /^\d+$/.test(to) ? Number(to) - 1 : `(${to} - 1)`;
  return `for (${to ? `${from}..${last}` : unwrapped(collection)}) do { ${name} ->`;
}
