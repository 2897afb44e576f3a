// Writes each mistake into its program, and reads the first error as the student would.
import { describe, expect, it } from 'vitest';
import { applyFix, isError, LineMap } from '../../../index';
import { attempt, projectOf } from '../../../testing';
import { mistakes } from './mistakes';

const programs = import.meta.glob('./*.grace', { query: '?raw', import: 'default', eager: true });

describe.each(Object.keys(mistakes))('%s', (name) => {
  const original = programs[`./${name}.grace`];

  it.each(mistakes[name].map((mistake) => [mistake[1], mistake]))('%j', async (_, [right, wrong, cause, place]) => {
    expect(original).toContain(right);
    const text = original.replace(right, () => wrong);
    const { diagnostics } = await attempt(projectOf(text));
    const problem = diagnostics.find(isError);
    const notes = problem.notes ?? [];
    const words = [
      problem.message,
      problem.hint,
      ...notes.map((note) => note.text),
      ...(problem.fixes ?? []).map((fix) => fix.title),
    ].join(' ');
    expect(words).toMatch(cause);

    const lineAt = (offset) => new LineMap(text).position(offset).line;
    const from = original.indexOf(right);
    const isAtMistake = (line) => line >= lineAt(from) && line <= lineAt(from + wrong.trimEnd().length);
    const isRight = (line) => isAtMistake(line) || (place && line === lineAt(text.indexOf(place)));
    expect([problem, ...notes].map(({ span }) => lineAt(span.from)).filter(isRight), words).not.toEqual([]);

    const [fix] = problem.fixes ?? [];
    if (fix)
      expect((await attempt(projectOf(applyFix(text, fix)))).output, fix.title).toBe(
        (await attempt(projectOf(original))).output,
      );
  });
});
