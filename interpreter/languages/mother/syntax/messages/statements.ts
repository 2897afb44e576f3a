import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { capitalised } from '../../../../source/phrases';
import type { Node } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { isKeyword, isOperator, type Token } from '../lexing/tokens';
import { blamed, javaLambda, quote, sameLine } from './expressions';

/** The words that declare in other languages, with Mother's. */
export const FOREIGN_DECLARERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    let: 'def',
    val: 'final',
    const: 'final',
    auto: 'def',
    function: 'def',
    fun: 'def',
    func: 'def',
    fn: 'def',
    method: 'def',
    string: 'String',
    str: 'String',
    bool: 'boolean',
  }),
);

export function foreignDeclaration(word: Token): Diagnostic {
  const ours = FOREIGN_DECLARERS.get(word.text) ?? 'def';
  return error(
    'foreign-declaration',
    word,
    `Mother declares this with ${code(ours)}, not ${code(word.text)}.`,
    'A declaration starts with `def`, a modifier, a primitive type or a capitalised name.',
    replacing(`Write ${code(ours)}`, word, ours),
  );
}

const variadic = (dots: Span): Diagnostic =>
  error('not-in-mother', dots, 'Mother has no methods with any number of arguments.', 'Take a list instead.');

export function missingName(cursor: Cursor, what: string): Diagnostic {
  const { token, previous } = cursor;
  if (token.text === previous.text && !token.first)
    return error(
      'missing-name',
      token,
      `${code(token.text)} is written twice.`,
      undefined,
      replacing('Remove one', { from: previous.to, to: token.to }, ''),
    );
  if (isKeyword(token) && !token.first)
    return error(
      'missing-name',
      token,
      `${code(token.text)} is one of Mother’s own words, so it cannot be the name of ${what}.`,
      'Choose another name.',
    );
  if (
    previous.kind === 'def' &&
    token.kind === '(' &&
    isOperator(cursor.tokens[cursor.partnerOf(cursor.index) + 1], '=')
  )
    return error(
      'not-in-mother',
      token,
      'Mother cannot declare several variables from one list.',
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
  return error('missing-name', blamed(cursor), `The name of ${what} is missing after ${quote(cursor, previous)}.`);
}

export function missingType(cursor: Cursor): Diagnostic {
  const { token } = cursor;
  if (token.kind !== 'name')
    return error('missing-type', blamed(cursor), `A type is missing after ${quote(cursor, cursor.previous)}.`);
  const meant = FOREIGN_DECLARERS.get(token.text) ?? capitalised(token.text);
  return error(
    'missing-type',
    token,
    `A type is needed here, and ${code(token.text)} is not one.`,
    'A type is a primitive such as `int`, or a name that starts with a capital letter.',
    replacing(`Write ${code(meant)}`, token, meant),
  );
}

export const typeAfterName = (cursor: Cursor): Diagnostic =>
  error(
    'foreign-declaration',
    cursor.token,
    'In Mother a type comes before the name, without a colon.',
    'Write `int count = 0`.',
  );

export const nestedTooDeeply = (span: Span): Diagnostic =>
  error(
    'nesting-too-deep',
    span,
    'Expressions and statements are nested more deeply here than can be read.',
    'Give some of the inner parts names of their own.',
  );

export function unexpectedInside(cursor: Cursor, opener: Token): Diagnostic {
  const { token, previous } = cursor;
  if (token.kind === '->') return javaLambda(token);
  if (isOperator(token, '..') && cursor.ahead(1).kind === '.') return variadic(token);
  if (
    token.kind === ':' &&
    opener.kind === '[' &&
    cursor.tokens[cursor.tokens.lastIndexOf(opener, cursor.index) - 1]?.to === opener.from
  )
    return error(
      'foreign-symbol',
      token,
      'A part is picked with a range in Mother, not with a colon.',
      'Write `xs[1..<3]`.',
    );
  if (token.kind === ':' && opener.kind === '(' && previous.kind === 'name') return typeAfterName(cursor);
  if (cursor.table.rowOf(token).start || token.kind === 'primitive')
    return error(
      'missing-comma',
      previous,
      `A comma is missing after ${quote(cursor, previous)}.`,
      undefined,
      inserting('Add the comma', previous.to, ','),
    );
  const hint =
    token.kind !== ','
      ? undefined
      : opener.kind === '('
        ? 'Commas separate arguments, whose `(` must follow a method. A list is written `[a, b]`.'
        : 'An index is one value, as in `grid[row][column]`. After a method, a list needs parentheses: `println([1, 2])`.';
  const before = cursor.tokens[cursor.tokens.lastIndexOf(opener, cursor.index) - 1];
  const list = between(opener, cursor.tokens[cursor.partnerOf(cursor.tokens.lastIndexOf(opener, cursor.index))]);
  const fix =
    token.kind === ',' && opener.kind === '[' && before && before.to < opener.from
      ? {
          title: 'Pass the list in parentheses',
          edits: [
            { from: before.to, to: list.from, insert: '(' },
            { from: list.to, to: list.to, insert: ')' },
          ],
        }
      : undefined;
  return error(
    'unexpected-token',
    token,
    `${quote(cursor, token)} is not expected inside this ${code(opener.text)}.`,
    hint,
    fix,
  );
}

export function leftOver(cursor: Cursor, statement: Node): Diagnostic {
  const { token, previous } = cursor;
  if (token.kind === '->') return javaLambda(token);
  if (statement.kind === 'break' || statement.kind === 'continue' || (token.kind === ':' && statement.kind === 'name'))
    return error(
      'not-in-mother',
      token,
      'Mother has no labels.',
      'To leave two loops at once, put them in a method and `return`.',
    );
  if (token.kind === '[' && statement.kind === 'variables')
    return error(
      'foreign-declaration',
      token,
      'The brackets of an array go with its type, before the name.',
      'Write `int[] counts = new int[10]`.',
    );
  if (token.kind === 'else')
    return error(
      'stray-keyword',
      token,
      'This `else` belongs to no `if`.',
      'It must come straight after the body of an `if`.',
    );
  if (statement.kind === 'variables' && previous.kind === 'name' && !statement.declarators.at(-1)?.value) {
    if (token.kind === '{')
      return error(
        'missing-parentheses',
        previous,
        `The method ${code(previous.text)} needs parentheses, even with no parameters.`,
        undefined,
        inserting('Add `()`', previous.to, '()'),
      );
    const fix = isOperator(token, '==') ? replacing('Write `=`', token, '=') : inserting('Add `=`', previous.to, ' =');
    return error(
      'unfinished-statement',
      token,
      `\`=\` is needed between ${code(previous.text)} and its value.`,
      'A name is a single word, without spaces or hyphens.',
      fix,
    );
  }
  if (isKeyword(token) || cursor.table.rowOf(token).start) return sameLine(cursor);
  return error(
    'unexpected-token',
    token,
    `${quote(cursor, token)} is not expected after ${quote(cursor, previous)}.`,
    undefined,
    replacing('Remove it', token, ''),
  );
}

export function missingBody(cursor: Cursor): Diagnostic {
  if (cursor.at(':'))
    return error(
      'missing-body',
      cursor.token,
      'A body goes between braces in Mother, not after a colon.',
      'Write `{` here, and `}` after the last line of the body.',
    );
  const isCall = cursor.previous.kind === ')' && cursor.tokens[cursor.start].kind === 'name';
  const hint = isCall
    ? 'A capitalised name followed by another name makes a declaration, so this declares a method.'
    : undefined;
  return error(
    'missing-body',
    blamed(cursor),
    `A body in braces is missing after ${quote(cursor, cursor.previous)}.`,
    hint,
    cursor.at(';') ? replacing('Remove the `;`', cursor.token, '') : undefined,
  );
}

export const semicolonForBody = (semicolon: Span): Diagnostic =>
  error(
    'missing-body',
    semicolon,
    'This `;` ends the statement before its body.',
    'For a body that does nothing, write `{ }`.',
    replacing('Remove the `;`', semicolon, ''),
  );

export const foreignImport = (keyword: Token, span: Span): Diagnostic =>
  error(
    'not-in-mother',
    span,
    `Mother has no ${keyword.kind === 'import' ? 'imports' : 'packages'} here: a program is one file.`,
    'The whole library is in scope already.',
    replacing('Remove the line', span, ''),
  );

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
  const fix = isConstructor
    ? replacing(`Write ${code(owner)}`, token, owner)
    : declares
      ? inserting('Add `def`', token.from, 'def ')
      : undefined;
  return error(
    'not-a-member',
    token,
    `A class holds only declarations, and ${quote(cursor, token)} does not start one.`,
    hint,
    fix,
  );
}
