import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { Recorder } from './recorder';
import type { Watch } from './watch';

/** All that the shared parts know of a token. A file's last token has the kind `end`. */
export interface Lexeme extends Span {
  readonly kind: string;
}

export interface StatementState {
  /** The index of its first token. */
  readonly start: number;
  /** It has had its one message. */
  hasError: boolean;
}

/** Nobody reads past the first screenful, and a file in the wrong language would have one for each line. */
export const MOST_DIAGNOSTICS = 100;

/** A parser's place in its tokens, with the messages so far. Each language adds its own rules on where a line ends. */
export abstract class TokenCursor<Token extends Lexeme, Kind extends string = Token['kind']> {
  readonly diagnostics: Diagnostic[] = [];
  index = 0;
  abstract statement: StatementState;
  /** While positive, the parser is only making out what it can of text that already has a message. */
  recovering = 0;
  /** Present only inside a watched statement. Call it with `?.`, so that otherwise no sentence is even composed. */
  recorder: Recorder | undefined = undefined;
  private errors = 0;
  private warnings = 0;

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    private readonly watch?: Watch,
  ) {}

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

  /** From `from` to the end of the last token taken. */
  since({ from }: Span): Span {
    return { from, to: Math.max(from, this.previous.to) };
  }

  /** A statement is the unit that can be watched. The answer is for `endStatement`. */
  beginStatement(): number {
    if (this.watch) this.recorder = this.watch.begin(this);
    return this.index;
  }

  endStatement(start: number): void {
    if (this.watch) this.recorder = this.watch.end(this, start);
  }

  /** Whether an error here would be news. */
  get acceptsErrors(): boolean {
    return !this.statement.hasError && this.recovering === 0 && this.errors < MOST_DIAGNOSTICS;
  }

  /** Records the statement's first error. Later ones are most likely its echoes. */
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
