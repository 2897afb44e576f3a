import { describe, expect, it } from 'vitest';
import {
  commonFailures,
  editKeyOf,
  fractionOf,
  marksAsCsv,
  marksAsJson,
  readDeadline,
  readEditsFile,
  remarksOn,
  remarksOnTotal,
  summaryOf,
  totalsAsCsv,
  totalsOf,
  withEdits,
  withLateness,
} from '..';
import { marked, program, RIGHT, SET, WEAK, WRONG } from './mock-class';
import editsFile from './samples/version-1-edits.csv.txt?raw';

const CLASS = {
  'Ada Byron_11_assignsubmission_file/main.grace': RIGHT,
  'Bo Li_12_assignsubmission_file/main.grace': WEAK,
  'Ada Byron_13_assignsubmission_file/main.grace': '',
};
const rows = await marked(CLASS);
const read = (text) => readEditsFile(Buffer.from(text), SET, rows);

it('keeps an edit with its student when there are more files, and says when the mark under it changes', async () => {
  const edits = { [editKeyOf(rows[2])]: { mark: 5, comment: '', replaced: '2/7.5' } };
  const bo = (all) => withEdits(all, edits).find(({ student }) => student === 'Bo Li');
  const more = await marked({ 'Al_1_assignsubmission_file/main.grace': WEAK, ...CLASS });
  expect(withEdits(more, edits).map((row) => fractionOf(row))).toEqual(['7.5/7.5', '', '2/7.5', '5/7.5']);
  expect(remarksOn(bo(more))).toEqual(['You changed the mark. The automatic mark is 2/7.5.']);
  const corrected = { ...SET, exercises: [{ ...SET.exercises[0], checks: SET.exercises[0].checks.slice(1) }] };
  expect(remarksOn(bo(await marked(CLASS, corrected)))).toEqual([
    'You gave 5 when the automatic mark was 2/7.5, and that is now 1/6.5.',
  ]);
});

it('gives a mark in a set for work that names none of its exercises, until the work itself comes', async () => {
  const set = { ...SET, exercises: ['one', 'two'].map((id) => ({ ...SET.exercises[0], id, title: id })) };
  const essay = { 'Ada_11_assignsubmission_file/essay.pdf': 'x' };
  const before = await marked(essay, set);
  expect(remarksOnTotal(totalsOf(set.exercises, before)[0]).join(' ')).toMatch(/^1 could not be marked. It is a doc/);
  const { edits } = readEditsFile(Buffer.from('Student,Exercise,Mark\nAda,two,5'), set, before);
  const edited = withEdits(before, edits, set.exercises);
  expect(totalsOf(set.exercises, edited)).toMatchObject([{ mark: 5, rows: [undefined, { edit: { mark: 5 } }] }]);
  expect(summaryOf(edited)).toBe(summaryOf(before));
  expect(withEdits(edited, edits, set.exercises)).toEqual(edited);
  expect(withEdits(edited, {}, set.exercises)).toEqual(before);
  const after = await marked({ ...essay, 'Ada_11_assignsubmission_file/two.grace': WEAK }, set);
  expect(withEdits(after, edits, set.exercises).map((row) => row.edit?.automatic)).toEqual(['2/7.5']);
});

describe('the file of edits', () => {
  it.each([
    ['version-2.csv', marksAsCsv],
    ['version-2-totals.csv', totalsAsCsv],
    ['version-1.2.json', marksAsJson],
  ])('and points give the frozen sample %s', (name, write) =>
    expect(write(SET, withEdits(rows, read(editsFile).edits))).toMatchFileSnapshot(`samples/${name}.txt`),
  );

  it.each([
    ['Student,Mark\nEve,1', 'Nobody called `Eve`'],
    ['Student,Mark\nAda Byron,1', 'Write `11` or `13`'],
    ['Student,Mark\n12,8', 'from 0 to 7.5'],
    ['Student,Mark\n12,-1', 'from 0 to 7.5'],
    ['Student,Mark\n12,1\nLi Bo,2', 'same work'],
    ['Student,Mark,Coment\n12,1,x', '`Coment` is not one of'],
    ['Student,Exercise,Mark\n12,Other,1', '`Exercise` must be'],
  ])('is refused for %j', (text, words) => expect(read(text).problem).toContain(words));
});

it('finds who was late by a deadline, and does not guess at a date', async () => {
  const dates = ['Mar 10, 2026 500 PM', 'Mar 10, 2026 501 PM', '03.04.2026 0900', '01.02.2026 0900'];
  const dated = await marked(
    Object.fromEntries(dates.map((date, at) => [`${at + 1}-7 - S${at} - ${date}/main.grace`, RIGHT])),
  );
  const lateness = withLateness(dated, readDeadline('2026-03-10 17:00')).map((row) => row.lateness);
  expect(lateness).toEqual([undefined, 'late', 'unclear', undefined]);
  expect(['2026-02-30', '10/03/2026', ''].map(readDeadline)).toEqual([undefined, undefined, undefined]);
});

it('ranks the checks by their failures, and groups the same wrong answers wherever their lines are', async () => {
  const broken = program('n.twice');
  const files = { a: WEAK, b: WRONG, c: program('21 + n'), d: RIGHT, e: broken, f: `\n${broken}`, g: WEAK };
  const all = await marked(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`class/${name}.grace`, text])),
  );
  const failures = commonFailures(SET.exercises, all);
  expect(failures.map(({ number, failed, tried }) => `${number}: ${failed}/${tried}`)).toEqual([
    '2: 6/7',
    '3: 6/7',
    '1: 3/7',
  ]);
  expect(failures[0].answers.map((answer) => answer.rows.map(({ student }) => student).join(''))).toEqual([
    'acg',
    'ef',
    'b',
  ]);
});
