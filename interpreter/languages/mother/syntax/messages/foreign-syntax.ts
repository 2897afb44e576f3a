// Other languages' ways of writing things.
import { isCapitalised } from '../../../../parsing/characters';
import {
  bracesForCollection,
  firstOf,
  foreignOperator,
  misspeltKeyword,
  type Recogniser,
} from '../../../../parsing/foreign-syntax';
import { missingComma } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { adding, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, wrapping } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { facts } from '../facts';
import type { Cursor } from '../grammar/cursor';
import { endOfType } from '../grammar/types';
import { isOperator, type Token } from '../tokens';

const leftOut = (span: Span, what: string, hint: string): Diagnostic =>
  error('not-in-mother', span, `Mother has no ${what}.`, hint);

/** `If` and `Class` are good names for classes, so only a statement that has gone wrong is suspected. */
const capitalisedKeyword: Recogniser<Cursor> = ({ tokens, start }) => {
  const [word, next] = tokens.slice(start, start + 2);
  const isMistyped = /^(If|While|For|Switch)$/.test(word.text)
    ? next.kind === '('
    : /^(Class|Interface|Enum)$/.test(word.text) && isCapitalised(next.text);
  return word.kind === 'name' && isMistyped ? misspeltKeyword(facts, word, word.text.toLowerCase()) : undefined;
};

const foreignElseIf: Recogniser<Cursor> = ({ tokens, start }) => {
  const word = tokens[start];
  return word.kind === 'name' && /^(elif|elsif|elseif)$/.test(word.text)
    ? misspeltKeyword(facts, word, 'else if')
    : undefined;
};

const parentClass: Recogniser<Cursor> = (cursor) => {
  const { token, previous, tokens, index } = cursor;
  if (tokens[index - 2]?.kind !== 'class' || previous.kind !== 'name' || token.first) return undefined;
  if (/^(extend|inherits?)$/.test(token.text)) return misspeltKeyword(facts, token, 'extends');
  if (token.text === 'implement') return misspeltKeyword(facts, token, 'implements');
  const next = cursor.ahead(1);
  if (token.kind !== '(' && !(token.kind === ':' && !next.first)) return undefined;
  return error(
    'foreign-declaration',
    token,
    `${code(token.text)} cannot follow the name of a class.`,
    `A parent is named as in ${code(`class ${previous.text} extends Parent { … }`)}, and parameters belong to a constructor.`,
  );
};

const symbols: Recogniser<Cursor> = (cursor) => {
  const { token, previous } = cursor;
  const next = cursor.ahead(1);

  if ((token.kind === ':' && next.kind === ':') || (previous.kind === '.' && isOperator(token, '&')))
    return leftOut(token, '`::` or `.&`', 'A bare method name is the method as a value. A closure will do too.');
  if (isOperator(token, '!') && /^(in|instanceof)$/.test(next.text) && token.to === next.from)
    return leftOut(between(token, next), code(`!${next.text}`), `Write ${code(`!(… ${next.text} …)`)}.`);
  if (isOperator(previous, '=') && isOperator(token, '+') && previous.to === token.from && token.to < next.from)
    return foreignOperator(facts, between(previous, token), '=+', '+=');
  if (previous.text === 'static' && token.kind === '{')
    return leftOut(previous, '`static` blocks', 'Give each static field its value where it is declared.');
  return undefined;
};

/** Where an `if` has its body, something that belongs to a condition stands. */
const strayCondition: Recogniser<Cursor> = (cursor) => {
  const { token, previous, tokens, index } = cursor;
  if (previous.kind !== ')') return undefined;
  const opening = tokens.findLastIndex(
    (each, at) => at < index && each.kind === '(' && cursor.partnerOf(at) === index - 1,
  );
  const keyword = tokens[opening - 1] as Token | undefined;
  if (keyword?.kind === 'else' && token.kind === '{')
    return error(
      'missing-part',
      keyword,
      '`else` takes no condition.',
      'For another test, write `else if (…)`.',
      adding(keyword.to, ' if'),
    );
  if (!(keyword?.kind === 'if' || keyword?.kind === 'while') || token.kind !== 'operator' || token.first)
    return undefined;
  const last = tokens[cursor.partnerOf(index + 1)] as Token | undefined;
  return error(
    'missing-parentheses',
    token,
    `The condition of this ${code(keyword.text)} has ended before ${code(token.text)}.`,
    'One pair of parentheses must go around the whole of it.',
    cursor.ahead(1).kind === '(' && last
      ? wrapping('Add the parentheses', between(tokens[opening], last), '(', ')')
      : undefined,
  );
};

