import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Word } from '../ast';
import { KEYWORDS, type Token } from '../tokens';
import { leftOutKeyword, recogniseForeignSyntax } from './foreign-syntax';
import { blamed, quote, removing, type Site } from './site';

/** `wanted` is what should have come next; `spelling` is its text, if there is only one. */
export function missing(site: Site, wanted: string, hint?: string, spelling?: string): Diagnostic {
  const { token, previous, kind } = site;
  const message =
    kind === 'newline'
      ? `The line ends after ${code(previous.text)}, where ${wanted} should follow.`
      : `After ${code(previous.text)} should come ${wanted}, not ${code(token.text)}.`;
  const fix =
    spelling === undefined
      ? undefined
      : token.text.toUpperCase() === spelling
        ? replacing(`Change it to \`${spelling}\``, token, spelling)
        : inserting(`Add \`${spelling}\``, previous.to, /^\w/.test(spelling) ? ` ${spelling}` : spelling);
  return error('missing-part', blamed(site), message, hint, fix);
}

export function missingName(site: Site, wanted: string): Diagnostic {
  const { token, previous } = site;
  if (site.kind === 'USE') return leftOutKeyword(token);
  if (site.kind === 'NEW' && /^(FUNC|PROC)$/.test(previous.kind)) {
    const fix = replacing(`Remove \`${previous.text}\``, { from: previous.from, to: token.from }, '');
    return error(
      'foreign-form',
      previous,
      `A constructor starts with \`NEW\`, and has no \`${previous.kind}\`.`,
      undefined,
      fix,
    );
  }
  if (previous.kind === '.' && site.tokens[site.index - 2]?.kind === 'int' && !KEYWORDS.has(site.kind))
    return error(
      'malformed-number',
      previous,
      'A float needs a digit after its point.',
      undefined,
      inserting('Add a 0', previous.to, '0'),
    );
  if (!KEYWORDS.has(site.kind)) return missing(site, wanted);
  return error(
    'reserved-word',
    token,
    `\`${token.text}\` is a keyword, so it cannot be ${wanted}.`,
    'Every word without a lower-case letter is reserved.',
  );
}

export function trailingTokens(site: Site): Diagnostic {
  const { token, previous } = site;
  const foreign = recogniseForeignSyntax(site);
  if (foreign) return foreign;
  if (token.kind === '}') {
    return error(
      'unexpected-text',
      token,
      'A `}` is a statement of its own, so it starts a line.',
      undefined,
      inserting('Move it to the next line', previous.to, '\n'),
    );
  }
  if (token.kind === ')' || token.kind === ']') {
    return error('unexpected-text', token, `This \`${token.kind}\` closes nothing.`, undefined, removing(site));
  }
  const isValue = /^(name|member|int|float|string|stringStart)$/.test(token.kind);
  return error(
    'unexpected-text',
    blamed(site),
    `${code(token.text)} cannot follow ${quote(site, between(site.tokens[site.start], previous))}.`,
    isValue
      ? 'Is an operator missing between them? Strings are joined with `..`.'
      : 'Each statement has a line of its own.',
    token.text === previous.text ? removing(site) : undefined,
  );
}

export const plainAssignmentOnly = (sign: Token): Diagnostic =>
  error(
    'unexpected-text',
    sign,
    `\`${sign.text}\` changes one variable that already has a value.`,
    undefined,
    replacing('Change it to `=`', sign, '='),
  );

export const notAName = (span: Span): Diagnostic => error('unexpected-text', span, 'Only a name can be declared here.');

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
