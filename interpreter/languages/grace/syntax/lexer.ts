import type { Span } from '../../../source/span';
import { closingQuoteFor, likelyEnd, NUMERAL, numeralFault, readSegment } from './literals';
import { INDENT_UNIT, isCapitalised, KEYWORDS, type Token, type TokenKind, type Trivia } from './tokens';

export const isLineEnd = (code: number): boolean => code === 10 || code === 13 || code === 0x2028;

/** A no-break space comes with code that is copied from a web page, and counts as a space. */
const isSpace = (code: number): boolean => code === 32 || code === 0xa0;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_']*/uy;

/** The ASCII operator characters and Unicode's mathematical symbols, up to a comment or the reserved arrow. */
const OPERATOR = /(?:(?!\/\/|[→＝＋＜＞])[-!?@#%^&|~=+*/\\><:.$\p{Sm}\u2190-\u21ff\u25a0-\u25ff])+/uy;

const INVISIBLE = /[\p{C}\p{Z}\ufe00-\ufe0f]/u;

const UNICODE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['>=', '≥'],
  ['<=', '≤'],
  ['!=', '≠'],
  ['->', '→'],
]);

/** For each quotation mark that Grace lacks, the marks that might close it. */
export const FOREIGN_QUOTES: ReadonlyMap<string, string> = new Map([
  ['“', '”“"'],
  ['”', '”“"'],
  ['„', '”“"'],
  ['″', '″"'],
  ['＂', '＂"'],
  ['«', '»'],
  ['‘', "’‘'"],
  ['’', "’'"],
  ["'", "'’"],
  ['`', '`'],
]);

const CURLY_PRIMES = '’′´ʼ‘';

const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ['〚', '⟦'],
  ['〛', '⟧'],
  ['–', '-'],
  ['—', '-'],
  ['‐', '-'],
  ['‑', '-'],
  ['…', '...'],
  ['\u037e', ';'],
  ['。', '.'],
  ['、', ','],
]);

/** The Grace that a character is easily mistaken for. East Asian keyboards type a wide form of all of ASCII. */
function lookAlikeOf(character: string): string | undefined {
  const isWide = character >= '\uff01' && character <= '\uff5e';
  return isWide ? character.normalize('NFKC') : LOOK_ALIKES.get(character);
}

export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : '';
}

export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}

/** A mistake in the characters. The lexer reads on as if the text held what was probably meant. */
export type LexicalProblem = { readonly span: Span; readonly line: number } & LexicalCause;

export type LexicalCause =
  | { readonly kind: 'tab'; readonly meant: string }
  | { readonly kind: 'invisible'; readonly meant: string }
  | { readonly kind: 'lookAlike'; readonly meant: string }
  | { readonly kind: 'foreignCharacter' }
  | { readonly kind: 'curlyPrime' }
  | { readonly kind: 'wrongQuotes' }
  | { readonly kind: 'unclosedString' }
  | { readonly kind: 'unclosedUninterpreted' }
  | { readonly kind: 'unclosedInterpolation'; readonly string: Span }
  | { readonly kind: 'badEscape' }
  | { readonly kind: 'badRadix' }
  | { readonly kind: 'badDigit'; readonly radix: number; readonly digit: string }
  | { readonly kind: 'leadingUnderscore' }
  | { readonly kind: 'blockComment' }
  | { readonly kind: 'hashComment' }
  | { readonly kind: 'latePragma' };

export interface Lexed {
  /** The last one is always the `end`. */
  readonly tokens: readonly Token[];
  readonly problems: readonly LexicalProblem[];
}

export function lex(text: string): Lexed {
  const lexer = new Lexer(text);
  lexer.run();
  return { tokens: joinTypeBrackets(lexer.tokens), problems: lexer.problems };
}

/** A kind is looked up and never cut from the text, because the host compares its own constants much faster. */
const kindsOf = (...kinds: TokenKind[]): ReadonlyMap<string, TokenKind> => new Map(kinds.map((kind) => [kind, kind]));

