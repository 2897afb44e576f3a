import { characterAt, FOREIGN_QUOTES, isDigit, isInvisible, isLineEnd, lookAlikeOf } from './characters';
import type { SyntaxFacts } from './facts';
import type { LexicalCause, LexicalProblem } from './lexical-problems';
import type { LaidOutToken, Lexed, Trivia } from './tokens';

/** An interpolation whose closing bracket has yet to come. */
export interface OpenInterpolation {
  /** The offset of what opened it. */
  readonly from: number;
  /** How many brackets of the kind that would close it are open inside it. */
  depth: number;
}

/** What an unexpected character was probably meant to be, so that the lexer can read on. It ends at `to`. */
export interface Recovery {
  readonly kind: 'string' | 'symbol' | 'nothing';
  readonly text: string;
  readonly to: number;
}

/** Searching further for each stray quotation mark would make a line full of them take quadratic time. */
const LONGEST_MISQUOTED_STRING = 300;

/**
 * The part of a lexer that all languages share. It counts lines and indentation, and reports problems as data. A
 * language's lexer extends it with the rules for its own tokens.
 */
export abstract class Scanner<Token extends LaidOutToken, Interpolation extends OpenInterpolation = OpenInterpolation> {
  protected readonly tokens: Token[] = [];
  protected readonly trivia: Trivia[] = [];
  protected readonly problems: LexicalProblem[] = [];
  /** The innermost is last. */
  protected readonly interpolations: Interpolation[] = [];
  protected at = 0;
  protected line = 1;
  protected indent = 0;
  /** Whether the line has no token yet. */
  protected first = true;
  /** The offset at which the indentation of the line ends, as far as it has been read. */
  private indentEnd = 0;

  constructor(
    protected readonly text: string,
    private readonly facts: SyntaxFacts,
  ) {}

  /** Reads whatever starts with this character, which is neither a plain space nor the end of a line. */
  protected abstract scanToken(character: string): void;

  /** Adds a token that runs from the current offset to `to`. */
  protected abstract emit(kind: Token['kind'], to: number, text: string): void;

  /** Reports the interpolations that are still open at the end of a line, and removes them. */
  protected abstract abandonInterpolations(): void;

  scan(): Lexed<Token> {
    const { text } = this;
    while (this.at < text.length || this.interpolations.length > 0) {
      const code = text.charCodeAt(this.at);
      if (code === 32) this.space(1);
      else if (this.at < text.length && !this.endsLine(code)) this.scanToken(text[this.at]);
      else if (this.hasUnclosedInterpolation()) this.abandonInterpolations();
      else this.newLine();
    }
    this.first = true;
    this.indent = 0;
    this.emit('end', this.at, '');
    return { tokens: this.tokens, trivia: this.trivia, problems: this.problems };
  }

  protected endsLine(code: number): boolean {
    return isLineEnd(code);
  }

  /** Asked at the end of each line, and of the text. */
  protected hasUnclosedInterpolation(): boolean {
    return this.interpolations.length > 0;
  }

  /** What a sticky pattern matches at the offset, or the empty string. */
  protected match(pattern: RegExp, offset = this.at): string {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? this.text.slice(offset, pattern.lastIndex) : '';
  }

  /** Passes over one character of white space. At the start of a line, it adds `width` to the indentation. */
  protected space(width: number): void {
    if (this.at++ !== this.indentEnd) return;
    this.indent += width;
    this.indentEnd++;
  }

  protected newLine(): void {
    this.at += this.text.startsWith('\r\n', this.at) ? 2 : 1;
    this.line++;
    this.indent = 0;
    this.indentEnd = this.at;
    this.first = true;
  }

  /** For a token or a comment that spans lines. What follows it does not count as the start of a line. */
  protected countLinesSince(from: number): void {
    this.line += this.text.slice(from, this.at).match(/\r\n?|[\n\u2028]/g)?.length ?? 0;
  }

  protected push(token: Token): void {
    this.tokens.push(token);
    this.first = false;
    this.at = token.to;
  }

  /** Passes over text that the grammar never sees. */
  protected skip(style: Trivia['style'], to: number): void {
    this.trivia.push({ style, from: this.at, to, line: this.line, first: this.first });
    this.at = to;
  }

