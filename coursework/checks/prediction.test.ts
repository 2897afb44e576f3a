import { expect, it } from 'vitest';
import { newCheck, questionKey, readExercises, runCheck, stepAfterEdit, titleOfCheck, writeExercises } from '..';
import file from '../exercise/samples/version-3.exercise?raw';

const set = readExercises(file);
const [sample] = set.exercises[0].checks;

function graded(check, answer, language = 'grace') {
  const project = { language, main: 'main', files: [{ name: 'main', text: '' }] };
  return runCheck(check, { project, answers: answer === undefined ? {} : { [questionKey(check)]: answer } });
}

it('reads version 3 of the exercise file, which it writes for a prediction', () => {
  expect(titleOfCheck(sample)).toBe('Predict the value, at line 3');
  expect(writeExercises(set)).toContain('version 3');
  expect(readExercises(writeExercises(set))).toEqual(set);
});

it('grades a prediction by replay', async () => {
  expect(await graded(sample, '14.0')).toMatchObject({ passed: true });
  expect(await graded(sample, '5')).toMatchObject({ passed: false, expected: '14', actual: '5' });
  expect(await graded(sample)).toMatchObject({ passed: false, reason: 'No prediction has been made.' });
});

it.each([
  ['grace', 'import "io" as io\ndef a = io.ask "Who?"\nprint(a ++ "!")', '3:7-3:15 value 1', 'output', 'Ada!'],
  ['mother', 'def x = 2\nx = x * 4', '2:5-2:10 value 1', 'value', '8'],
  ['zimbu', 'FUNC Main() int\n  int x = 2\n  RETURN x - 2\n}', '3:10-3:15 value 1', 'variable x', '2'],
])('asks about a program in %s', async (language, text, step, ask, answer) => {
  const check = { ...newCheck('prediction'), text, step, ask, input: 'Ada' };
  expect(await graded(check, answer, language)).toMatchObject({ passed: true });
});

it.each([
  [{ step: '' }, 'No step has been chosen'],
  [{ step: '3:14-9:1 value 1' }, 'no place in its program'],
  [{ step: '3:14-3:27 value 4' }, 'as often as 4 times'],
  [{ ask: 'variable m' }, 'no question that can be asked'],
])('blames the check for %j', async (change, reason) =>
  expect(await graded({ ...sample, ...change }, '14')).toMatchObject({
    faulty: true,
    reason: expect.stringContaining(reason),
  }),
);

it('keeps its step through an edit elsewhere in its program', () => {
  expect(stepAfterEdit(sample, `// Squares\n${sample.text}`)).toBe('4:14-4:27 value 3');
  expect(stepAfterEdit(sample, sample.text.replace('n * n', 'n'))).toBe('');
});
