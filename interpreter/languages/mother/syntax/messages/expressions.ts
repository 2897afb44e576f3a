import { translate } from '../../../../parsing/foreign-syntax';
import { badStart, doubled, valueMissingAtEnd, valueMissingBefore } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { adding, quote, removing, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, warning, wrapping } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { isIncrement, type Node, type TypeName, type Variables, type Word } from '../ast';
import { facts } from '../facts';
import type { Cursor } from '../grammar/cursor';
import { isOperator } from '../tokens';

/** The symbols that touch the next token, which the writer may have meant as one operator. */
function touchingSymbols({ tokens, index }: Cursor): Span | undefined {
  const joins = (at: number): boolean =>
    tokens[at - 1]?.kind === 'operator' && tokens[at].kind === 'operator' && tokens[at - 1].to === tokens[at].from;
  let first = index;
  let last = index;
  while (joins(first)) first--;
  while (tokens[last].kind === 'operator' && joins(last + 1)) last++;
  return last > first && !(isOperator(tokens[first], '=') && isOperator(tokens[last], '+'))
    ? between(tokens[first], tokens[last])
    : undefined;
}

function unknownOperator(cursor: Cursor, span: Span): Diagnostic {
  const symbol = sourceOf(cursor, span);
  const message = `${code(symbol)} is not in the table of operators at this line.`;
  const hint = `A program can add it with ${code(`syntax infix ${symbol} like + (a, b) { … }`)}, and use it from that line on.`;
  return translate(facts, 'symbolPairs', span, symbol) ?? error('unknown-operator', span, message, hint);
}

const PARTNERS: Partial<Record<string, string>> = {
  else: 'if',
  catch: 'try',
  finally: 'try',
  case: 'switch',
  default: 'switch',
};

export function missingOperand(cursor: Cursor): Diagnostic {
  const { token, previous } = cursor;
  const touching = touchingSymbols(cursor);
  if (touching) return unknownOperator(cursor, touching);
  if (isOperator(token, '+'))
    return error(
      'unary-plus',
      token,
      'Mother has no unary plus: `+` needs a value on its left.',
      'That is what lets a line that starts with `+` continue the one before.',
      replacing('Remove the `+`', token, ''),
    );
  const begins = cursor.index === cursor.start;
  const partner = PARTNERS[token.kind];
  if (partner && begins)
    return error(
      'stray-keyword',
      token,
      `This ${code(token.text)} belongs to no ${code(partner)}.`,
      token.kind === 'else'
        ? 'It must come straight after the body of an `if`. A body of several statements needs braces.'
        : undefined,
    );
  if (token.kind === 'primitive' && !token.first)
    return error(
      'missing-value',
      token,
      `${code(token.text)} is a type, and a value is needed here.`,
      `A cast is written ${code(`(${token.text}) x`)}.`,
    );
  if (begins) return badStart(cursor, undefined, removing(cursor));
  if (previous.kind === '(' && token.kind === ')' && cursor.ahead(1).kind === '->') return javaLambda(cursor.ahead(1));
  if (token.first || cursor.atClose || token.kind === ';') {
    const isOperation = previous.kind === 'operator';
    return valueMissingAtEnd(
      cursor,
      isOperation && token.first && token.kind !== 'end'
        ? 'A line that ends in an operator goes on to the next, but that one does not start with a value.'
        : undefined,
      isOperation ? replacing(`Remove the ${code(previous.text)}`, previous, '') : undefined,
    );
  }
  return token.text === previous.text ? doubled(cursor) : valueMissingBefore(cursor);
}

export const javaLambda = (arrow: Span): Diagnostic =>
  error(
    'not-in-mother',
    arrow,
    'An arrow belongs inside the braces of a closure, after its parameters.',
    'Java’s `x -> x + 1` is written `{ x -> x + 1 }`.',
  );

export function incrementAlone(cursor: Cursor): Diagnostic {
  const { previous: operator, token: next } = cursor;
  const symbol = code(operator.text);
  const before = cursor.tokens[cursor.index - 2];
  return error(
    'increment-alone',
    operator,
    `${symbol} is alone on its line, so it could belong to the line above or to the line below.`,
    'Put it on the same line as the variable that it is to change.',
    before && replacing(`Join it to ${quote(cursor, before)}`, { from: before.to, to: operator.from }, ''),
    replacing(`Join it to ${quote(cursor, next)}`, { from: operator.to, to: next.from }, ''),
  );
}

export function notAssignable(cursor: Cursor, target: Node, operator: Word): Diagnostic {
  const compares = operator.text === '=';
  return error(
    'not-assignable',
    target.span,
    `${code(operator.text)} cannot change ${quote(cursor, target.span)}, which is not a variable, a property or an element.`,
    compares ? 'To compare two values, write `==`.' : undefined,
    compares && target.kind === 'infix' ? writing(operator, '==') : undefined,
  );
}

