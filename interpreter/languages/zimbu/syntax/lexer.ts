import type { Diagnostic } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import { escapeAt, FORMAT } from './literals';
import {
  controlCharacter,
  crampedComment,
  foreignComment,
  longComment,
  malformedNumber,
  notOneCharacter,
  numberTooLarge,
  strayCharacter,
  unclosedInterpolation,
  unclosedString,
  unknownEscape,
} from './messages/characters';
import { isBinary } from './precedence';
import { ASSIGNMENTS, BLOCK_OPENERS, CLAUSES, GENERIC_TYPES, KEYWORDS, type Token } from './tokens';

export interface Lexed {
  readonly tokens: Token[];
  readonly comments: Span[];
  /** The first mistake in each line that has one. */
  readonly mistakes: Map<number, Diagnostic>;
}

const WORD = /\$?[A-Za-z_]\w*/y;
const ATTRIBUTE = /@\w*(?:=[a-z]+)?/y;
const NUMBER = /0x[\da-f]+(?:['_][\da-f]+)*|0b[01]+(?:['_][01]+)*|\d+(?:['_]\d+)*(\.\d+(?:['_]\d+)*)?(e[-+]?\d+)?/iy;
const SIGN = /\.\.[.=]?|\?[:.]|[=!]==|\*\*|:=|[=-]>|&&|\|\||\+\+|--|<<|>>|[-+*/%=!<>]=|[-+*/%=!<>&|^~?:;,.()[\]{}]/y;
const NATIVE_CODE = /[^]*?(?:<<<|$)/y;
const REST_OF_LINE = /[^\r\n]*/y;
// A lone letter is a format only before an operand: `\(x n)` has one, and `\(x * 2)` does not.
const LEADING_FORMAT = new RegExp(`(?:(?=[-+]*[\\d.])${FORMAT.source}|[-+]*[dxXobcfegs](?= +(?!IS)[\\w$"'(])) +`, 'y');

class Lexer implements Lexed {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  readonly mistakes = new Map<number, Diagnostic>();
  private at = 0;
  private line = 0;
  private lineStart = 0;
  private first = true;
  private indent = 0;
  private typeDepth = 0;
  /** For each `\(` that is open, where it is, and how many parentheses are open inside it. */
  private interpolations: { from: number; depth: number }[] = [];

  constructor(private readonly text: string) {
    while (this.at < text.length) this.next();
    this.endLine();
    this.add('end', this.at);
    const stray = /(?![\r\n])\p{Cc}/u.exec(text);
    if (stray) this.mistakes.set(-1, controlCharacter(text, stray.index));
  }

