import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import type { Token } from '../lexing/tokens';
import { headingAt } from './heading';
import { code, isDottedName, openerAround, removing, type Site, sourceOf } from './site';

export function strayComma(site: Site): Diagnostic {
  const { token, tokens, start, index } = site;
  const names = tokens[start - 1]?.kind === '{' ? /^[a-z_]\w*(?:, *\w+)+/.exec(headingAt(site, start).text) : null;
  if (names) {
    const arrow = inserting('Add `->`', tokens[start].from + names[0].length, ' ->');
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

export function strayColon(site: Site): Diagnostic {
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

export function equalsForAssignment(site: Site): Diagnostic {
  const { token, tokens, start, previous } = site;
  const target = sourceOf(site, { from: tokens[start].from, to: previous.to });
  if (previous.kind === ']') return indexing(site, token);
  if (site.ahead(1).kind === 'interface') {
    const message = 'A type declaration starts with `type`.';
    return error(
      'missing-keyword',
      tokens[start],
      message,
      undefined,
      inserting('Add `type`', tokens[start].from, 'type '),
    );
  }
  if (!isDottedName(target)) return equalsForComparison(token);
  const isDeclared =
    target.includes('.') ||
    tokens.some(({ kind }, index) => (kind === 'var' || kind === 'def') && tokens[index + 1].text === target);
  const assigning = replacing('Write `:=`', token, ':=');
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

export const equalsForComparison = (token: Token): Diagnostic =>
  error(
    'equals-for-comparison',
    token,
    `To compare two values, write \`==\`, not ${code(token.text)}.`,
    'A single `=` belongs in a `def`, and `:=` makes an assignment, which is a statement of its own.',
    replacing('Write `==`', token, '=='),
  );

export const indexing = (site: Site, at: Token): Diagnostic =>
  error(
    'square-bracket-index',
    at,
    'Square brackets do not pick out an element in Grace.',
    site.token.kind === '['
      ? 'Write `items.at(1)`. The first index is 1.'
      : 'To change one, write `items.at(1) put(value)`. The first index is 1.',
  );