  protected report(from: number, to: number, cause: LexicalCause): void {
    this.problems.push({ span: { from, to }, line: this.line, ...cause });
  }

  /** Counts a bracket. If it closes the innermost interpolation, removes that and returns it. */
  protected closedInterpolation(bracket: string): Interpolation | undefined {
    const innermost = this.interpolations.at(-1);
    if (!innermost) return undefined;
    const [open, close] = this.facts.strings.interpolation;
    if (open.endsWith(bracket)) innermost.depth++;
    return bracket === close && innermost.depth-- === 0 ? this.interpolations.pop() : undefined;
  }

  /** Reads the escape whose backslash is at the offset. An unknown one is reported, and stands for its letter. */
  protected escape(offset: number): { readonly value: string; readonly to: number } {
    const { escapes, numberedEscape } = this.facts.strings;
    const digits = this.match(numberedEscape, offset + 1);
    if (digits) {
      const point = isDigit(digits.charCodeAt(0)) ? parseInt(digits, 8) : parseInt(digits.slice(1), 16);
      return { value: String.fromCodePoint(point), to: offset + 1 + digits.length };
    }
    const letter = this.match(/./uy, offset + 1);
    const value = escapes.get(letter);
    const to = offset + 1 + letter.length;
    if (value === undefined) this.report(offset, to, { kind: 'unknown-escape' });
    return { value: value ?? letter, to };
  }

  /**
   * Reports a string whose line ends before its closing quote. Returns where it was probably meant to end: after a
   * curly quote, or else before a bracket that it did not open. The search starts at `inside`.
   */
  protected unclosedString(from: number, inside: number, lineEnd: number, quote = '"'): number {
    const curlyQuote = quote === '"' ? this.text.slice(inside, lineEnd).search(/[”“]/) : -1;
    const to = curlyQuote >= 0 ? inside + curlyQuote + 1 : likelyEndOfString(this.text, inside, lineEnd);
    this.report(from, to, curlyQuote >= 0 ? { kind: 'wrong-quotes' } : { kind: 'unclosed-string', quote, lineEnd });
    return to;
  }

  /** Reports the character at the current offset, with which no token can start. */
  protected unexpectedCharacter(): Recovery {
    const { text, at, facts } = this;
    const character = characterAt(text, at);
    const to = at + character.length;
    const closingQuote = this.closingQuote();
    if (closingQuote !== undefined) {
      this.report(at, closingQuote + 1, { kind: 'wrong-quotes' });
      return { kind: 'string', text: text.slice(to, closingQuote), to: closingQuote + 1 };
    }
    const [translation] = facts.foreign.symbols.get(character)?.write ?? [];
    const meant = translation ?? facts.lookAlikes?.get(character) ?? lookAlikeOf(character);
    if (meant !== undefined) {
      this.report(at, to, translation ? { kind: 'foreign-symbol' } : { kind: 'look-alike', meant });
      return { kind: 'symbol', text: meant, to };
    }
    const space = /\p{Zs}/u.test(character) ? ' ' : '';
    this.report(
      at,
      to,
      isInvisible(character) ? { kind: 'invisible', meant: space } : { kind: 'unexpected-character' },
    );
    if (at === this.indentEnd) {
      this.indent += space.length;
      this.indentEnd = to;
    }
    return { kind: 'nothing', text: '', to };
  }

  /** If the current character is another language's quotation mark, the offset of the mark that closes it. */
  private closingQuote(): number | undefined {
    const { text, at } = this;
    const closers = FOREIGN_QUOTES.get(text[at]);
    if (closers === undefined) return undefined;
    const limit = Math.min(text.length, at + LONGEST_MISQUOTED_STRING);
    for (let offset = at + 1; offset < limit && !isLineEnd(text.charCodeAt(offset)); offset++) {
      if (closers.includes(text[offset]) && text[offset - 1] !== '\\') return offset;
    }
    return undefined;
  }
}

function likelyEndOfString(text: string, from: number, lineEnd: number): number {
  let depth = 0;
  let end = from;
  for (let at = from; at < lineEnd; at++) {
    if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at]) && --depth < 0) break;
    if (text[at] !== ' ' && text[at] !== ';') end = at + 1;
  }
  return end;
}
