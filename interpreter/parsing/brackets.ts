import { MAX_NESTING } from '../source/limits';
import { CLOSER_OF, isCloser, isOpener, type LaidOutToken } from './tokens';

export type BracketProblem<Token> =
  /** `inside` holds the tokens that were taken to lie within it, and `next` is the one after them. */
  | { readonly kind: 'unclosed'; readonly at: Token; readonly inside: readonly Token[]; readonly next: Token }
  | { readonly kind: 'mismatched'; readonly at: Token; readonly opener: Token }
  /** `before` holds the tokens of its line that precede it. */
  | { readonly kind: 'stray'; readonly at: Token; readonly before: readonly Token[] }
  /** `header` is the line that the indentation shows to have begun the block. */
  | { readonly kind: 'unopened'; readonly at: Token; readonly header: readonly Token[] }
  | { readonly kind: 'tooDeep'; readonly at: Token };

export interface Balanced<Token> {
  /** Every bracket among these has a partner, and none is nested too deeply. */
  readonly tokens: readonly Token[];
  /** For the index of an opening bracket, the index of the one that closes it. */
  readonly partners: Int32Array;
  readonly problems: readonly BracketProblem<Token>[];
}

/** Explaining a bracket means looking back over the text, so only this many get a message. */
const MOST_PROBLEMS = 20;

/**
 * Pairs the brackets before parsing starts. When some are missing or extra, indentation tells which: counting alone
 * would blame the outermost brace of the file for one that was forgotten deep inside. A bracket that has to be
 * supplied is a copy of the token before it, except for the fields of `blank`.
 */
export function balance<Token extends LaidOutToken>(
  written: readonly Token[],
  blank: Partial<Token> = {},
): Balanced<Token> {
  if (isBalanced(written)) return { tokens: written, partners: pairedInOrder(written), problems: [] };
  const balancer = new Balancer(written, blank);
  written.forEach((token, index) => balancer.take(token, index));
  const { tokens, problems } = balancer;
  return { tokens, partners: pairedInOrder(tokens), problems };
}

const closerOf = (opener: LaidOutToken): string => CLOSER_OF[opener.kind] ?? 'end';

function pairedInOrder(tokens: readonly LaidOutToken[]): Int32Array {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    if (isOpener(kind)) open.push(index);
    else if (isCloser(kind)) partners[open.pop() ?? 0] = index;
  });
  return partners;
}

/** Most texts need no repair, and telling so is far cheaper than weighing their indentation. */
function isBalanced(tokens: readonly LaidOutToken[]): boolean {
  const wanted: string[] = [];
  for (const token of tokens) {
    const { kind } = token;
    if (isOpener(kind) && wanted.push(closerOf(token)) > MAX_NESTING) return false;
    if (isCloser(kind) && wanted.pop() !== kind) return false;
    if (kind === 'stringMiddle' && wanted.at(-1) !== 'stringEnd') return false;
  }
  return wanted.length === 0;
}

class Balancer<Token extends LaidOutToken> {
  readonly tokens: Token[] = [];
  readonly problems: BracketProblem<Token>[] = [];
  private readonly open: Token[] = [];
  /** For each kind of closing bracket, how many more the text needs than it has. */
  private readonly lacking = new Map<string, number>();
  /** How many brackets are open beyond the limit. The tokens inside them are dropped. */
  private excess = 0;
  private continued: Map<number, number> | undefined;

  constructor(
    private readonly written: readonly Token[],
    private readonly blank: Partial<Token>,
  ) {
    for (const token of written) {
      if (isOpener(token.kind)) this.count(closerOf(token), 1);
      else if (isCloser(token.kind)) this.count(token.kind, -1);
    }
  }

  take(token: Token, index: number): void {
    if (token.kind !== 'end' && this.isTooDeep(token)) return;
    if (token.first) while (this.endsBefore(token)) this.supplyCloser(token);
    if (token.kind === 'stringMiddle' || token.kind === 'stringEnd') {
      while (this.open.length > 0 && this.open.at(-1)?.kind !== 'stringStart') this.supplyCloser(token);
    }
    if (isCloser(token.kind)) return this.close(token, index);
    if (isOpener(token.kind)) this.open.push(token);
    this.tokens.push(token);
  }

  private isTooDeep(token: Token): boolean {
    if (isOpener(token.kind) && this.open.length >= MAX_NESTING) {
      if (this.excess++ === 0) this.report(() => ({ kind: 'tooDeep', at: token }));
      return true;
    }
    if (this.excess === 0) return false;
    if (isCloser(token.kind)) this.excess--;
    return true;
  }

  /** Whether the innermost bracket lacks a partner, and this line is too far left to be inside it. */
  private endsBefore(token: Token): boolean {
    const opener = this.open.at(-1);
    if (!opener || token.kind === 'end') return opener !== undefined;
    if (this.lacks(closerOf(opener)) <= 0) return false;
    const margin = this.marginOf(opener);
    if (token.kind === closerOf(opener)) return token.indent < margin;
    return token.indent <= (this.tokens.at(-1)?.line === opener.line ? margin : Math.max(margin, opener.indent));
  }

