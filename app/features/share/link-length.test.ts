import { expect, it } from 'vitest';
import { encodeLink } from '../../../interpreter';
import { SAFE_LINK_LENGTH } from '../../stores/addresses';
import coursework from './samples/coursework.grace?raw';

const HOST = 'https://www.cs.example-university.edu/courses/programming-1/playground/#';
const programs = import.meta.glob(['../examples/programs/**/*.{grace,mother,zu}', '../../../bench/programs/*.grace'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const lengthOf = (text) =>
  (HOST + encodeLink({ project: { language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text }] } }))
    .length;

it('fits 60 lines of coursework, with long names and many comments', () => {
  expect(coursework.trimEnd().split('\n')).toHaveLength(60);
  expect(lengthOf(coursework)).toBeLessThan(SAFE_LINK_LENGTH);
});

// Unrelated programs end to end, with no blank lines, compress worse than any one program does.
it('fits any 60 lines of the examples and benchmarks', () => {
  const lines = Object.values(programs).join('\n').split('\n').filter(Boolean);
  expect(lines.length).toBeGreaterThan(300);
  const lengths = lines.slice(60).map((_, from) => lengthOf(lines.slice(from, from + 60).join('\n')));
  expect(Math.max(...lengths)).toBeLessThan(SAFE_LINK_LENGTH);
});
