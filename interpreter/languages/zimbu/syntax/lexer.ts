import { characterAt, isControl, isDigit } from '../../../parsing/characters';
import { Scanner } from '../../../parsing/scanner';
import type { Lexed } from '../../../parsing/tokens';
import { facts } from './facts';
import { escaped, FORMAT } from './literals';
import { isBinary } from './precedence';
import { ASSIGNMENTS, BLOCK_OPENERS, CLAUSES, GENERIC_TYPES, KEYWORDS, type Token } from './tokens';

const WORD = /\$?[A-Za-z_]\w*/y;
const ATTRIBUTE = /@\w*(?:=[a-z]+)?/y;
const NUMBER = /0x[\da-f]+(?:['_][\da-f]+)*|0b[01]+(?:['_][01]+)*|\d+(?:['_]\d+)*(\.\d+(?:['_]\d+)*)?(e[-+]?\d+)?/iy;
const SYMBOL = /\.\.[.=]?|\?[:.]|[=!]==|\*\*|:=|[=-]>|&&|\|\||\+\+|--|<<|>>|[-+*/%=!<>]=|[-+*/%=!<>&|^~?:;,.()[\]{}]/y;
const PRAGMA = /#pragma +\w+(?: *$| +#)/my;
const NATIVE_CODE = /[^]*?(?:<<<|$)/y;
const REST_OF_LINE = /[^\r\n]*/y;
// A lone letter is a format only before an operand: `\(x n)` has one, and `\(x * 2)` does not.
const LEADING_FORMAT = new RegExp(`(?:(?=[-+]*[\\d.])${FORMAT.source}|[-+]*[dxXobcfegs](?= +(?!IS)[\\w$"'(])) +`, 'y');

/** The line of a problem that is no reason to doubt the rest of its line. */
const NO_LINE = -1;

class Lexer extends Scanner<Token> {
  /** How many `<` of type arguments are open on this line. */
  private typeDepth = 0;
  /** The offsets of the control characters that an escape could replace. */
  private readonly controlsInStrings = new Set<number>();

  constructor(text: string) {
    super(text, facts);
  }

  /** Zimbu allows no control character anywhere, not even in a comment. */
  override scan(): Lexed<Token> {
    const lexed = super.scan();
    for (const { index, 0: character } of this.text.matchAll(/(?![\r\n])\p{Cc}/gu)) {
      const isTab = character === '\t';
      const blank = isTab ? ' '.repeat(facts.indentUnit) : '';
      const meant = this.controlsInStrings.has(index) ? escaped(character) : blank;
      this.problems.push({
        kind: isTab ? 'tab' : 'invisible',
        meant,
        span: { from: index, to: index + 1 },
        line: NO_LINE,
      });
    }
    return lexed;
  }

  protected scanToken(character: string): void {
    const { text, at } = this;
    if (isControl(text.charCodeAt(at))) this.space(1);
    else if (character === '#' || text.startsWith('//', at)) this.lineComment();
    else if (text.startsWith('/*', at)) this.blockComment();
    else if (character === '"') this.stringPiece('string', 'stringStart');
    else if (text.startsWith('R"', at)) this.rawString('R"', '"', this.endOf(REST_OF_LINE));
    else if (text.startsWith(`''"`, at)) this.rawString(`''"`, `"''`, text.length);
    else if (this.first && text.startsWith('>>>', at)) this.emit('>>>', this.endOf(NATIVE_CODE));
    else if (character === "'") this.character();
    else if (isDigit(text.charCodeAt(at))) this.number();
    else if (character === '@') this.emit('attribute', this.endOf(ATTRIBUTE));
    else this.wordOrSymbol();
  }

  protected emit(kind: string, to: number, value?: string | number, format?: string): void {
    const { at: from, line, indent, first } = this;
    const spaced = first || (this.tokens.at(-1)?.to ?? 0) < from;
    this.push({ kind, text: this.text.slice(from, to), from, to, line, first, spaced, indent, value, format });
  }

