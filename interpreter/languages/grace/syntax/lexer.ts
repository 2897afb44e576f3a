import { endOfLine, isCapitalised, isControl, isDigit, isLineEnd } from '../../../parsing/characters';
import { Scanner, type OpenInterpolation, type Recovery } from '../../../parsing/scanner';
import type { Lexed, Trivia } from '../../../parsing/tokens';
import { pragmasOf } from '../../../source/pragmas';
import { closingAngle, isStillProblem, takesTypes, withOlderNames } from '../grace2016/tokens';
import { facts } from './facts';
import { escaped, NUMERAL, numeralFault } from './literals';
import { KEYWORDS, type Token, type TokenKind } from './tokens';
import { beginsWithSigil, resemblesSigil } from './visibility';

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_']*/uy;

/** The ASCII operator characters and Unicode's mathematical symbols, up to a comment or the reserved arrow. */
const OPERATOR = /(?:(?!\/\/|[→＝＋＜＞])[-!?@#%^&|~=+*/\\><:.$\p{Sm}\u2190-\u21ff\u25a0-\u25ff])+/uy;

const UNICODE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['>=', '≥'],
  ['<=', '≤'],
  ['!=', '≠'],
  ['->', '→'],
]);

const CURLY_PRIMES = '’′´ʼ';

export function lex(text: string, imposedPragmas: readonly string[] = []): Lexed<Token> {
  const pragmas = new Set([...imposedPragmas, ...pragmasOf(text.replace(/^\ufeff/, ''))]);
  const isGrace2016 = pragmas.has('grace2016');
  const lexed = new Lexer(text, pragmas).scan();
  if (!isGrace2016) return { ...lexed, tokens: joinTypeBrackets(lexed.tokens) };
  const tokens = withOlderNames(joinTypeBrackets(lexed.tokens, takesTypes));
  return { ...lexed, tokens, problems: lexed.problems.filter(isStillProblem) };
}

/** A kind is looked up and never cut from the text, because JavaScript compares string constants much faster. */
const kindsOf = (...kinds: TokenKind[]): ReadonlyMap<string, TokenKind> => new Map(kinds.map((kind) => [kind, kind]));

const SINGLES = kindsOf('(', ')', '[', ']', '{', '}', '⟦', '⟧', ',', ';', '→');
const RESERVED = kindsOf(...KEYWORDS, '.', '...', ':=', '=', ':', '→');
const NO_TRIVIA: readonly Trivia[] = [];

/** In `x:=-1` the sign belongs to the value, although the three characters could spell one operator. */
const RESERVED_BEFORE_SIGN = /^(?::=|->|=)(?=[-!]$)/;

interface Interpolation extends OpenInterpolation {
  /** Where the string's opening quote is, and how much had been read before it. */
  readonly start: {
    readonly offset: number;
    readonly tokens: number;
    readonly trivia: number;
    readonly problems: number;
  };
}

class Lexer extends Scanner<Token, Interpolation> {
  /** How much of the trivia has been given to tokens. */
  private attachedTrivia = 0;
  private readonly declaresHash: boolean;
  private readonly lastCommentEnd: number;

  /** Under `#pragma grace2016`, the offsets of the `>` that will close lists of types. */
  private readonly closingAngles: Set<number> | undefined;

  constructor(
    text: string,
    private readonly pragmas: ReadonlySet<string>,
  ) {
    super(text, facts);
    this.closingAngles = pragmas.has('grace2016') ? new Set() : undefined;
    // `#` and `/*` are valid operators, so they start comments only in a file that declares no such method.
    this.declaresHash = /(?:method|prefix) *#/.test(text);
    this.lastCommentEnd = /(?:method|prefix) *\/\*/.test(text) ? -1 : text.lastIndexOf('*/');
    if (text[0] === '\ufeff') this.space(0);
  }

