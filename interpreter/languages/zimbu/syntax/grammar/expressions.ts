// Literals, names and brackets, and what may follow them: `.name`, `(arguments)`, `[index]`.
import type * as ast from '../ast';
import { emptyIndex, missingArrow, missingValue, spaceInsideCall } from '../messages/expressions';
import { collectionInBraces } from '../messages/foreign-forms';
import { missing, trailingTokens } from '../messages/statements';
import type { Token } from '../tokens';
import { wordOf, type Cursor } from './cursor';
import { expression, isSignedNumber } from './operators';
import { startsVariable, type, typeLength } from './types';

const LITERALS = new Map<string, ast.Literal['type']>([
  ['int', 'int'],
  ['float', 'float'],
  ['string', 'string'],
  ['TRUE', 'bool'],
  ['FALSE', 'bool'],
  ['OK', 'status'],
  ['FAIL', 'status'],
  ['NIL', 'nil'],
]);

const startsExpression = ({ kind }: Token): boolean =>
  LITERALS.has(kind) || /^(name|member|stringStart|THIS|PARENT|NEW|\+\+|--|[-!~([{])$/.test(kind);

/** After a sign that needs more, the expression may go on in the next line, unless that is plainly a statement. */
export function allowLineBreak(cursor: Cursor): void {
  if (!cursor.at('newline') || !startsExpression(cursor.token) || startsVariable(cursor)) return;
  if (cursor.trustsIndentation && cursor.token.indent <= cursor.tokens[cursor.start].indent) return;
  cursor.recorder?.decide(`The line cannot end after \`${cursor.previous.text}\`, so the next one goes on with it.`);
  cursor.join();
}

function open(cursor: Cursor): Token {
  const opener = cursor.advance();
  cursor.nesting++;
  cursor.checkDepth();
  allowLineBreak(cursor);
  return opener;
}

function close(cursor: Cursor, opener: Token, closer: string): void {
  cursor.closeBracket(opener, closer);
  cursor.nesting--;
}

/** Whether another item follows a comma. The last one may have a comma after it. */
function hasMore(cursor: Cursor, closer: string): boolean {
  if (!cursor.comma() || cursor.token.kind === closer) return false;
  allowLineBreak(cursor);
  return true;
}

export function operand(cursor: Cursor): ast.Expression {
  let left = primary(cursor);
  cursor.recorder?.made(left.span);
  while (left.kind !== 'error') {
    if (cursor.token.kind === '.' || cursor.token.kind === '?.') left = member(cursor, left);
    else if (cursor.at('(')) left = call(cursor, left);
    else if (cursor.at('[')) left = index(cursor, left);
    else break;
    cursor.recorder?.made(left.span);
  }
  return left;
}

function member(cursor: Cursor, left: ast.Expression): ast.Member | ast.Cast {
  if (cursor.token.first) cursor.recorder?.decide('The next line starts with a dot, so it goes on with this one.');
  cursor.join();
  const dot = wordOf(cursor.advance());
  if (cursor.at('<')) {
    const opener = open(cursor);
    const target = type(cursor);
    close(cursor, opener, '>');
    return { kind: 'cast', span: cursor.since(left.span), left, type: target };
  }
  const name = cursor.at('NEW') || cursor.at('PARENT') ? wordOf(cursor.advance()) : cursor.name('member');
  return { kind: 'member', span: cursor.since(left.span), left, dot, name };
}

function forbidSpace(cursor: Cursor): void {
  const { spaced, first } = cursor.token;
  if (spaced && !first) cursor.reportStyle(spaceInsideCall(cursor));
}

function call(cursor: Cursor, left: ast.Expression): ast.Call {
  cursor.recorder?.open('arguments', `A \`(\` after ${cursor.recorder.quote(left.span)} makes this a call.`);
  const opener = open(cursor);
  const args: ast.Argument[] = [];
  forbidSpace(cursor);
  for (let more = cursor.token.kind !== ')' && !cursor.at('newline'); more; more = hasMore(cursor, ')')) {
    const name = cursor.at('name') && cursor.ahead(1).kind === '=' ? wordOf(cursor.advance()) : undefined;
    if (name) cursor.spacedOperator();
    args.push({ name, value: expression(cursor) });
  }
  if (cursor.at(')')) forbidSpace(cursor);
  close(cursor, opener, ')');
  cursor.recorder?.close();
  return { kind: 'call', span: cursor.since(left.span), left, args };
}

function index(cursor: Cursor, left: ast.Expression): ast.Index {
  if (cursor.ahead(1).kind === ']') cursor.fail(emptyIndex(cursor, left.span));
  const opener = open(cursor);
  const key = expression(cursor);
  close(cursor, opener, ']');
  return { kind: 'index', span: cursor.since(left.span), left, key };
}

function primary(cursor: Cursor): ast.Expression {
  const { token, kind } = cursor;
  const next = cursor.ahead(1);
  if (LITERALS.has(kind) || (kind === '-' && isSignedNumber(token, next))) return literal(cursor);
  switch (kind) {
    case 'name':
      if (token.text === 'O' && next.kind === '[' && !next.spaced) return collection(cursor, cursor.advance());
      if (next.kind === '<' && !next.spaced && cursor.ahead(typeLength(cursor)).kind === '.') return type(cursor);
      return { kind: 'name', ...wordOf(cursor.advance()) };
    case 'member':
      return { kind: 'name', ...wordOf(cursor.advance()) };
    case 'THIS':
    case 'PARENT':
    case 'NEW':
      return { kind, span: wordOf(cursor.advance()).span };
    case 'stringStart':
      return template(cursor);
    case '[':
      return collection(cursor);
    case '{':
      return next.kind === '}' || cursor.ahead(2).kind === ':' ? objectLiteral(cursor) : lambda(cursor);
    case '(': {
      open(cursor);
      const inner = expression(cursor);
      close(cursor, token, ')');
      return { kind: 'group', span: cursor.since(token), inner };
    }
    default:
      cursor.fail(missingValue(cursor));
      return { kind: 'error', span: cursor.gap };
  }
}

function literal(cursor: Cursor): ast.Literal {
  const minus = cursor.accept('-');
  if (minus) cursor.recorder?.decide('A `-` straight before digits belongs to the number.');
  const token = cursor.advance();
  const value = minus ? 0 - Number(token.value) : (token.value ?? token.kind);
  const written = `${minus ? '-' : ''}${token.text}`;
  return {
    kind: 'literal',
    span: cursor.since(minus ?? token),
    type: LITERALS.get(token.kind) ?? 'int',
    value,
    written,
  };
}

function template(cursor: Cursor): ast.Template {
  const start = open(cursor);
  const insertions: ast.Insertion[] = [];
  for (let piece: Token | undefined = start; piece && piece.kind !== 'stringEnd';) {
    const { format }: Token = piece;
    const value = expression(cursor);
    piece = cursor.accept('stringMiddle') ?? cursor.accept('stringEnd');
    if (!piece) cursor.fail(trailingTokens(cursor));
    insertions.push({ format, value, after: String(piece?.value ?? '') });
  }
  cursor.nesting--;
  return { kind: 'template', span: cursor.since(start), start: String(start.value), insertions };
}

function collection(cursor: Cursor, ordered?: Token): ast.List | ast.Dict {
  const opener = open(cursor);
  const items: ast.Expression[] = [];
  const entries: [ast.Expression, ast.Expression][] = [];
  let isDict = cursor.accept(':') !== undefined;
  for (let more = !isDict && cursor.token.kind !== ']'; more; more = hasMore(cursor, ']')) {
    const item = expression(cursor);
    isDict ||= items.length === 0 && cursor.at(':');
    if (isDict && !cursor.accept(':')) cursor.fail(missing(cursor, 'entry'));
    if (isDict) allowLineBreak(cursor);
    if (isDict) entries.push([item, expression(cursor)]);
    else items.push(item);
  }
  close(cursor, opener, ']');
  const span = cursor.since(ordered ?? opener);
  return isDict || (ordered && items.length === 0)
    ? { kind: 'dict', span, ordered: !!ordered, entries }
    : { kind: 'list', span, items };
}

function objectLiteral(cursor: Cursor): ast.ObjectLiteral {
  const opener = open(cursor);
  const fields: [ast.Word, ast.Expression][] = [];
  if (cursor.at('string') || cursor.at('int')) cursor.fail(collectionInBraces(cursor, opener));
  for (let more = cursor.token.kind !== '}'; more; more = hasMore(cursor, '}')) {
    const name = cursor.name('field');
    if (!cursor.accept(':')) cursor.fail(missing(cursor, 'field'));
    fields.push([name, expression(cursor)]);
  }
  close(cursor, opener, '}');
  return { kind: 'object', span: cursor.since(opener), fields };
}

function lambda(cursor: Cursor): ast.Lambda {
  const opener = open(cursor);
  const parameters: ast.Lambda['parameters'][number][] = [];
  if (LITERALS.has(cursor.kind)) cursor.fail(collectionInBraces(cursor, opener));
  for (let more = !cursor.at('=>'); more; more = cursor.comma()) {
    parameters.push({ type: startsVariable(cursor) ? type(cursor) : undefined, name: cursor.name('lambdaParameter') });
  }
  if (!cursor.accept('=>')) cursor.fail(missingArrow(cursor));
  allowLineBreak(cursor);
  const body = expression(cursor);
  close(cursor, opener, '}');
  return { kind: 'lambda', span: cursor.since(opener), parameters, body };
}
