import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { isKeyword, type Token } from '../lexing/tokens';
import { bareArgument, missingArgument } from './arguments';
import { doubled } from './expressions';
import { misplacedKeyword } from './keywords';
import { equalsForAssignment, indexing, strayColon, strayComma } from './punctuation';
import { code, quote, type Site, sourceOf } from './site';

// prettier-ignore
const VALUE_STARTS = [
  'name', 'number', 'string', 'stringStart', 'true', 'false', 'self', 'outer', 'object', 'interface', 'Self', 'Unknown',
  '...', '(', '[', '{',
];

const STARTS_OF_PART: ReadonlyMap<string, string> = new Map([
  ['then', '`if (…)`'],
  ['do', '`for (…)` or `while { … }`'],
  ['case', '`match (…)`'],
  ['catch', '`try { … }`'],
  ['finally', '`try { … }`'],
  ['times', '`repeat`'],
]);

export const startsValue = ({ kind }: Token): boolean => VALUE_STARTS.includes(kind);

export const isRepeat = (site: Site): boolean => sourceOf(site, site.previous) === sourceOf(site, site.token);

/** A whole statement has been read, but its line goes on. */
export function leftOver(site: Site): Diagnostic {
  const { token, tokens, start } = site;
  if (isRepeat(site)) return doubled(site);
  switch (token.kind) {
    case '=':
      return equalsForAssignment(site);
    case ':=':
      return error(
        'assignment-as-value',
        token,
        'An assignment is a statement, so it cannot be part of another one.',
        'Make one assignment on each line. To compare two values, write `==`.',
      );
    case ',':
      return strayComma(site);
    case ':':
      return strayColon(site);
    case '→':
      return error(
        'stray-arrow',
        token,
        `${quote(site, token)} has no meaning here.`,
        "An arrow follows a block's parameters, just after its `{`, or comes before the result type in a method's heading.",
      );
    default:
      if (
        ['import', 'dialect', 'type'].includes(tokens[start].kind) ||
        (['=', 'exclude'].includes(tokens[site.index - 2]?.kind) && ['inherit', 'use'].includes(tokens[start].kind))
      ) {
        return error(
          'left-over',
          token,
          `The ${code(tokens[start].text)} statement is complete before ${quote(site, token)}.`,
          'Start a new line for the next statement.',
        );
      }
      return juxtaposed(site);
  }
}

/** Two things stand side by side with nothing to join them. */
export function juxtaposed(site: Site): Diagnostic {
  const { token, previous } = site;
  if (isKeyword(token.kind) && !startsValue(token)) return misplacedKeyword(site);
  if (token.kind === '⟦') {
    return error(
      'left-over',
      token,
      'Type arguments must come straight after the first part of a name.',
      'Write them as in `list⟦Number⟧.empty`.',
    );
  }
  if (previous.kind === 'name' && startsValue(token)) {
    return ['then', 'else', 'do', 'try', 'while'].includes(previous.text) ? missingArgument(site) : bareArgument(site);
  }
  if (token.kind === '[' && previous.to === token.from) return indexing(site, token);
  if (previous.kind === 'number' && token.kind === 'name' && previous.to === token.from) {
    const both = code(previous.text + token.text);
    return error(
      'bad-numeral',
      { from: previous.from, to: token.to },
      `${both} is neither a numeral nor a name.`,
      adviceOnNumeral(previous.text + token.text),
    );
  }
  const starts = token.kind === 'name' ? STARTS_OF_PART.get(token.text) : undefined;
  if (starts && site.ahead(1).kind === '{') {
    return error(
      'missing-part',
      token,
      `This ${code(token.text)} has no ${starts} before it.`,
      token.text === 'do' ? 'To request `do` of a collection, put a dot before it.' : undefined,
    );
  }
  if (previous.kind === 'string' && previous.text === '' && site.text[previous.to] === '"') {
    const hint = 'A string goes between one pair of double quotes, or between `‹` and `›` if it spans lines.';
    return error(
      'triple-quotes',
      { from: previous.from, to: previous.to + 1 },
      'Grace has no strings in triple quotes.',
      hint,
    );
  }
  if (previous.kind === 'number' && token.kind === '(') {
    const message = `An operator is missing between ${quote(site, previous)} and \`(\`.`;
    return error(
      'missing-operator',
      token,
      message,
      'To multiply, write `*`.',
      inserting('Add `*`', previous.to, ' * '),
    );
  }
  const next = quote(site, token);
  return error(
    'missing-operator',
    token,
    `Something is missing between ${quote(site, previous)} and ${next}.`,
    adviceOnGap(site),
  );
}

function adviceOnNumeral(written: string): string {
  if (/^0[bo]\d+$/.test(written)) return 'The base comes before an `x`, as in `2x101` or `8x17`.';
  if (/^[\d.]+E\d*$/.test(written)) return 'An exponent follows a small `e`, as in `1e6`.';
  if (/^[\d.]+[fFdDL]$/.test(written)) return 'Grace has one kind of number, so a numeral needs no letter after it.';
  return 'A name must begin with a letter. To multiply, write `*`.';
}

function adviceOnGap({ token, previous }: Site): string {
  if (previous.kind.startsWith('string') || token.kind.startsWith('string')) {
    return 'Join strings with `++`. To put a quote inside a string, write `\\"`.';
  }
  if (token.kind === '{') return 'Each block in a request needs a word before it, such as `then`, `else` or `do`.';
  if (token.kind === '(' && previous.kind === '}') return 'To run a block, write `.apply(…)` after it.';
  if (token.kind === 'name')
    return `If ${code(token.text)} is a method, put a dot before it. Otherwise an operator is missing, or a new line.`;
  return 'Two values need an operator between them, and two statements a new line.';
}
