// Mistakes in values, operators and the spaces around them.
import { neverClosed } from '../../../../parsing/bracket-messages';
import { badStart, doubled, valueMissingAtEnd, valueMissingBefore } from '../../../../parsing/grammar-messages';
import { pointWithoutDigit } from '../../../../parsing/lexical-messages';
import { code } from '../../../../parsing/quoting';
import { writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Cursor } from '../grammar/cursor';
import { LEFT_OUT_KEYWORDS, type Token } from '../tokens';
import { ellipsis, leftOut, leftOutKeyword, recogniseForeignSyntax } from './foreign-syntax';
import { missing } from './statements';

export function operatorNeedsSpaces(sign: Token, next: Token, previous: Token): Diagnostic {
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

export const commaNeedsSpace = (comma: Token): Diagnostic =>
  error('space-needed', comma, 'A comma needs a space after it.', undefined, inserting('Add the space', comma.to, ' '));

function unwantedSpace({ previous, token }: Cursor, where: string): Diagnostic {
  const span = { from: previous.to, to: token.from };
  return error(
    'space-not-allowed',
    span,
    `There must be no space ${where}.`,
    undefined,
    replacing('Remove the space', span, ''),
  );
}

export function spacedIncrement(site: Cursor): Diagnostic {
  const { token } = site;
  if (token.kind === '--' || !/^(name|member|string\w*)$/.test(site.ahead(1).kind) || site.ahead(1).first) {
    return unwantedSpace(site, `before a \`${token.kind}\` that follows its variable`);
  }
  return error(
    'foreign-operator',
    token,
    'Zimbu joins strings with `..`; `++` adds one to a variable.',
    undefined,
    writing(token, '..'),
  );
}

export function missingValue(site: Cursor): Diagnostic {
  const outline = ellipsis(site);
  if (outline) return outline;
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
  if (kind === '.' && site.ahead(1).kind === 'int') return pointWithoutDigit(token, site.ahead(1).text);
  if (site.index === site.start) {
    const hint = kind === 'attribute' ? 'An attribute follows the name or the signature that it is about.' : undefined;
    return badStart(site, hint);
  }
  if (kind === 'newline') return valueMissingAtEnd(site);
  return token.kind === previous.kind ? doubled(site) : valueMissingBefore(site);
}

export function unclosedBracket(site: Cursor, opener: Token, closer: string): Diagnostic {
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
    neverClosed(opener),
    kind === 'newline' ? undefined : `It should come before ${code(token.text)}.`,
    inserting(`Add the \`${closer}\``, previous.to, closer),
    isOther ? replacing(`Change \`${kind}\` to \`${closer}\``, token, closer) : undefined,
  );
}

export function emptyIndex(site: Cursor, left: Span): Diagnostic {
  const span = between(left, site.ahead(1));
  const list = `list<${site.text.slice(left.from, left.to)}>`;
  if (site.ahead(2).first || !/^(name|member)$/.test(site.ahead(2).kind))
    return error('missing-value', span, 'An index is missing between `[` and `]`.');
  return error('foreign-form', span, `Zimbu writes this type as ${code(list)}.`, undefined, writing(span, list));
}

export const missingArrow = (site: Cursor): Diagnostic =>
  site.kind === '->'
    ? error('foreign-operator', site.token, 'The arrow of a lambda is `=>`.', undefined, writing(site.token, '=>'))
    : missing(site, 'arrow');

export const spaceInsideCall = (site: Cursor): Diagnostic => unwantedSpace(site, "just inside a call's parentheses");

export const spaceBeforeTypeArguments = (site: Cursor): Diagnostic => unwantedSpace(site, 'before the `<` of a type');
