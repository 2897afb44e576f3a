// Blocks written as the lambdas of Ruby, Smalltalk, Java and JavaScript are.
import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { code, openerAround, type Site } from './site';

const PARAMETER = String.raw`[\p{L}_][\p{L}\d_']*(?: *: *\p{Lu}[\p{L}\d_'.]*)?`;
const PARAMETERS = `${PARAMETER}(?: *, *${PARAMETER})*`;
const ARROW = '(?:->|→|=>)';

const OPENINGS: readonly (readonly [shape: RegExp, message: string])[] = [
  [new RegExp(String.raw`^\{\s*\| *(${PARAMETERS}) *\|`, 'u'), "A block's parameters do not go between bars."],
  [
    new RegExp(String.raw`^\{\s*\( *(${PARAMETERS}) *\) *${ARROW}`, 'u'),
    "A block's parameters have no parentheses around them.",
  ],
  [/^\{\s*((?::\p{L}+ *)+)\|/u, "A block's parameters have no colon before them, and no bar after them."],
];

const BARE_LAMBDA = new RegExp(String.raw`^\( *(?:(${PARAMETER})|\( *(${PARAMETERS}) *\)) *${ARROW}`, 'u');

// No opening that is worth recognising is longer.
const MOST_CHARACTERS = 200;

function atOpener(site: Site, index: number): Diagnostic | undefined {
  const { from } = site.tokens[index];
  const text = site.text.slice(from, from + MOST_CHARACTERS);
  const covering = (match: RegExpExecArray | null): RegExpExecArray | undefined =>
    match && site.token.from < from + match[0].length ? match : undefined;
  for (const [shape, message] of OPENINGS) {
    const match = covering(shape.exec(text));
    if (!match) continue;
    const names = match[1].startsWith(':') ? match[1].slice(1).trim().replace(/ *:/g, ', ') : match[1];
    const span = { from, to: from + match[0].length };
    const fix = replacing("Write it Grace's way", span, `{ ${names} ->`);
    return error('bad-block-parameter', span, message, `Write ${code(`{ ${names} -> … }`)}.`, fix);
  }
  const match = covering(BARE_LAMBDA.exec(text));
  if (!match) return undefined;
  const names = match[1] ?? match[2];
  const span = { from, to: from + match[0].length };
  const closer = site.tokens[site.after(index) - 1];
  const edits = [
    { ...span, insert: ` { ${names} ->` },
    { from: closer.from, to: closer.to, insert: ' }' },
  ];
  const hint = `Write ${code(`{ ${names} -> … }`)}, which needs no parentheses around it.`;
  return error('stray-arrow', span, 'A function in Grace is a block, between braces.', hint, {
    title: 'Make it a block',
    edits,
  });
}

/** The parser may have stopped inside parentheses around the parameters, so two brackets are looked at. */
export function blockHabit(site: Site): Diagnostic | undefined {
  const inner = openerAround(site, site.index);
  if (inner < 0) return undefined;
  const outer = openerAround(site, inner);
  return (outer === inner - 1 && outer >= 0 ? atOpener(site, outer) : undefined) ?? atOpener(site, inner);
}
