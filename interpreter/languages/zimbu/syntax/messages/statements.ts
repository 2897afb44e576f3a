import { reservedWord } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { quote, removing, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Word } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { KEYWORDS, type Token } from '../tokens';
import { leftOutKeyword, recogniseForeignSyntax } from './foreign-syntax';

interface Expectation {
  /** It completes "… must be followed by". */
  readonly wanted: string;
  readonly hint?: string;
  /** Its text, if there is only one way to write it. */
  readonly spelling?: string;
}

const EXPECTATIONS = {
  in: { wanted: '`IN`', hint: 'A loop reads `FOR i IN 1 TO 10` or `FOR item IN items`.', spelling: 'IN' },
  parameters: {
    wanted: '`(`',
    hint: 'The parameters go in parentheses, which are written even when there are none.',
    spelling: '()',
  },
  type: { wanted: 'a type', hint: 'A type looks like `int`, `string` or `list<int>`.' },
  values: { wanted: '`=` and the values' },
  otherwise: { wanted: '`:` and a second value', hint: 'The whole form is `test ? yes : no`.' },
  entry: { wanted: '`:` and a value', hint: 'Each key of a dict has a value.' },
  field: { wanted: '`:` and a value' },
  arrow: { wanted: '`=>`', hint: 'A lambda reads `{ x => x * 2 }`.' },
} satisfies Record<string, Expectation>;

export const missing = (site: Cursor, part: keyof typeof EXPECTATIONS): Diagnostic =>
  expected(site, EXPECTATIONS[part]);

function expected(site: Cursor, { wanted, hint, spelling }: Expectation): Diagnostic {
  const { token, previous, kind } = site;
  const message =
    kind === 'newline'
      ? `The line ends after ${code(previous.text)}, where ${wanted} should follow.`
      : `${code(previous.text)} must be followed by ${wanted}, not by ${code(token.text)}.`;
  const fix =
    spelling === undefined
      ? undefined
      : token.text.toUpperCase() === spelling
        ? writing(token, spelling)
        : inserting(`Add \`${spelling}\``, previous.to, /^\w/.test(spelling) ? ` ${spelling}` : spelling);
  return error('missing-part', site.blamed, message, hint, fix);
}

const NAME_ROLES = {
  variable: 'the name of the variable',
  parameter: 'the name of the parameter',
  lambdaParameter: 'a parameter',
  loopVariable: 'a name for the loop variable',
  exception: 'a name for the exception',
  member: 'the name of a member',
  field: 'the name of a field',
  type: 'the name of a type',
  method: 'the name of the method',
  CLASS: 'the name of the class',
  INTERFACE: 'the name of the interface',
  MODULE: 'the name of the module',
  NAMESPACE: 'the name of the namespace',
  ENUM: 'the name of the enum',
};

/** What a name is wanted for. */
export type NameRole = keyof typeof NAME_ROLES;

export function missingName(site: Cursor, role: NameRole): Diagnostic {
  const wanted = NAME_ROLES[role];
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
      'bad-numeral',
      previous,
      'A float needs a digit after its point.',
      undefined,
      inserting('Add a 0', previous.to, '0'),
    );
  if (!KEYWORDS.has(site.kind)) return expected(site, { wanted });
  return reservedWord(token, wanted, 'Every word without a lower-case letter is reserved.');
}

export function trailingTokens(site: Cursor): Diagnostic {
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
    site.blamed,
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
    `\`${sign.text}\` needs a single variable that already has a value, so it cannot be used here.`,
    undefined,
    writing(sign, '='),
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
    writing(between(first, second), 'ELSEIF'),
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