  protected scanToken(character: string): void {
    const { text, at } = this;
    if (character === '{' || character === '}') return this.brace(character);
    const single = SINGLES.get(character);
    if (single) return this.emit(single, at + 1, single);
    if (character === '"') return this.stringPiece();
    if (character === '‹') return this.uninterpretedString();
    if (isDigit(text.charCodeAt(at))) return this.numeral();
    if (character === '/' && text[at + 1] === '/') return this.skip('comment', endOfLine(text, at));
    if (character === '/' && text[at + 1] === '*' && this.lastCommentEnd > at + 1) return this.blockComment();
    if (character === '#' && this.first && this.atSigil()) return this.symbols('#');
    if (character === '#' && this.first && (this.tokens.length === 0 || !this.declaresHash)) return this.hashLine();
    const word = this.match(NAME);
    if (word) return this.word(word);
    if (this.closingAngles && this.angleBracket(this.closingAngles)) return;
    const symbols = this.match(OPERATOR);
    // In `put:-1` the sign belongs to the argument.
    if (character === ':' && this.pragmas.has('colons') && /^:[-!]$/.test(symbols)) return this.symbols(':');
    if (symbols) return this.symbols(RESERVED_BEFORE_SIGN.exec(symbols)?.[0] ?? symbols);
    // A no-break space comes with code that is copied from a web page, and counts as a space.
    if (character === '\u00a0') return this.space(1);
    if (character === '\t') return this.tab();
    this.recover(this.unexpectedCharacter());
  }

  protected emit(kind: TokenKind, to: number, text: string): void {
    const { at: from, line, indent, first, attachedTrivia } = this;
    const trivia = attachedTrivia < this.trivia.length ? this.trivia.slice(attachedTrivia) : NO_TRIVIA;
    this.attachedTrivia = this.trivia.length;
    this.push({ kind, text, from, to, line, indent, first, trivia });
  }

  private word(written: string): void {
    const { text, at } = this;
    let word = written;
    let to = at + word.length;
    if (word[0] === '_' && word.length > 1) {
      const isInNumeral = isDigit(text.charCodeAt(at - 1)) && /^[_\d]+$/.test(word);
      this.report(at, to, { kind: isInNumeral ? 'underscore-in-numeral' : 'leading-underscore' });
    }
    for (; to < text.length && CURLY_PRIMES.includes(text[to]); to++) {
      this.report(to, to + 1, { kind: 'curly-prime' });
      word += "'";
    }
    this.emit(RESERVED.get(word) ?? 'name', to, word);
  }

  private symbols(written: string, to = this.at + written.length): void {
    const spelling = UNICODE_SPELLINGS.get(written) ?? written;
    this.emit(RESERVED.get(spelling) ?? 'operator', to, spelling);
  }

  private angleBracket(closers: Set<number>): boolean {
    const { text, at } = this;
    const previous = this.tokens.at(-1);
    const touchesName = previous?.to === at && ['name', 'trait'].includes(previous.kind);
    const closer = touchesName && text[at] === '<' ? closingAngle(text, at) : undefined;
    if (closer !== undefined) closers.add(closer);
    const kind = closer !== undefined ? '⟦' : closers.has(at) ? '⟧' : undefined;
    if (kind) this.emit(kind, at + 1, kind);
    return kind !== undefined;
  }

  private numeral(): void {
    const numeral = this.match(NUMERAL);
    const to = this.at + numeral.length;
    const fault = numeralFault(numeral);
    if (fault) this.report(this.at, to, fault);
    this.emit('number', to, numeral);
  }

  private brace(brace: '{' | '}'): void {
    const closed = this.closedInterpolation(brace);
    if (closed) this.stringPiece(closed);
    else this.emit(brace, this.at + 1, brace);
  }

  /** Reads on from an opening quote, or from the `}` of the interpolation that has just been `closed`. */
  private stringPiece(closed?: Interpolation): void {
    const { text, at, tokens, trivia, problems } = this;
    const start = closed?.start ?? {
      offset: at,
      tokens: tokens.length,
      trivia: trivia.length,
      problems: problems.length,
    };
    const { value, stop } = this.segment(at + 1);
    const last = closed ? 'stringEnd' : 'string';
    if (text[stop] === '"') return this.emit(last, stop + 1, value);
    if (text[stop] === '{') {
      this.interpolations.push({ from: stop, depth: 0, start });
      return this.emit(closed ? 'stringMiddle' : 'stringStart', stop + 1, value);
    }
    const to = this.unclosedString(start.offset, at + 1, stop);
    // Reading on inside the rest of a line that has no quote left could take quadratic time.
    const skipsRestOfLine = this.interpolations.length > 0 || text.slice(to, stop).includes('"');
    this.emit(last, skipsRestOfLine ? stop : to, value);
  }