  protected override endsLine(code: number): boolean {
    return code === 10 || code === 13;
  }

  protected override newLine(): void {
    super.newLine();
    this.typeDepth = 0;
  }

  protected abandonInterpolations(closingQuote?: number): void {
    const [{ from }] = this.interpolations.splice(0);
    this.report(from, from + 2, { kind: 'unclosed-interpolation', closingQuote });
  }

  private endOf(pattern: RegExp): number {
    return this.at + this.match(pattern).length;
  }

  private lineComment(): void {
    const { text, at, first } = this;
    if (text[at] === '/') this.report(at, at + 2, { kind: first ? 'foreign-comment' : 'comment-or-division' });
    else if (!first && text[at - 1] > ' ') this.report(at, at + 1, { kind: 'comment-touches-code' });
    const isPragma = this.tokens.length === 0 && this.match(PRAGMA) !== '';
    this.skip(isPragma ? 'pragma' : 'comment', this.endOf(REST_OF_LINE));
  }

  private blockComment(): void {
    const { text, at } = this;
    const close = text.indexOf('*/', at + 2);
    const lineEnd = this.endOf(REST_OF_LINE);
    if (close < 0) this.report(at, at + 2, { kind: 'unclosed-comment' });
    else if (close > lineEnd) this.report(at, close + 2, { kind: 'multiline-comment' });
    this.skip('comment', close < 0 ? lineEnd : close + 2);
  }

  /** From a quote or the `)` of an interpolation, up to the next quote or `\(`. */
  private stringPiece(closed: string, interrupted: string): void {
    const { text, at: from } = this;
    let value = '';
    let at = from + 1;
    while (at < text.length && !'"\r\n'.includes(text[at])) {
      if (text.startsWith('\\(', at)) {
        const format = this.match(LEADING_FORMAT, at + 2);
        this.interpolations.push({ from: at, depth: 0 });
        return this.emit(interrupted, at + 2 + format.length, value, format.trim() || undefined);
      }
      if (isControl(text.charCodeAt(at))) this.controlsInStrings.add(at);
      const escape = text[at] === '\\' ? this.escape(at) : undefined;
      value += escape?.value ?? text[at];
      at = escape?.to ?? at + 1;
    }
    if (text[at] === '"') return this.emit(closed, at + 1, value);
    if (this.interpolations.length > 0) this.abandonInterpolations(from);
    else this.unclosedString(from, from + 1, at);
    this.emit(closed, at, value);
  }

  /** A string without escapes, which must close before the offset `limit`. */
  private rawString(opener: string, quote: string, limit: number): void {
    const { text, at } = this;
    const inside = at + opener.length;
    const close = text.indexOf(quote, inside);
    const isClosed = close >= 0 && close < limit;
    if (!isClosed && quote === '"') this.unclosedString(at, inside, limit);
    else if (!isClosed) this.report(at, inside, { kind: 'unclosed-multiline-string', quote });
    this.emit(
      'string',
      isClosed ? close + quote.length : limit,
      text.slice(inside, isClosed ? close : limit).replaceAll('\r', ''),
    );
  }

