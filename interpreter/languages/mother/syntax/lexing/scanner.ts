import type { StyledToken } from '../../../../analysis/syntax';
import type { Span } from '../../../../source/span';
import { INDENT_UNIT, type LexicalProblem, type Token, type TokenKind } from './tokens';

export const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;

export const LINE_END = /\r\n?|[\n\u2028]/y;

/** The lexer's place in the text, and what it has found so far. */
export class Scanner {
  readonly tokens: Token[] = [];
  /** Text that the grammar never sees. */
  readonly trivia: StyledToken[] = [];
  readonly problems: LexicalProblem[] = [];
  at = 0;
  line = 1;
  private indent = 0;
  private first = true;
  private comment: (Span & { readonly line: number }) | undefined;

  constructor(readonly text: string) {
    this.measureIndent();
  }

  /** What a sticky pattern matches at the offset. */
  peek(pattern: RegExp, offset = this.at): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  /** Call it just after a line ending. */
  beginLine(): void {
    this.line += 1;
    this.first = true;
    this.measureIndent();
  }

  /** The token runs from `from` to where the scanner is now. */
  add(kind: TokenKind, from: number, text = this.text.slice(from, this.at)): void {
    const { at: to, line, indent } = this;
    const comment = this.comment?.line === line - 1 ? this.comment : undefined;
    this.tokens.push({ kind, text, from, to, line, indent, first: this.first || kind === 'end', comment });
    this.first = false;
    this.comment = undefined;
  }

  addComment(from: number): void {
    this.trivia.push({ style: 'comment', from, to: this.at });
    const continues = this.comment?.line === this.line - 1;
    if (this.first)
      this.comment = { from: continues ? (this.comment?.from ?? from) : from, to: this.at, line: this.line };
  }

  complain(kind: LexicalProblem['kind'], from: number, to = this.at): void {
    this.problems.push({ kind, from, to, line: this.line });
  }

  private measureIndent(): void {
    this.indent = (this.peek(/[ \t]*/y) ?? '').replaceAll('\t', ' '.repeat(INDENT_UNIT)).length;
  }
}
