import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_OUTPUT_LINES } from '../../../interpreter';
import { linesUpTo, MAX_LINE_UNITS, MAX_OUTPUT_UNITS, textOf, Transcript } from './transcript';

function written(writes) {
  const transcript = new Transcript();
  for (const text of writes) transcript.write(text, 'output');
  return transcript;
}
const numbered = (count) => Array.from({ length: count }, (_, index) => `${index + 1}\n`);
const ended = (text) => (text === '' || text.endsWith('\n') ? text : `${text}\n`);

it('shows exactly what had been written at any moment, however the writes were cut', () => {
  const writes = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\n') }));
  const law = fc.property(writes, fc.nat(60), (texts, units) => {
    const lines = linesUpTo(written(texts).snapshot(), units);
    expect(textOf(lines)).toBe(ended(texts.join('').slice(0, units)));
  });
  fc.assert(law, { seed: 1 });
});

it('keeps every line up to the limit', () => {
  const lines = numbered(MAX_OUTPUT_LINES);
  expect(textOf(written(lines).snapshot()) === lines.join('')).toBe(true);
});

it.each([1, 350_000])('drops %i lines from the middle past the limit', (extra) => {
  const lines = written(numbered(MAX_OUTPUT_LINES + extra)).snapshot();
  const half = MAX_OUTPUT_LINES / 2;
  const seam = lines.slice(half - 1, half + 2).map((line) => line.dropped ?? line.text);
  expect(seam).toEqual([`${half}`, extra, `${half + extra + 1}`]);
  expect(lines.length).toBe(MAX_OUTPUT_LINES + 1);
});

it('bounds a flood that has no line endings', () => {
  const lines = written(Array(100).fill('x'.repeat(1_000_000))).snapshot();
  expect(Math.max(...lines.map((line) => line.text.length))).toBe(MAX_LINE_UNITS);
  expect(lines.reduce((units, line) => units + line.text.length, 0)).toBe(MAX_OUTPUT_UNITS);
});

it('puts an answer after its prompt, and hides it until the program has gone on', () => {
  const transcript = written(['Name? ']);
  transcript.echo('Ada');
  transcript.write('Hello\n', 'output');
  expect(textOf(transcript.snapshot())).toBe('Name? Ada\nHello\n');
  expect(textOf(linesUpTo(transcript.snapshot(), 6))).toBe('Name? \n');
});

it('keeps the two streams apart', () => {
  const transcript = written(['a']);
  transcript.write('b\n', 'error');
  expect(transcript.snapshot()).toEqual([
    { offset: 0, text: 'a', stream: 'output' },
    { offset: 1, text: 'b', stream: 'error' },
  ]);
});