  private character(): void {
    const { text, at } = this;
    const end = this.endOf(/'(?:[^'\\\r\n]|\\.)*'?/y);
    const plain = characterAt(text, at + 1);
    const { value, to } = plain === '\\' ? this.escape(at + 1) : { value: plain, to: at + 1 + plain.length };
    if (end !== to + 1 || text[to] !== "'") this.report(at, end, { kind: 'not-one-character' });
    this.emit('int', end, value.codePointAt(0));
  }

  private number(): void {
    const written = this.match(NUMBER);
    const digits = written.replace(/['_]/g, '');
    const value = Number(digits);
    const isFloat = /^[\d'_]+[.e]/i.test(written);
    const letters = this.match(/\w*/y, this.at + written.length);
    const to = this.at + written.length + letters.length;
    const isTooLarge = isFloat ? value === Infinity : value >= 2 ** 53 && BigInt(digits) > 2n ** 53n;
    if (letters) this.report(this.at, to, { kind: 'digits-and-letters' });
    else if (isTooLarge) this.report(this.at, to, { kind: isFloat ? 'float-too-large' : 'int-too-large' });
    this.emit(isFloat ? 'float' : 'int', to, value);
  }

  private wordOrSymbol(): void {
    const { text, at } = this;
    const word = this.match(WORD);
    if (word) return this.emit(word[0] === '$' ? 'member' : KEYWORDS.has(word) ? word : 'name', at + word.length);
    // Inside type arguments, `>>` is two closing brackets, and `func<=> int>` starts with `<`.
    const isBracket = text[at] === '>' ? this.typeDepth > 0 : text.startsWith('<=>', at);
    const symbol = isBracket ? text[at] : this.match(SYMBOL);
    if (!symbol) {
      const meant = this.unexpectedCharacter();
      return this.emit(meant.kind === 'string' ? 'string' : 'invalid', meant.to, meant.text);
    }
    if (this.closedInterpolation(symbol)) return this.stringPiece('stringEnd', 'stringMiddle');
    const before = this.tokens.at(-1);
    const followsGeneric = before?.to === at && (before.kind === '.' || GENERIC_TYPES.has(before.text));
    if (symbol === '<' && followsGeneric) this.typeDepth++;
    if (symbol === '>' && this.typeDepth > 0) this.typeDepth--;
    this.emit(symbol, at + symbol.length);
  }
}

export const lex = (text: string): Lexed<Token> => new Lexer(text).scan();

const STARTERS = [...BLOCK_OPENERS, ...CLAUSES, 'IMPORT', 'VAR', 'RETURN', 'THROW', 'BREAK', 'CONTINUE'];

const MEANT = new Map([
  // A word that only a pragma needs is not worth taking from a program that has it as a name.
  ...STARTERS.filter((keyword) => keyword !== 'NAMESPACE').map((keyword) => [keyword.toLowerCase(), keyword] as const),
  ...['elif', 'elsif', 'ELIF', 'ELSIF'].map((word) => [word, 'ELSEIF'] as const),
  ...['def', 'function', 'fn', 'fun', 'FUNCTION', 'DEF'].map((word) => [word, 'FUNC'] as const),
  ['let', 'VAR'],
  ['except', 'CATCH'],
  ['raise', 'THROW'],
]);

/** Each of these words is also a legal name, so it counts as a keyword only where no name could stand. */
function meantKeyword(token: Token, before: Token | undefined, next: Token): string | undefined {
  const keyword = token.kind === 'name' ? MEANT.get(token.text) : undefined;
  if (!keyword || (!token.first && before?.kind !== '}')) return undefined;
  if (before && (isBinary(before.kind) || ASSIGNMENTS.has(before.kind) || /^[,([:]$|^=>$/.test(before.kind)))
    return undefined;
  if (next.kind === '(' && !next.first)
    return next.spaced || /^(IF|WHILE|FOR|SWITCH)$/.test(keyword) ? keyword : undefined;
  return next.first || /^(name|member|int|float|string\w*|[A-Z]+|[-!{:;])$/.test(next.kind) ? keyword : undefined;
}

export function withForeignKeywords(tokens: readonly Token[]): Token[] {
  const methods = new Set(
    tokens.flatMap(({ kind }, index) => (kind === 'FUNC' || kind === 'PROC' ? [tokens[index + 1].text] : [])),
  );
  let inEnum = false;
  return tokens.map((token, index) => {
    inEnum = token.kind === 'ENUM' || (inEnum && token.kind !== '}');
    const kind =
      inEnum || methods.has(token.text) ? undefined : meantKeyword(token, tokens[index - 1], tokens[index + 1]);
    return kind ? { ...token, kind } : token;
  });
}
