import { describe, expect, it } from 'vitest';
import { newCheck, prepareCheck, readExercises, writeExercises } from '../../../coursework';
import type { Project } from '../../../interpreter';
import { projectOf } from '../../../interpreter/testing';
import { blankExercise, withExercisesAdded, tidied, withSolution, withStarter } from './author/draft-edits';
import { withoutCheck } from './checked-copy';
import { course } from './course';

it.each(['value', 'tests'] as const)('keeps the edits made in the copy that a %s check runs', async (kind) => {
  const own = projectOf('def x = 1', 'main.grace', { 'exerciseChecks.grace': 'mine' });
  const copy = (
    await prepareCheck(
      newCheck(kind, () => 'x'),
      own,
    )
  )?.project as Project;
  const edited = {
    ...copy,
    files: copy.files.map(({ name, text }) => ({ name, text: `${text.replace('= 1', '= 2')}` })),
  };
  const { files, main } = withoutCheck(own, copy, edited);
  expect(main).toBe('main.grace');
  expect(files).toEqual([
    { name: 'main.grace', text: 'def x = 2' },
    { name: 'exerciseChecks.grace', text: 'mine' },
  ]);
});

it('keeps what is typed below the lines that a check adds', async () => {
  const own = projectOf('def x = 1\n');
  const { project: copy } = await prepareCheck(
    newCheck('value', () => 'x'),
    own,
  );
  expect(withoutCheck(own, copy, copy)).toEqual(own);
  const edited = projectOf(`${copy.files[0].text}method helper { 2 }`);
  expect(withoutCheck(own, copy, edited).files[0].text).toBe('def x = 1\n\nmethod helper { 2 }');
});

describe('a draft', () => {
  it('keeps only what the solution changes, and follows a renaming', () => {
    const data = { 'data.txt': '1' };
    const exercise = withSolution(
      withStarter(blankExercise('grace'), projectOf('a', 'main.grace', data)),
      projectOf('b', 'main.grace', data),
    );
    const renamed = withStarter(exercise, projectOf('a', 'sum.grace', data));
    expect(renamed.starter[0].name).toBe('sum.grace');
    expect(renamed.solution).toEqual([{ name: 'sum.grace', text: 'b' }]);
  });

  it('can hold one exercise twice', () =>
    expect(readExercises(writeExercises(withExercisesAdded(course, course.exercises)))).not.toHaveProperty('problem'));

  it('is saved as plain lines, however its texts end', () => {
    const checks = [newCheck('output', () => '1\n2')];
    const exercise = { ...blankExercise('grace'), instructions: 'a\nb\n\n', hints: ['  a', 'b '], checks };
    expect(writeExercises(tidied({ title: '', exercises: [withStarter(exercise, projectOf('a\nb'))] }))).not.toContain(
      '::',
    );
  });
});
