// Whole forms from C, Java and Python that have another shape in Zimbu.
import { bracesForCollection } from '../../../../parsing/foreign-syntax';
import { code } from '../../../../parsing/quoting';
import { restOfLine, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Cursor } from '../grammar/cursor';
import { BASIC_TYPES, GENERIC_TYPES, type Token } from '../tokens';
import { foreignNew, leftOut, leftOutType, unknownKeyword } from './foreign-syntax';

const form = (span: Span, message: string, hint?: string, fix?: Fix): Diagnostic =>
  error('foreign-form', span, message, hint, fix);

/** `CLASS Cat : Pet` or `CLASS Cat(Pet)`. */
export function foreignParent(site: Cursor): Diagnostic | undefined {
  const { kind, previous, token } = site;
  const parent = site.ahead(1);
  if ((kind !== ':' && kind !== '(') || parent.kind !== 'name' || parent.first) return undefined;
  const span = { from: previous.to, to: site.ahead(kind === '(' ? 2 : 1).to };
  return form(token, 'A class names its parent with `EXTENDS`.', undefined, writing(span, ` EXTENDS ${parent.text}`));
}

/** `Point(int x)` or `MAIN()`, with a body under it. */
export function foreignHeader(site: Cursor): Diagnostic | undefined {
  const { token } = site;
  if (token.kind !== 'name' || !/^[A-Z]/.test(token.text) || site.ahead(1).kind !== '(') return undefined;
  if (token.text === 'MAIN' || token.text === 'Main')
    return form(token, 'A run starts in a method that is declared `FUNC Main() int`.', 'Nothing has to call it.');
  const line = restOfLine(site);
  const below = site.ahead(line.length);
  if (below.kind !== '}' && below.indent <= token.indent) return undefined;
  return form(token, 'A constructor is called `NEW`, whatever its class.', undefined, writing(token, 'NEW'));
}

export const foreignCatch = (token: Token): Diagnostic =>
  form(
    token,
    '`CATCH` is followed by a class of exceptions and then a name, with no parentheses.',
    'For example `CATCH E.BadValue e`. `E.Exception` catches them all.',
  );

export const foreignRange = (dots: Token): Diagnostic =>
  error(
    'foreign-operator',
    dots,
    '`..` joins strings. A range is written with `TO` or `UNTIL`.',
    undefined,
    writing(dots, ' TO '),
  );

export const foreignEnd = (word: Token): Diagnostic =>
  error(
    'misspelt-keyword',
    word,
    `Every block ends with \`}\`, and not with ${code(word.text)}.`,
    undefined,
    writing(word, '}'),
  );

export const whileAfterDo = (keyword: Token): Diagnostic =>
  form(keyword, 'A `DO` loop ends with `UNTIL`, and has no `}`.', 'Its condition says when to stop: `UNTIL n == 0`.');

const typeComesFirst = (name: Token, type: Token): Diagnostic =>
  form(name, 'The type comes before the name.', undefined, writing(between(name, type), `${type.text} ${name.text}`));

/** `count int`, where a type is about to be read. */
export function typeAfterName(site: Cursor): Diagnostic | undefined {
  const name = site.token;
  const type = site.ahead(1);
  const next = site.ahead(2);
  const isName =
    name.kind === 'name' && /^[a-z]/.test(name.text) && !BASIC_TYPES.has(name.text) && !leftOutType(name.text, name);
  const isType = type.kind === 'name' && !type.first && (BASIC_TYPES.has(type.text) || /^[A-Z].*[a-z]/.test(type.text));
  return isName && isType && (next.first || /^[,)=]$/.test(next.kind)) ? typeComesFirst(name, type) : undefined;
}

function declarationForm(site: Cursor, opener: Token): Diagnostic | undefined {
  const { token, previous, index, start } = site;
  if (token.kind === 'attribute' && site.tokens.slice(start, index).some(({ kind }) => kind === '='))
    return form(token, 'An attribute follows the name, before the `=`.', 'For example `int $count @private = 1`.');
  if (opener.kind === 'SHARED')
    return form(
      token,
      '`SHARED` opens a section, and stands alone on its line.',
      'What is shared goes below it, up to a `}`.',
    );
  if (opener.text === 'const' && index > start)
    return form(
      opener,
      'Zimbu has no `const`.',
      'Declare an ordinary variable.',
      replacing('Remove it', { from: opener.from, to: site.tokens[start + 1].from }, ''),
    );
  if (index === start + 1 && opener.kind === 'member' && BASIC_TYPES.has(token.text))
    return typeComesFirst(opener, token);
  if (index === start + 2 && token.kind === '[' && opener.kind === 'name' && /^(name|member)$/.test(previous.kind))
    return form(
      token,
      `Zimbu has no arrays: use a \`list<${opener.text}>\`.`,
      '`NEW(count, item)` makes one of a given size.',
    );
  return undefined;
}

