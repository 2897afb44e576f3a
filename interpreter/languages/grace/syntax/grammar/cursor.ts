import { TokenCursor, type ParserInput, type StatementState } from '../../../../parsing/token-cursor';
import { isCloser, isOpener } from '../../../../parsing/tokens';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import { mayContinue } from '../../grace2016/grammar';
import type { PragmaName } from '../../pragmas';
import type { Name, Statement, Unreadable } from '../ast';
import { facts } from '../facts';
import { continuationNotIndented, oneSpace } from '../messages/blocks';
import { continuesPythonBlock } from '../messages/foreign-forms';
import { recogniseForeignSyntax } from '../messages/foreign-syntax';
import { BRACKETS, whyLineContinues } from '../messages/narration';
import type { Site } from '../messages/site';
import { trailingTokens, unseparated } from '../messages/trailing-tokens';
import type { Table } from '../precedence';
import { isLaterPart, wantsMore, type Token, type TokenKind } from '../tokens';
import { levelAt } from '../visibility';
import { expression, startsExpression } from './expressions';

/** What the layout rules need to know about the statement that is being read. */
export interface OpenStatement extends StatementState {
  /** The indentation of its logical line. */
  readonly margin: number;
  /** A line continues it when indented beyond this. It differs from the margin only on a misaligned line. */
  readonly reach: number;
  /** It shares a line with the brace of its block, so a deeper line is that block's next statement. */
  readonly hanging: boolean;
  /** How many of its own brackets are open. No line break ends it while one is. */
  brackets: number;
}

/** The parser's place in the tokens. It applies the layout rules, so the grammar sees a statement end as `newline`. */
export class Cursor extends TokenCursor<Token, TokenKind | 'newline'> implements Site {
  /** The pragmas that are on. They are read before any statement. */
  readonly rules = new Set<PragmaName>();
  /** Only under `#pragma operators`. */
  table: Table | undefined;
  readonly imposedPragmas: readonly string[];
  /** The layout asks this at every line, so it is not looked up among the rules. */
  isGrace2016 = false;
  /** The warnings about older spellings, which a file of 2016 is spared. */
  readonly excused: Diagnostic[] = [];
  statement: OpenStatement = { start: 0, margin: 0, reach: 0, hanging: false, brackets: 0, hasError: false };
  /** How many interpolations are open. */
  interpolations = 0;
  /** The line of the latest error. A second one there, in a block or after it, is nearly always a cascading error. */
  private lastErrorLine = 0;
  /** False when tabs or missing brackets make the indentation meaningless. */
  private readonly checksLayout: boolean;

  constructor(input: ParserInput<Token>) {
    super(input);
    this.imposedPragmas = input.imposedPragmas ?? [];
    this.checksLayout = !input.hasRepairedBrackets && !input.lexicalProblems.some(({ kind }) => kind === 'tab');
  }

  get kind(): TokenKind | 'newline' {
    const token = this.tokens[this.index];
    return !token.first || this.continues(token) ? token.kind : 'newline';
  }

  /** Whether nothing more belongs to the statement, or to the innermost brackets. */
  get atEnd(): boolean {
    const { kind } = this;
    if (this.isGrace2016 && this.token.first && this.index > this.start && this.statement.brackets === 0) return true;
    return kind === 'newline' || kind === ';' || kind === 'end' || kind === 'stringMiddle' || isCloser(kind);
  }

  get blamed(): Token {
    return this.atEnd && this.index > this.start ? this.previous : this.token;
  }

  override advance(): Token {
    const { token } = this;
    if (token.first && this.index > this.statement.start) this.checkContinuation(token);
    return super.advance();
  }

  /** Takes the next token as a name, whatever it is. */
  name(): Name {
    const { text, from, to } = this.advance();
    return { text, span: { from, to } };
  }

  private continues(token: Token): boolean {
    if (this.isGrace2016) return mayContinue(this, token);
    const { start, reach, hanging, brackets } = this.statement;
    if (this.index === start || brackets > 0 || isCloser(token.kind)) return true;
    if (token.indent <= reach) return false;
    if (wantsMore(this.previous.kind) || token.kind === '.' || isLaterPart(token)) return true;
    if (hanging && levelAt(this.tokens, this.index)) return false;
    if (hanging) return token.kind === 'operator' && this.ahead(1).from > token.to && token.text !== '!';
    // One stray space is far likelier than a continuation.
    return token.indent > reach + 1;
  }

