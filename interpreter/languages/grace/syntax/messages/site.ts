// What the messages can find out about the text around the place where the parser stopped.
import type { ParserSite } from '../../../../parsing/site';
import { isCloser } from '../../../../parsing/tokens';
import type { Fix } from '../../../../source/diagnostic';
import { insertion, lineAfter } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Rules } from '../../pragmas';
import type { Token } from '../tokens';

export interface Site extends ParserSite<Token> {
  /** Whether the statement, or the brackets around the site, end before `token`. */
  readonly atEnd: boolean;
  readonly rules: Rules;
  after(index: number): number;
}

export const isDottedName = (source: string): boolean => /^\p{L}[\p{L}\d_'.]{0,200}$/u.test(source);

/** The tokens from `index` up to one that `stops`, or to the end of the line or the brackets, stepping over brackets. */
export function spanFrom(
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

/** The text from a token to the last token of its line, so without any comment. Foreign syntax is matched against it. */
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

/** What one quick pass over the file's tokens shows about its names. The parser has no scopes, so these are only likelihoods. */
export interface PreScan {
  /** Each method's first word or operator, after `method` or `prefix`: `method+`, `prefix-`. */
  readonly declared: ReadonlySet<string>;
  /** The names that are declared as constants, variables, modules or parameters. */
  readonly values: ReadonlySet<string>;
  readonly usesModules: boolean;
}

const preScans = new WeakMap<readonly Token[], PreScan>();

export function preScan(tokens: readonly Token[]): PreScan {
  const known = preScans.get(tokens);
  if (known) return known;
  const declared = new Set<string>();
  const values = new Set<string>();
  let inHeading = false;
  tokens.forEach(({ kind, text, first }, index) => {
    const before = tokens[index - 1]?.kind;
    const after = tokens[index + 1];
    if (kind === 'method' || kind === 'prefix') declared.add(kind + after.text);
    inHeading = kind === 'method' || kind === 'class' || (inHeading && kind !== '{' && !first);
    if (kind !== 'name') return;
    const isParameter = inHeading
      ? before === '(' || before === ','
      : (before === '{' || before === ',') &&
        (after.kind === '→' || after.kind === ':' || before + after.kind === '{,');
    if (isParameter || before === 'def' || before === 'var' || before === 'as') values.add(text);
  });
  const found = { declared, values, usesModules: tokens.some(({ kind }) => kind === 'import' || kind === 'dialect') };
  preScans.set(tokens, found);
  return found;
}