function expressionForm({ token, previous, tokens, index, start }: Cursor): Diagnostic | undefined {
  const before = tokens.slice(start, index);
  const isInSquare =
    before.filter(({ kind }) => kind === '[').length > before.filter(({ kind }) => kind === ']').length;
  if (previous.text === 'f' && /^string/.test(token.kind) && !token.spaced)
    return form(previous, 'A string has no `f` before it.', 'A value goes into a string as `"total: \\(n)"`.');
  if (previous.kind === ')' && tokens[index - 3]?.kind === '(' && BASIC_TYPES.has(tokens[index - 2].text))
    return form(
      between(tokens[index - 3], previous),
      'A value is converted by a method, and not by a type in parentheses.',
      'For example `x.round()`, `x.toInt()`, `n.toFloat()` or `x.ToString()`.',
    );
  const beforeBracket = before[before.findLastIndex(({ kind }) => kind === '[') - 1];
  if (isInSquare && token.kind === ':' && /^(name|member)$/.test(beforeBracket?.kind))
    return form(token, 'An index is one value.', 'For a part, write `x.slice(first, last)`, which includes the last.');
  if (isInSquare && /^for$/i.test(token.text))
    return form(token, 'A loop cannot stand inside a list.', 'Write `items.mapTo({ x => x * 2 })`, or `filter`.');
  return /^if$/i.test(token.text) &&
    tokens.slice(index, index + 30).some(({ text, line }) => line === token.line && /^else$/i.test(text))
    ? form(token, '`IF` is a statement, and gives no value.', 'To choose between two values, write `test ? yes : no`.')
    : undefined;
}

export function foreignForm(site: Cursor): Diagnostic | undefined {
  const opener = site.tokens[site.start];
  const { token } = site;
  const isHeader = /^(IF|ELSEIF|ELSE|WHILE|FOR|CASE|DEFAULT)$/.test(opener.kind);
  if (isHeader && /^(IO|RETURN|BREAK|CONTINUE|THROW|EXIT)$/.test(token.text))
    return form(token, `The body of this \`${opener.kind}\` starts on the next line, and ends with \`}\`.`);
  if (/^(BREAK|CONTINUE)$/.test(opener.kind) && /^(name|int|\.)$/.test(token.kind))
    return form(
      token,
      `Loops have no labels, so \`${opener.kind}\` stands alone.`,
      'To leave several loops at once, put them in a method, and `RETURN`.',
    );
  return declarationForm(site, opener) ?? expressionForm(site);
}

export function collectionInBraces(site: Cursor, opener: Token): Diagnostic {
  const closer = restOfLine(site).findLast(({ kind }) => kind === '}');
  return bracesForCollection(opener, closer, 'list or a dict', 'For example `[1, 2]` and `["Ada": 36]`.');
}

export function foreignGeneric(name: Token): Diagnostic {
  const lower = name.text.toLowerCase();
  const meant = GENERIC_TYPES.has(lower)
    ? lower
    : /map|dictionary/.test(lower)
      ? 'dict'
      : /list|vector/.test(lower)
        ? 'list'
        : undefined;
  if (!meant)
    return (
      leftOutType(name.text, name) ??
      leftOut(
        name,
        `A template of your own, such as \`${name.text}<…>\`,`,
        'Only `list`, `dict`, `func` and `proc` take type arguments.',
      )
    );
  return error('foreign-form', name, `Zimbu calls this type \`${meant}\`.`, undefined, writing(name, meant));
}

/** `int twice(int n)`, whose type has `length` tokens. */
export function foreignMethod(site: Cursor, length: number): Diagnostic {
  const { token } = site;
  if (token.text === 'new') return foreignNew(token, site.ahead(1));
  if (/^[A-Z_]{2,}$/.test(token.text)) return unknownKeyword(token);
  const type = { from: token.from, to: site.ahead(length - 1).to };
  const closer = restOfLine(site).findLast(({ kind }) => kind === ')');
  const result =
    token.text === 'void' || !closer ? [] : [insertion(closer.to, ` ${site.text.slice(type.from, type.to)}`)];
  const keyword = token.text === 'void' ? 'PROC' : 'FUNC';
  return error(
    'foreign-form',
    type,
    'A method starts with `FUNC`, or with `PROC` if it returns nothing.',
    'The type of its result comes last: `FUNC twice(int n) int`.',
    {
      title: `Start it with \`${keyword}\``,
      edits: [{ ...type, insert: keyword }, ...result],
    },
  );
}
