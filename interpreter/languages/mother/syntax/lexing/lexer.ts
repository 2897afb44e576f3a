import { BUILT_IN_SYMBOLS } from '../table';
import { LINE_END, Scanner, WORD } from './scanner';
import { continueString, type OpenString } from './strings';
import { FOREIGN_SYMBOLS, WORD_KINDS, type TokenKind } from './tokens';

export type Lexed = Pick<Scanner, 'tokens' | 'trivia' | 'problems'>;

const NUMBER = /(0[xX][\da-fA-F_]+|0[bB][01_]+|(\d[\d_]*(\.\d[\d_]*)?|\.\d+)([eE][-+]?\d+)?)[lLfFdD]?/y;
const PUNCTUATION = /[()[\]{},;]/y;
const JAVA_FORM = /[-+*/%]J(?![\p{L}\p{N}_])|\.J(?= +[\p{L}_])/uy;
const NEW_SYMBOL = /(?:(?![()[\]{},;"'_]|\/[/*])[\p{S}\p{P}])+/uy;
const SEPARATORS: ReadonlySet<string> = new Set([':', '->', '.', '?.']);

// These words are special only before these patterns, so that `java.util` and `Scanner in` can be written.
const CONTEXTUAL: ReadonlyMap<string, readonly [RegExp, TokenKind]> = new Map([
  ['java', [/\s*\{/y, 'java']],
  ['syntax', [/ +(infix|prefix|postfix)\b/y, 'syntax']],
  ['in', [/ *[.=,);]/y, 'name']],
]);

class Lexer extends Scanner {
  /** A `syntax` declaration adds to these, so the lexer knows a new operator from that line on. */
  private readonly symbols = new Set([...BUILT_IN_SYMBOLS, ...SEPARATORS, ...FOREIGN_SYMBOLS.keys()]);
  private longestSymbol = 4;
  private readonly added = new Set<string>();
  private readonly strings: OpenString[] = [];

  run(): Lexed {
    for (this.take(/[^\S\r\n\u2028]*/y); this.at < this.text.length; this.take(/[^\S\r\n\u2028]*/y)) {
      if (this.peek(LINE_END)) this.endLine();
      else this.next(this.at);
    }
    this.abandonStrings();
    this.add('end', this.at);
    return this;
  }

  private endLine(): void {
    const open = this.strings.at(-1);
    if (open?.quote.length === 1 && open.braces === 0) this.abandonStrings();
    this.take(LINE_END);
    this.beginLine();
  }

  private abandonStrings(): void {
    const abandoned = this.strings.splice(0);
    if (abandoned.length === 0) return;
    if (this.problems.at(-1)?.line === this.line) this.problems.pop();
    this.complain('dollar', abandoned[0].from);
    abandoned.forEach(() => this.add('stringEnd', this.at, ''));
  }

  private next(from: number): void {
    if (this.take(from === 0 ? /(\/\/|#!).*/y : /\/\/.*/y)) return this.addComment(from);
    if (this.take(/\/\*/y)) return this.blockComment(from);
    if (this.tokens.at(-2)?.kind === 'syntax' && this.newOperator(from)) return;
    const word = this.take(WORD);
    if (word) return this.add(this.kindOfWord(word), from);
    if (this.take(NUMBER)) {
      const end = this.at;
      if (this.take(/[\p{L}\p{N}_]+/uy)) this.complain('number', from);
      return this.add('number', from, this.text.slice(from, end));
    }
    const quote = this.take(/"""|'''|["']/y);
    if (quote) return this.string({ quote, from, braces: 0 }, from);
    const mark = this.take(PUNCTUATION);
    if (mark) return this.punctuation(mark as TokenKind, from);
    if (!this.added.has('@') && this.take(/@[\p{L}_]+/uy)) return this.add('annotation', from);
    if (!this.symbol(from)) this.stranger(from);
  }

  private blockComment(from: number): void {
    const end = this.text.indexOf('*/', this.at);
    if (end < 0) this.complain('unclosedComment', from);
    const to = end < 0 ? this.text.length : end + 2;
    while (this.at < to) {
      if (this.take(LINE_END)) this.beginLine();
      else this.at += 1;
    }
    this.addComment(from);
  }

  private newOperator(from: number): boolean {
    const symbol = this.peek(NEW_SYMBOL) ?? this.peek(WORD);
    if (!symbol || WORD_KINDS.has(symbol) || SEPARATORS.has(symbol)) return false;
    this.at += symbol.length;
    this.added.add(symbol);
    this.symbols.add(symbol);
    this.longestSymbol = Math.max(this.longestSymbol, symbol.length);
    this.add('operator', from);
    return true;
  }

  private kindOfWord(word: string): TokenKind {
    const before = this.tokens.at(-1);
    if (before?.line === this.line && ['.', '?.', '.J'].includes(before.kind)) return 'name';
    const contextual = CONTEXTUAL.get(word);
    if (contextual && this.peek(contextual[0])) return contextual[1];
    return WORD_KINDS.get(word) ?? (this.added.has(word) ? 'operator' : 'name');
  }

  private string(string: OpenString, from: number): void {
    if (continueString(this, string, from)) this.strings.push(string);
  }

  private punctuation(mark: TokenKind, from: number): void {
    const open = this.strings.at(-1);
    if (open?.braces === 0 && mark === '}') return this.string(this.strings.pop() as OpenString, from);
    if (open) open.braces += mark === '{' ? 1 : mark === '}' ? -1 : 0;
    this.add(mark, from);
  }

  /** The longest that is known wins. */
  private symbol(from: number): boolean {
    const javaForm = this.take(JAVA_FORM);
    if (javaForm) this.add(javaForm === '.J' ? '.J' : 'operator', from);
    for (let length = this.longestSymbol; !javaForm && length > 0; length--) {
      const written = this.text.slice(from, from + length);
      if (!this.symbols.has(written)) continue;
      this.at += written.length;
      const symbol = this.added.has(written) ? written : (FOREIGN_SYMBOLS.get(written) ?? written);
      if (symbol !== written) this.complain('foreign', from);
      this.add(SEPARATORS.has(symbol) ? (symbol as TokenKind) : 'operator', from, symbol);
      break;
    }
    return this.at > from;
  }

  private stranger(from: number): void {
    if (this.take(/[“”‘’`][^“”‘’`"\r\n\u2028]*[“”‘’`"]/y)) {
      this.complain('curlyQuotes', from);
      return this.add('string', from);
    }
    const isComment = this.take(/#.*/y);
    if (!isComment) this.take(/[^]/uy);
    this.complain(isComment ? 'hashComment' : 'character', from);
    this.trivia.push({ style: 'invalid', from, to: this.at });
  }
}

export const lex = (text: string): Lexed => new Lexer(text).run();
