import { nestingTooDeep } from '../../../../parsing/grammar-messages';
import { TokenCursor, type StatementState } from '../../../../parsing/token-cursor';
import { isCloser } from '../../../../parsing/tokens';
import type { Diagnostic } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import type { Node, Word } from '../ast';
import { unexpectedInside } from '../messages/blocks';
import { missingName, type NameRole } from '../messages/declarations';
import { recogniseForeignSyntax } from '../messages/foreign-syntax';
import { Table } from '../precedence';
import { isKeyword, isOperator, type Token, type TokenKind } from '../tokens';

// Operators and statements nest without brackets too. This leaves room for one of them beside each bracket.
const DEEPEST = 2 * MAX_NESTING + 20;

export class Cursor extends TokenCursor<Token, TokenKind> {
  readonly table = new Table();
  statement: StatementState = { start: 0, hasError: false };
  /** Whether the parser is inside `java { … }`. */
  java = false;
  /** How many expressions and statements are being read, one inside another. */
  depth = 0;

  get kind(): TokenKind {
    return this.token.kind;
  }

  /** Whether no more statements can follow in this bracket or file. */
  get atClose(): boolean {
    return this.kind === 'end' || this.kind === 'stringMiddle' || isCloser(this.kind);
  }

  get atStatementEnd(): boolean {
    return this.token.first || this.kind === ';' || this.atClose;
  }

  /** Whether the next token is of this kind, and on the same line as the last. */
  continuesWith(kind: TokenKind): boolean {
    return this.kind === kind && !this.token.first;
  }

  acceptOperator(symbol: string): Token | undefined {
    return isOperator(this.token, symbol) ? this.advance() : undefined;
  }

  get blamed(): Token {
    const { token, previous } = this;
    return token.first || token.to === token.from ? previous : token;
  }

  override report(diagnostic: Diagnostic): void {
    if (this.explainedLines.has(this.previous.line) || this.explainedLines.has(this.tokens[this.start].line))
      this.statement.hasError = true;
    const isFirstError = diagnostic.severity === 'error' && this.acceptsErrors;
    super.report((isFirstError && recogniseForeignSyntax(this)) || diagnostic);
  }

  /** Reports, and returns the node that stands for what is missing. */
  fail(diagnostic: Diagnostic): Node {
    this.report(diagnostic);
    return { kind: 'error', span: this.gap };
  }

  name(role: NameRole): Word {
    if (this.continuesWith('name')) return this.advance();
    this.report(missingName(this, role));
    if (isKeyword(this.token) && !this.token.first) return this.advance();
    return { text: '', ...this.gap };
  }

  /** Takes the bracket that closes the one at `opening`, passing over whatever is left before it. */
  close(opening: number): void {
    const closing = this.partnerOf(opening);
    if (this.index < closing) {
      this.report(unexpectedInside(this, this.tokens[opening]));
      this.skipTo(closing);
    }
    this.advance();
  }

  /** Passes over the next token, or the whole of the bracket that it opens. */
  skipItem(): void {
    this.skipTo(this.after(this.index));
  }

  /** If the nesting has reached its limit, passes over the rest of the bracket and returns a node for it. */
  refuseDepth(): Node | undefined {
    if (this.depth < DEEPEST) return undefined;
    const failure = this.fail(nestingTooDeep(this.token));
    while (!this.atClose) this.skipItem();
    return failure;
  }
}
