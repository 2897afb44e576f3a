import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { LexicalProblem } from './lexical-problems';
import type { Recorder } from './recorder';
import { isOpener } from './tokens';
import type { Watch } from './watch';

/** All that the shared parts know of a token. A file's last token has the kind `end`. */
export interface Lexeme extends Span {
  readonly kind: string;
}

/** What the pipeline hands to a language's grammar. */
export interface ParserInput<Token> {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** For the index of an opening bracket, the index of the one that closes it. */
  readonly partners?: Int32Array;
  readonly lexicalProblems: readonly LexicalProblem[];
  readonly hasRepairedBrackets: boolean;
  /** The lines that have a message about their characters or brackets, which explains whatever else is odd there. */
  readonly explainedLines: ReadonlySet<number>;
  readonly watch?: Watch;
  /** The pragmas that are on although the text has no line for them. */
  readonly imposedPragmas?: readonly string[];
}

export interface StatementState {
  /** The index of its first token. */
  readonly start: number;
  /** A statement gets one error at most, and this one has had it. */
  hasError: boolean;
}

/** A file in the wrong language would have a message for each line, and nobody reads that many. */
export const MOST_DIAGNOSTICS = 100;

/** A parser's place in its tokens, with the messages so far. Each language adds its own rules on where a line ends. */
export abstract class TokenCursor<Token extends Lexeme, Kind extends string = Token['kind']> {
  readonly diagnostics: Diagnostic[] = [];
  index = 0;
  abstract statement: StatementState;
  /** While positive, the parser is recovering inside text that already has a message, and reports nothing. */
  recovering = 0;
  /** Present only inside a watched statement. Call it with `?.`, so that otherwise no sentence is even composed. */
  recorder: Recorder | undefined = undefined;
  private errors = 0;
  private warnings = 0;

  readonly text: string;
  readonly tokens: readonly Token[];
  protected readonly explainedLines: ReadonlySet<number>;
  private readonly partners: Int32Array;
  private readonly watch: Watch | undefined;

  constructor({ text, tokens, explainedLines, partners = new Int32Array(), watch }: ParserInput<Token>) {
    this.text = text;
    this.tokens = tokens;
    this.explainedLines = explainedLines;
    this.partners = partners;
    this.watch = watch;
  }

  /** What the grammar sees next, which may be the end of a line instead of the next token. */
  abstract get kind(): Kind;

  get token(): Token {
    return this.tokens[this.index];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  get start(): number {
    return this.statement.start;
  }

  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  ahead(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  /** The index of the bracket that closes the one at this index. Only for a language whose brackets are paired first. */
  partnerOf(opener: number): number {
    return this.partners[opener];
  }

  /** The index after the token at `index`, or after the bracket that closes it. */
  after(index: number): number {
    return (isOpener(this.tokens[index].kind) ? this.partners[index] : index) + 1;
  }

  advance(): Token {
    const { token } = this;
    if (token.kind === 'end') return token;
    this.index++;
    this.recorder?.took();
    return token;
  }

  accept(kind: Kind): Token | undefined {
    return this.kind === kind ? this.advance() : undefined;
  }

  /** Takes everything before the token at `index` at once. */
  skipTo(index: number): void {
    const count = index - this.index;
    this.index = index;
    if (count > 0) this.recorder?.took(count);
  }

  /** The place just after the last token, for a node that stands for something missing. */
  get gap(): Span {
    return { from: this.previous.to, to: this.previous.to };
  }

  /** From `from` to the end of the last token taken. */
  since({ from }: Span): Span {
    return { from, to: Math.max(from, this.previous.to) };
  }

  /** A statement is the unit that can be watched. Pass the result to `endStatement`. */
  beginStatement(): number {
    if (this.watch) this.recorder = this.watch.begin(this);
    return this.index;
  }

  endStatement(start: number): void {
    if (this.watch) this.recorder = this.watch.end(this, start);
  }

  /** Whether an error here would be reported. It is not if an earlier one may have caused it. */
  get acceptsErrors(): boolean {
    return !this.statement.hasError && this.recovering === 0 && this.errors < MOST_DIAGNOSTICS;
  }

  /** Records the statement's first error. Later ones are most likely caused by it. */
  report(diagnostic: Diagnostic): void {
    if (diagnostic.severity === 'warning') {
      if (this.recovering === 0 && this.warnings++ < MOST_DIAGNOSTICS) this.diagnostics.push(diagnostic);
      return;
    }
    if (this.acceptsErrors) this.record(diagnostic);
    this.statement.hasError = true;
  }

  protected record(error: Diagnostic): void {
    if (this.errors++ < MOST_DIAGNOSTICS) this.diagnostics.push(error);
    this.recorder?.fail(error);
  }
}
