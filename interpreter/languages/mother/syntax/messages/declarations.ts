import { doubled, reservedWord } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { adding, quote, writing } from '../../../../parsing/site';
import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import { capitalised } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type { Word } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { isKeyword, isOperator } from '../tokens';
import { FOREIGN_DECLARERS, variadic } from './foreign-syntax';

const NAME_ROLES = {
  declaration: 'a variable or a method',
  variable: 'a variable',
  parameter: 'a parameter',
  exception: 'the exception',
  class: 'the class',
  interface: 'the interface',
  enum: 'the enum',
};

/** What a name is wanted for. */
export type NameRole = keyof typeof NAME_ROLES;

export function missingName(cursor: Cursor, role: NameRole): Diagnostic {
  const what = NAME_ROLES[role];
  const { token, previous } = cursor;
  if (token.text === previous.text && !token.first) return doubled(cursor);
  if (isKeyword(token) && !token.first) return reservedWord(token, `the name of ${what}`);
  if (
    previous.kind === 'def' &&
    token.kind === '(' &&
    isOperator(cursor.tokens[cursor.partnerOf(cursor.index) + 1], '=')
  )
    return error(
      'not-in-mother',
      token,
      'Mother cannot declare several fields from one list.',
      'Declare each, as in `def x = pair[0], y = pair[1]`.',
    );
  if (previous.kind === 'primitive' && isOperator(token, '..')) return variadic(token);
  if (previous.kind === 'primitive' && (token.kind === ')' || token.kind === '(')) {
    const cast = code(`(${previous.text}) x`);
    return error(
      'missing-name',
      previous,
      `${code(previous.text)} is a type, so the name of ${what} must follow it.`,
      token.kind === '('
        ? `A cast is written ${cast}.`
        : `Parentheses after a method hold its arguments, so a cast there needs a second pair: ${code(`println((${previous.text}) x)`)}.`,
    );
  }
  return error('missing-name', cursor.blamed, `The name of ${what} is missing after ${quote(cursor, previous)}.`);
}

export function missingType(cursor: Cursor): Diagnostic {
  const { token } = cursor;
  if (token.kind !== 'name')
    return error('missing-type', cursor.blamed, `A type is missing after ${quote(cursor, cursor.previous)}.`);
  const meant = FOREIGN_DECLARERS.get(token.text) ?? capitalised(token.text);
  return error(
    'missing-type',
    token,
    `A type is needed here, and ${code(token.text)} is not one.`,
    'A type is a primitive such as `int`, or a name that starts with a capital letter.',
    writing(token, meant),
  );
}

export function notAMember(cursor: Cursor, owner: string): Diagnostic {
  const { token } = cursor;
  const next = cursor.ahead(1);
  const isConstructor = /^(constructor|init|__init__)$/.test(token.text) && next.kind === '(';
  const declares =
    token.kind === 'name' &&
    (isOperator(next, '=') ||
      (next.kind === '(' && cursor.tokens[cursor.partnerOf(cursor.index + 1) + 1].kind === '{'));
  const hint = isConstructor
    ? `A constructor has the name of its class: ${code(`${owner}(…) { … }`)}.`
    : declares
      ? 'A field or a method starts with `def` or a type.'
      : 'Statements go inside a method or a constructor.';
  const fix = isConstructor ? writing(token, owner) : declares ? inserting('Add `def`', token.from, 'def ') : undefined;
  return error(
    'not-a-member',
    token,
    `A class holds only declarations, and ${quote(cursor, token)} does not start one.`,
    hint,
    fix,
  );
}

const example = (form: string, symbol: string): string =>
  `Write ${code(`syntax ${form} ${symbol} ${form === 'infix' ? 'like + (a, b)' : '(a)'} { … }`)}.`;

export const badOperator = (cursor: Cursor): Diagnostic =>
  error(
    'bad-syntax-declaration',
    cursor.blamed,
    'A new operator is a run of symbols, or a word that is not a keyword.',
    example(cursor.previous.text, '<+>'),
  );

export function missingLike(form: string, symbol: Word, like: Word | undefined): Diagnostic {
  const message =
    form !== 'infix'
      ? `A ${form} operator takes no \`like\`: all of them bind equally tightly.`
      : like
        ? `${code(like.text)} does not stand between two values, so nothing can bind like it.`
        : 'An infix operator needs `like`, to say whose binding power it shares.';
  return error(
    'bad-syntax-declaration',
    like ?? symbol,
    message,
    example(form, symbol.text),
    form === 'infix' && !like ? adding(symbol.to, ' like +') : undefined,
  );
}

export const badOperatorParameters = (form: string, symbol: Word): Diagnostic =>
  error(
    'bad-syntax-declaration',
    symbol,
    form === 'infix' ? 'An infix operator takes two parameters.' : `A ${form} operator takes one parameter.`,
    example(form, symbol.text),
  );

export function handlerTaken(form: string, symbol: Word, earlier: Span | undefined): Diagnostic {
  const message = `${code(symbol.text)} already has a handler for the ${form === 'prefix' ? 'start' : 'middle'} of an expression.`;
  const hint = 'Choose another symbol. To give a class its own `+`, declare a method `plus` in it.';
  return noting(error('operator-taken', symbol, message, hint), earlier, 'added here');
}
