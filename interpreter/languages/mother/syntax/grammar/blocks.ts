// What stands between brackets: the statements of a block, and lists of items.
import { between } from '../../../../source/span';
import type * as ast from '../ast';
import { isIncrement, prints, type List, type Node } from '../ast';
import { missingBody, semicolonForBody } from '../messages/blocks';
import { droppedValue, missingOperand, namedArgument, typedArgument } from '../messages/expressions';
import { trailingTokens } from '../messages/statements';
import { isOperator, type Token } from '../tokens';
import type { Cursor } from './cursor';
import { atLambda, hasArrow, lambda } from './declarations';
import { expression } from './operators';
import { statement } from './statements';

/** Where a brace would start a statement, it is a closure only if it has an arrow, is used at once, or is the result. */
function atBlock(cursor: Cursor, givesResult: boolean): boolean {
  if (!cursor.at('{') || hasArrow(cursor, cursor.index + 1)) return false;
  const next = cursor.tokens[cursor.partnerOf(cursor.index) + 1];
  return !(givesResult && next.kind === '}') && (next.first || (next.kind !== '(' && next.kind !== '.'));
}

const mayShareLine = (node: ast.Node, { previous }: Cursor): boolean =>
  previous.kind === '}' && ['method', 'class', 'if', 'loop', 'forIn', 'switch', 'try', 'block'].includes(node.kind);

function onlyContinues({ token, table }: Cursor): boolean {
  const { prefix, infix } = table.rowOf(token);
  return infix ? !prefix : ['else', 'catch', 'finally'].includes(token.kind);
}

/** Reads up to the end of the bracket or the file, or in a `switch` to the next case. Each statement gets one message. */
export function statements(cursor: Cursor, givesResult = false, read = statement, inSwitch = false): ast.Node[] {
  const all = [] as ast.Node[];
  const outer = cursor.statement;
  const atLabel = (): boolean => inSwitch && (cursor.at('case') || cursor.at('default'));
  // What lies in the braces of a statement that has gone wrong may not be statements at all.
  const isRecovering = outer.hasError;
  if (isRecovering) cursor.recovering++;
  while (!cursor.atClose && !atLabel()) {
    if (cursor.accept(';')) continue;
    const start = cursor.beginStatement();
    const first = cursor.token;
    // A line that can only continue the faulty statement above it gets no error of its own.
    cursor.statement = { start, hasError: all.length > 0 && cursor.statement.hasError && onlyContinues(cursor) };
    const node = atBlock(cursor, givesResult) ? block(cursor) : read(cursor);
    if (cursor.index === start || !(cursor.atStatementEnd || atLabel() || mayShareLine(node, cursor))) {
      cursor.report(trailingTokens(cursor, node));
      do cursor.skipItem();
      while (!cursor.atStatementEnd);
    }
    all.push(node.kind === 'error' ? { kind: 'error', span: cursor.since(first) } : node);
    cursor.endStatement(start);
  }
  if (isRecovering) cursor.recovering--;
  cursor.statement = outer;
  return all;
}

export function block(cursor: Cursor, givesResult = false, read = statement): ast.Block {
  const opening = cursor.index;
  const first = cursor.accept('{');
  if (!first) return { kind: 'block', form: 'braces', statements: [], span: cursor.fail(missingBody(cursor)).span };
  const inside = statements(cursor, givesResult, read);
  cursor.close(opening);
  return { kind: 'block', form: 'braces', statements: inside, span: cursor.since(first) };
}

/** What an `if` or a loop governs: a block, or a single statement. */
export function body(cursor: Cursor): ast.Block {
  if (cursor.at('{') || cursor.at(':') || cursor.atClose) return block(cursor);
  const only = cursor.at(';') ? cursor.fail(semicolonForBody(cursor.token)) : statement(cursor);
  return { kind: 'block', form: 'bare', statements: [only], span: only.span };
}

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

/** Whether the statement only computes a value, and has no other effect. `next` begins the one after it. */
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
    if (previous && isOnlyAValue(previous, cursor.token) && !cursor.statement.hasError)
      cursor.report(droppedValue(cursor, previous));
    inside.push(statement(cursor));
    if (!cursor.accept(';') && (!cursor.token.first || cursor.statement.hasError)) break;
  }
  if (inside.length === 0) return cursor.fail(missingOperand(cursor));
  if (inside.length === 1 && !['variables', 'method', 'class'].includes(inside[0].kind)) return inside[0];
  return { kind: 'block', form: 'parentheses', statements: inside, span: between(inside[0].span, cursor.previous) };
}

function argument(cursor: Cursor): Node {
  if (cursor.at('name') && cursor.ahead(1).kind === ':') cursor.report(namedArgument(cursor));
  const value = atLambda(cursor) ? lambda(cursor) : enclosed(cursor);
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
export function arrayElements(cursor: Cursor, type: ast.TypeName): List {
  const opening = cursor.index;
  const first = cursor.advance();
  const row = { ...type, dimensions: Math.max(type.dimensions - 1, 1) };
  const elements = separated(cursor, opening, () => (cursor.at('{') ? arrayElements(cursor, row) : expression(cursor)));
  return { kind: 'list', isArray: true, type, java: cursor.java, elements, span: cursor.since(first) };
}
