// A statement, or an item between brackets, is complete, but more tokens follow it.
import { assignmentAsValue, doubled, equalsForComparison, missingComma } from '../../../../parsing/grammar-messages';
import { digitsAndLetters } from '../../../../parsing/lexical-messages';
import { code } from '../../../../parsing/quoting';
import { adding, quote, removing, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import { between } from '../../../../source/span';
import { facts } from '../facts';
import type { Inside } from '../grammar/cursor';
import { isKeyword, isWord, type Token } from '../tokens';
import { bareArgument, missingArgument, takesOneArgument } from './expressions';
import { headingAt, isDottedName, openerAround, type Site } from './site';
import { misplacedKeyword } from './statements';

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

const startsValue = ({ kind }: Token): boolean => VALUE_STARTS.includes(kind);

const isRepeat = (site: Site): boolean => sourceOf(site, site.previous) === sourceOf(site, site.token);

/** A whole statement has been read, but its line goes on. */
export function trailingTokens(site: Site): Diagnostic {
  const { token, tokens, start } = site;
  if (isRepeat(site)) return doubled(site);
  switch (token.kind) {
    case '=':
      return equalsForAssignment(site);
    case ':=':
      return assignmentAsValue(token);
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
    default: {
      const endsWithModifier =
        ['inherit', 'use'].includes(tokens[start].kind) && ['=', 'exclude'].includes(tokens[site.index - 2]?.kind);
      if (endsWithModifier || ['import', 'dialect', 'type'].includes(tokens[start].kind)) {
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
    return digitsAndLetters(between(previous, token), previous.text + token.text, facts);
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
    return error('missing-operator', token, message, 'To multiply, write `*`.', adding(previous.to, ' * '));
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

function strayComma(site: Site): Diagnostic {
  const { token, tokens, start, index } = site;
  const names = tokens[start - 1]?.kind === '{' ? /^[a-z_]\w*(?:, *\w+)+/.exec(headingAt(site, start).text) : null;
  if (names) {
    const arrow = adding(tokens[start].from + names[0].length, ' ->');
    return error(
      'bad-block-parameter',
      token,
      "An arrow must follow a block's parameters.",
      `Write ${code(`{ ${names[0]} -> … }`)}. For a sequence of values, use square brackets.`,
      arrow,
    );
  }
  const hint =
    tokens[index - 2]?.kind === 'exclude'
      ? 'Write `exclude` before each name.'
      : tokens[start - 1]?.kind === '{' && !tokens[start].first
        ? 'Braces make a block. For a sequence of values, use square brackets, as in `[1, 2]`.'
        : 'Commas separate arguments in `( )` and elements in `[ ]`. Statements and declarations each go on a line of their own.';
  return error(
    'stray-comma',
    token,
    'A comma has no meaning here.',
    hint,
    site.ahead(1).first ? removing(site) : undefined,
  );
}

function strayColon(site: Site): Diagnostic {
  const { token, previous, tokens, start, index } = site;
  if (index === start + 1 && previous.kind === 'name' && /^\w+ *: *[A-Z]/.test(headingAt(site, start).text)) {
    const message = `To declare ${code(previous.text)} with a type, start with \`var\` or \`def\`.`;
    const declaring = (keyword: string): Fix => inserting(`Add \`${keyword}\``, previous.from, `${keyword} `);
    if (tokens[start - 1]?.kind !== '{' || previous.first)
      return error(
        'missing-keyword',
        previous,
        message,
        undefined,
        declaring(headingAt(site, start).text.includes(' = ') ? 'def' : 'var'),
      );
    return error(
      'bad-block-parameter',
      token,
      "An arrow must follow a block's parameters.",
      'Write it as in `{ n: Number -> n + 1 }`.',
    );
  }
  if (site.tokens[openerAround(site, index)]?.kind === '[') {
    const hint = 'A dictionary is made from such bindings: `dictionary ["a"::1, "b"::2]`.';
    return error('stray-colon', token, 'A key and its value have two colons between them.', hint);
  }
  const hint =
    index === start + 1 && tokens[start - 1]?.kind === '{'
      ? 'Braces make a block, not a table. For that, write `dictionary.withAll ["a"::1, "b"::2]`.'
      : 'A colon comes between a name that is being declared and its type, as in `var count: Number`.';
  return error(
    'stray-colon',
    token,
    'A colon has no meaning here.',
    hint,
    site.ahead(1).first ? removing(site) : undefined,
  );
}

function equalsForAssignment(site: Site): Diagnostic {
  const { token, tokens, start, previous } = site;
  const target = sourceOf(site, { from: tokens[start].from, to: previous.to });
  if (previous.kind === ']') return indexing(site, token);
  if (site.ahead(1).kind === 'interface') {
    const message = 'A type declaration starts with `type`.';
    return error('missing-keyword', tokens[start], message, undefined, adding(tokens[start].from, 'type '));
  }
  if (!isDottedName(target)) return equalsForComparison(token, COMPARISON_HINT);
  const isDeclared =
    target.includes('.') ||
    tokens.some(({ kind }, index) => (kind === 'var' || kind === 'def') && tokens[index + 1].text === target);
  const assigning = writing(token, ':=');
  const declarations = [
    { title: 'Declare it with `var`', edits: [insertion(tokens[start].from, 'var '), ...assigning.edits] },
    inserting('Declare it with `def`', tokens[start].from, 'def '),
  ];
  const declaring = isDeclared
    ? ''
    : ` To declare it, write ${code(`var ${target} := …`)} or ${code(`def ${target} = …`)}.`;
  return error(
    'equals-for-assignment',
    token,
    'Assignment is written `:=` in Grace, and comparison `==`.',
    `To give ${code(target)} a new value, write ${code(`${target} := …`)}.${declaring}`,
    ...(isDeclared ? [] : declarations),
    assigning,
  );
}

const COMPARISON_HINT =
  'A single `=` belongs in a `def`, and `:=` makes an assignment, which is a statement of its own.';

const indexing = (site: Site, at: Token): Diagnostic =>
  error(
    'square-bracket-index',
    at,
    'Square brackets do not pick out an element in Grace.',
    site.token.kind === '['
      ? 'Write `items.at(1)`. The first index is 1.'
      : 'To change one, write `items.at(1) put(value)`. The first index is 1.',
  );

const ITEMS: Readonly<Record<Inside, string>> = {
  arguments: 'arguments',
  bracketArguments: 'arguments',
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
  const opener = openerAround(site, site.index);
  const part = site.tokens[opener - 1];
  if (token.kind === ':=' && site.tokens[opener]?.kind === '(' && part && isWord(part, 'do', 'then', 'else', 'times')) {
    const message = `What follows ${code(part.text)} must be a block in braces, not in parentheses.`;
    const form = isWord(site.tokens[site.start], 'while') ? 'while { … } do { … }' : `${part.text} { … }`;
    return error('needs-block', site.tokens[opener], message, `Write ${code(form)}.`);
  }
  if (inside !== 'types' && (token.kind === '=' || token.kind === ':='))
    return equalsForComparison(token, COMPARISON_HINT);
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
  if (!startsValue(token)) return trailingTokens(site);
  const gap = juxtaposed(site);
  const isAlone = inside === 'arguments' && takesOneArgument(site.tokens[openerAround(site, site.index) - 1]);
  if (!comma || isAlone || ['bad-numeral', 'square-bracket-index', 'triple-quotes'].includes(gap.code)) return gap;
  const isListLike = inside !== 'arguments' || token.first || (previous.kind === token.kind && token.kind !== 'name');
  if (isListLike) return missingComma(site, previous, `Commas separate the ${ITEMS[inside]}.`);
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
      site.blamed,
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
