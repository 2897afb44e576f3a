import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import type { Inside } from '../grammar/recovery';
import { takesOneArgument } from './arguments';
import { doubled } from './expressions';
import { isRepeat, juxtaposed, leftOver, startsValue } from './leftovers';
import { equalsForComparison } from './punctuation';
import { blamed, code, openerAround, quote, removing, type Site } from './site';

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
  const isNamed = previous.kind === 'name' && site.tokens[site.index - 2].kind === ',' && previous.to === token.from;
  if (inside === 'arguments' && token.kind === '=' && isNamed) {
    const hint = 'Arguments go by position. A name in several parts does this job, as in `move(3) towards(door)`.';
    return error('named-argument', previous, 'An argument cannot be given by name in Grace.', hint);
  }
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
  const isAlone = inside === 'arguments' && takesOneArgument(site.tokens[openerAround(site, site.index) - 1]);
  if (!comma || isAlone || ['bad-numeral', 'square-bracket-index', 'triple-quotes'].includes(gap.code)) return gap;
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
