// What is missing from a line, or left over in it.
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import { error, inserting, insertion } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import { GENERIC_TYPES, KEYWORDS, LEFT_OUT_KEYWORDS, type Token } from '../tokens';
import { foreignNew, habitAt, unknownKeyword } from './habits';
import { leftOut, leftOutKeyword, leftOutType } from './left-out';
import { blamed, quote, removing, restOfLine, type Site } from './site';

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

export function leftover(site: Site): Diagnostic {
  const { token, previous } = site;
  const habit = habitAt(site);
  if (habit) return habit;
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

export function unclosedBracket(site: Site, opener: Token, closer: string): Diagnostic {
  const { token, previous, kind } = site;
  const habit = kind === 'newline' ? undefined : habitAt(site);
  if (habit) return habit;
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

export function bracesForCollection(site: Site, opener: Token): Diagnostic {
  const closer = restOfLine(site).findLast(({ kind }) => kind === '}');
  const edits = closer && [
    { from: opener.from, to: opener.to, insert: '[' },
    { from: closer.from, to: closer.to, insert: ']' },
  ];
  return error(
    'foreign-form',
    opener,
    'A list or a dict is written in square brackets.',
    'For example `[1, 2]` and `["Ada": 36]`.',
    edits && { title: 'Use square brackets', edits },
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

export function foreignGeneric(name: Token): Diagnostic {
  const lower = name.text.toLowerCase();
  const meant = GENERIC_TYPES.has(lower)
    ? lower
    : /map|dictionary/.test(lower)
      ? 'dict'
      : /list|vector/.test(lower)
        ? 'list'
        : undefined;
  if (!meant)
    return (
      leftOutType(name.text, name) ??
      leftOut(
        name,
        `A template of one's own, such as \`${name.text}<…>\`,`,
        'Only `list`, `dict`, `func` and `proc` take type arguments.',
      )
    );
  return error(
    'foreign-form',
    name,
    `Zimbu calls this type \`${meant}\`.`,
    undefined,
    replacing(`Change it to \`${meant}\``, name, meant),
  );
}

/** `int twice(int n)`, whose type has `length` tokens. */
export function foreignMethod(site: Site, length: number): Diagnostic {
  const { token } = site;
  if (token.text === 'new') return foreignNew(token, site.ahead(1));
  if (/^[A-Z_]{2,}$/.test(token.text)) return unknownKeyword(token);
  const type = { from: token.from, to: site.ahead(length - 1).to };
  const closer = restOfLine(site).findLast(({ kind }) => kind === ')');
  const result =
    token.text === 'void' || !closer ? [] : [insertion(closer.to, ` ${site.text.slice(type.from, type.to)}`)];
  const keyword = token.text === 'void' ? 'PROC' : 'FUNC';
  return error(
    'foreign-form',
    type,
    'A method starts with `FUNC`, or with `PROC` if it returns nothing.',
    'The type of its result comes last: `FUNC twice(int n) int`.',
    {
      title: `Start it with \`${keyword}\``,
      edits: [{ ...type, insert: keyword }, ...result],
    },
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