const SINGLES = kindsOf('(', ')', '[', ']', '{', '}', '⟦', '⟧', ',', ';', '→');
const RESERVED = kindsOf(...KEYWORDS, '.', '...', ':=', '=', ':', '→');
const NO_TRIVIA: readonly Trivia[] = [];

/** In `x:=-1` the sign belongs to the value, although the three characters could spell one operator. */
const RESERVED_BEFORE_SIGN = /^(?::=|->|=)(?=[-!]$)/;

/** An interpolation whose `}` has yet to come. */
interface OpenInterpolation {
  readonly brace: number;
  /** Where the string's opening quote is, and how much had been read before it. */
  readonly start: { readonly offset: number; readonly tokens: number; readonly problems: number };
  openBlocks: number;
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly problems: LexicalProblem[] = [];
  private at = 0;
  private line = 1;
  private indent = 0;
  private first = true;
  private trivia: Trivia[] | undefined;
  private interpolations: OpenInterpolation[] = [];
  private readonly declaresHash: boolean;
  private readonly lastCommentEnd: number;

  constructor(private readonly text: string) {
    this.declaresHash = /(?:method|prefix) *#/.test(text);
    this.lastCommentEnd = /(?:method|prefix) *\/\*/.test(text) ? -1 : text.lastIndexOf('*/');
  }

  run(): void {
    if (this.text[0] === '\ufeff') this.at++;
    while (this.at < this.text.length || this.interpolations.length > 0) {
      const code = this.text.charCodeAt(this.at);
      if (isSpace(code)) this.space(1);
      else if (!isLineEnd(code) && this.at < this.text.length) this.token(this.text[this.at]);
      else if (this.interpolations.length > 0) this.abandonInterpolation();
      else this.newline();
    }
    [this.first, this.indent] = [true, 0];
    this.emit('end', this.at, '');
  }

  private token(character: string): void {
    const { text, at } = this;
    if (character === '{' || character === '}') return this.brace(character);
    const single = SINGLES.get(character);
    if (single) return this.emit(single, at + 1, single);
    if (character === '"') return this.stringPiece();
    if (character === '‹') return this.uninterpretedString();
    if (isDigit(text.charCodeAt(at))) return this.numeral();
    if (character === '/' && text[at + 1] === '/') return this.skip('comment', endOfLine(text, at));
    if (character === '/' && text[at + 1] === '*' && this.lastCommentEnd > at + 1) return this.blockComment();
    if (character === '#' && this.first && (this.tokens.length === 0 || !this.declaresHash)) return this.hashLine();
    const word = matchAt(NAME, text, at);
    if (word) return this.word(word);
    const symbols = matchAt(OPERATOR, text, at);
    if (symbols) return this.symbols(RESERVED_BEFORE_SIGN.exec(symbols)?.[0] ?? symbols);
    this.foreignCharacter(String.fromCodePoint(text.codePointAt(at) ?? 0));
  }

  private space(width: number): void {
    if (this.first) this.indent += width;
    this.at++;
  }

  private newline(): void {
    this.at += this.text.startsWith('\r\n', this.at) ? 2 : 1;
    this.line++;
    this.indent = 0;
    this.first = true;
  }

  private word(word: string): void {
    let to = this.at + word.length;
    if (word[0] === '_' && word.length > 1) this.report({ from: this.at, to }, { kind: 'leadingUnderscore' });
    for (; to < this.text.length && CURLY_PRIMES.includes(this.text[to]) && this.text[to] !== '‘'; to++) {
      this.report({ from: to, to: to + 1 }, { kind: 'curlyPrime' });
      word += "'";
    }
    this.emit(RESERVED.get(word) ?? 'name', to, word);
  }

  private symbols(written: string, to = this.at + written.length): void {
    const spelling = UNICODE_SPELLINGS.get(written) ?? written;
    this.emit(RESERVED.get(spelling) ?? 'operator', to, spelling);
  }

