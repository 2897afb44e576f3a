import { code } from '../../../../parsing/quoting';
import type { Fix } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { Token } from '../tokens';

/** Where the parser stopped: all that the wording may know about it. */
export interface Site {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The index of the statement's first token. */
  readonly start: number;
  readonly index: number;
  /** `newline` if the line ends before `token`. */
  readonly kind: string;
  readonly token: Token;
  readonly previous: Token;
  ahead(distance: number): Token;
}

export const quote = ({ text }: Site, { from, to }: Span): string => code(text.slice(from, to));

/** The token that does not fit, or the last one when the trouble is that none follows. */
export const blamed = ({ kind, previous, token }: Site): Token => (kind === 'newline' ? previous : token);

/** Removes the token at the site, with the space before it. */
export const removing = ({ token, previous }: Site): Fix => ({
  title: `Remove ${code(token.text)}`,
  edits: [{ from: token.first ? token.from : previous.to, to: token.to, insert: '' }],
});

/** The tokens from the site to the end of its line. */
export function restOfLine({ tokens, index }: Site): Token[] {
  let end = index + 1;
  while (end < tokens.length && !tokens[end].first) end++;
  return tokens.slice(index, end);
}
