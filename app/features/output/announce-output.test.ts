import { expect, it } from 'vitest';
import { Transcript } from '../../stores/run/transcript';
import { MAX_SPOKEN_LINES, spokenOutput } from './announce-output';

function spoken(text, heard = 0) {
  const transcript = new Transcript();
  transcript.write(text, 'output');
  return spokenOutput(transcript.snapshot(), heard);
}

it('says only what is new', () => {
  expect(spoken('one\n\ntwo\n')).toBe('one\ntwo');
  expect(spoken('one\ntwo\n', 3)).toBe('two');
  expect(spoken('Name? Hello\n', 6)).toBe('Hello');
  expect(spoken('one\n', 3)).toBe('');
});

it('sums up a flood', () => {
  expect(spoken('x\n'.repeat(MAX_SPOKEN_LINES)).split('\n')).toHaveLength(MAX_SPOKEN_LINES);
  expect(spoken(`${'x\n'.repeat(MAX_SPOKEN_LINES)}end\n`)).toBe('11 lines were printed. The last is: end');
  expect(spoken('x\n'.repeat(300_000))).toBe('300,000 lines were printed. The last is: x');
  expect(spoken('x'.repeat(5000))).toMatch(/^x{200}, and so on$/);
});
