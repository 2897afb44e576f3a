import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { code, removing, type Site } from './site';

const STATEMENT_WORDS = [
  'def',
  'var',
  'method',
  'class',
  'trait',
  'type',
  'once',
  'import',
  'dialect',
  'inherit',
  'use',
  'return',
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
  if (index > start && previous.kind === token.kind) {
    return error('doubled-token', token, `${word} is written twice here.`, undefined, removing(site));
  }
  const isUsedAsName =
    next.first || [')', ']', '}', ',', '.', 'operator', ':=', 'stringMiddle', 'stringEnd'].includes(next.kind);
  if (isUsedAsName && token.kind !== 'return') {
    return error(
      'reserved-word',
      token,
      `${word} is a reserved word, so it cannot be used as a name.`,
      PROPER_PLACES[token.kind],
    );
  }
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
