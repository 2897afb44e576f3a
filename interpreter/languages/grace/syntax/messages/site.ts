import { code } from '../../../../parsing/quoting';
import { isCloser } from '../../../../parsing/tokens';
import type { Fix } from '../../../../source/diagnostic';
import { insertion, lineAfter } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import { type Token } from '../lexing/tokens';

/** Where the parser stopped: all that the wording may know about it. */
export interface Site {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The index of the statement's first token. */
  readonly start: number;
  /** The index of `token`, which the parser could not take. */
  readonly index: number;
  readonly token: Token;
  readonly previous: Token;
  /** Whether the statement, or the brackets around the site, end before `token`. */
  readonly atEnd: boolean;
  ahead(distance: number): Token;
  after(index: number): number;
}

export { code };

export const sourceOf = ({ text }: Pick<Site, 'text'>, { from, to }: Span): string => text.slice(from, to);

export const isDottedName = (source: string): boolean => /^\p{L}[\p{L}\d_'.]{0,200}$/u.test(source);

export const quote = (site: Pick<Site, 'text'>, span: Span): string => code(sourceOf(site, span));

/** The token to point at: the one that does not fit, or the last one when the trouble is that none follows. */
export const blamed = (site: Site): Token => (site.atEnd && site.index > site.start ? site.previous : site.token);

/** Removes the token at the site, with the space before it. */
export function removing(site: Site): Fix {
  const { token, previous } = site;
  const edit = token.first
    ? { from: token.from, to: site.ahead(1).first ? token.to : site.ahead(1).from }
    : { from: previous.to, to: token.to };
  return { title: `Remove ${quote(site, token)}`, edits: [{ ...edit, insert: '' }] };
}

/** The tokens from `index` up to one that `stops`, or to the end of the line or the brackets, stepping over brackets. */
export function stretch(
  site: Site,
  index: number,
  stops: (token: Token, before: Token) => boolean = () => false,
): Span {
  const { tokens } = site;
  let end = site.after(index);
  for (; end < tokens.length; end = site.after(end)) {
    const token = tokens[end];
    if (
      token.first ||
      isCloser(token.kind) ||
      [';', ',', 'stringMiddle'].includes(token.kind) ||
      stops(token, tokens[end - 1])
    )
      break;
  }
  return { from: tokens[index].from, to: tokens[end - 1].to };
}

/** The lines below the one that holds `index`, as long as they are indented more than `margin`. */
export function linesUnder({ tokens }: Site, index: number, margin: number): Token[] {
  let from = index + 1;
  while (from < tokens.length && !tokens[from].first) from++;
  let to = from;
  while (to < tokens.length && tokens[to].indent > margin) to++;
  return tokens.slice(from, to);
}

/** Puts braces around the indented lines that follow the token before the site, if there are any. */
export function bracingLinesBelow(site: Site): Fix | undefined {
  const { indent } = site.tokens[site.start];
  const last = site.token.first ? linesUnder(site, site.index - 1, indent).at(-1) : undefined;
  return (
    last && {
      title: 'Add the braces',
      edits: [insertion(site.previous.to, ' {'), lineAfter(site.text, last, indent, '}')],
    }
  );
}

/** The tokens that precede the one at `index`, back to the start of a line. */
export function lineBefore({ tokens }: Site, index: number): Token[] {
  let from = Math.max(index - 1, 0);
  while (from > 0 && !tokens[from].first) from--;
  return tokens.slice(from, index);
}

/** The index of the innermost bracket that is open at `index`, or -1. */
export function openerAround(site: Site, index: number): number {
  let at = index - 1;
  while (at >= 0 && site.after(at) <= index) at--;
  return at;
}
