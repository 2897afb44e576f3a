// Blocks and bodies, and the layout of the lines inside them.
import type * as ast from '../ast';
import {
  arrowWithoutParameters,
  badBlockParameter,
  bodyNotIndented,
  closerOutOfLine,
  firstLineOutOfLine,
  oneSpace,
  outOfLine,
  twoBlocksClosed,
} from '../messages/blocks';
import { isKeyword, type Token, type TokenKind } from '../tokens';
import type { Cursor } from './cursor';
import { declaredName } from './declarations';
import { expression } from './expressions';
import { arrowAfterTypes } from './function-types';
import { statements } from './statements';
import { typeExpression } from './types';

// Block ::= "{" (BlockParameter ("," BlockParameter)* "→")? Statements "}"
export function block(cursor: Cursor): ast.Block {
  const opener = cursor.index;
  cursor.recorder?.open('block', 'Where a value is wanted, a brace begins a block.');
  const start = cursor.advance();
  const arrow = arrowAhead(cursor);
  const parameters = arrow === undefined ? [] : blockParameters(cursor, arrow);
  // After a mistake on its first line this may not be meant as a block, so any kind of statement is accepted.
  const body = statements(cursor, cursor.acceptsErrors ? 'block' : 'object', opener);
  cursor.recorder?.close();
  return { kind: 'block', span: cursor.since(start), parameters, statements: body };
}

const NOT_IN_PARAMETERS = new Set<TokenKind>(['}', ';', ':=', '=', 'method', 'class', 'trait', 'def', 'var', 'return']);

/** Only an arrow tells parameters from a first statement, so the parser looks along the first logical line for one. */
function arrowAhead(cursor: Cursor): number | undefined {
  const { tokens } = cursor;
  for (let index = cursor.index; ; index = cursor.after(index)) {
    const { kind, first } = tokens[index];
    if (kind === '→') return index;
    if (NOT_IN_PARAMETERS.has(kind) && (kind === '}' || tokens[index + 1].kind !== '→')) return undefined;
    if (first && !['{', ',', ':', 'operator'].includes(tokens[index - 1].kind)) return undefined;
  }
}

function blockParameters(cursor: Cursor, arrow: number): ast.Parameter[] {
  const parameters: ast.Parameter[] = [];
  cursor.recorder?.open('block parameters', 'Looking ahead, the parser sees an arrow, so parameters come first.');
  cursor.statement.brackets++;
  if (cursor.index !== arrow) {
    do parameters.push(blockParameter(cursor));
    while (cursor.accept(','));
  } else if (!cursor.isGrace2016) cursor.fail(arrowWithoutParameters);
  if (cursor.index < arrow) cursor.fail(badBlockParameter);
  cursor.statement.brackets--;
  cursor.skipTo(Math.max(cursor.index, arrow + 1));
  cursor.recorder?.close();
  return parameters;
}

// BlockParameter ::= name (":" Expression)? | Expression
function blockParameter(cursor: Cursor): ast.Parameter {
  const start = cursor.token;
  const isReserved =
    isKeyword(start.kind) && !['true', 'false', 'self', 'outer', 'Self', 'Unknown'].includes(start.kind);
  const isNamed = (start.kind === 'name' || isReserved) && [',', '→', ':'].includes(cursor.ahead(1).kind);
  const name = isNamed || start.kind === '→' ? declaredName(cursor, 'parameter') : undefined;
  const type = !name || cursor.accept(':') ? pattern(cursor) : undefined;
  return { span: cursor.since(start), name, type };
}

/** A function type needs parentheses here, because a bare arrow ends the parameters. */
function pattern(cursor: Cursor): ast.Expression {
  const isFunctionType = cursor.at('(') && arrowAfterTypes(cursor, cursor.index + 1) !== undefined;
  return isFunctionType ? typeExpression(cursor) : expression(cursor);
}

// Body ::= "{" Statements "}"
export function body(cursor: Cursor, place: 'object' | 'method'): ast.Body {
  const opener = cursor.index;
  cursor.recorder?.open(`${place} body`, `The braces hold the statements of the ${place}.`);
  const start = cursor.advance();
  const inside = statements(cursor, place, opener);
  cursor.recorder?.close();
  return { span: cursor.since(start), statements: inside };
}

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
  private misaligned: { readonly start: number; readonly indent: number } | undefined;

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

  /** Opens the next item, or closes the block and returns false. */
  next(): boolean {
    const { cursor } = this;
    while (cursor.token.kind === ';') cursor.skipTo(cursor.index + 1);
    const { token, index: start } = cursor;
    if (start >= this.end) return this.close();
    if (token.first) this.align(token);
    const hanging = this.level === undefined && this.opener !== undefined;
    const margin = token.first || cursor.isGrace2016 ? token.indent : (this.level ?? this.outer.margin);
    const reach = Math.max(margin, this.level ?? 0);
    cursor.statement = { start, margin, reach, hanging, brackets: 0, hasError: false };
    return true;
  }

  private align(token: Token): void {
    const { cursor, onlyItem, level } = this;
    if (this.misaligned && this.misaligned.indent !== token.indent) this.endMisalignedRun();
    this.onlyItem = level === undefined ? cursor.index : undefined;
    if (level === undefined) return this.setLevel(token);
    if (token.indent === level) return;
    if (onlyItem !== undefined && this.isLikelierLevel(token.indent, level)) {
      const lines = cursor.tokens.slice(onlyItem, cursor.index);
      if (!this.isTooShallow(level)) cursor.reportLayout(firstLineOutOfLine(lines, token.indent));
      this.level = token.indent;
    } else this.misaligned ??= { start: cursor.index, indent: token.indent };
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

  /** When the first two items disagree, the one at an unusual depth is the mistake. */
  private isLikelierLevel(second: number, first: number): boolean {
    if (this.opener === undefined) return second === 0;
    // A step of four spaces is the most usual, then one of two, and an odd number is the least.
    const oddness = (indent: number): number => [0, 2, 1, 2][(indent - this.outer.margin) % 4];
    return !this.isTooShallow(second) && oddness(second) < oddness(first);
  }

  private endMisalignedRun(): void {
    const { cursor, misaligned, level = 0 } = this;
    if (!misaligned) return;
    this.misaligned = undefined;
    if (this.isTooShallow(level)) return;
    const lines = cursor.tokens.slice(misaligned.start, cursor.index);
    const opener = this.opener === undefined ? undefined : cursor.tokens[this.opener];
    if (Math.abs(misaligned.indent - level) === 1) cursor.reportLayout(oneSpace(lines, level, level));
    else cursor.reportLayout(outOfLine(lines, level, opener));
  }

  private close(): false {
    const { cursor, opener, outer } = this;
    this.endMisalignedRun();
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
