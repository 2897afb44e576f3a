// Mistakes in imports, inheritance and assignments, and keywords that are out of place.
import { doubled, reservedWord } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { quote, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Expression } from '../ast';
import { isKeyword, spanOf, type Token } from '../tokens';
import { blockForObject } from './declarations';
import { spanFrom, type Site } from './site';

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
    site.blamed,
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
    site.blamed,
    'An alias needs `=` between the new name and the old one.',
    'Write it as in `alias oldMove(_) = move(_)`.',
    site.token.kind === ':=' ? writing(site.token, '=') : inserting('Add `=`', site.previous.to, ' ='),
  );

export function notAssignable(site: Site, target: Expression): Diagnostic {
  const { previous, token } = site;
  if (isKeyword(previous.kind)) return reservedWord(previous, 'given a value');
  const [part] = target.kind === 'request' && target.rule === 'parts' ? target.parts.slice(-1) : [];
  const [index] = part?.arguments ?? [];
  if (index?.kind === 'sequence' && index.elements.length === 1 && !site.ahead(1).first) {
    const value = spanFrom(site, site.index + 1);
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

// prettier-ignore
const STATEMENT_WORDS = [
  'def', 'var', 'method', 'class', 'trait', 'type', 'once', 'import', 'dialect', 'inherit', 'use', 'return',
];

const PROPER_PLACES: Readonly<Record<string, string>> = {
  alias:
    'It belongs in an `inherit` or `use` statement. On a line of its own, it must be indented under that statement.',
  exclude:
    'It belongs in an `inherit` or `use` statement. On a line of its own, it must be indented under that statement.',
  as: 'It belongs in an import, as in `import "io" as io`.',
  is: 'It starts the annotations of a declaration, as in `def size is public = 3`. To compare two values, write `==`.',
  prefix: 'It declares a prefix operator, as in `method prefix- { … }`.',
  where: 'It follows type parameters, as in `method sort⟦T where T <: Comparable⟧`.',
};

/** A reserved word stands where an expression, or the end of one, should be. */
export function misplacedKeyword(site: Site): Diagnostic {
  const { token, previous, index, start } = site;
  const word = code(token.text);
  const next = site.ahead(1);
  if (index > start && previous.kind === token.kind) return doubled(site);
  const isUsedAsName =
    next.first || [')', ']', '}', ',', '.', 'operator', ':=', 'stringMiddle', 'stringEnd'].includes(next.kind);
  if (isUsedAsName && token.kind !== 'return') return reservedWord(token, 'used as a name', PROPER_PLACES[token.kind]);
  if (!STATEMENT_WORDS.includes(token.kind)) {
    return error(
      'misplaced-keyword',
      token,
      `The reserved word ${word} has no meaning here.`,
      PROPER_PLACES[token.kind],
    );
  }
  return error(
    'misplaced-keyword',
    token,
    `${word} starts a statement of its own, so it cannot stand in the middle of another.`,
    'Put it at the start of a line.',
    inserting('Start a new line', token.from, `\n${' '.repeat(token.indent)}`),
  );
}

const older = (code: string, span: Span, old: string, today: string, insert = today): Diagnostic => ({
  code,
  severity: 'warning',
  span: spanOf(span),
  message: `\`${old}\` is an older spelling: Grace now writes \`${today}\`.`,
  fixes: [replacing(`Write \`${today}\``, span, insert)],
});

export const olderInherits = (word: Token): Diagnostic => older('older-inherits', word, 'inherits', 'inherit');

export const olderFactory = (factory: Token, method: Token): Diagnostic =>
  older('older-factory-method', between(factory, method), 'factory method', 'class');

export const olderInterface = (start: Token): Diagnostic =>
  start.kind === '{'
    ? older('older-interface', start, 'type T = { … }', 'type T = interface { … }', 'interface {')
    : older('older-interface', start, 'type { … }', 'interface { … }', 'interface');
