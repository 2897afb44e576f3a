import { adding, removing, restOfLine, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Type, Word } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { leftOut, leftOutModule } from './foreign-syntax';

export function importNeedsFile(site: Cursor): Diagnostic {
  const { token, kind } = site;
  const named = kind === '.' || kind === '<' ? site.ahead(1) : token;
  const refusal = leftOutModule(named.text, named);
  if (refusal) return refusal;
  const fix = kind === 'name' ? replacing(`Change it to "${token.text}.zu"`, token, `"${token.text}.zu"`) : undefined;
  return error(
    'missing-part',
    site.blamed,
    '`IMPORT` takes just the name of a file, as in `IMPORT Shop.zu`.',
    '`IO`, `E` and `T` need no import.',
    /^(IO|E|T)$/.test(token.text) ? undefined : fix,
  );
}

export const secondParent = (comma: Span): Diagnostic =>
  error(
    'bad-parent',
    comma,
    'A class extends only one class.',
    'It can implement any number of interfaces: `IMPLEMENTS I_One, I_Two`.',
  );

export function enumSeparator({ tokens, index, token }: Cursor): Diagnostic {
  if (token.kind !== ',')
    return error('unexpected-text', token, 'An enum holds only names, which are numbered from 0.');
  const end = tokens.findIndex(({ kind }, at) => at > index && kind !== 'name' && kind !== ',');
  const edits = tokens
    .slice(index, end)
    .flatMap(({ kind, from, to }, at) =>
      kind === ',' ? [{ from, to, insert: tokens[index + at + 1].spaced ? '' : ' ' }] : [],
    );
  return error('enum-comma', token, 'The values of an enum are separated by white space, with no commas.', undefined, {
    title: 'Remove the commas',
    edits,
  });
}

export function untypedParameter(site: Cursor): Diagnostic {
  const { token } = site;
  const type = site.ahead(1).kind === ':' && site.ahead(2).kind === 'name' ? site.ahead(2) : undefined;
  const fix =
    type && replacing(`Write \`${type.text} ${token.text}\``, between(token, type), `${type.text} ${token.text}`);
  return error(
    'missing-part',
    token,
    'A parameter is a type followed by a name.',
    'For example `int count` or `string name`.',
    fix,
  );
}

export const arrowBeforeResult = (site: Cursor): Diagnostic =>
  error(
    'foreign-form',
    site.token,
    'The type of the result follows the parameters with no arrow.',
    undefined,
    removing(site),
  );

export function resultFirst(site: Cursor, type: Span): Diagnostic {
  const closer = restOfLine(site).findLast(({ kind }) => kind === ')');
  const edits = closer && [
    { from: type.from, to: site.token.from, insert: '' },
    insertion(closer.to, ` ${site.text.slice(type.from, type.to)}`),
  ];
  return error(
    'foreign-form',
    type,
    'The type of the result comes after the parameters.',
    undefined,
    edits && { title: 'Move it there', edits },
  );
}

export function wrongKindOfMethod(
  { previous }: Cursor,
  keyword: Word,
  name: Word,
  results: readonly Type[],
): Diagnostic {
  if (keyword.text === 'NEW')
    return error('func-or-proc', results[0].span, 'A `NEW` has no result type: it gives the new object.');
  if (keyword.text === 'PROC') {
    return error(
      'func-or-proc',
      results[0].span,
      'A `PROC` returns nothing, so it has no result type.',
      'A method that returns a value is a `FUNC`.',
      replacing('Make it a `FUNC`', keyword.span, 'FUNC'),
    );
  }
  const fix = name.text === 'Main' ? adding(previous.to, ' int') : replacing('Make it a `PROC`', keyword.span, 'PROC');
  return error(
    'func-or-proc',
    name.span,
    `The \`FUNC\` \`${name.text}\` needs the type of its result after the \`)\`.`,
    'A method that returns nothing is a `PROC`.',
    fix,
  );
}

export const constructorAsMethod = (opener: Span, name: Span): Diagnostic =>
  error(
    'foreign-form',
    name,
    'A constructor is just `NEW(…)`, with no `$` and no word before it.',
    undefined,
    writing({ from: opener.from, to: name.to }, 'NEW'),
  );

export const leftOutTemplate = (span: Span): Diagnostic =>
  leftOut(span, 'A template of your own', 'Write it for one type. Only `list` and `dict` take type arguments.');

export const leftOutReference = (span: Span): Diagnostic =>
  leftOut(span, 'A `&` parameter', 'A FUNC can return several values instead: `RETURN a, b`.');
