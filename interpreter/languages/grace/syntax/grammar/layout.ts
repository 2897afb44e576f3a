import {
  bodyNotIndented,
  closerOutOfLine,
  firstLineOutOfLine,
  oneSpace,
  outOfLine,
  twoBlocksClosed,
} from '../messages/layout';
import type { Token } from '../lexing/tokens';
import type { Cursor } from './cursor';

/**
 * Reads the items of a block, an interface or the module, each on its logical line or after a semicolon, and checks
 * that they line up. The cursor starts after the opening brace at index `opener`, and stops after its partner.
 */
export class Lines {
  private readonly outer: Cursor['statement'];
  private readonly end: number;
  /** The indentation of the items, once one of them has begun a line. */
  private level: number | undefined;
  /** The index of the first item that began a line, while it is the only one. */
  private onlyItem: number | undefined;
  /** A run of items that share one wrong indentation, and so one message. */
  private strayed: { readonly start: number; readonly indent: number } | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly opener?: number,
  ) {
    this.outer = cursor.statement;
    this.end = opener === undefined ? cursor.tokens.length - 1 : cursor.partnerOf(opener);
    // A block's parameters may begin the line of its first statement.
    if (opener !== undefined && cursor.tokens[opener + 1].first && !cursor.token.first)
      this.level = cursor.token.indent;
  }

  /** Opens the next item, or closes the block and answers false. */
  next(): boolean {
    const { cursor } = this;
    while (cursor.token.kind === ';') cursor.skipTo(cursor.index + 1);
    const { token, index: start } = cursor;
    if (start >= this.end) return this.close();
    if (token.first) this.align(token);
    const hanging = this.level === undefined && this.opener !== undefined;
    const margin = token.first ? token.indent : (this.level ?? this.outer.margin);
    const reach = Math.max(margin, this.level ?? 0);
    cursor.statement = { start, margin, reach, hanging, brackets: 0, troubled: false };
    return true;
  }

  private align(token: Token): void {
    const { cursor, onlyItem, level } = this;
    if (this.strayed && this.strayed.indent !== token.indent) this.endStrayedRun();
    this.onlyItem = level === undefined ? cursor.index : undefined;
    if (level === undefined) return this.setLevel(token);
    if (token.indent === level) return;
    if (onlyItem !== undefined && this.isLikelierLevel(token.indent, level)) {
      const lines = cursor.tokens.slice(onlyItem, cursor.index);
      if (!this.isTooShallow(level)) cursor.reportLayout(firstLineOutOfLine(lines, token.indent));
      this.level = token.indent;
    } else this.strayed ??= { start: cursor.index, indent: token.indent };
  }

  private setLevel(token: Token): void {
    const { cursor, opener } = this;
    this.level = token.indent;
    if (opener === undefined || !this.isTooShallow(token.indent)) return;
    const body = cursor.tokens.slice(cursor.index, this.end);
    cursor.reportLayout(bodyNotIndented(body, cursor.tokens[opener], this.outer.margin));
  }

  private isTooShallow(indent: number): boolean {
    return this.opener !== undefined && indent < this.outer.margin + 2;
  }

  /** When the first two items disagree, the one at an unusual depth is the slip. */
  private isLikelierLevel(second: number, first: number): boolean {
    if (this.opener === undefined) return second === 0;
    const oddness = (indent: number): number => [0, 2, 1, 2][(indent - this.outer.margin) % 4];
    return !this.isTooShallow(second) && oddness(second) < oddness(first);
  }

  private endStrayedRun(): void {
    const { cursor, strayed, level = 0 } = this;
    if (!strayed) return;
    this.strayed = undefined;
    if (this.isTooShallow(level)) return;
    const lines = cursor.tokens.slice(strayed.start, cursor.index);
    const opener = this.opener === undefined ? undefined : cursor.tokens[this.opener];
    if (Math.abs(strayed.indent - level) === 1) cursor.reportLayout(oneSpace(lines, level, level));
    else cursor.reportLayout(outOfLine(lines, level, opener));
  }

  private close(): false {
    const { cursor, opener, outer } = this;
    this.endStrayedRun();
    cursor.statement = outer;
    cursor.index = this.end;
    if (opener === undefined) return false;
    const open = cursor.tokens[opener];
    const close = cursor.token;
    cursor.skipTo(this.end + 1);
    if (close.first) {
      if (close.indent !== outer.margin && close.indent !== open.indent) {
        cursor.reportLayout(closerOutOfLine(close, open));
      }
    } else if (close.line > open.line && close.indent <= outer.margin) {
      // An uninterpreted string can span lines without any token beginning one.
      const lineStart = cursor.tokens.slice(opener + 1, this.end).findLast(({ first }) => first);
      if (lineStart?.kind === '}') cursor.reportLayout(twoBlocksClosed(close, open));
    }
    return false;
  }
}
