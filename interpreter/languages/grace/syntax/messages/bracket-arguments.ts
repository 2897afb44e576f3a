// Mistakes under `#pragma bracketArguments`.
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, replacement, wrapping } from '../../../../source/messages';
import { between } from '../../../../source/span';
import type { Name } from '../ast';
import type { Token } from '../tokens';
import { spanFrom, type Site } from './site';

const MARKS = 'Under `#pragma bracketArguments` square brackets hold the arguments';

export function parenthesesForBrackets(site: Site, name: Name, closer: Token): Diagnostic {
  const { token, previous } = site;
  // Doubled square brackets could be read as type brackets.
  const gap = site.ahead(1).kind === '[' ? ' ' : '';
  const opener = `${previous.to === token.from ? ' ' : ''}[${gap}`;
  return error(
    'argument-needs-brackets',
    token,
    `${MARKS}, and parentheses only group, so these give ${code(name.text)} none.`,
    `Write ${code(`${name.text} […]`)}.`,
    { title: 'Write square brackets', edits: [replacement(token, opener), replacement(closer, `${gap}]`)] },
  );
}

export function bracketsAfterValue(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  if (!site.rules.has('bracketArguments') || site.atEnd || token.kind !== '[' || previous.kind !== ')')
    return undefined;
  if (site.tokens[site.start].kind === 'method' || token.first) return undefined;
  return error(
    'brackets-after-value',
    token,
    `${MARKS} of a name, and these follow a value in parentheses.`,
    'A request without its arguments is not a value. To run a block, write `.apply […]`. Between two arguments, put a comma.',
  );
}

/** Two names stand side by side. */
export function nameForBrackets(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  const isBareArgument = previous.kind === 'name' && token.kind === 'name' && !token.first && !site.atEnd;
  if (!site.rules.has('bracketArguments') || !isBareArgument || site.tokens[site.start].kind !== 'name')
    return undefined;
  return error(
    'argument-needs-brackets',
    token,
    `${MARKS}, so ${code(token.text)} needs them to be an argument of ${code(previous.text)}.`,
    'Only a literal or a block can do without.',
    wrapping(
      'Put it in square brackets',
      spanFrom(site, site.index, (next, before) => next.kind === 'name' && !['.', 'operator'].includes(before.kind)),
      '[',
      ']',
    ),
  );
}

export const emptyBrackets = (name: Name, opener: Token, closer: Token): Diagnostic =>
  error(
    'empty-brackets',
    between(opener, closer),
    `${MARKS}, and a request without arguments has no brackets.`,
    `Write ${code(name.text)} alone, or ${code(`${name.text} [ [] ]`)} to pass an empty sequence.`,
    replacing('Remove them', { from: name.span.to, to: closer.to }, ''),
    opener.kind === '[' ? replacing('Pass an empty sequence', between(opener, closer), '[ [] ]') : undefined,
  );
