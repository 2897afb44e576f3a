import { expect, it } from 'vitest';
import { readerOf, Timeline } from '../index';
import { attempt, projectOf } from '../testing';

it.each([
  [
    'grace',
    'method f { print 1 }\nfor (1..2) do { i -> if (i > 5) then { print 2 } else { print 3 } }',
    ['print 1', 'print 2'],
  ],
  ['mother', 'def n = 1\nif (n > 5) { println(2) } else { println(3) }', ['println(2)']],
  ['zu', 'FUNC Main() int\n  int n = 1\n  IF n > 5\n    RETURN 1\n  }\n  RETURN 0\n}', ['RETURN 1']],
])('finds the statements that never ran in a .%s file', async (extension, text, missed) => {
  const project = projectOf(text, `main.${extension}`);
  const { program, journal } = await attempt(project);
  const places = new Timeline(program, journal, readerOf(project)).unreached();
  expect(places.map(({ span }) => text.slice(span.from, span.to)).sort()).toEqual(missed);
});