  /** Reads the characters of a string up to `stop`: its closing quote, its next `{` or the end of the line. */
  private segment(from: number): { readonly value: string; readonly stop: number } {
    const { text } = this;
    let value = '';
    let plainFrom = from;
    let at = from;
    while (at < text.length && text[at] !== '"' && text[at] !== '{' && !isLineEnd(text.charCodeAt(at))) {
      if (text[at] === '\\' && at + 1 < text.length && !isLineEnd(text.charCodeAt(at + 1))) {
        const escape = this.escape(at);
        value += text.slice(plainFrom, at) + escape.value;
        at = plainFrom = escape.to;
        continue;
      }
      if (isControl(text.charCodeAt(at)))
        this.report(at, at + 1, { kind: text[at] === '\t' ? 'tab' : 'invisible', meant: escaped(text[at]) });
      at++;
    }
    return { value: value + text.slice(plainFrom, at), stop: at };
  }

  /** The whole string becomes one plain token, and the lexer goes back to its last quote on the line. */
  protected abandonInterpolations(): void {
    const [{ from: brace, start }] = this.interpolations.splice(0);
    const opening = this.tokens[start.tokens];
    const quote = this.text.slice(brace, this.at).lastIndexOf('"');
    this.tokens.length = start.tokens;
    this.problems.length = start.problems;
    this.trivia.length = this.attachedTrivia = start.trivia;
    this.line = opening.line;
    if (quote < 0) this.unclosedString(start.offset, start.offset + 1, brace);
    else this.report(brace, brace + 1, { kind: 'unclosed-interpolation', closingQuote: brace + quote });
    this.push({ ...opening, kind: 'string', to: quote < 0 ? this.at : brace + quote + 1 });
  }

  private uninterpretedString(): void {
    const { text, at } = this;
    const close = text.indexOf('›', at);
    if (close < 0) this.report(at, at + 1, { kind: 'unclosed-multiline-string', quote: '›' });
    const value = text.slice(at + 1, close < 0 ? text.length : close).replace(/\r\n?/g, '\n');
    this.emit('string', close < 0 ? text.length : close + 1, value);
    this.countLinesSince(at);
  }

  private blockComment(): void {
    const from = this.at;
    this.skip('comment', this.text.indexOf('*/', from + 2) + 2);
    this.report(from, this.at, { kind: 'block-comment' });
    this.countLinesSince(from);
  }

  private atSigil(): boolean {
    const { text, at } = this;
    const end = endOfLine(text, at);
    const line = text.slice(at, end);
    if (!beginsWithSigil(line)) return false;
    if (this.pragmas.has('visibilitySigils')) return true;
    const nextLine = /\s*(.*)/y;
    nextLine.lastIndex = end;
    return this.tokens.length > 0 && resemblesSigil(line, nextLine.exec(text)?.[1] ?? '', text);
  }

  /** Before the first token, a line that starts with `#` is a directive. After it, it is probably a Python comment. */
  private hashLine(): void {
    const { text, at } = this;
    const to = endOfLine(text, at);
    const isPragma = text.startsWith('#pragma', at);
    const isLate = this.tokens.length > 0;
    if (isLate && isPragma) this.report(at, to, { kind: 'late-pragma' });
    else if (isLate) this.report(at, at + 1, { kind: 'foreign-comment' });
    this.skip(isPragma ? 'pragma' : 'comment', to);
  }

  private tab(): void {
    const width = this.first ? facts.indentUnit - (this.indent % facts.indentUnit) : 1;
    this.report(this.at, this.at + 1, { kind: 'tab', meant: ' '.repeat(width) });
    this.space(width);
  }

  private recover({ kind, text, to }: Recovery): void {
    const single = SINGLES.get(text);
    if (kind === 'nothing') this.skip('invalid', to);
    else if (kind === 'string') this.emit('string', to, text);
    else if (single) this.emit(single, to, single);
    else this.symbols(text, to);
  }
}

const touching = (left: Token, right: Token): boolean => left.to === right.from;

/**
 * `[[` spells `⟦`, but it also begins a sequence of sequences. It is a type bracket when `]]` closes it, and it stands
 * where type arguments can, around something that looks like a type.
 */
function joinTypeBrackets(tokens: readonly Token[], isAllowed?: typeof takesTypes): readonly Token[] {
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
      touching(tokens[index], tokens[index + 1]) &&
      (isAllowed?.(tokens, inner - 1) ?? true);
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
