// A link names a step by its number, so no optimisation may change how many a program takes. These are the released counts.
import { expect, it } from 'vitest';
import { newJournal, run, Timeline } from '../index';
import { attempt, projectOf } from '../testing';

const KEY = 'class key(n) {\n  method hash { 1 }\n  method ==(other) { false }\n}\n';

it.each([
  ['for (1..3) do { i -> def o = object { def v = i } }', 17],
  [`${KEY}def keys = set.empty\nkeys.add(key 1)\nkeys.add(key 2)`, 25],
])('%s', async (text, steps) => {
  const { program } = await attempt(projectOf(text));
  const journal = newJournal(1);
  run(program, { write() {} }, journal);
  expect(new Timeline(program, journal, () => undefined).measure().steps).toBe(steps);
});
