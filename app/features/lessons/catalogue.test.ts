import { describe, expect, it } from 'vitest';
import { isError, projectOfColumn } from '../../../interpreter';
import { attempt } from '../../../interpreter/testing';
import { COLUMN_BREAK, lessons } from './lesson';

async function outcome(project) {
  const { output, diagnostics } = await attempt(project);
  const error = diagnostics.find(isError);
  return error ? `${output}error: ${error.code}\n` : output;
}

describe.each(lessons)('$title', ({ parts }) => {
  const runnable = parts.filter(({ kind }) => kind !== 'text');

  it('has something to run', () => expect(runnable).not.toEqual([]));

  it.each(runnable)('%#: its $kind prints what the lesson expects', async ({ project, comparison, expected }) => {
    const projects = project ? [project] : comparison.columns.map((column) => projectOfColumn(comparison.text, column));
    const outcomes = [];
    for (const each of projects) outcomes.push(await outcome(each));
    expect(outcomes).toEqual(expected?.split(COLUMN_BREAK));
  });
});
