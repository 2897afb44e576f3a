// The heart of the parser: one loop that looks tokens up in the table and compares binding powers.
import type * as ast from '../ast';
import type { Token } from '../lexing/tokens';
import { missingOperand } from '../messages/expressions';
import { ADJACENCY, type Middle } from '../table';
import { controlFor } from './control';
import type { Cursor } from './cursor';
import { MIDDLES } from './middles';
import { narrateComparison, narrateNewline, narrateStart } from './narration';
import { STARTS } from './starts';

const GIVE_VALUES = ['if', 'switch', 'try', 'java'];

/** The handler that could carry on the expression so far, if there is one. */
function middleAhead(cursor: Cursor): Middle | undefined {
  const { start, middle } = cursor.table.rowOf(cursor.token);
  if (!cursor.token.first) return middle ?? (start && ADJACENCY);
  if (cursor.recorder) narrateNewline(cursor.recorder, cursor);
  return start ? undefined : middle;
}

/** Reads for as long as the next token pulls harder than `floor`, which is the hold of the `holder` on the left. */
export function expression(cursor: Cursor, floor = 0, holder?: Token): ast.Node {
  const first = cursor.token;
  const { start } = cursor.table.rowOf(first);
  const control = GIVE_VALUES.includes(first.kind) ? controlFor(first.kind) : undefined;
  if (!start && !control) return cursor.fail(missingOperand(cursor));
  const refusal = cursor.refuseDepth();
  if (refusal) return refusal;

  cursor.depth++;
  if (cursor.recorder) narrateStart(cursor.recorder, first, start, floor);
  let left = start ? STARTS[start.handler](cursor, start) : (control as (cursor: Cursor) => ast.Node)(cursor);
  cursor.recorder?.made(left.span);
  for (let middle = middleAhead(cursor); middle; middle = middleAhead(cursor)) {
    if (cursor.recorder) narrateComparison(cursor.recorder, cursor, { left, middle, floor, holder });
    if (middle.power <= floor) break;
    left = MIDDLES[middle.handler](cursor, left, first, middle);
    cursor.recorder?.made(left.span);
  }
  cursor.recorder?.close();
  cursor.depth--;
  return left;
}
