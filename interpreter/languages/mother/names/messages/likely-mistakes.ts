import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, insertion, warning, wrapping } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import type { Context } from '../model';

export function methodAsOperand({ text }: Context, name: ast.Name, parent: ast.Node): Diagnostic {
  const operator = 'operator' in parent ? parent.operator : { text: '', ...parent.span };
  const isGlued = name.span.to < operator.from && text[operator.to] !== ' ';
  if (operator.text === '+' && isGlued)
    return error(
      'unary-plus',
      operator,
      `Mother has no unary plus, so this is an addition to the method ${code(name.text)}, and not a call of it.`,
      undefined,
      replacing('Remove the `+`', operator, ''),
    );
  const looksLikeCall = (operator.text === '-' || operator.text === '[') && (isGlued || /^print/.test(name.text));
  if (!looksLikeCall)
    return error(
      'method-as-operand',
      name.span,
      `${code(name.text)} without parentheses is the method itself, which ${code(operator.text)} cannot work on.`,
      `To call it, write ${code(`${name.text}(…)`)}.`,
      inserting('Add `()`', name.span.to, '()'),
    );
  const reading =
    operator.text === '-'
      ? `a subtraction from the method ${code(name.text)}`
      : `an index into the method ${code(name.text)}`;
  const fix = {
    title: 'Put the argument in parentheses',
    edits: [{ from: name.span.to, to: operator.from, insert: '(' }, insertion(parent.span.to, ')')],
  };
  return error(
    'method-as-operand',
    parent.span,
    `This is ${reading}, and not a call of it.`,
    `${code(operator.text)} can also continue an expression, so an argument that starts with it needs parentheses.`,
    fix,
  );
}

export const uncalledMethod = (name: ast.Word): Diagnostic =>
  warning(
    'uncalled-method',
    name,
    `${code(name.text)} alone is the method as a value, so nothing is called.`,
    'With no arguments, a call needs its parentheses.',
    inserting('Add `()`', name.to, '()'),
  );

export const loneNegation = ({ span }: ast.Unary): Diagnostic =>
  warning(
    'dropped-value',
    span,
    'This line is a statement of its own, whose value is worked out and then dropped.',
    '`-` can start an expression, so it does not continue the line above. To subtract, end that line with the `-`.',
  );

export const droppedComparison = ({ operator }: ast.Binary): Diagnostic =>
  warning(
    'dropped-value',
    operator,
    '`==` compares, and nothing here uses its result.',
    'To give a variable a value, write `=`.',
    replacing('Write `=`', operator, '='),
  );

export function resultOfPrinting({ text }: Context, { callee, operator, span }: ast.Call): Diagnostic {
  const name = text.slice(callee.span.from, callee.span.to);
  return error(
    'result-of-printing',
    { from: operator.from, to: span.to },
    `These parentheses hold all the arguments of ${code(name)}, so what follows works on its result, which is \`null\`.`,
    `Put another pair around all that is to be printed, as in ${code(`${name}((a + b) * 2)`)}.`,
  );
}

export const selfAssignment = ({ text, span }: ast.Name, hidesField: boolean): Diagnostic =>
  warning(
    'self-assignment',
    span,
    `This gives ${code(text)} the value that it has already.`,
    hidesField ? `Both names mean the nearest ${code(text)}. For the field, write ${code(`this.${text}`)}.` : undefined,
    hidesField ? inserting('Add `this.`', span.from, 'this.') : undefined,
  );

export const keptFraction = ({ operator, right }: ast.Binary): Diagnostic =>
  warning(
    'kept-fraction',
    operator,
    'Both sides of this `/` are declared as whole numbers, so Java would drop the fraction. Here it is kept.',
    'For Java’s result, write `/J`. If you want the fraction, cast one side with `(double)`.',
    replacing('Write `/J`', operator, right.span.from === operator.to ? '/J ' : '/J'),
  );

export const comparesContents = (operator: ast.Word): Diagnostic =>
  warning(
    'compares-contents',
    operator,
    `Here ${code(operator.text)} compares the two values, but Java would ask whether they are the same object.`,
    'Write `a.equals(b)`, which means the same in both.',
  );

export const dollarInJava = (name: Span): Diagnostic =>
  warning(
    'dollar-in-java',
    { from: name.from - 1, to: name.to },
    'This `$` puts a value into the string, but Java would print it as it is written.',
    'For a dollar sign, write `\\$`. For the value, write `${…}`.',
    wrapping('Add the braces', name, '{', '}'),
  );