  private checkContinuation(token: Token): void {
    if (isCloser(token.kind) || this.statement.hasError) return;
    const { margin, brackets } = this.statement;
    const above = this.previous.indent;
    this.recorder?.decide(whyLineContinues(this.recorder, this));
    if (this.isGrace2016) return;
    if (token.indent === margin + 1) this.reportLayout(oneSpace([token], margin, margin + facts.indentUnit));
    else if (token.indent > margin && Math.abs(token.indent - above) === 1)
      this.reportLayout(oneSpace([token], above, above));
    else if (token.indent <= margin && brackets > 0 && !isOpener(this.previous.kind)) {
      this.report(continuationNotIndented(token, margin));
    }
  }

  override report(diagnostic: Diagnostic): void {
    if (this.isGrace2016 && diagnostic.code.startsWith('older-')) return void this.excused.push(diagnostic);
    const isFirstError = diagnostic.severity === 'error' && this.acceptsErrors;
    super.report(diagnostic);
    if (isFirstError) this.lastErrorLine = this.line;
  }

  /** Reports that the grammar has no place for the next token, unless another language's syntax explains the statement better. */
  fail(explain: (site: Site) => Diagnostic): void {
    if (this.acceptsErrors && !continuesPythonBlock(this)) this.report(recogniseForeignSyntax(this) ?? explain(this));
    this.statement.hasError = true;
  }

  /** Reports an error at the start of a declaration that has been read, whatever was wrong in its body. */
  reportAt({ line }: Token, diagnostic: Diagnostic): void {
    if (this.recovering === 0 && !this.statement.hasError && !this.explainedLines.has(line)) this.record(diagnostic);
    this.statement.hasError = true;
  }

  reportLayout(diagnostic: Diagnostic): void {
    if (this.checksLayout && !this.isGrace2016 && this.recovering === 0) this.record(diagnostic);
  }

  /** Fails, and returns a node for the gap. */
  missing(explain: (site: Site) => Diagnostic): Unreadable {
    this.fail(explain);
    const at = this.index === this.statement.start ? this.token.from : this.previous.to;
    this.recorder?.made({ from: at, to: at });
    return unreadable({ from: at, to: at });
  }

  private get line(): number {
    return (this.atEnd ? this.previous : this.token).line;
  }

  override get acceptsErrors(): boolean {
    return (
      super.acceptsErrors &&
      this.line !== this.lastErrorLine &&
      !this.explainedLines.has(this.tokens[this.start].line) &&
      !this.explainedLines.has(this.previous.line) &&
      (this.atEnd || !this.explainedLines.has(this.token.line))
    );
  }
}

export const unreadable = (span: Span, salvaged: readonly Statement[] = []): Unreadable => ({
  kind: 'error',
  span,
  salvaged,
});

/** Reports the rest of a statement that should have ended, and makes out what it can of it. */
export function salvageRest(cursor: Cursor, explain: (site: Site) => Diagnostic = trailingTokens): Unreadable {
  const { token } = cursor;
  const salvaged: Statement[] = [];
  cursor.fail(explain);
  cursor.recovering++;
  cursor.recorder?.open('recovery', 'The parser carries on, and makes out what it can of the rest.');
  while (!cursor.atEnd) {
    if (startsExpression(cursor.kind)) salvaged.push(expression(cursor));
    else cursor.skipTo(cursor.after(cursor.index));
  }
  cursor.recorder?.close();
  cursor.recovering--;
  return unreadable(cursor.since(token), salvaged);
}

/** Takes an opening bracket, and returns the index of its partner. */
export function open(cursor: Cursor, inside: Inside): number {
  cursor.recorder?.open(...BRACKETS[inside]);
  const closer = cursor.partnerOf(cursor.index);
  cursor.advance();
  cursor.statement.brackets++;
  return closer;
}

/** Takes a closing bracket, reporting anything that comes before it. */
export function close(cursor: Cursor, closer: number, inside: Inside): void {
  if (cursor.index < closer) cursor.fail((site) => unseparated(site, inside));
  cursor.skipTo(closer + 1);
  cursor.recorder?.close();
  cursor.statement.brackets--;
}

export type Inside =
  'arguments' | 'bracketArguments' | 'parentheses' | 'sequence' | 'parameters' | 'types' | 'interpolation';

/** One or more items between brackets, with commas between them. Empty brackets give none. */
export function bracketed<Item>(cursor: Cursor, inside: Inside, item: (cursor: Cursor) => Item): Item[] {
  const closer = open(cursor, inside);
  const items: Item[] = [];
  if (cursor.index < closer) {
    do items.push(item(cursor));
    while (cursor.accept(','));
  }
  close(cursor, closer, inside);
  return items;
}
