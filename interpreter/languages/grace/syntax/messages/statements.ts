import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Expression } from '../ast';
import { isKeyword } from '../lexing/tokens';
import { blockForObject } from './bodies';
import { doubled } from './expressions';
import { blamed, code, quote, type Site, sourceOf, stretch } from './site';

export const pragmaWithoutName = (span: Span): Diagnostic =>
  error('bad-pragma', span, '`#pragma` must be followed by one name.', 'Give each pragma a line of its own.');

export const lateDialect = (site: Site): Diagnostic =>
  error(
    'late-dialect',
    site.token,
    'A file has just one `dialect` statement, and it must come before all the others.',
    'Move it to the top. To use a second module as well, `import` it.',
  );

export function missingModuleName(site: Site): Diagnostic {
  const { token, previous, atEnd } = site;
  if (!atEnd && token.kind === previous.kind) return doubled(site);
  const name = !atEnd && token.kind === 'name' ? token.text : undefined;
  const isImport = previous.kind === 'import';
  const nickname = isImport && site.ahead(1).kind !== 'as' ? ` as ${name}` : '';
  return error(
    'missing-module-name',
    blamed(site),
    `${code(previous.text)} must be followed by the name of a module, as a plain string in quotes.`,
    `Write it as in ${code(isImport ? `import "${name ?? 'io'}" as ${name ?? 'io'}` : `dialect "${name ?? 'minitest'}"`)}.`,
    name ? replacing('Put the name in quotes', token, `"${name}"${nickname}`) : undefined,
  );
}

export function missingNickname(site: Site): Diagnostic {
  const { token, previous, atEnd } = site;
  if (!atEnd && token.kind === 'string' && token.text === previous.text) return doubled(site);
  const nickname =
    !atEnd && token.kind === 'name'
      ? token.text
      : (/(\p{L}[\p{L}\d]*)(?:\.grace)?$/u.exec(previous.text.slice(-80))?.[1] ?? 'name');
  return error(
    'missing-nickname',
    previous,
    'An import needs `as` and then the name that your program will use for the module.',
    `Write ${code(`import ${sourceOf(site, previous)} as ${nickname}`)}.`,
    inserting(`Add ${code(`as ${nickname}`)}`, previous.to, atEnd ? ` as ${nickname}` : ' as'),
  );
}

export const misplacedReuse = (site: Site, place: string): Diagnostic =>
  (place === 'block' ? blockForObject(site, site.token) : undefined) ??
  error(
    'misplaced-reuse',
    site.token,
    `${code(site.token.text)} can appear only directly inside an object, a class or a trait.`,
    `Here it is inside a ${place}.`,
  );

export const aliasWithoutEquals = (site: Site): Diagnostic =>
  error(
    'alias-without-equals',
    blamed(site),
    'An alias needs `=` between the new name and the old one.',
    'Write it as in `alias oldMove(_) = move(_)`.',
    site.token.kind === ':=' ? replacing('Write `=`', site.token, '=') : inserting('Add `=`', site.previous.to, ' ='),
  );

export function notAssignable(site: Site, target: Expression): Diagnostic {
  const { previous, token } = site;
  if (isKeyword(previous.kind)) {
    return error(
      'reserved-word',
      previous,
      `${code(previous.text)} is a reserved word, so it cannot be given a value.`,
    );
  }
  const [part] = target.kind === 'request' && target.rule === 'parts' ? target.parts.slice(-1) : [];
  const [index] = part?.arguments ?? [];
  if (index?.kind === 'sequence' && index.elements.length === 1 && !site.ahead(1).first) {
    const value = stretch(site, site.index + 1);
    const position = sourceOf(site, index.elements[0].span);
    const put = `.at(${position === '0' ? '1' : position}) put(${sourceOf(site, value)})`;
    const hint = `Write ${code(part.name.text + put)}. The first index is 1.`;
    return error(
      'square-bracket-index',
      index.span,
      'Square brackets do not pick out an element in Grace.',
      hint,
      replacing('Use `at(_)put(_)`', { from: part.name.span.to, to: value.to }, put),
    );
  }
  return error(
    'not-assignable',
    token,
    `Only a variable can come before \`:=\`, and ${quote(site, target.span)} is not one.`,
    part?.name.text === 'at'
      ? 'To change an element, write `items.at(1) put(value)`.'
      : 'Write it as in `total := 0` or `point.x := 0`. To compare two values, write `==`.',
  );
}
