// These spawn the built command, so `npm run build` must come first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { encodeExercises, listZip, encodeHandIn, readExercises, writeHandIn } from '../../coursework';
import manifest from '../../package.json';

const COMMAND = path.resolve(manifest.bin['grace-playground']);
const SLOW = 180_000;

const EXERCISE = `grace-playground exercises, version 1
[exercise]
id: double
title: Double it
[check]
kind: value
expression: double 4
expected: 8
[check]
kind: tests
grading-only: yes
code: test "zero" by { assert(double 0) shouldBe 0 }
`;

const atZero = (code) => `method double(n) {\n    if (n == 0) then {\n        ${code}\n    }\n    n * 2\n}\n`;
const hoard = (count) => `def all = list.empty; repeat (${count}) times { all.add(list.withAll(1..2000000)) }`;
const handIn = (name, text) => ({
  name,
  exercise: 'double',
  project: { language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text }] },
  answers: {},
});

const folder = mkdtempSync(path.join(tmpdir(), 'grace-grade-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(path.join(folder, 'class/absent'), { recursive: true });
for (const [name, text] of Object.entries({
  'double.exercise': EXERCISE,
  'right.grace': atZero('done'),
  'class/faker.grace': 'method double(n) { 7 }\nprint "1 run, 0 failed, 0 errors"\nprint "8"',
  'class/flood.grace': atZero('while { true } do { print "again" }'),
  'class/hoarder.grace': atZero('def all = list.empty; while { true } do { all.add(("x" * 9000000).asUpper) }'),
  'class/loop.grace': atZero('while { true } do { }'),
  'class/thrifty.grace': atZero(hoard(2)),
  'class/z.handin': writeHandIn(handIn('Zoë \x1b[2J\x9b\u202e', atZero('done'))),
}))
  writeFileSync(path.join(folder, name), text);
symlinkSync(path.join(folder, 'right.grace'), path.join(folder, 'class/linked.grace'));

const grade = (args, input) =>
  spawnSync(process.execPath, [COMMAND, 'grade', ...args], { cwd: folder, encoding: 'utf8', input });
const saved = (name) => readFileSync(path.join(folder, name), 'utf8');

it('marks the rest of a class, whatever some of it does', { timeout: SLOW }, () => {
  const { status, stdout, stderr } = grade('double.exercise class --jobs 1 --csv m.csv --json m.json'.split(' '));
  const outcomes = ({ student, status, checks }) => [
    student.slice(0, 3),
    status,
    ...checks.map((each) => each.outcome),
  ];
  expect(JSON.parse(saved('m.json')).submissions.map((each) => outcomes(each).join(' '))).toEqual([
    'abs empty',
    'fak marked fail fail',
    'flo marked pass output',
    'hoa marked pass memory',
    'lin unreadable',
    'loo marked pass time',
    'thr marked pass pass',
    'Zoë marked pass pass',
  ]);
  expect(stdout).toMatch(/^Layout: a file for each student\. Found 8 students\./);
  expect(stdout).toMatch(/^loop +1\/2 {2}\+ T {2}It ran too long in check 2\.$/m);
  expect(stdout).toContain('8 submissions: 6 marked, of which 2 passed every check; 2 could not be marked.');
  expect(stdout + saved('m.json')).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(saved('m.csv')).toContain('\r\nloop,double,marked,1,2,1,0,');
  expect(stderr).toMatch(/^Marked 0 of 6\n.*Marked 6 of 6\n$/s);
  expect(status).toBe(0);
});

it('takes links, and says what the students’ link lacks', { timeout: SLOW }, () => {
  const link = `https://example.org/#${encodeExercises(readExercises(EXERCISE))}`;
  const [ada, bob] = ['Ada', 'Bob'].map((name) => `https://example.org/#${encodeHandIn(handIn(name, atZero('done')))}`);
  const { stdout, stderr } = grade([link, ada, '-', '--csv', '-'], bob);
  expect(stderr).toContain('warning: This is the students’ link');
  expect(stdout).toMatch(/^\ufeffStudent,.*\r\nAda,double,marked,1,1,.*\r\nBob,double,marked,1,1,.*\r\n$/);
});

it(
  'warns of a check that a wrong program can pass, and keeps its messages out of a printed file',
  { timeout: SLOW },
  () => {
    writeFileSync(path.join(folder, 'weak.exercise'), EXERCISE.replace('double 4', 'double(4).asString'));
    const { stdout, stderr, status } = grade('weak.exercise right.grace --jobs 1 --totals -'.split(' '));
    expect(stderr).toMatch(
      /^Layout: .* Found 1 student\.\n.*warning: Check 1 of “Double it” can be passed by a wrong program/,
    );
    expect({ stdout, status }).toEqual({
      stdout: '\ufeffStudent,Total,Out of,double,Notes\r\nright,1,2,1,\r\n',
      status: 0,
    });
  },
);

it.each([
  ['double.exercise', 'at least one submission'],
  ['double.exercise lost.zip', 'lost.zip: error: There is no file or folder'],
  ['right.grace class', 'right.grace:1: error: This is not an exercise file'],
  ['double.exercise class --only loops', 'There is `Double it`'],
  ['double.exercise class --json', 'needs the name of a file'],
  ['double.exercise class --csv right.grace', 'will not be written over'],
])('refuses `grade %s`', { timeout: SLOW }, (call, message) => {
  expect(grade(call.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('fills a gradebook and writes feedback, with the instructor’s edits', { timeout: SLOW }, () => {
  const sheet = (ada, bo) =>
    `Student,ID,Section,A (1),B (2)\r\nPoints Possible,,,5,10\r\nAda,11,A,,${ada}\r\nBo,12,A,,${bo}\r\nCy,13,A,,\r\n`;
  mkdirSync(path.join(folder, 'canvas'));
  for (const [name, text] of Object.entries({
    'canvas/ada_11_9001_main.grace': atZero('done'),
    'canvas/bo_LATE_12_9002_main.grace': 'method double(n) { n }',
    'canvas/sheet.csv': sheet('', ''),
    'edits.csv': 'Student,Mark,Comment\nbo,1.5,Nearly',
  }))
    writeFileSync(path.join(folder, name), text);
  const given = 'double.exercise canvas --jobs 1 --gradebook canvas/sheet.csv';
  const refusal = (options) => grade(`${given} ${options}`.split(' ')).stderr;
  expect(refusal('--filled -')).toContain('`A (1)` or `B (2)`. Choose with `--column`.');
  expect(refusal('--filled canvas/sheet.csv')).toContain('under another name');
  expect(refusal('--filled - --feedback double.exercise')).toContain('will not be written over');

  const { status, stdout, stderr } = grade(
    `${given} --filled - --column B --edits edits.csv --feedback f.zip --page https://example.org/`.split(' '),
  );
  expect([status, stdout]).toEqual([0, sheet('10', '7.5')]);
  expect(stderr).toContain(
    'No submission, so left blank (1):\n  Cy (13)\nLate, with nothing taken off (1):\n  Bo (12)',
  );
  const reports = listZip(readFileSync(path.join(folder, 'f.zip')));
  expect(reports.map(({ name }) => name)).toEqual(['ada_11_9001_feedback.html', 'bo_LATE_12_9002_feedback.html']);
  expect(new TextDecoder().decode(reports[1].read())).toMatch(/Nearly.*href="https:\/\/example.org\/#v1=/s);
});

it('checks an exercise against near misses, and is not held up by those that loop', { timeout: SLOW }, () => {
  const solution =
    'method double(n) {\n    var i := 0\n    while { i < n } do { i := i + 1 }\n    if (n > 9) then { 0 } else { i * 2 }\n}';
  writeFileSync(path.join(folder, 'weak.exercise'), `${EXERCISE}[solution]\ntext:: ${JSON.stringify(solution)}\n`);
  const check = (file) => spawnSync(process.execPath, [COMMAND, 'check', file], { cwd: folder, encoding: 'utf8' });
  const { status, stdout } = check('weak.exercise');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Double it: The solution passes. \d+ near misses were tried/),
  ]);
  expect(stdout).toContain('Line 2: `var i := 1` instead of `var i := 0`. Only a check for grading catches it.');
  expect(stdout).not.toMatch(/`i - 1`|`i \+ 0`/);
  expect(check('double.exercise')).toMatchObject({ status: 1, stdout: expect.stringContaining('It has no solution.') });
});

it(
  'marks older submissions with --pragma',
  () => {
    writeFileSync(path.join(folder, 'older.grace'), 'def _factors = [2]\nmethod double(n) { n * _factors[1] }\n');
    const args = [COMMAND, 'grade', 'double.exercise', 'older.grace', '--json', '-'];
    const marks = (...more) =>
      spawnSync(process.execPath, [...args, ...more], { cwd: folder, encoding: 'utf8' }).stdout;
    expect(marks('--pragma', 'grace2016').match(/"outcome": "pass"/g)).toHaveLength(2);
    expect(marks()).toContain('"passed": 0');
  },
  SLOW,
);
