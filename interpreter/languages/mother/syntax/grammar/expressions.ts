// The prefix parselets, which read the start of an expression.
import { between } from '../../../../source/span';
import type * as ast from '../ast';
import { numberOf, textBlock } from '../literals';
import {
  anonymousClass,
  callInString,
  emptyValue,
  incrementAlone,
  missingArguments,
  missingColon,
  notAssignable,
  unnamedArgument,
} from '../messages/expressions';
import { matchOperator, notAClosure, patternLiteral } from '../messages/foreign-syntax';
import { PREFIX, type PrefixKind, type PrefixParselet } from '../precedence';
import { isKeyword } from '../tokens';
import { argumentList, arrayElements, enclosed, separated, statements } from './blocks';
import type { Cursor } from './cursor';
import { closureParameters } from './declarations';
import { expression } from './operators';
import { endOfType, typeName } from './types';

function literal(cursor: Cursor): ast.Node {
  if (cursor.at('stringStart')) return template(cursor);
  const { kind, text } = cursor.token;
  const span = cursor.since(cursor.advance());
  if (kind === 'number') return { kind: 'literal', span, ...numberOf(text, cursor.java) };
  if (kind !== 'string') return { kind: 'literal', span, value: kind === 'null' ? null : kind === 'true' };
  if (cursor.text[span.from] === '/') return cursor.fail(patternLiteral(span));
  if (cursor.java && /^""" *\r?\n/.test(cursor.text.slice(span.from, span.to)))
    return { kind: 'literal', span, value: textBlock(text) };
  const isCharacter = text.length === 1 && cursor.text[span.from] === "'";
  return { kind: 'literal', span, value: text, type: isCharacter ? 'char' : undefined };
}

function template(cursor: Cursor): ast.Node {
  const closing = cursor.partnerOf(cursor.index);
  const first = cursor.advance();
  const segments = [first.text];
  const values: ast.Node[] = [];
  while (cursor.index <= closing) {
    values.push(cursor.atClose ? cursor.fail(emptyValue(cursor)) : enclosed(cursor));
    if (!cursor.atClose) cursor.report(emptyValue(cursor));
    while (!cursor.atClose) cursor.skipItem();
    const last = cursor.previous;
    if (last.kind === 'name' && cursor.text.startsWith('()', last.to))
      cursor.report(callInString(cursor, values[values.length - 1].span));
    segments.push(cursor.advance().text);
  }
  return { kind: 'template', segments, values, java: cursor.java, span: cursor.since(first) };
}

function name(cursor: Cursor): ast.Node {
  const { kind, text } = cursor.token;
  const span = cursor.since(cursor.advance());
  return kind === 'this' || kind === 'super' ? { kind, span } : { kind: 'name', text, span };
}

export function checkAssignable(cursor: Cursor, target: ast.Node, operator: ast.Word): void {
  const isSpread = target.kind === 'member' && target.operator.text === '*.';
  if (!isSpread && ['name', 'member', 'index', 'error'].includes(target.kind)) return;
  const isMatch = cursor.text.startsWith('=~', operator.from);
  cursor.report(isMatch ? matchOperator(operator) : notAssignable(cursor, target, operator));
}

function prefix(cursor: Cursor, by: PrefixParselet): ast.Node {
  const operator = cursor.advance();
  const isIncrement = operator.text === '++' || operator.text === '--';
  if (isIncrement && operator.first && cursor.token.first) cursor.report(incrementAlone(cursor));
  const operand = expression(cursor, by.power, operator);
  if (isIncrement) checkAssignable(cursor, operand, operator);
  return { kind: 'prefix', operator, operand, by, java: cursor.java, span: cursor.since(operator) };
}

/** `(MAX) - 1` is a subtraction, so only a primitive type may be followed by an operator with both handlers. */
function isCast(cursor: Cursor): boolean {
  const closing = cursor.partnerOf(cursor.index);
  if (endOfType(cursor, cursor.index + 1) !== closing) return false;
  const next = cursor.tokens[closing + 1];
  const { prefix, infix } = cursor.table.rowOf(next);
  if (cursor.ahead(1).kind === 'primitive') return true;
  return prefix !== undefined && !next.first && !(infix && next.kind === 'operator');
}

function parentheses(cursor: Cursor): ast.Node {
  const opening = cursor.index;
  const casts = isCast(cursor);
  cursor.recorder?.decide(
    casts
      ? 'These parentheses hold just a type, and a value follows, so they are a cast.'
      : 'These parentheses are no cast, so they hold statements and have the value of the last.',
  );
  const first = cursor.advance();
  if (casts) {
    const type = typeName(cursor);
    cursor.close(opening);
    const operand = expression(cursor, PREFIX.power, cursor.previous);
    return { kind: 'cast', java: cursor.java, type, operand, span: cursor.since(first) };
  }
  const inner = enclosed(cursor);
  cursor.close(opening);
  return inner.kind === 'block' && inner.form === 'parentheses' ? { ...inner, span: cursor.since(first) } : inner;
}

/** A bare word before a colon stands for itself. */
function keyOrElement(cursor: Cursor): ast.Node {
  const { token } = cursor;
  const isReserved = isKeyword(token) || (token.kind === 'operator' && /^\p{L}/u.test(token.text));
  const isWord = token.kind === 'name' || (isReserved && !cursor.table.rowOf(token).prefix);
  if (!isWord || cursor.ahead(1).kind !== ':') return expression(cursor);
  return { kind: 'literal', value: token.text, span: cursor.since(cursor.advance()) };
}

function listOrMap(cursor: Cursor): ast.Node {
  const opening = cursor.index;
  const first = cursor.advance();
  let isMap = cursor.ahead(1).kind === ']' && cursor.accept(':') ? true : undefined;
  const entry = (): ast.Node[] => {
    const key = keyOrElement(cursor);
    isMap ??= cursor.at(':');
    if (!isMap) return [key];
    return [key, cursor.accept(':') ? expression(cursor) : cursor.fail(missingColon(cursor, 'map'))];
  };
  const elements = separated(cursor, opening, entry).flat();
  return { kind: isMap ? 'map' : 'list', elements, span: cursor.since(first) };
}

export function closure(cursor: Cursor): ast.Node {
  const opening = cursor.index;
  const mistake = notAClosure(cursor);
  if (mistake) cursor.report(mistake);
  const first = cursor.advance();
  const parameters = closureParameters(cursor);
  const inside = statements(cursor, true);
  cursor.close(opening);
  const span = cursor.since(first);
  return { kind: 'closure', parameters, body: { kind: 'block', form: 'braces', statements: inside, span }, span };
}

/** Named arguments, as in `new Point(x: 1, y: 2)`, make one map. */
function constructorArguments(cursor: Cursor): ast.Node[] {
  if (cursor.ahead(1).kind !== 'name' || cursor.ahead(2).kind !== ':') return argumentList(cursor);
  const opening = cursor.index;
  cursor.advance();
  const entry = (): ast.Node[] => {
    const name = cursor.accept('name');
    if (!name || !cursor.accept(':')) return [cursor.fail(unnamedArgument(cursor.token)), expression(cursor)];
    return [{ kind: 'literal', value: name.text, span: between(name, name) }, expression(cursor)];
  };
  const first = cursor.token;
  const elements = separated(cursor, opening, entry).flat();
  return [{ kind: 'map', isNamed: true, elements, span: { from: first.from, to: cursor.previous.from } }];
}

function creation(cursor: Cursor): ast.Node {
  const first = cursor.advance();
  const type = typeName(cursor);
  if (type.dimensions > 0 && cursor.at('{')) return { ...arrayElements(cursor, type), span: cursor.since(first) };
  if (cursor.continuesWith('[')) {
    const sizes: ast.Node[] = [];
    let dimensions = 0;
    for (; cursor.continuesWith('[') && cursor.refuseDepth() === undefined; dimensions++, cursor.depth++) {
      const opening = cursor.index;
      cursor.advance();
      if (!cursor.at(']') && sizes.length === dimensions) sizes.push(expression(cursor));
      cursor.close(opening);
    }
    cursor.depth -= dimensions;
    return { kind: 'newArray', type: { ...type, dimensions }, sizes, java: cursor.java, span: cursor.since(first) };
  }
  if (!cursor.continuesWith('(')) cursor.report(missingArguments(cursor, type));
  const args = cursor.continuesWith('(') ? constructorArguments(cursor) : [];
  if (cursor.continuesWith('{')) {
    cursor.report(anonymousClass(cursor.token));
    cursor.skipItem();
  }
  return { kind: 'new', type, args, java: cursor.java, span: cursor.since(first) };
}

export const PREFIX_PARSELETS: Readonly<Record<PrefixKind, (cursor: Cursor, by: PrefixParselet) => ast.Node>> = {
  literal,
  name,
  prefix,
  'parentheses or cast': parentheses,
  'list or map': listOrMap,
  closure,
  new: creation,
};
