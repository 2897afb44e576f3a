// Unknown names that have to do with the library: its modules, its dialects, and what they leave out.
import { nothingCalled } from '../../../../analysis/name-messages';
import { replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import { libraryNames } from '../../library';
import { joinedName, partsOf } from '../../selectors';
import { searchPath, visibleSelectors } from '../lookup';
import type { Scope } from '../scope';
import { explain } from './facts';
import type { Guess } from './unknown-names';

const dialectOf = (scope: Scope): string | undefined => moduleAround(scope)?.parent?.name;

export const notImported: Guess = ({ scope, enclosing, word, span }) => {
  if (enclosing?.form !== 'named') return undefined;
  const module = word === 'animator' ? 'animation' : word;
  if (!libraryNames.includes(module)) return undefined;
  const line = `import "${module}" as ${word}`;
  return explain({ kind: 'not-imported', name: word, span, line, at: aboveStatements(scope).from }, scope);
};

/** Requests that only one dialect has. */
const DIALECT_REQUESTS: readonly (readonly [dialect: string, selectors: RegExp])[] = [
  ['logo', /^(forward\(_\)|turn(Left|Right)\(_\)|pen(Up|Down)|createCanvas\(_\))$/],
  ['objectdraw', /^(graphicApplicationSize|applicationTitle|(filled|framed)(Rect|Oval|Arc)At)\(/],
  ['minitest', /^testSuite(Named)?\(/],
  ['minispec', /^describe\(_\)with\(_\)$/],
];

export const needsDialect: Guess = ({ node, scope, source, word, span }) => {
  const [dialect] = DIALECT_REQUESTS.find(([, selectors]) => selectors.test(node.selector)) ?? [];
  if (!dialect || dialectOf(scope) !== 'standard') return undefined;
  const line = `dialect "${dialect}"`;
  const top = aboveStatements(scope);
  const written = /^dialect +"standard"/m.exec(source.lines.text.slice(0, top.from));
  const edit = written ? { from: written.index, to: written.index + written[0].length } : top;
  return error(
    'needs-dialect',
    span,
    `\`${word}\` belongs to the dialect \`${dialect}\`, which this file does not use.`,
    `Make \`${line}\` the first line of the file.`,
    replacing(`Use ${dialect}`, edit, written ? line : `${line}\n`),
  );
};

const OTHER_COLOURS = /^(orange|purple|pink|brown|gr[ae]y|violet|gold)$/;

/** For each dialect, names that students expect it to have, with what to write instead. */
const DIALECT_HINTS: ReadonlyMap<string, readonly (readonly [words: RegExp, hint: string])[]> = new Map([
  [
    'logo',
    [
      [/^(back|backwards?|bk)$/, 'The turtle goes backwards when the distance is negative: `forward(-50)`.'],
      [/^(right|rt)$/, 'The turtle turns clockwise with `turnRight 90`.'],
      [/^(left|lt)$/, 'The turtle turns anticlockwise with `turnLeft 90`.'],
      [/^(fd|move)$/, 'The turtle walks with `forward 50`.'],
      [/^(set(Pen)?)?colou?r$/i, "The pen's colour is assigned: `penColor := red`."],
      [OTHER_COLOURS, 'Mix other colours from red, green and blue, as in `r 255 g 140 b 0`.'],
    ],
  ],
  [
    'objectdraw',
    [
      [OTHER_COLOURS, 'Mix other colours from red, green and blue, as in `color.r 255 g 140 b 0`.'],
      [
        /^canvas$/,
        'An object has one once it inherits `graphicApplicationSize(_)`. Give it to a class outside that object as an argument.',
      ],
      [
        /^(document|(drawable|drawable2D|resizable2D)At|inputOfType|fieldOfType|\w+(From|Of)Element(Type)?)$/,
        "It works on the browser's own page, which a program here cannot reach. Build on the ready-made shapes and controls.",
      ],
    ],
  ],
]);

export const missingFromDialect: Guess = ({ scope, word, span }) => {
  const [, hint] = DIALECT_HINTS.get(dialectOf(scope) ?? '')?.find(([words]) => words.test(word)) ?? [];
  return hint ? error('unknown-name', span, nothingCalled(word), hint) : undefined;
};

/** Libraries once had `filledRect.at(…)` where they now have `filledRectAt(…)`. */
export const dottedFactory: Guess = ({ node, scope, enclosing, word, span }) => {
  if (enclosing?.form !== 'named' || node.rule !== 'name') return undefined;
  const { name } = enclosing.parts[0];
  const joined = joinedName(word, name.text);
  const meant = visibleSelectors(scope).find((selector) => partsOf(selector)[0].name === joined);
  if (!meant) return undefined;
  return error(
    'unknown-name',
    span,
    nothingCalled(word),
    `Did you mean \`${meant}\`, with no dot?`,
    replacing(`Change it to \`${joined}\``, { from: span.from, to: name.span.to }, joined),
  );
};

const moduleAround = (scope: Scope): Scope | undefined =>
  [...searchPath(scope)].find((step) => step.scope.kind === 'module')?.scope;

/** Where a line can go in above all of the file's statements. */
function aboveStatements(scope: Scope): Span {
  const { lines } = scope.module.source;
  const starts = (moduleAround(scope)?.statements ?? []).slice(0, 100).map((statement) => statement.span.from);
  const { from } = lines.lineSpan(lines.position(Math.min(...starts)).line);
  return { from, to: from };
}
