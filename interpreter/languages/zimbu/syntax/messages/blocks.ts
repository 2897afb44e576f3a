// Mistakes in how blocks open, go on and close.
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, lineAfter } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Word } from '../ast';
import type { Token } from '../tokens';
import { removing, type Site } from './site';

export const misusedSemicolon = (semicolon: Token, next: Token): Diagnostic =>
  next.first
    ? error(
        'semicolon',
        semicolon,
        'A line cannot end with `;`.',
        'The line break ends the statement. `; ` only separates two statements in one line.',
        replacing('Remove the `;`', semicolon, ''),
      )
    : error(
        'space-needed',
        semicolon,
        'A `;` needs a space after it.',
        undefined,
        inserting('Add the space', semicolon.to, ' '),
      );

export const blockOpener = (site: Site): Diagnostic =>
  error(
    'block-opener',
    site.token,
    `A block has no opening \`${site.token.text}\` in Zimbu.`,
    'It starts on the next line, and ends with `}`.',
    removing(site),
  );

export const earlyCloser = (closer: Token, clause: Token): Diagnostic =>
  error(
    'early-closer',
    closer,
    `No \`}\` comes before \`${clause.kind}\`.`,
    `\`${clause.kind}\` itself ends the part above it.`,
    replacing('Remove the `}`', { from: closer.from, to: clause.from }, ''),
  );

export const unclosedBlock = ({ text, previous }: Site, opener: Token): Diagnostic =>
  error(
    'unclosed-block',
    opener,
    `This \`${opener.kind}\` has no \`}\` to close it.`,
    'Indentation alone ends nothing in Zimbu. Even an empty body needs its `}`.',
    {
      title: 'Add the `}`',
      edits: [lineAfter(text, previous, opener.indent, '}')],
    },
  );

const OWNERS: Readonly<Record<string, string>> = {
  CASE: 'SWITCH',
  DEFAULT: 'SWITCH',
  CATCH: 'TRY',
  FINALLY: 'TRY',
  UNTIL: 'DO',
};

export function strayCloser(site: Site): Diagnostic {
  const { token, tokens, index } = site;
  if (token.kind !== '}') {
    const owner = OWNERS[token.kind] ?? 'IF';
    return error(
      'stray-clause',
      token,
      `This \`${token.kind}\` belongs to no \`${owner}\`.`,
      `Has a \`}\` above closed the \`${owner}\` too early?`,
    );
  }
  const afterUntil = tokens.slice(Math.max(0, index - 50), index).findLast(({ first }) => first)?.kind === 'UNTIL';
  return error(
    'stray-closer',
    token,
    'This `}` closes nothing.',
    afterUntil ? '`UNTIL` closes a `DO` by itself.' : undefined,
    removing(site),
  );
}

export const elseIf = (first: Token, second: Token): Diagnostic =>
  error(
    'else-if',
    between(first, second),
    'Zimbu writes `ELSEIF` as one word.',
    undefined,
    replacing('Change it to `ELSEIF`', between(first, second), 'ELSEIF'),
  );

export const clauseOutOfOrder = ({ text, span }: Word, before: string): Diagnostic =>
  error(
    'stray-clause',
    span,
    text === before ? `There can be only one \`${text}\`.` : `\`${text}\` must come before \`${before}\`.`,
  );

export const beforeFirstCase = (token: Token): Diagnostic =>
  error('stray-clause', token, 'Nothing may stand between a `SWITCH` and its first `CASE`.');

export const doWithoutUntil = (opener: Token): Diagnostic =>
  error(
    'unclosed-block',
    opener,
    'This `DO` has no `UNTIL` to close it.',
    'The loop ends with a line such as `UNTIL n == 0`, and has no `}`.',
  );

export const foreignFor = (token: Token): Diagnostic =>
  error(
    'foreign-form',
    token,
    'A `FOR` loop has no parentheses and no `;`.',
    'It reads `FOR i IN 0 UNTIL 10`, `FOR i IN 1 TO 10` or `FOR item IN items`.',
  );

export const typedLoopVariable = (span: Span): Diagnostic =>
  error(
    'foreign-form',
    span,
    'A loop variable takes its type from what the loop goes over.',
    undefined,
    replacing('Remove the type', span, ''),
  );