const methodWithoutDef: Recogniser<Cursor> = (cursor) => {
  const { tokens, start, index } = cursor;
  const name = tokens[start];
  if (name.kind !== 'name' || tokens[start + 1].kind !== '(') return undefined;
  const closing = cursor.partnerOf(start + 1);
  const afterType = endOfType(cursor, start + 2);
  const isTyped = afterType !== undefined && tokens[afterType].kind === 'name';
  if (!isTyped || index <= start || index > closing || tokens[closing + 1].kind !== '{') return undefined;
  return error(
    'foreign-declaration',
    name,
    `To declare the method ${code(name.text)}, start with \`def\` or the type of its result.`,
    'Only a constructor, inside its class, needs neither.',
    adding(name.from, 'def '),
  );
};

export const recogniseForeignSyntax = firstOf(
  capitalisedKeyword,
  methodWithoutDef,
  foreignElseIf,
  parentClass,
  symbols,
  strayCondition,
);

/** At the `{` of a closure: what it holds, if that cannot be the start of one. */
export function notAClosure(cursor: Cursor): Diagnostic | undefined {
  const { token: brace, tokens, index } = cursor;
  const first = cursor.ahead(1);
  const second = cursor.ahead(2);
  const closing = cursor.partnerOf(index);
  const isValue = first.kind === 'number' || first.kind === 'string';
  const isMap =
    second.kind === ':' && (isValue || first.kind === 'name') && !/^(for|while|do)$/.test(cursor.ahead(3).kind);
  if (isMap) return bracesForCollection(brace, tokens[closing], 'map', 'Braces make a closure. Write `[name: value]`.');
  if (isValue && second.kind === ',')
    return bracesForCollection(brace, tokens[closing], 'list', 'Braces make a closure. Write `[1, 2, 3]`.');
  if (isOperator(first, '|'))
    return error('foreign-symbol', first, 'The parameters of a closure come before an arrow.', 'Write `{ x -> … }`.');
  if (first.kind === 'name' && second.kind === 'name' && cursor.ahead(3).kind === '->' && !isCapitalised(first.text))
    return missingComma(cursor, first);
  if (first.kind !== 'name' || !(second.kind === ',' || isOperator(second, '='))) return undefined;
  for (let at = index + 2; at < closing && !tokens[at].first && !['{', ';'].includes(tokens[at].kind); at++)
    if (tokens[at].kind === '->' && tokens.slice(index, at).some((each) => isOperator(each, '=')))
      return leftOut(
        between(first, tokens[at]),
        'default values for a closure’s parameters',
        'A method can have them.',
      );
  return undefined;
}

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
    writing(word, ours),
  );
}

export const variadic = (dots: Span): Diagnostic =>
  error('not-in-mother', dots, 'Mother has no methods with any number of arguments.', 'Take a list instead.');

export const typeAfterName = (cursor: Cursor): Diagnostic =>
  error(
    'foreign-declaration',
    cursor.token,
    'In Mother a type comes before the name, without a colon.',
    'Write `int count = 0`.',
  );

export const foreignImport = (keyword: Token, span: Span): Diagnostic =>
  error(
    'not-in-mother',
    span,
    `Mother has no ${keyword.kind === 'import' ? 'imports' : 'packages'} here: a program is one file.`,
    'The whole library is in scope already.',
    replacing('Remove the line', span, ''),
  );

export const patternLiteral = (span: Span): Diagnostic =>
  leftOut(
    span,
    '`/pattern/` literals',
    'Write the pattern as a string, with each backslash doubled: `text.matches("\\\\d+")`.',
  );

export const typePattern = (name: Span): Diagnostic =>
  leftOut(
    name,
    'patterns after `instanceof`',
    'Test first, and then declare the variable with a cast: `Dog dog = (Dog) pet`.',
  );

export const resources = (parenthesis: Span): Diagnostic =>
  leftOut(parenthesis, '`try` with resources', 'Declare the variable before the `try`, and close it in `finally`.');

/** `record Point(1)` is two calls, but no call has a type before its argument. */
export const recordDeclarations = (cursor: Cursor): Diagnostic[] =>
  cursor.tokens.flatMap((token, index, tokens) => {
    const isHeading =
      token.kind === 'name' &&
      token.text === 'record' &&
      tokens[index + 1].kind === 'name' &&
      tokens[index + 2].kind === '(';
    const afterType = isHeading ? endOfType(cursor, index + 3) : undefined;
    if (afterType === undefined || tokens[afterType].kind !== 'name' || !isCapitalised(tokens[index + 1].text))
      return [];
    return tokens[index + 1].first
      ? []
      : leftOut(token, 'records', 'Declare a class, with its fields and a constructor.');
  });

export const matchOperator = (span: Span): Diagnostic =>
  leftOut(span, '`=~`', 'To test a string against a pattern, write `text.matches("\\\\d+")`.');