  private match(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  private fail(mistake: Diagnostic): void {
    if (!this.mistakes.has(this.line)) this.mistakes.set(this.line, mistake);
  }

  private add(kind: string, to: number, value?: string | number, format?: string): void {
    const { at: from, line, first } = this;
    if (first) this.indent = from - this.lineStart;
    const spaced = first || (this.tokens.at(-1)?.to ?? 0) < from;
    this.tokens.push({
      kind,
      text: this.text.slice(from, to),
      from,
      to,
      line,
      first,
      spaced,
      indent: this.indent,
      value,
      format,
    });
    this.first = false;
    this.at = to;
  }

  private endLine(): void {
    if (this.interpolations.length > 0) this.fail(unclosedInterpolation(this.interpolations[0].from));
    this.interpolations = [];
    this.typeDepth = 0;
    this.first = true;
  }

  private next(): void {
    const { text, at } = this;
    const character = text[at];
    if (character === '\n' || (character === '\r' && text[at + 1] !== '\n')) {
      this.endLine();
      this.line++;
      this.lineStart = ++this.at;
    } else if (character <= ' ') this.at++;
    else if (character === '#' || text.startsWith('//', at)) this.lineComment();
    else if (text.startsWith('/*', at)) this.blockComment();
    else if (character === '"') this.stringPiece('string', 'stringStart');
    else if (text.startsWith('R"', at)) this.verbatim('R"', '"', at + (this.match(REST_OF_LINE) as string).length);
    else if (text.startsWith(`''"`, at)) this.verbatim(`''"`, `"''`, text.length);
    else if (this.first && text.startsWith('>>>', at)) this.add('>>>', at + (this.match(NATIVE_CODE) as string).length);
    else if (character === "'") this.character();
    else if (character >= '0' && character <= '9') this.number();
    else if (character === '@') this.add('attribute', at + (this.match(ATTRIBUTE) as string).length);
    else this.wordOrSign();
  }

  private comment(to: number): void {
    this.comments.push({ from: this.at, to });
    this.at = to;
  }

  private lineComment(): void {
    const { text, at, first } = this;
    if (text[at] === '/') this.fail(foreignComment(at, first));
    else if (!first && text[at - 1] > ' ') this.fail(crampedComment(at));
    this.comment(at + (this.match(REST_OF_LINE) as string).length);
  }

  private blockComment(): void {
    const { text, at } = this;
    const close = text.indexOf('*/', at + 2);
    const lineEnd = at + (this.match(REST_OF_LINE) as string).length;
    if (close < 0 || close > lineEnd) this.fail(longComment(text, at, close));
    this.comment(close < 0 ? lineEnd : close + 2);
  }

  /** From a quote or the `)` of an interpolation, up to the next quote or `\(`. */
  private stringPiece(closed: string, interrupted: string): void {
    const { text, at: from } = this;
    let value = '';
    let at = from + 1;
    while (at < text.length && !'"\r\n'.includes(text[at])) {
      if (text.startsWith('\\(', at)) {
        const format = this.match(LEADING_FORMAT, at + 2) ?? '';
        this.interpolations.push({ from: at, depth: 0 });
        return this.add(interrupted, at + 2 + format.length, value, format.trim() || undefined);
      }
      const escape = text[at] === '\\' ? escapeAt(text, at) : undefined;
      if (text[at] === '\\' && !escape) this.fail(unknownEscape(text, at));
      value += escape?.value ?? text[at];
      at += escape?.length ?? 1;
    }
    if (text[at] === '"') return this.add(closed, at + 1, value);
    const [open] = this.interpolations;
    this.fail(open ? unclosedInterpolation(open.from, from) : unclosedString(text, from, at, '"'));
    this.add(closed, at, value);
  }

  private verbatim(opener: string, closer: string, limit: number): void {
    const { text, at } = this;
    const close = text.indexOf(closer, at + opener.length);
    const isClosed = close >= 0 && close < limit;
    if (!isClosed) this.fail(unclosedString(text, at, limit, closer));
    const value = text.slice(at + opener.length, isClosed ? close : limit).replaceAll('\r', '');
    this.add('string', isClosed ? close + closer.length : limit, value);
  }

  private character(): void {
    const { text, at } = this;
    const written = this.match(/'(?:[^'\\\r\n]|\\.)*'?/y) as string;
    const plain = String.fromCodePoint(text.codePointAt(at + 1) ?? 0);
    const { value, length } = (plain === '\\' && escapeAt(text, at + 1)) || { value: plain, length: plain.length };
    if (written.length !== length + 2 || !written.endsWith("'")) this.fail(notOneCharacter(written, at));
    this.add('int', at + written.length, value.codePointAt(0));
  }

  private number(): void {
    const written = this.match(NUMBER) as string;
    const value = Number(written.replace(/['_]/g, ''));
    const isFloat = /^[\d'_]+[.e]/i.test(written);
    const tail = this.match(/\w*/y, this.at + written.length) as string;
    const span = { from: this.at, to: this.at + written.length + tail.length };
    if (tail) this.fail(malformedNumber(span, written + tail));
    else if (isFloat ? value === Infinity : value >= 2 ** 53 && BigInt(written.replace(/['_]/g, '')) > 2n ** 53n) {
      this.fail(numberTooLarge(span, isFloat));
    }
    this.add(isFloat ? 'float' : 'int', span.to, value);
  }

  private wordOrSign(): void {
    const { text, at } = this;
    const word = this.match(WORD);
    if (word) return this.add(word[0] === '$' ? 'member' : KEYWORDS.has(word) ? word : 'name', at + word.length);
    // Inside type arguments, `>>` is two closing brackets, and `func<=> int>` starts with `<`.
    const isBracket = text[at] === '>' ? this.typeDepth > 0 : text.startsWith('<=>', at);
    const sign = isBracket ? text[at] : this.match(SIGN);
    if (!sign) {
      this.fail(strayCharacter(text, at));
      return this.add('invalid', at + String.fromCodePoint(text.codePointAt(at) ?? 0).length);
    }
    const inString = this.interpolations.at(-1);
    if (inString && sign === '(') inString.depth++;
    if (inString && sign === ')' && inString.depth-- === 0) {
      this.interpolations.pop();
      return this.stringPiece('stringEnd', 'stringMiddle');
    }
    const before = this.tokens.at(-1);
    if (sign === '<' && before?.to === at && (before.kind === '.' || GENERIC_TYPES.has(before.text))) this.typeDepth++;
    if (sign === '>' && this.typeDepth > 0) this.typeDepth--;
    this.add(sign, at + sign.length);
  }
}

export const lex = (text: string): Lexed => new Lexer(text);

const STARTERS = [...BLOCK_OPENERS, ...CLAUSES, 'IMPORT', 'VAR', 'RETURN', 'THROW', 'BREAK', 'CONTINUE'];

const MEANT = new Map([
  ...STARTERS.map((keyword) => [keyword.toLowerCase(), keyword] as const),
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
