import { isLineEnd } from '../../../parsing/characters';
import { Scanner, type OpenInterpolation, type Recovery } from '../../../parsing/scanner';
import type { Lexed } from '../../../parsing/tokens';
import type { Span } from '../../../source/span';
import { facts } from './facts';
import { BUILT_IN_SYMBOLS } from './precedence';
import { WORD_KINDS, type Token, type TokenKind } from './tokens';

const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;

const NUMBER = /(0[xX][\da-fA-F_]+|0[bB][01_]+|(\d[\d_]*(\.\d[\d_]*)?|\.\d+)([eE][-+]?\d+)?)[lLfFdD]?/y;
const JAVA_FORM = /[-+*/%]J(?![\p{L}\p{N}_])|\.J(?= +[\p{L}_])/uy;
const SPREAD = /\*\.(?=[\p{L}_])/uy;
// Groovy's `/pattern/` is read whole, so that the parser can refuse it by name.
const PATTERN = /\/(?:\\.|[^/\\\n])+\/(?![/*])/y;
const NEW_SYMBOL = /(?:(?![()[\]{},;"'_]|\/[/*])[\p{S}\p{P}])+/uy;
const SEPARATORS: ReadonlySet<string> = new Set([':', '->', '.', '?.']);

// These words are special only before these patterns, so that `java.util` and `Scanner in` can be written.
const CONTEXTUAL: ReadonlyMap<string, readonly [RegExp, TokenKind]> = new Map([
  ['java', [/\s*\{/y, 'java']],
  ['syntax', [/ +(infix|prefix|postfix)\b/y, 'syntax']],
  ['in', [/ *[.=,);]/y, 'name']],
]);

const PUNCTUATION = '()[]{},;';
const REST_OF_LINE = /.*/y;

/** A string that is being read. */
interface OpenString {
  readonly quote: string;
  /** The offset of its opening quote. */
  readonly opening: number;
}

class Lexer extends Scanner<Token, OpenInterpolation & OpenString> {
  /** A `syntax` declaration adds to these, so the lexer knows a new operator from that line on. */
  private readonly symbols = new Set([...BUILT_IN_SYMBOLS, ...SEPARATORS, ...facts.foreign.symbols.keys()]);
  private longestSymbol = 4;
  private readonly added = new Set<string>();
  /** The run of comments that began the last few lines, with the line on which it ends. */
  private comment: (Span & { readonly line: number }) | undefined;

  constructor(text: string, added: Iterable<string>) {
    super(text, facts);
    for (const symbol of added) this.learn(symbol);
  }

  protected scanToken(character: string): void {
    const { text, at } = this;
    if (text.startsWith('//', at) || (at === 0 && text.startsWith('#!')))
      return this.commentUpTo(at + this.match(REST_OF_LINE).length);
    if (text.startsWith('/*', at)) return this.commentUpTo(this.endOfBlockComment());
    if (this.tokens.at(-2)?.kind === 'syntax' && this.newOperator()) return;
    if (PUNCTUATION.includes(character)) return this.punctuation(character as TokenKind);
    const word = this.match(WORD);
    if (word) return this.emit(this.kindOfWord(word), at + word.length, word);
    const numeral = this.match(NUMBER);
    if (numeral) return this.numeral(numeral);
    const quote = this.match(/"""|'''|["']/y);
    if (quote) return this.stringPiece({ quote, opening: at }, at + quote.length);
    const annotation = character === '@' && !this.added.has('@') && this.match(/@[\p{L}_]+/uy);
    if (annotation) return this.emit('annotation', at + annotation.length, annotation);
    if (this.match(SPREAD) && !this.added.has('*.')) return this.emit('*.', at + 2, '*.');
    const pattern = character === '/' && this.expectsValue() && this.match(PATTERN);
    if (pattern) return this.emit('string', at + pattern.length, pattern);
    if (this.symbol()) return;
    if (/\s/.test(character)) return this.space(character === '\t' ? facts.indentUnit : 0);
    if (character === '#') return this.hashComment();
    this.recover(this.unexpectedCharacter());
  }

  protected emit(kind: TokenKind, to: number, text: string): void {
    const { at: from, line, indent, first } = this;
    const comment = this.comment?.line === line - 1 ? this.comment : undefined;
    this.comment = undefined;
    this.push({ kind, text, from, to, line, indent, first, comment });
  }

  /** An interpolation may span lines in a string with three quotes, or inside braces of its own. */
  protected override hasUnclosedInterpolation(): boolean {
    const innermost = this.interpolations.at(-1);
    if (!innermost) return false;
    return this.at >= this.text.length || (innermost.quote.length === 1 && innermost.depth === 0);
  }

  protected abandonInterpolations(): void {
    const abandoned = this.interpolations.splice(0);
    const [{ from }] = abandoned;
    // The string's own closing quote was taken for the start of another.
    if (this.problems.at(-1)?.line === this.line) this.problems.pop();
    const quote = this.text.lastIndexOf('"', this.at);
    this.report(from, from + 2, { kind: 'unclosed-interpolation', closingQuote: quote > from ? quote : undefined });
    abandoned.forEach(() => this.emit('stringEnd', this.at, ''));
  }

  private expectsValue(): boolean {
    const before = this.tokens.at(-1);
    if (!before || [...this.added].some((symbol) => symbol.startsWith('/'))) return false;
    if (before.kind !== 'operator') return ['(', '[', ',', ':', 'return', 'case'].includes(before.kind);
    return ['=', '~'].includes(before.text);
  }

  private endOfBlockComment(): number {
    const close = this.text.indexOf('*/', this.at + 2);
    if (close < 0) this.report(this.at, this.at + 2, { kind: 'unclosed-comment' });
    return close < 0 ? this.text.length : close + 2;
  }

  private commentUpTo(to: number): void {
    const { text, at: from } = this;
    this.skip('comment', to);
    // What follows a comment of several lines begins a line, so the scanner goes through them.
    this.at = from;
    while (this.at < to) {
      if (isLineEnd(text.charCodeAt(this.at))) this.newLine();
      else if (text[this.at] === ' ') this.space(1);
      else this.at++;
    }
    const above = this.comment?.line === this.line - 1 ? this.comment : undefined;
    if (this.first) this.comment = { from: above?.from ?? from, to, line: this.line };
  }

  private hashComment(): void {
    this.report(this.at, this.at + 1, { kind: 'foreign-comment' });
    this.skip('invalid', this.at + this.match(REST_OF_LINE).length);
  }

  private newOperator(): boolean {
    const symbol = this.match(NEW_SYMBOL) || this.match(WORD);
    if (!symbol || WORD_KINDS.has(symbol) || SEPARATORS.has(symbol)) return false;
    this.learn(symbol);
    this.emit('operator', this.at + symbol.length, symbol);
    return true;
  }

  private learn(symbol: string): void {
    this.added.add(symbol);
    this.symbols.add(symbol);
    this.longestSymbol = Math.max(this.longestSymbol, symbol.length);
  }

  private kindOfWord(word: string): TokenKind {
    const before = this.tokens.at(-1);
    if (before?.line === this.line && ['.', '?.', '*.', '.J'].includes(before.kind)) return 'name';
    const contextual = CONTEXTUAL.get(word);
    if (contextual && this.match(contextual[0], this.at + word.length)) return contextual[1];
    return WORD_KINDS.get(word) ?? (this.added.has(word) ? 'operator' : 'name');
  }

  private numeral(numeral: string): void {
    const letters = this.match(/[\p{L}\p{N}_]+/uy, this.at + numeral.length);
    const to = this.at + numeral.length + letters.length;
    if (letters) this.report(this.at, to, { kind: 'digits-and-letters' });
    this.emit('number', to, numeral);
  }

  private punctuation(mark: TokenKind): void {
    const closed = this.closedInterpolation(mark);
    if (closed) this.stringPiece(closed, this.at + 1);
    else this.emit(mark, this.at + 1, mark);
  }

  /** Reads from the offset `inside` to the closing quote, or to the next interpolation in braces. */
  private stringPiece({ quote, opening }: OpenString, inside: number): void {
    const { text } = this;
    let value = '';
    let at = inside;
    for (;;) {
      const plain = this.match(/[^"'\\$\r\n\u2028]*/y, at);
      value += plain;
      at += plain.length;
      const isFirstPiece = this.at === opening;
      const lineEnd = this.match(/\r\n?|[\n\u2028]/y, at);
      const isClosed = text.startsWith(quote, at);
      if (isClosed || at === text.length || (lineEnd && quote.length === 1)) {
        if (!isClosed && quote.length === 1) this.unclosedString(opening, Math.max(inside, this.at), at, quote);
        else if (!isClosed) this.report(opening, opening + quote.length, { kind: 'unclosed-multiline-string', quote });
        return this.emit(isFirstPiece ? 'string' : 'stringEnd', isClosed ? at + quote.length : at, value);
      }
      // The `$` of a numbered placeholder, as in `%2$s`, belongs to the format.
      const mayInterpolate = quote[0] === '"' && !(/%\d+$/.test(plain) && text[at + 1] !== '{');
      const dollar = mayInterpolate ? this.match(/\$(\{|(?=[\p{L}_]))/uy, at) : '';
      if (dollar) {
        this.emit(isFirstPiece ? 'stringStart' : 'stringMiddle', at + dollar.length, value);
        if (dollar !== '$') {
          this.interpolations.push({ from: at, depth: 0, quote, opening });
          return;
        }
        this.dottedName();
        value = '';
        at = this.at;
      } else if (text[at] === '\\') {
        const escape = this.escape(at);
        value += escape.value;
        at = escape.to;
      } else if (lineEnd) {
        value += '\n';
        at += lineEnd.length;
        this.line++;
      } else value += text[at++];
    }
  }

  /** After a `$` without braces comes a name, and then any properties of it. */
  private dottedName(): void {
    for (;;) {
      const word = this.match(WORD);
      this.emit(word === 'this' ? 'this' : 'name', this.at + word.length, word);
      if (!this.match(/\.[\p{L}_]/uy)) return;
      this.emit('.', this.at + 1, '.');
    }
  }

  /** Reads the longest symbol that is known, and returns false if there is none. */
  private symbol(): boolean {
    const { text, at } = this;
    let written = this.match(JAVA_FORM);
    for (let length = this.longestSymbol; !written && length > 0; length--) {
      if (this.symbols.has(text.slice(at, at + length))) written = text.slice(at, at + length);
    }
    if (!written) return false;
    const translation = this.added.has(written) ? undefined : facts.foreign.symbols.get(written);
    if (translation) this.report(at, at + written.length, { kind: 'foreign-symbol' });
    this.emitSymbol(translation?.write[0] ?? written, at + written.length);
    return true;
  }

  private emitSymbol(symbol: string, to: number): void {
    const isOwnKind = SEPARATORS.has(symbol) || symbol === '.J';
    this.emit(isOwnKind ? (symbol as TokenKind) : 'operator', to, symbol);
  }

  private recover({ kind, text, to }: Recovery): void {
    if (kind === 'string') this.emit('string', to, text);
    else if (kind === 'symbol' && PUNCTUATION.includes(text)) this.emit(text as TokenKind, to, text);
    else if (this.symbols.has(text)) this.emitSymbol(text, to);
    else this.skip('invalid', to);
  }
}

/** `added` are the operators that an earlier text has declared. */
export const lex = (text: string, added: Iterable<string> = []): Lexed<Token> => new Lexer(text, added).scan();
