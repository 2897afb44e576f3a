// Mistakes in values, operators and the spaces around them.
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import { error, inserting, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { LEFT_OUT_KEYWORDS, type Token } from '../tokens';
import { leftOut, leftOutKeyword, recogniseForeignSyntax } from './foreign-syntax';
import { blamed, removing, type Site } from './site';
import { missing } from './statements';

export function crampedSign(sign: Token, next: Token, previous: Token): Diagnostic {
  const mayBeMember = sign.kind === '..' && !sign.spaced && !next.spaced && /^(name|NEW)$/.test(next.kind);
  // A name in capitals is one of the library's modules, which cannot be joined to a string.
  const isMember = mayBeMember && (next.kind === 'NEW' || /^(?!THIS|TRUE|FALSE|NIL)[A-Z]{2,}$/.test(previous.text));
  const spaces = [
    ...(sign.spaced ? [] : [insertion(sign.from, ' ')]),
    ...(next.spaced ? [] : [insertion(sign.to, ' ')]),
  ];
  return error(
    'space-needed',
    sign,
    `\`${sign.text}\` needs a space on each side.`,
    sign.kind === '<' && previous.kind === 'name' && !sign.spaced
      ? 'Straight after a name, `<` starts type arguments, as in `list<int>`.'
      : mayBeMember
        ? 'Two dots join strings, and one reaches a member.'
        : undefined,
    isMember ? replacing('Use one dot', sign, '.') : { title: 'Add the spaces', edits: spaces },
  );
}

export const crampedComma = (comma: Token): Diagnostic =>
  error('space-needed', comma, 'A comma needs a space after it.', undefined, inserting('Add the space', comma.to, ' '));

export function unwantedSpace({ previous, token }: Site, where: string): Diagnostic {
  const span = { from: previous.to, to: token.from };
  return error(
    'space-not-allowed',
    span,
    `No space may stand ${where}.`,
    undefined,
    replacing('Remove the space', span, ''),
  );
}

export function spacedIncrement(site: Site): Diagnostic {
  const { token } = site;
  if (token.kind === '--' || !/^(name|member|string\w*)$/.test(site.ahead(1).kind) || site.ahead(1).first) {
    return unwantedSpace(site, `before a \`${token.kind}\` that follows its variable`);
  }
  return error(
    'foreign-operator',
    token,
    'Zimbu joins strings with `..`; `++` adds one to a variable.',
    undefined,
    replacing('Change it to `..`', token, '..'),
  );
}

export function missingValue(site: Site): Diagnostic {
  const { token, kind, previous } = site;
  if (LEFT_OUT_KEYWORDS.has(kind)) return leftOutKeyword(token);
  if (kind === '>>>') return leftOut(token, 'Native code');
  if (kind === '&')
    return leftOut(token, 'Passing a variable with `&`', 'A FUNC can return several values instead: `RETURN a, b`.');
  if (kind === 'FUNC' || kind === 'PROC')
    return leftOut(token, 'A method without a name', 'Write a lambda, `{ x => x * 2 }`, or give the name of a method.');
  if (kind === '+')
    return error(
      'missing-value',
      token,
      'Zimbu has no `+` before a value.',
      undefined,
      replacing('Remove the `+`', token, ''),
    );
  if (kind === '.' && site.ahead(1).kind === 'int') {
    return error(
      'malformed-number',
      token,
      'A float needs a digit before its point.',
      undefined,
      inserting('Add a 0', token.from, '0'),
    );
  }
  if (site.index === site.start) {
    const hint = kind === 'attribute' ? 'An attribute follows the name or the signature that it is about.' : undefined;
    return error('unexpected-text', token, `A statement cannot start with ${code(token.text)}.`, hint);
  }
  const message =
    kind === 'newline'
      ? `The line ends after ${code(previous.text)}, where a value should follow.`
      : `A value is missing between ${code(previous.text)} and ${code(token.text)}.`;
  return error(
    'missing-value',
    blamed(site),
    message,
    undefined,
    token.kind === previous.kind ? removing(site) : undefined,
  );
}

export function unclosedBracket(site: Site, opener: Token, closer: string): Diagnostic {
  const { token, previous, kind } = site;
  const foreign = kind === 'newline' ? undefined : recogniseForeignSyntax(site);
  if (foreign) return foreign;
  if (closer !== '>' && /^(name|member|int|float|string|stringStart)$/.test(kind)) {
    return error(
      'missing-part',
      token,
      `Something is missing between ${code(previous.text)} and ${code(token.text)}.`,
      'A comma separates values, and `..` joins strings.',
      ...(/^string/.test(previous.kind) || /^string/.test(kind)
        ? [inserting('Join them with `..`', previous.to, token.spaced ? ' ..' : ' .. ')]
        : []),
      inserting('Add a comma', previous.to, token.spaced ? ',' : ', '),
    );
  }
  const isOther = /^[)\]}]$/.test(kind);
  return error(
    'unclosed-bracket',
    opener,
    `This \`${opener.kind}\` has no \`${closer}\` to close it.`,
    kind === 'newline' ? undefined : `The parser looked for one where ${code(token.text)} stands.`,
    inserting(`Add the \`${closer}\``, previous.to, closer),
    isOther ? replacing(`Change \`${kind}\` to \`${closer}\``, token, closer) : undefined,
  );
}

export const tooDeep = (span: Span): Diagnostic =>
  error(
    'nesting-too-deep',
    span,
    `Brackets, blocks or operators are nested more than ${MAX_NESTING} deep here, which is more than can be read.`,
    'Give some of the inner parts names of their own, as variables or methods.',
  );

export function emptyIndex(site: Site, left: Span): Diagnostic {
  const span = between(left, site.ahead(1));
  const list = `list<${site.text.slice(left.from, left.to)}>`;
  if (site.ahead(2).first || !/^(name|member)$/.test(site.ahead(2).kind))
    return error('missing-value', span, 'An index is missing between `[` and `]`.');
  return error(
    'foreign-form',
    span,
    `Zimbu writes this type as ${code(list)}.`,
    undefined,
    replacing(`Change it to ${code(list)}`, span, list),
  );
}

export const missingArrow = (site: Site): Diagnostic =>
  site.kind === '->'
    ? error(
        'foreign-operator',
        site.token,
        'The arrow of a lambda is `=>`.',
        undefined,
        replacing('Change it to `=>`', site.token, '=>'),
      )
    : missing(site, '`=>`', 'A lambda reads `{ x => x * 2 }`.');
