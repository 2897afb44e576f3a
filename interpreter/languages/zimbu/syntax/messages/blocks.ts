// Mistakes in how blocks open, go on and close.
import { removing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, lineAfter } from '../../../../source/messages';
import type { Cursor } from '../grammar/cursor';
import type { Token } from '../tokens';

export const blockOpener = (site: Cursor): Diagnostic =>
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

export const unclosedBlock = ({ text, previous }: Cursor, opener: Token): Diagnostic =>
  error(
    'unclosed-block',
    opener,
    `This \`${opener.kind}\` has no \`}\` to close it.`,
    'In Zimbu a block ends at a `}`, not where its indentation ends. Even an empty body needs its `}`.',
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

export function strayCloser(site: Cursor): Diagnostic {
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
