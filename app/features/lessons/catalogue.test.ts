import { describe, expect, it } from 'vitest';
import { isError, languageNamed, projectOfColumn } from '../../../interpreter';
import { attempt } from '../../../interpreter/testing';
import { COLUMN_BREAK, lessons } from './lesson';
import { summarise } from './summary';

async function outcome(project) {
  const { output, diagnostics } = await attempt(project);
  const error = diagnostics.find(isError);
  return error ? `${output}error: ${error.code}\n` : output;
}

const texts = import.meta.glob('./texts/*.md', { query: '?raw', import: 'default', eager: true });
const all = Object.entries(lessons).map(([path, lesson]) => ({ ...lesson, text: texts[path] }));

describe.each(all)('$title', ({ parts, text }) => {
  const runnable = parts.filter(({ kind }) => kind !== 'text');

  it('has something to run', () => expect(runnable).not.toEqual([]));

  it('is offered for the languages that its programs are in', () => {
    const used = runnable
      .flatMap(({ project, comparison }) => project ?? comparison.columns)
      .map(({ language }) => language);
    expect(summarise(text).tags.filter(languageNamed)).toEqual([...new Set(used)]);
  });

  it.each(runnable)('%#: its $kind prints what the lesson expects', async ({ project, comparison, expected }) => {
    const projects = project ? [project] : comparison.columns.map((column) => projectOfColumn(comparison.text, column));
    const outcomes = [];
    for (const each of projects) outcomes.push(await outcome(each));
    expect(outcomes).toEqual(expected?.split(COLUMN_BREAK));
  });
});
