// Fills in every completion that the library offers, as a student would, and runs it.
import { expect, it } from 'vitest';
import { analyse } from '../../../index';
import { attempt, projectOf } from '../../../testing';
import { libraryNames } from '.';

const DIALECTS = ['standard', 'beginningStudent', 'logo', 'minispec', 'minitest', 'objectdraw', 'requireTypes'];

// Their names are offered through the other modules, or serve only the playground and the authors of dialects.
const INTERNAL = /Bundle$|^(components|figures|graphixScene|exerciseChecks|errormessages|xmodule)$/;

const DRAWING = `dialect "objectdraw"
def paper = drawingCanvasSize(9 @ 9)
def dot = filledRectAt(1 @ 1) size(2 @ 2) on(paper)`;

const INDEXABLE = 'object { use c.indexable; method size { 5 }; method at(i) { [1, 2, 3, 4, 5].at(i) } }';

/** Each has the program's first lines, and perhaps a declaration of the receiver `it`, which is made afresh for each completion. */
const PLACES = [
  ...DIALECTS.map((name) => [name === 'objectdraw' ? DRAWING : `dialect "${name}"`, '']),
  ...libraryNames
    .filter((name) => !DIALECTS.includes(name) && !INTERNAL.test(name))
    .map((name) => [`import "${name}" as library`, 'def it = library']),
  ...[
    'Number = 2',
    'String = "a1c2e"',
    'Boolean = true',
    'Point = 3 @ 4',
    'Binding = 1::2',
    'Sequence = [1, 2, 3, 4, 5]',
    'List = list [1, 2, 3, 4, 5]',
    'Set = set [1, 2]',
    'Dictionary = dictionary [1::1, 2::2]',
    'Array = primitiveArray.new 2; it.at 0 put 1; it.at 1 put 1',
    'CollectionFactory = list',
    'Iterator = [1].iterator',
    'Interface = interface { a }',
  ].map((typed) => ['', `def it: ${typed}`]),
  ['import "option" as option', 'def it = option.full 1'],
  ['import "regularExpression" as re', 'def it = re.fromString "a"'],
  ['import "matrix" as m', 'def it = m.matrix(1, 1).value 1'],
  ['import "collections" as c', `def it = ${INDEXABLE}`],
  ...['dot', 'paper', 'textFieldLabeled "a"', 'containerSize(9, 9)', 'graphicApplicationSize(9 @ 9)'].map((value) => [
    DRAWING,
    `def it = ${value}`,
  ]),
];

const BY_TYPE = {
  Number: '1',
  String: '"a"',
  Boolean: 'true',
  Point: '1 @ 1',
  Binding: '1::1',
  Collection: 'list [1]',
  Set: 'set [1]',
  Matrix: 'it',
  Graphic: 'dot',
  DrawingCanvas: 'paper',
  Component: 'buttonLabeled "a"',
};

/** For a parameter without a type. Any other is given a number. */
const BY_NAME = {
  condition: 'false',
  test: 'true',
  Type: 'Unknown',
  bindings: 'list.with(1::1)',
  kind: 'Exception',
  other: 'dot',
  ...Object.fromEntries(['elements', 'firsts', 'seconds', 'front', 'back', 'options'].map((name) => [name, '1..1'])),
  ...Object.fromEntries(['wanted', 'unwanted', 'claimed'].map((name) => [name, 'Number'])),
};

/** For the methods that need something more particular in their first hole. */
const BY_LABEL = [
  [/^(penColor|lineColor|color|frameColor):=/, 'red'],
  [/^packed\(/, 'it.r 1 g 1 b 1'],
  [/^visible:=/, 'true'],
  [/^size:=/, '1 @ 1'],
  [/^(label|windowTitle):=/, '"a"'],
  [/^(on|onMouse)\(/, '"click"'],
  [/^inBase\(/, '2'],
  [/^lookup\(/, '"SPACE"'],
  [/^fromString\(_\)$/, '"17 May 2031"'],
  [/^reshapeWith.*additionalValues/, '2'],
];

function filled({ label, signature, template }, heading) {
  // In this dialect the factories take the elements themselves.
  if (label === 'dictionary(_)' && heading.includes('beginningStudent')) signature = 'bindings: Binding';
  const first = template.find((piece) => typeof piece !== 'string');
  const particular = BY_LABEL.find(([pattern]) => pattern.test(label))?.[1];
  return template
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      if (piece.declares) return piece.hole;
      const type = new RegExp(`\\b${piece.hole}: ?(\\w+)`).exec(signature)?.[1];
      return (
        (piece === first && particular) ||
        (piece.hole === 'letters' ? '"i"' : (BY_TYPE[type] ?? BY_NAME[piece.hole] ?? '1'))
      );
    })
    .join('');
}

// There are no files or suites here, some receivers have few elements, and not every assertion holds of these arguments. A
// mistaken template would raise a `TypeError` or a `NoSuchMethod`.
const REFUSALS = /: (IoException|EnvironmentException|BoundsError|AssertionFailure): |is not inside a suite/;

// These names are offered for the sake of older programs, and get a warning. `exit` would end the run.
const LEFT_OUT = /^(exit\b|Block\d?$)/;

it.each(PLACES)('after %j and %j', async (heading, declaration) => {
  const receiver = declaration && 'it.';
  const text = `${heading}\n${declaration}\n${receiver}`;
  const offered = (await analyse(projectOf(text))).completionsAt(text.length);
  expect(offered.length).toBeGreaterThan(0);
  const trials = offered
    .filter(({ label }) => !LEFT_OUT.test(label))
    .map(
      (each) =>
        `try {\n    ${declaration}\n    ${receiver}${filled(each, heading)}\n} catch { e: Exception -> print "raised by ${each.label}: {e}" }`,
    );
  const { diagnostics, output } = await attempt(projectOf([heading, ...trials, 'print "end"'].join('\n')));
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  expect(output.match(/raised by .*/g)?.filter((line) => !REFUSALS.test(line)) ?? []).toEqual([]);
  expect(output).toMatch(/^end$/m);
});