export function notCallable(cursor: Cursor, callee: Node): Diagnostic {
  const { token, previous } = cursor;
  if (cursor.at('name') && isOperator(cursor.ahead(1), '=')) return sameLine(cursor);
  const isSpacedIncrement =
    callee.kind === 'postfix' && isIncrement(callee) && callee.operand.span.to < callee.operator.from;
  if (isSpacedIncrement && !token.first)
    return error(
      'missing-operator',
      callee.operator,
      `${code(callee.operator.text)} applies to ${quote(cursor, callee.operand.span)} here, and not to ${quote(cursor, token)}.`,
      'It can follow a value as well as come before one, so an argument that starts with it needs parentheses.',
    );
  const isText = [token.kind, previous.kind].some((kind) => kind.startsWith('string'));
  const between = isText ? ' +' : token.kind === '(' ? ' *' : ',';
  return error(
    'missing-operator',
    token,
    `An operator or a comma is missing between ${quote(cursor, callee.span)} and ${quote(cursor, token)}.`,
    `Two values side by side make a call, and ${quote(cursor, callee.span)} cannot be called.`,
    token.kind === '{' ? undefined : inserting(`Add ${code(between.trim())}`, previous.to, between),
  );
}

export const sameLine = (cursor: Cursor): Diagnostic =>
  error(
    'unfinished-statement',
    cursor.token,
    `The statement is complete before ${quote(cursor, cursor.token)}, and another seems to start there.`,
    'Two statements on one line need a `;` between them.',
    adding(cursor.previous.to, ';'),
  );

export function wordForOperator(cursor: Cursor): Diagnostic | undefined {
  const { token } = cursor;
  const next = cursor.ahead(1);
  const isOperandNext = !next.first && next.from > token.to && cursor.table.rowOf(next).prefix !== undefined;
  return token.kind === 'name' && isOperandNext ? translate(facts, 'words', token, token.text) : undefined;
}

export function droppedValue(cursor: Cursor, value: Node): Diagnostic {
  const next = quote(cursor, cursor.token);
  const hint =
    cursor.previous.kind === ';'
      ? 'Parentheses have the value of their last statement only.'
      : `${next} can start an expression, so its line is a new statement. To go on, end the line above with an operator or a comma.`;
  return warning(
    'dropped-value',
    value.span,
    `The value of ${quote(cursor, value.span)} is worked out and then dropped.`,
    hint,
  );
}

const COLON_HINTS = {
  case: 'A case is written `case 1:` or `case 1 ->`.',
  conditional: 'A conditional has two values to choose from: `test ? ifTrue : ifFalse`.',
  map: 'Each entry of a map is `key: value`.',
};

export function missingColon(cursor: Cursor, within: keyof typeof COLON_HINTS): Diagnostic {
  const message = `A \`:\` is missing after ${quote(cursor, cursor.previous)}.`;
  return error('missing-colon', cursor.blamed, message, COLON_HINTS[within], adding(cursor.previous.to, ':'));
}

export const missingMember = (cursor: Cursor): Diagnostic =>
  error(
    'missing-name',
    cursor.previous,
    `The name of a method or a property must follow ${code(cursor.previous.text)}.`,
    undefined,
    replacing('Remove the dot', cursor.previous, ''),
  );

export const emptyValue = (cursor: Cursor): Diagnostic =>
  error(
    'missing-value',
    cursor.blamed,
    'Each `${…}` in a string must hold one expression.',
    'For a dollar sign itself, write `\\$`.',
  );

export const callInString = (cursor: Cursor, path: Span): Diagnostic =>
  warning(
    'uncalled-method',
    path,
    `In a string, \`$\` takes ${quote(cursor, path)} and no more, so the \`()\` after it is only text.`,
    'A call needs braces: `${…}`.',
    wrapping('Add the braces', { from: path.from, to: path.to + '()'.length }, '{', '}'),
  );

export const typedArgument = ({ span, declarators: [{ name }] }: Variables): Diagnostic =>
  error(
    'missing-value',
    span,
    'This declares a variable, where an argument needs a value.',
    'Types are written where a method is declared, and not where it is called.',
    replacing('Remove the type', { from: span.from, to: name.from }, ''),
  );

export const missingArguments = (cursor: Cursor, { span }: TypeName): Diagnostic =>
  error(
    'missing-parentheses',
    span,
    `\`new\` needs parentheses after ${quote(cursor, span)}, even with no arguments.`,
    undefined,
    adding(span.to, '()'),
  );

export const anonymousClass = (brace: Span): Diagnostic =>
  error('not-in-mother', brace, 'Mother has no anonymous classes.', 'Declare a class with a name, or use a closure.');

export const namedArgument = (cursor: Cursor): Diagnostic =>
  error(
    'not-in-mother',
    between(cursor.token, cursor.ahead(1)),
    'Mother has named arguments only after `new`, where all of them must be named.',
    'Give the arguments in order, or pass a map: `[name: value]`.',
    replacing('Remove the name', { from: cursor.token.from, to: cursor.ahead(2).from }, ''),
  );

export const unnamedArgument = (span: Span): Diagnostic =>
  error(
    'not-in-mother',
    span,
    'This argument has no name, and those before it are named.',
    'Name all the arguments, or none.',
  );
