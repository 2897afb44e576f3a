import type { Diagnostic } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { PragmaName } from '../../pragmas';
import type { Name, Statement, Unreadable } from '../ast';
import type { Balanced } from '../lexing/brackets';
import { INDENT_UNIT, isCloser, isLaterPart, isOpener, type Token, type TokenKind, wantsMore } from '../lexing/tokens';
import { recogniseHabit } from '../messages/habits';
import { continuationNotIndented, oneSpace } from '../messages/layout';
import { continuesPythonBlock } from '../messages/python-blocks';
import type { Site } from '../messages/site';

/** What the layout rules need to know about the statement that is being read. */
export interface OpenStatement {
  /** The index of its first token. */
  readonly start: number;
  /** The indentation of its logical line. */
  readonly margin: number;
  /** A line continues it when indented beyond this. It differs from the margin only on a misaligned line. */
  readonly reach: number;
  /** It shares a line with the brace of its block, so a deeper line is that block's next statement. */
  readonly hanging: boolean;
  /** How many of its own brackets are open. No line break ends it while one is. */
  brackets: number;
  /** It has had its one message. */
  troubled: boolean;
}

/** Nobody reads past the first screenful, and a file that is not Grace at all would have one for each line. */
export const MOST_DIAGNOSTICS = 100;

/** The parser's place in the tokens. It applies the layout rules, so the grammar sees a statement end as `newline`. */
export class Cursor implements Site {
  readonly tokens: readonly Token[];
  readonly diagnostics: Diagnostic[] = [];
  /** The pragmas that are on. They are read before any statement. */
  readonly rules = new Set<PragmaName>();
  index = 0;
  statement: OpenStatement = { start: 0, margin: 0, reach: 0, hanging: false, brackets: 0, troubled: false };
  /** While positive, the parser is only making out what it can of text that already has a message. */
  salvaging = 0;
  /** How many interpolations are open. */
  interpolations = 0;
  private errors = 0;
  private warnings = 0;
  /** The line of the latest error. A second one there, in a block or after it, is nearly always its echo. */
  private blamedLine = 0;
  private readonly partners: Int32Array;

  constructor(
    readonly text: string,
    { tokens, partners }: Balanced,
    /** Lines with a message about their characters or brackets, which explains whatever else is odd there. */
    private readonly explained: ReadonlySet<number>,
    /** False when tabs or missing brackets make the indentation meaningless. */
    private readonly checksLayout: boolean,
  ) {
    this.tokens = tokens;
    this.partners = partners;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  get kind(): TokenKind | 'newline' {
    const token = this.tokens[this.index];
    return !token.first || this.continues(token) ? token.kind : 'newline';
  }

  /** Whether nothing more belongs to the statement, or to the innermost brackets. */
  get atEnd(): boolean {
    const { kind } = this;
    return kind === 'newline' || kind === ';' || kind === 'end' || kind === 'stringMiddle' || isCloser(kind);
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  ahead(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  partnerOf(opener: number): number {
    return this.partners[opener];
  }

  /** The index after the token at `index`, or after the bracket that closes it. */
  after(index: number): number {
    return (isOpener(this.tokens[index].kind) ? this.partners[index] : index) + 1;
  }

  advance(): Token {
    const { token } = this;
    if (token.first && this.index > this.statement.start) this.checkContinuation(token);
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.kind === kind ? this.advance() : undefined;
  }

  /** Takes the next token as a name, whatever it is. */
  name(): Name {
    const { text, from, to } = this.advance();
    return { text, span: { from, to } };
  }

  /** From `from` to the end of the last token taken. */
  since({ from }: Span): Span {
    return { from, to: Math.max(from, this.previous.to) };
  }

  private continues(token: Token): boolean {
    const { start, reach, hanging, brackets } = this.statement;
    if (this.index === start || brackets > 0 || isCloser(token.kind)) return true;
    if (token.indent <= reach) return false;
    if (wantsMore(this.previous.kind) || token.kind === '.' || isLaterPart(token)) return true;
    if (hanging) return token.kind === 'operator' && this.ahead(1).from > token.to && token.text !== '!';
    // One stray space is far likelier than a continuation.
    return token.indent > reach + 1;
  }

  private checkContinuation(token: Token): void {
    if (isCloser(token.kind) || this.statement.troubled) return;
    const { margin, brackets } = this.statement;
    const above = this.previous.indent;
    if (token.indent === margin + 1) this.reportLayout(oneSpace([token], margin, margin + INDENT_UNIT));
    else if (token.indent > margin && Math.abs(token.indent - above) === 1)
      this.reportLayout(oneSpace([token], above, above));
    else if (token.indent <= margin && brackets > 0 && !isOpener(this.previous.kind)) {
      this.report(continuationNotIndented(token, margin));
    }
  }

  get start(): number {
    return this.statement.start;
  }

  /** Records the statement's first error. Later ones are most likely its echoes. */
  report(diagnostic: Diagnostic): void {
    if (diagnostic.severity === 'warning') {
      if (this.salvaging === 0 && this.warnings++ < MOST_DIAGNOSTICS) this.diagnostics.push(diagnostic);
      return;
    }
    if (this.isListening) {
      this.record(diagnostic);
      this.blamedLine = this.line;
    }
    this.statement.troubled = true;
  }

  /** Reports that the grammar has no place for the next token, unless a known habit explains the statement better. */
  fail(explain: (site: Site) => Diagnostic): void {
    if (this.isListening && !continuesPythonBlock(this)) this.report(recogniseHabit(this) ?? explain(this));
    this.statement.troubled = true;
  }

  reportLayout(diagnostic: Diagnostic): void {
    if (this.checksLayout && this.salvaging === 0) this.record(diagnostic);
  }

  private record(error: Diagnostic): void {
    if (this.errors++ < MOST_DIAGNOSTICS) this.diagnostics.push(error);
  }

  /** Fails, and answers a node for the gap. */
  missing(explain: (site: Site) => Diagnostic): Unreadable {
    this.fail(explain);
    const at = this.index === this.statement.start ? this.token.from : this.previous.to;
    return unreadable({ from: at, to: at });
  }

  private get line(): number {
    return (this.atEnd ? this.previous : this.token).line;
  }

  /** Whether an error here would be news. */
  get isListening(): boolean {
    const { start, troubled } = this.statement;
    if (troubled || this.salvaging > 0 || this.errors >= MOST_DIAGNOSTICS || this.line === this.blamedLine)
      return false;
    return (
      !this.explained.has(this.tokens[start].line) &&
      !this.explained.has(this.previous.line) &&
      (this.atEnd || !this.explained.has(this.token.line))
    );
  }
}

export const unreadable = (span: Span, salvaged: readonly Statement[] = []): Unreadable => ({
  kind: 'error',
  span,
  salvaged,
});
