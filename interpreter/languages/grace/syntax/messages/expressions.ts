import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { between } from '../../../../source/span';
import { isKeyword, type Token } from '../lexing/tokens';
import { increment } from './foreign-operators';
import { continuationNotIndented } from './layout';
import { misplacedKeyword } from './keywords';
import { code, isDottedName, lineBefore, quote, removing, type Site, sourceOf } from './site';

export function missingExpression(site: Site): Diagnostic {
  const { token, previous, tokens, start, index, atEnd } = site;
  const first = tokens[start];
  if (!atEnd && isKeyword(token.kind)) return misplacedKeyword(site);
  if (!atEnd && token.kind === '.' && site.ahead(1).kind === 'number' && site.ahead(1).from === token.to) {
    const message = 'A numeral cannot start with its decimal point.';
    return error(
      'bad-numeral',
      token,
      message,
      `Write ${code(`0.${site.ahead(1).text}`)}.`,
      inserting('Add the `0`', token.from, '0'),
    );
  }
  if (index === start) return badStart(site);
  if (
    atEnd &&
    ['++', '--'].includes(previous.text) &&
    previous.kind === 'operator' &&
    tokens[index - 2]?.to === previous.from
  ) {
    const target = sourceOf(site, { from: first.from, to: previous.from });
    const isWhole = isDottedName(target);
    const advice = increment(isWhole ? target : tokens[index - 2].text, previous, between(first, previous));
    return isWhole ? advice : { ...advice, fixes: [] };
  }
  if (!atEnd && token.kind === previous.kind) return doubled(site);
  if (previous.kind === 'stringStart' || previous.kind === 'stringMiddle') {
    const brace = { from: previous.to - 1, to: previous.to };
    const hint = 'Put an expression between the braces, or write `\\{` to show a brace itself.';
    return error(
      'missing-value',
      brace,
      'The braces in this string do not start with a value to show.',
      hint,
      inserting('Show the brace itself', brace.from, '\\'),
    );
  }
  if (previous.kind === ':') {
    return error(
      'missing-type',
      previous,
      'A type must follow `:`.',
      'Name one, as in `{ n: Number -> … }`, or leave out the `:`.',
      replacing('Remove the `:`', previous, ''),
    );
  }
  if (!atEnd && token.kind === ':' && (previous.kind === '{' || previous.kind === ',')) {
    return error(
      'missing-name',
      token,
      'The name of a parameter is missing before this colon.',
      'Write it as in `{ n: Number -> … }`, or use `_` for one that is not needed.',
    );
  }
  if (previous.kind === ',' && atEnd) {
    const message = 'Nothing follows this comma.';
    return error(
      'missing-value',
      previous,
      message,
      'Commas go only between values.',
      replacing('Remove the comma', previous, ''),
    );
  }
  if (previous.kind === '(' && token.kind === ')') {
    return error(
      'missing-value',
      between(previous, token),
      'There is nothing between these parentheses.',
      'They need a value inside, as in `(1 + 2)`.',
    );
  }
  const message = `A value is missing after ${quote(site, previous)}.`;
  if (!atEnd)
    return error(
      'missing-value',
      token,
      message,
      `A value cannot start with ${quote(site, token)}.`,
      token.kind === ',' ? removing(site) : undefined,
    );
  if (
    token.first &&
    token.indent === first.indent &&
    token.line === previous.line + 1 &&
    !isKeyword(token.kind) &&
    token.kind !== 'end'
  ) {
    const { fixes = [] } = continuationNotIndented(token, first.indent);
    const hint = 'If the statement goes on in the next line, indent that line further.';
    return error(
      'missing-value',
      previous,
      message,
      hint,
      ...fixes.map((fix) => ({ ...fix, title: 'Indent the next line' })),
    );
  }
  return error(
    'missing-value',
    previous,
    message,
    previous.kind === 'operator' ? 'An operator needs a value on its right.' : undefined,
  );
}

export const doubled = (site: Site): Diagnostic =>
  error('doubled-token', site.token, `${quote(site, site.token)} is written twice here.`, undefined, removing(site));

function badStart(site: Site): Diagnostic {
  const { token, index, previous } = site;
  const followsStatement = token.first && index > 0 && previous.kind !== '{';
  const above = followsStatement ? lineBefore(site, index) : [];
  const awaitsValue = followsStatement && !above.some(({ kind }) => kind === ':=' || kind === '=');
  if (token.kind === ':=' || token.kind === '=' ? awaitsValue : followsStatement && ['.', '→'].includes(token.kind))
    return continuationNotIndented(token, token.indent);
  const hints: Partial<Record<Token['kind'], string>> = {
    '.': 'Write the object that receives the request before the dot, as in `name.size`.',
    ':=': 'Write the variable before it, as in `total := 0`.',
    '=': 'To name a value, write `def limit = 10`.',
    '→': 'An arrow follows the parameters of a block, as in `{ x -> x + 1 }`.',
  };
  return error(
    'bad-start',
    token,
    `A statement cannot start with ${quote(site, token)}.`,
    hints[token.kind],
    [',', '→'].includes(token.kind) ? removing(site) : undefined,
  );
}

export function dotWithoutName(site: Site): Diagnostic {
  const { token, previous, tokens, index, atEnd } = site;
  if (!atEnd && isKeyword(token.kind)) {
    const hint = token.kind === 'outer' ? '`outer` can follow only another `outer`.' : undefined;
    return error('reserved-word', token, `${code(token.text)} is a reserved word, so no method has that name.`, hint);
  }
  if (!atEnd && token.kind === '.') return doubled(site);
  const afterNumeral = tokens[index - 2].kind === 'number';
  return error(
    'dot-without-name',
    previous,
    'The name of a method must follow this dot.',
    afterNumeral
      ? 'A numeral cannot end with its decimal point: write `5` or `5.0`.'
      : 'A dot makes a request of the object before it, as in `word.size`.',
    replacing('Remove the dot', previous, ''),
  );
}

export const nestedInterpolation = (token: Token): Diagnostic => ({
  ...error(
    'nested-interpolation',
    token,
    'A string inside an interpolation should not have interpolations of its own.',
    'It works here, but it is not standard Grace. Give the inner string a name with `def`.',
  ),
  severity: 'warning',
});