  /** A bracket on a continuation line may close level with the line that was continued. */
  private marginOf(opener: Token): number {
    this.continued ??= continuedHeaders(this.written);
    return this.continued.get(opener.line) ?? opener.indent;
  }

  private close(closer: Token, index: number): void {
    for (let opener = this.open.at(-1); opener; opener = this.open.at(-1)) {
      const wanted = closerOf(opener);
      const isSpare = this.lacks(closer.kind) < 0;
      if (wanted === closer.kind) {
        if (isSpare && this.closesTooSoon(opener, closer, index)) break;
        this.open.pop();
        this.tokens.push(closer);
        return;
      }
      if (opener.kind === 'stringStart') break;
      if (isSpare && this.lacks(wanted) > 0) return this.replaceCloser(opener, closer);
      if (isSpare || !this.open.some((each) => closerOf(each) === closer.kind)) break;
      this.supplyCloser(closer);
    }
    this.dropCloser(closer);
  }

  /** Whether the indentation shows that the block goes on past this brace. */
  private closesTooSoon(opener: Token, closer: Token, index: number): boolean {
    if (closer.kind !== '}' || closer.line === opener.line || this.problems.length >= MOST_PROBLEMS) return false;
    if (closer.first) return closer.indent > opener.indent;
    let next = index + 1;
    while (!this.written[next].first) next++;
    const { kind, indent } = this.written[next];
    return kind === '}' ? indent >= opener.indent : indent >= closer.indent && closer.indent > opener.indent;
  }

  private supplyCloser(next: Token): void {
    const opener = this.open.pop() as Token;
    const inside = (): Token[] => this.tokens.slice(this.tokens.lastIndexOf(opener) + 1);
    if (this.excess === 0) this.report(() => ({ kind: 'unclosed', at: opener, inside: inside(), next }));
    this.count(closerOf(opener), -1);
    this.tokens.push(this.suppliedAfter(this.tokens[this.tokens.length - 1], closerOf(opener)));
  }

  private replaceCloser(opener: Token, closer: Token): void {
    this.report(() => ({ kind: 'mismatched', at: closer, opener }));
    this.count(closer.kind, 1);
    this.count(closerOf(opener), -1);
    this.open.pop();
    this.tokens.push({ ...closer, kind: closerOf(opener) });
  }

  private dropCloser(closer: Token): void {
    this.count(closer.kind, 1);
    this.report(() => {
      const header = this.headerBefore(closer);
      const last = header.at(-1);
      if (!last) return { kind: 'stray', at: closer, before: this.tokens.filter(({ line }) => line === closer.line) };
      this.tokens.splice(this.tokens.lastIndexOf(last) + 1, 0, this.suppliedAfter(last, '{'));
      this.tokens.push(closer);
      return { kind: 'unopened', at: closer, header };
    });
  }

  /** The line level with a `}`, when only deeper lines lie between them and it looks like the start of a block. */
  private headerBefore(closer: Token): Token[] {
    if (closer.kind !== '}' || !closer.first) return [];
    const last = this.tokens.findLast(({ indent }) => indent <= closer.indent);
    if (!last || last.indent < closer.indent || last === this.tokens.at(-1)) return [];
    if (['operator', ':=', '=', ',', '{', '(', '['].includes(last.kind)) return [];
    const header = this.tokens.filter(({ line }) => line === last.line);
    return this.open.some(({ line }) => line >= last.line) ? [] : header;
  }

  private suppliedAfter(token: Token, kind: string): Token {
    return { ...token, ...this.blank, kind, text: kind, from: token.to, first: false };
  }

  private lacks(closer: string): number {
    return this.lacking.get(closer) ?? 0;
  }

  private count(closer: string, change: number): void {
    this.lacking.set(closer, this.lacks(closer) + change);
  }

  private report(problem: () => BracketProblem<Token>): void {
    if (this.problems.length < MOST_PROBLEMS) this.problems.push(problem());
  }
}

/** For each line that ends with `{` but is deeper than the line after it, the indentation of the line it continues. */
function continuedHeaders(tokens: readonly LaidOutToken[]): Map<number, number> {
  const margins = new Map<number, number>();
  const shallower: LaidOutToken[] = [];
  tokens.forEach((token, index) => {
    if (!token.first) return;
    const previous = tokens[index - 1];
    while ((shallower.at(-1)?.indent ?? -1) >= token.indent) shallower.pop();
    const margin = shallower.at(-1)?.indent;
    if (previous?.kind === '{' && token.kind !== '}' && token.indent <= previous.indent && margin !== undefined) {
      margins.set(previous.line, margin);
    }
    shallower.push(token);
  });
  return margins;
}