  private numeral(): void {
    const numeral = matchAt(NUMERAL, this.text, this.at);
    const to = this.at + numeral.length;
    const fault = numeralFault(numeral);
    if (fault) this.report({ from: this.at, to }, fault);
    this.emit('number', to, numeral);
  }

  private brace(brace: '{' | '}'): void {
    const interpolation = this.interpolations.at(-1);
    if (interpolation && brace === '}' && interpolation.openBlocks === 0) {
      return this.stringPiece(this.interpolations.pop());
    }
    if (interpolation) interpolation.openBlocks += brace === '{' ? 1 : -1;
    this.emit(brace, this.at + 1, brace);
  }

  /** Reads on from an opening quote, or from the `}` of the interpolation that has just `ended`. */
  private stringPiece(ended?: OpenInterpolation): void {
    const start = ended?.start ?? { offset: this.at, tokens: this.tokens.length, problems: this.problems.length };
    const { value, stop } = readSegment(this.text, this.at + 1, (span, cause) => this.report(span, cause));
    const last = ended ? 'stringEnd' : 'string';
    if (this.text[stop] === '"') return this.emit(last, stop + 1, value);
    if (this.text[stop] === '{') {
      this.interpolations.push({ brace: stop, start, openBlocks: 0 });
      return this.emit(ended ? 'stringMiddle' : 'stringStart', stop + 1, value);
    }
    const curly = this.text.slice(this.at, stop).search(/[”“]/);
    const to = curly > 0 ? this.at + curly + 1 : likelyEnd(this.text, this.at + 1, stop);
    this.report({ from: start.offset, to }, { kind: curly > 0 ? 'wrongQuotes' : 'unclosedString' });
    // Reading on inside the rest of a line that has no quote left could take quadratic time.
    this.emit(last, this.interpolations.length > 0 || this.text.slice(to, stop).includes('"') ? stop : to, value);
  }

  /** The line ended inside an interpolation, so the whole string is read again as plain characters. */
  private abandonInterpolation(): void {
    const [{ brace, start }] = this.interpolations;
    const opening = this.tokens[start.tokens];
    const quote = this.text.slice(brace, this.at).lastIndexOf('"');
    const string = { from: start.offset, to: quote < 0 ? this.at : brace + quote + 1 };
    this.tokens.length = start.tokens;
    this.problems.length = start.problems;
    this.tokens.push({ ...opening, kind: 'string', to: string.to });
    if (quote < 0)
      this.report(
        { from: start.offset, to: likelyEnd(this.text, start.offset + 1, brace) },
        { kind: 'unclosedString' },
      );
    else this.report({ from: brace, to: brace + 1 }, { kind: 'unclosedInterpolation', string });
    this.interpolations = [];
    this.trivia = undefined;
    this.line = opening.line;
    this.at = string.to;
  }

  private uninterpretedString(): void {
    const { text, at } = this;
    const close = text.indexOf('›', at);
    if (close < 0) this.report({ from: at, to: at + 1 }, { kind: 'unclosedUninterpreted' });
    const value = text.slice(at + 1, close < 0 ? text.length : close).replace(/\r\n?/g, '\n');
    this.emit('string', close < 0 ? text.length : close + 1, value);
    this.countLinesSince(at);
  }

  private blockComment(): void {
    const span = { from: this.at, to: this.text.indexOf('*/', this.at + 2) + 2 };
    this.report(span, { kind: 'blockComment' });
    this.skip('comment', span.to);
    this.countLinesSince(span.from);
  }

  private countLinesSince(from: number): void {
    this.line += this.text.slice(from, this.at).match(/\r\n?|[\n\u2028]/g)?.length ?? 0;
  }

  /** Lines that start with `#` are directives before the first token, and a habit from Python after it. */
  private hashLine(): void {
    const span = { from: this.at, to: endOfLine(this.text, this.at) };
    const isPragma = this.text.startsWith('#pragma', this.at);
    if (this.tokens.length > 0) this.report(span, { kind: isPragma ? 'latePragma' : 'hashComment' });
    this.skip(isPragma ? 'pragma' : 'comment', span.to);
  }

