import type { StyledToken } from '../../../analysis/syntax';
import type { Span } from '../../../source/span';
import { ESCAPES } from './literals';
import { BUILT_IN_SYMBOLS } from './precedence';
import { FOREIGN_SYMBOLS, INDENT_UNIT, WORD_KINDS, type LexicalProblem, type Token, type TokenKind } from './tokens';

const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;

const LINE_END = /\r\n?|[\n\u2028]/y;

/** The lexer's place in the text, and what it has found so far. */
class Scanner {
  readonly tokens: Token[] = [];
  /** Text that the grammar never sees. */
  readonly trivia: StyledToken[] = [];
  readonly problems: LexicalProblem[] = [];
  at = 0;
  line = 1;
  private indent = 0;
  private first = true;
  private comment: (Span & { readonly line: number }) | undefined;

  constructor(readonly text: string) {
    this.measureIndent();
  }

  /** What a sticky pattern matches at the offset. */
  peek(pattern: RegExp, offset = this.at): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  /** Call it just after a line ending. */
  beginLine(): void {
    this.line += 1;
    this.first = true;
    this.measureIndent();
  }

  /** The token runs from `from` to where the scanner is now. */
  add(kind: TokenKind, from: number, text = this.text.slice(from, this.at)): void {
    const { at: to, line, indent } = this;
    const comment = this.comment?.line === line - 1 ? this.comment : undefined;
    this.tokens.push({ kind, text, from, to, line, indent, first: this.first || kind === 'end', comment });
    this.first = false;
    this.comment = undefined;
  }

  addComment(from: number): void {
    this.trivia.push({ style: 'comment', from, to: this.at });
    const continues = this.comment?.line === this.line - 1;
    if (this.first)
      this.comment = { from: continues ? (this.comment?.from ?? from) : from, to: this.at, line: this.line };
  }

  complain(kind: LexicalProblem['kind'], from: number, to = this.at): void {
    this.problems.push({ kind, from, to, line: this.line });
  }

  private measureIndent(): void {
    this.indent = (this.peek(/[ \t]*/y) ?? '').replaceAll('\t', ' '.repeat(INDENT_UNIT)).length;
  }
}

/** A string that is waiting for the `}` of a `${`. */
export interface OpenString {
  readonly quote: string;
  readonly from: number;
  /** How many braces of the expression's own are open. */
  braces: number;
}

function escape(scanner: Scanner): string {
  const from = scanner.at++;
  const unicode = scanner.take(/u[\da-fA-F]{4}/y);
  if (unicode) return String.fromCharCode(parseInt(unicode.slice(1), 16));
  const meaning = ESCAPES.get(scanner.take(/./uy) ?? '');
  if (meaning === undefined) scanner.complain('escape', from);
  return meaning ?? '';
}

/** After a `$` without braces comes a name, and then any properties of it. */
function path(scanner: Scanner): void {
  for (;;) {
    const from = scanner.at;
    scanner.add(scanner.take(WORD) === 'this' ? 'this' : 'name', from);
    if (!scanner.take(/\.(?=[\p{L}_])/uy)) return;
    scanner.add('.', scanner.at - 1);
  }
}

/** Reads on to the closing quote, or to a `${`. Answers whether the string is still open. */
function continueString(scanner: Scanner, { quote, from: opening }: OpenString, start: number): boolean {
  const { text } = scanner;
  let from = start;
  let value = '';
  const addPart = (isLast: boolean): void => {
    const [whole, part] = isLast ? (['string', 'stringEnd'] as const) : (['stringStart', 'stringMiddle'] as const);
    scanner.add(from === opening ? whole : part, from, value);
  };
  for (;;) {
    value += scanner.take(/[^"'\\$\r\n\u2028]*/y);
    if (text.startsWith(quote, scanner.at)) {
      scanner.at += quote.length;
      break;
    }
    if (scanner.at === text.length || (quote.length === 1 && scanner.peek(LINE_END))) {
      scanner.complain('unclosedString', opening);
      break;
    }
    if (scanner.take(LINE_END)) {
      value += '\n';
      scanner.line += 1;
    } else if (text[scanner.at] === '\\') {
      value += escape(scanner);
    } else if (quote[0] === '"' && scanner.take(/\$(\{|(?=[\p{L}_]))/uy)) {
      addPart(false);
      if (text[scanner.at - 1] === '{') return true;
      path(scanner);
      [from, value] = [scanner.at, ''];
    } else value += text[scanner.at++];
  }
  addPart(true);
  return false;
}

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
