import { code } from '../../../../parsing/quoting';
import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Word } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { blamed } from './expressions';

const example = (form: string, symbol: string): string =>
  `Write ${code(`syntax ${form} ${symbol} ${form === 'infix' ? 'like + (a, b)' : '(a)'} { … }`)}.`;

export const badOperator = (cursor: Cursor): Diagnostic =>
  error(
    'bad-syntax-declaration',
    blamed(cursor),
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
    form === 'infix' && !like ? inserting('Add `like +`', symbol.to, ' like +') : undefined,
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
