import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import type { Inside } from '../grammar/recovery';
import { isKeyword, isWord, type Token } from '../lexing/tokens';
import { bareArgument, doubled, missingArgument } from './expressions';
import { misplacedKeyword } from './keywords';
import { equalsForAssignment, equalsForComparison, indexing, strayColon, strayComma } from './punctuation';
import { blamed, code, error, inserting, quote, removing, type Site, sourceOf } from './site';

// prettier-ignore
const VALUE_STARTS = [
  'name', 'number', 'string', 'stringStart', 'true', 'false', 'self', 'outer', 'object', 'interface', 'Self', 'Unknown',
  '...', '(', '[', '{',
];

const startsValue = ({ kind }: Token): boolean => VALUE_STARTS.includes(kind);

const isRepeat = (site: Site): boolean => sourceOf(site, site.previous) === sourceOf(site, site.token);

/** A whole statement has been read, but its line goes on. */
export function leftOver(site: Site): Diagnostic {
  const { token, previous, tokens, start } = site;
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
function juxtaposed(site: Site): Diagnostic {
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
      'A name must begin with a letter. To multiply, write `*`.',
    );
  }
  if (isWord(token, 'then', 'do') && site.ahead(1).kind === '{') {
    const starts = token.text === 'then' ? '`if (…)`' : '`for (…)` or `while { … }`';
    return error(
      'missing-part',
      token,
      `This ${code(token.text)} has no ${starts} before it.`,
      token.text === 'do' ? 'To request `do` of a collection, put a dot before it.' : undefined,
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

const ITEMS: Readonly<Record<Inside, string>> = {
  arguments: 'arguments',
  sequence: 'elements of a sequence',
  parameters: 'parameters',
  types: 'types',
  parentheses: '',
  interpolation: '',
};

/** An item between brackets has been read, but neither a comma nor the closing bracket follows. */
export function unseparated(site: Site, inside: Inside): Diagnostic {
  const { token, previous } = site;
  if (isRepeat(site)) return doubled(site);
  if (inside === 'parameters') return afterParameter(site);
  if (inside !== 'types' && (token.kind === '=' || token.kind === ':=')) return equalsForComparison(token);
  if (inside === 'types' && !startsValue(token))
    return error(
      'left-over',
      token,
      `${quote(site, token)} cannot stand between type brackets.`,
      'They hold types, with commas between them.',
    );
  const comma = ITEMS[inside] ? inserting('Add a comma', previous.to, ',') : undefined;
  if (token.kind === ';') {
    const hint = comma && `Commas separate the ${ITEMS[inside]}.`;
    return error(
      'missing-comma',
      token,
      'A semicolon ends a statement, so it cannot stand inside brackets.',
      hint,
      comma && replacing('Write a comma', token, ','),
      removing(site),
    );
  }
  if (token.kind === ',') {
    const hint =
      inside === 'interpolation'
        ? 'Give each value braces of its own.'
        : 'For a sequence of values, write `[1, 2]`; for a point, `1 @ 2`.';
    return error(
      'stray-comma',
      token,
      `Only one value can go between these ${inside === 'interpolation' ? 'braces' : 'parentheses'}.`,
      hint,
    );
  }
  if (!startsValue(token)) return leftOver(site);
  const gap = juxtaposed(site);
  if (!comma || gap.code === 'bad-numeral' || gap.code === 'square-bracket-index') return gap;
  const isListLike = inside !== 'arguments' || token.first || (previous.kind === token.kind && token.kind !== 'name');
  if (isListLike)
    return error(
      'missing-comma',
      token,
      `A comma is missing before ${quote(site, token)}.`,
      `Commas separate the ${ITEMS[inside]}.`,
      comma,
    );
  return {
    ...gap,
    hint: `${gap.hint} If these are two arguments, put a comma between them.`,
    fixes: [...(gap.fixes ?? []), comma],
  };
}

function afterParameter(site: Site): Diagnostic {
  const { token, previous } = site;
  if (token.kind === '=' || token.kind === ':=') {
    return error(
      'bad-parameter',
      token,
      'A parameter cannot have a default value in Grace.',
      'Declare a second method with fewer parameters, which requests this one.',
    );
  }
  if (token.kind !== 'name') {
    return error(
      'bad-parameter',
      blamed(site),
      `${quote(site, token)} cannot be part of a parameter.`,
      'A parameter is a name, with a type if you like, as in `(width, height: Number)`.',
    );
  }
  return error(
    'bad-parameter',
    token,
    `A comma or a colon is missing between ${code(previous.text)} and ${code(token.text)}.`,
    "Commas separate parameters, and a parameter's type comes after its name, as in `(width: Number, height: Number)`.",
    /^\p{Lu}/u.test(token.text) ? inserting('Add a colon', previous.to, ':') : undefined,
    /^(\p{Lu}|int$|double$|boolean$)/u.test(previous.text) && site.tokens[site.index - 2].kind !== ':'
      ? undefined
      : inserting('Add a comma', previous.to, ','),
  );
}