  private foreignCharacter(character: string): void {
    const span = { from: this.at, to: this.at + character.length };
    const closingQuote = closingQuoteFor(this.text, this.at);
    const meant = lookAlikeOf(character);
    if (character === '\t') {
      const width = this.first ? INDENT_UNIT - (this.indent % INDENT_UNIT) : 1;
      this.report(span, { kind: 'tab', meant: ' '.repeat(width) });
      this.space(width);
    } else if (closingQuote !== undefined) {
      this.report({ from: this.at, to: closingQuote + 1 }, { kind: 'wrongQuotes' });
      this.emit('string', closingQuote + 1, this.text.slice(span.to, closingQuote));
    } else if (meant !== undefined) {
      this.report(span, { kind: 'lookAlike', meant });
      const single = SINGLES.get(meant);
      if (single) this.emit(single, span.to, single);
      else this.symbols(meant, span.to);
    } else if (INVISIBLE.test(character)) {
      const isBlank = /\p{Zs}/u.test(character);
      this.report(span, { kind: 'invisible', meant: isBlank ? ' ' : '' });
      if (isBlank && this.first) this.indent++;
      this.skip('invalid', span.to);
    } else {
      this.report(span, { kind: 'foreignCharacter' });
      this.skip('invalid', span.to);
    }
  }

  private emit(kind: TokenKind, to: number, text: string): void {
    const { at: from, line, indent, first } = this;
    this.tokens.push({ kind, text, from, to, line, indent, first, trivia: this.trivia ?? NO_TRIVIA });
    this.trivia = undefined;
    this.first = false;
    this.at = to;
  }

  private skip(style: Trivia['style'], to: number): void {
    (this.trivia ??= []).push({ style, from: this.at, to, line: this.line, first: this.first });
    this.at = to;
  }

  private report(span: Span, cause: LexicalCause): void {
    this.problems.push({ span, line: this.line, ...cause });
  }
}

const touching = (left: Token, right: Token): boolean => left.to === right.from;

/**
 * `[[` spells `⟦`, but it also begins a sequence of sequences. It is a type bracket when `]]` closes it, and it stands
 * where type arguments can, around something that looks like a type.
 */
function joinTypeBrackets(tokens: Token[]): Token[] {
  const open: number[] = [];
  const joined = new Map<number, '⟦' | '⟧'>();
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].kind === '[') open.push(index);
    if (tokens[index].kind !== ']') continue;
    const inner = open.pop() ?? 0;
    const isDoubled =
      open.at(-1) === inner - 1 &&
      touching(tokens[inner - 1], tokens[inner]) &&
      tokens[index + 1].kind === ']' &&
      touching(tokens[index], tokens[index + 1]);
    if (isDoubled && enclosesTypes(tokens, inner - 1, index + 1)) joined.set(inner - 1, '⟦').set(index, '⟧');
  }
  if (joined.size === 0) return tokens;
  return tokens.flatMap((token, index) => {
    const kind = joined.get(index);
    if (kind) return { ...token, kind, text: kind, to: token.to + 1 };
    return joined.has(index - 1) ? [] : token;
  });
}

function enclosesTypes(tokens: readonly Token[], open: number, close: number): boolean {
  const before = tokens[open - 1];
  if (!before || tokens[open].first) return false;
  const [first, second, third] = tokens.slice(open + 2, open + 5);
  const named = first.kind === 'name' && second.kind === '.' ? third : first;
  const isType =
    ['Unknown', 'Self', 'interface'].includes(first.kind) || (named.kind === 'name' && isCapitalised(named.text));
  if (before.kind === 'name') return isType || (first.kind === 'name' && touching(before, tokens[open]));
  const after = tokens[close + 1];
  const operandFollows = !after.first && ['(', '{', '→', 'name', 'number', 'string'].includes(after.kind);
  return isType && operandFollows && ['operator', ':=', ')'].includes(before.kind);
}
