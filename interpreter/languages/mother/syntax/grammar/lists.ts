// What stands between brackets.
import { between } from '../../../../source/span';
import { isIncrement, type List, type Node } from '../ast';
import { droppedValue, missingOperand, namedArgument } from '../messages/expressions';
import type { Cursor } from './cursor';
import { expression } from './pratt';
import { statement } from './statements';

/** Items with commas between, up to the bracket that closes the one at `opening`. The last may have a comma too. */
export function separated<Item>(cursor: Cursor, opening: number, item: (cursor: Cursor) => Item): Item[] {
  const items: Item[] = [];
  while (!cursor.atClose) {
    items.push(item(cursor));
    if (!cursor.accept(',')) break;
  }
  cursor.close(opening);
  return items;
}

function isOnlyAValue(node: Node): boolean {
  if (node.kind === 'infix') return !node.by.added && !['<<', '&&', '||', '?:'].includes(node.operator.text);
  if (node.kind === 'prefix') return !isIncrement(node) && !node.by.added;
  return ['literal', 'template', 'name', 'list', 'map', 'member', 'index', 'cast', 'typeTest', 'closure'].includes(
    node.kind,
  );
}

/** The statements inside parentheses, or those of one argument. */
export function enclosed(cursor: Cursor): Node {
  const inside: Node[] = [];
  while (!cursor.atClose && !cursor.at(',')) {
    const previous = inside.at(-1);
    if (previous && isOnlyAValue(previous) && !cursor.statement.troubled) cursor.report(droppedValue(cursor, previous));
    inside.push(statement(cursor));
    if (!cursor.accept(';') && (!cursor.token.first || cursor.statement.troubled)) break;
  }
  if (inside.length === 0) return cursor.fail(missingOperand(cursor));
  if (inside.length === 1 && !['variables', 'method', 'class'].includes(inside[0].kind)) return inside[0];
  return { kind: 'block', form: 'parentheses', statements: inside, span: between(inside[0].span, cursor.previous) };
}

function argument(cursor: Cursor): Node {
  if (cursor.at('name') && cursor.ahead(1).kind === ':') cursor.report(namedArgument(cursor));
  return enclosed(cursor);
}

export function argumentList(cursor: Cursor): Node[] {
  const opening = cursor.index;
  cursor.advance();
  return separated(cursor, opening, argument);
}

/** Java's `{1, 2, 3}`, which gives an array its elements. */
export function arrayElements(cursor: Cursor): List {
  const opening = cursor.index;
  const first = cursor.advance();
  const elements = separated(cursor, opening, () => (cursor.at('{') ? arrayElements(cursor) : expression(cursor)));
  return { kind: 'list', elements, span: cursor.since(first) };
}
