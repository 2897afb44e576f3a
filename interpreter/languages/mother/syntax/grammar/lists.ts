// What stands between brackets.
import { between } from '../../../../source/span';
import { isIncrement, prints, type List, type Node } from '../ast';
import { isOperator, type Token } from '../lexing/tokens';
import { droppedValue, missingOperand, namedArgument, typedArgument } from '../messages/expressions';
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

const VALUES = ['literal', 'template', 'name', 'this', 'list', 'map', 'member', 'index', 'cast', 'typeTest', 'closure'];

/** Whether the statement is there for its value alone. `next` begins the one after it. */
function isOnlyAValue(node: Node, next: Token): boolean {
  switch (node.kind) {
    case 'infix':
      if (['&&', '||', '?:'].includes(node.operator.text)) return isOnlyAValue(node.right, next);
      return node.operator.text !== '<<';
    case 'prefix':
    case 'postfix':
      return !isIncrement(node);
    case 'conditional':
      return isOnlyAValue(node.then, next) && isOnlyAValue(node.otherwise, next);
    case 'block':
      return node.form === 'parentheses' && isOnlyAValue(node.statements[node.statements.length - 1], next);
    case 'call':
    case 'new':
      // A call may be there for what it does, so only a line that looks like a subtraction from it is suspect.
      return next.first && isOperator(next, '-') && !(node.kind === 'call' && prints(node));
    default:
      return VALUES.includes(node.kind);
  }
}

/** The statements inside parentheses, or those of one argument. */
export function enclosed(cursor: Cursor): Node {
  const inside: Node[] = [];
  while (!cursor.atClose && !cursor.at(',')) {
    const previous = inside.at(-1);
    if (previous && isOnlyAValue(previous, cursor.token) && !cursor.statement.troubled)
      cursor.report(droppedValue(cursor, previous));
    inside.push(statement(cursor));
    if (!cursor.accept(';') && (!cursor.token.first || cursor.statement.troubled)) break;
  }
  if (inside.length === 0) return cursor.fail(missingOperand(cursor));
  if (inside.length === 1 && !['variables', 'method', 'class'].includes(inside[0].kind)) return inside[0];
  return { kind: 'block', form: 'parentheses', statements: inside, span: between(inside[0].span, cursor.previous) };
}

function argument(cursor: Cursor): Node {
  if (cursor.at('name') && cursor.ahead(1).kind === ':') cursor.report(namedArgument(cursor));
  const value = enclosed(cursor);
  const [only, more] = value.kind === 'block' ? value.statements : [];
  if (only?.kind === 'variables' && !more && !only.declarators[0].value) cursor.report(typedArgument(only));
  return value;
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
  return { kind: 'list', isArray: true, elements, span: cursor.since(first) };
}
