import type { Diagnostic } from '../../../../source/diagnostic';
import { leftOver } from '../messages/leftovers';
import { unseparated } from '../messages/separators';
import type { Statement, Unreadable } from '../ast';
import type { Site } from '../messages/site';
import { type Cursor, unreadable } from './cursor';
import { expression, startsExpression } from './expressions';
import { BRACKETS } from './narration';

/** Reports the rest of a statement that should have ended, and makes out what it can of it. */
export function salvageRest(cursor: Cursor, explain: (site: Site) => Diagnostic = leftOver): Unreadable {
  const { token } = cursor;
  const salvaged: Statement[] = [];
  cursor.fail(explain);
  cursor.salvaging++;
  cursor.recorder?.open('recovery', 'The parser carries on, and makes out what it can of the rest.');
  while (!cursor.atEnd) {
    if (startsExpression(cursor.kind)) salvaged.push(expression(cursor));
    else cursor.skipTo(cursor.after(cursor.index));
  }
  cursor.recorder?.close();
  cursor.salvaging--;
  return unreadable(cursor.since(token), salvaged);
}

/** Takes an opening bracket, and answers the index of its partner. */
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

export type Inside = 'arguments' | 'parentheses' | 'sequence' | 'parameters' | 'types' | 'interpolation';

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
