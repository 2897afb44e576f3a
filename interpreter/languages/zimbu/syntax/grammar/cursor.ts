import { misspeltKeyword } from '../../../../parsing/foreign-syntax';
import { nestingTooDeep } from '../../../../parsing/grammar-messages';
import { TokenCursor, type ParserInput, type StatementState } from '../../../../parsing/token-cursor';
import type { Diagnostic } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import type * as ast from '../ast';
import { facts } from '../facts';
import { commaNeedsSpace, operatorNeedsSpaces, unclosedBracket } from '../messages/expressions';
import { foreignSymbolPair } from '../messages/foreign-syntax';
import { missingName, type NameRole } from '../messages/statements';
import { KEYWORDS, type Token } from '../tokens';

export const wordOf = ({ text, from, to }: Token): ast.Word => ({ text, span: { from, to } });

// An operand inside each pair of brackets is usually the right side of an operator, so it counts twice.
const MOST_OPERANDS = 2 * MAX_NESTING + 10;

export class Cursor extends TokenCursor<Token> {
  statement: StatementState = { start: 0, hasError: false };
  /** Whether the tree lacks anything that was written, so that checking it would mislead. */
  damaged = false;
  /** How many brackets and blocks, operands, and methods are open. */
  nesting = 0;
  operands = 0;
  methods = 0;
  /** The index of the token before which a line break does not count. */
  private joined = 0;
  /** The lines that have a message of any kind. */
  private readonly reportedLines = new Set(this.explainedLines);

  constructor(
    input: ParserInput<Token>,
    /** Set for a second try at a text that could not be read. */
    readonly trustsIndentation: boolean,
  ) {
    super(input);
  }

  get kind(): string {
    const { first, kind } = this.token;
    return kind === 'end' || (first && this.index !== this.joined) ? 'newline' : kind;
  }

  /** Reads on over a line break, if one comes next. */
  join(): void {
    this.joined = this.index;
  }

  get blamed(): Token {
    return this.at('newline') ? this.previous : this.token;
  }

  /** A mistake of style, which leaves the tree whole. A line gets one message. */
  reportStyle(diagnostic: Diagnostic): void {
    const { line } = this.blamed;
    if (this.reportedLines.has(line)) this.statement.hasError = true;
    this.reportedLines.add(line);
    this.report(diagnostic);
  }

  fail(diagnostic: Diagnostic): void {
    this.damaged = true;
    this.reportStyle(diagnostic);
  }

  /** The statements inside a block have had their own messages, so only one about its first line silences this. */
  failBlock(opener: Token, diagnostic: Diagnostic): void {
    this.damaged = true;
    if (this.recovering === 0 && !this.reportedLines.has(opener.line)) this.record(diagnostic);
  }

  override advance(): Token {
    const { token } = this;
    if (token.text !== token.kind && KEYWORDS.has(token.kind))
      this.reportStyle(misspeltKeyword(facts, token, token.kind));
    return super.advance();
  }

  name(role: NameRole): ast.Word {
    if (this.at('name') || this.at('member')) return wordOf(this.advance());
    this.fail(missingName(this, role));
    return KEYWORDS.has(this.kind) ? wordOf(this.advance()) : { text: '', span: this.gap };
  }

  /** Takes an operator or an `=`, which needs a space on each side. */
  spacedOperator(): ast.Word {
    this.join();
    const { token } = this;
    if (!token.spaced || !this.ahead(1).spaced)
      this.reportStyle(foreignSymbolPair(this) ?? operatorNeedsSpaces(token, this.ahead(1), this.previous));
    return wordOf(this.advance());
  }

  comma(): boolean {
    if (!this.at(',')) return false;
    if (!this.ahead(1).spaced && !/^[,)\]}]$/.test(this.ahead(1).kind)) this.reportStyle(commaNeedsSpace(this.token));
    this.advance();
    return true;
  }

  /** Takes the bracket that matches `opener`, which may begin a line. */
  closeBracket(opener: Token, closer: string): void {
    if (this.token.kind === closer) this.join();
    if (!this.accept(closer)) this.fail(unclosedBracket(this, opener, closer));
  }

  /** Past the limit the rest of the file is given up, which unwinds the parser at once. */
  checkDepth(): void {
    if ((this.nesting <= MAX_NESTING && this.operands <= MOST_OPERANDS) || this.token.kind === 'end') return;
    this.fail(nestingTooDeep(this.previous));
    this.recovering++;
    this.skipTo(this.tokens.length - 1);
  }
}
