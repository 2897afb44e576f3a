import { replacing, type Fix } from '../source/diagnostic';
import { inserting } from '../source/messages';
import type { Span } from '../source/span';
import { code } from './quoting';
import type { LaidOutToken } from './tokens';

/** Where a parser has stopped. Each language's cursor is one of these. */
export interface ParserSite<Token extends LaidOutToken = LaidOutToken> {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The index of the statement's first token. */
  readonly start: number;
  /** The index of `token`, which the parser could not take. */
  readonly index: number;
  readonly token: Token;
  readonly previous: Token;
  /** The token to point at: the one that does not fit, or the last one when the trouble is that none follows. */
  readonly blamed: Token;
  ahead(distance: number): Token;
}

export const sourceOf = ({ text }: Pick<ParserSite, 'text'>, { from, to }: Span): string => text.slice(from, to);

export const quote = (site: Pick<ParserSite, 'text'>, span: Span): string => code(sourceOf(site, span));

/** The tokens from the site to the end of its line. */
export function restOfLine<Token extends LaidOutToken>({ tokens, index }: ParserSite<Token>): Token[] {
  let end = index + 1;
  while (end < tokens.length && !tokens[end].first) end++;
  return tokens.slice(index, end);
}

/** Removes the token at the site, with the space beside it. */
export function removing(site: ParserSite): Fix {
  const { token, previous } = site;
  const next = site.ahead(1);
  const span = token.first
    ? { from: token.from, to: next.first ? token.to : next.from }
    : { from: previous.to, to: token.to };
  return replacing(`Remove ${quote(site, token)}`, span, '');
}

/** Puts the language's own spelling in place of what was written. */
export const writing = (span: Span, text: string): Fix => replacing(`Write ${code(text.trim())}`, span, text);

export const adding = (at: number, text: string): Fix => inserting(`Add ${code(text.trim())}`, at, text);
