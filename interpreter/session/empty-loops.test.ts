import { expect, it } from 'vitest';
import { newJournal } from '../engine/host';
import { readerOf } from '../project/project';
import { MAX_STEPLESS_TURNS, MAX_STEPS } from '../source/limits';
import { projectOf } from '../testing';
import { compile } from './compile';
import { Timeline } from './timeline';

async function timelineOf(text) {
  const project = projectOf(text);
  return new Timeline((await compile(project)).program, newJournal(), readerOf(project));
}

it.each(['repeat 1e15 times {}', 'def nothing = {}\nrepeat 1e15 times (nothing)'])(
  'a replay of %j comes to the end of the timeline',
  async (text) => {
    const timeline = await timelineOf(text);
    expect(timeline.measure()).toEqual({ steps: MAX_STEPS, end: 'limit' });
    expect(timeline.momentAt(100).sentence).toBe('The loop goes round again');
  },
);

it('counts empty turns as steps only past the limit', async () => {
  const stepsOf = async (turns) => (await timelineOf(`repeat ${turns} times {}`)).measure().steps;
  const few = await stepsOf(1);
  expect(await stepsOf(MAX_STEPLESS_TURNS)).toBe(few);
  expect(await stepsOf(MAX_STEPLESS_TURNS + 5)).toBe(few + 5);
});
