import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  encodeExercises,
  encodeHandIn,
  gather,
  loadUploads,
  gradeAll,
  marksAsCsv,
  marksAsJson,
  narrowedTo,
  readScheme,
  runCheck,
  totalsAsCsv,
  writeHandIn,
} from '..';
import { encodeLink, MAX_UNPACKED_BYTES } from '../../interpreter';
import { MAX_CLASS_BYTES } from '../limits';
import version11 from './samples/version-1.1.json.txt?raw';

const EXERCISES = readFileSync(new URL('../exercise/samples/version-1.exercise', import.meta.url), 'utf8');
const { set: SET } = readScheme(EXERCISES);
const DOUBLE = narrowedTo(SET, 'double');

const RIGHT = 'method double(n) { n * 2 }\nprint(double 21)\n';
const WRONG = 'method double(n) { n + 21 }\nprint(double 21)\n';
const USES_HELPER = 'import "twice" as twice\nmethod double(n) { twice.of(n) }\nprint(double 21)\n';
const HELPER = 'method of(n) { n * 2 }\n';

const projectOf = (text) => ({ language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text }] });
const handIn = (name, text = RIGHT, exercise = 'double') => ({ name, exercise, project: projectOf(text), answers: {} });
const file = (...args) => writeHandIn(handIn(...args));
const link = (...args) => `https://example.org/grace/#${encodeHandIn(handIn(...args))}`;
const shared = (text) => `https://example.org/#${encodeLink({ project: projectOf(text) })}`;

const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, each]) => [name, bytesOf(each)])));
const uploadsOf = (files) =>
  Object.entries(files).map(([path, each]) => ({ path, size: each.length, read: async () => bytesOf(each) }));

const gatherRows = async (uploads, set) => gather(await loadUploads(uploads), set).rows;
const rowsOf = (files, set = DOUBLE) => gatherRows(uploadsOf(files), set);
const mark = async (files, set) => gradeAll(await rowsOf(files, set), [runCheck], () => {});
const brief = ({ student, status, marks }) => `${student}: ${marks?.filter(({ passed }) => passed).length ?? status}`;
const scores = async (files, set) => (await mark(files, set)).map(brief);

describe('whose work it is', () => {
  it.each([
    ['hand-ins', { 'a.handin': file('Zoë'), 'bob.txt': file(' ', WRONG) }, ['bob: 3', 'Zoë: 5']],
    ['programs', { 'class/ada.grace': RIGHT, 'class/bob.grace.txt': WRONG }, ['ada: 5', 'bob: 3']],
    ['one program', { 'home/ada/main.grace': RIGHT }, ['ada: 5']],
    ['one project', { 'ada/main.grace': USES_HELPER, 'ada/twice.grace': HELPER }, ['ada: 5']],
    [
      'a folder each',
      {
        'c/ada.byron/src/mine.grace': USES_HELPER,
        'c/ada.byron/src/twice.grace': HELPER,
        'c/bob/main.grace': WRONG,
        'c/bob/scratch.grace': RIGHT,
        'c/cy/hw.grace': RIGHT,
        'c/cy/.git/config': 'x',
        'c/cy/essay.pdf': '%PDF-1.4',
      },
      ['ada.byron: 5', 'bob: 3', 'cy: 5'],
    ],
    [
      'sections',
      { 'c/a/ada/main.grace': RIGHT, 'c/a/bob/main.grace': WRONG, 'c/b/cy.grace': RIGHT, 'c/b/di.grace': WRONG },
      ['ada: 5', 'bob: 3', 'cy: 5', 'di: 3'],
    ],
    [
      'Canvas',
      {
        'submissions.zip': zip({
          'byronada_1815_90210_main-1.grace': USES_HELPER,
          'byronada_1815_90211_twice-1.grace': HELPER,
          'smithbob_LATE_77_90300_work.zip': zip({ 'work/main.grace': WRONG, '__MACOSX/work/._main.grace': 'x' }),
          'younger_78_link.html': `<html><meta content="0; url=${shared(RIGHT)}"><a href="${shared(RIGHT)}">Go</a>`,
          'zed_79_90400_essay.docx': zip({ 'word/document.xml': '' }),
        }),
      },
      ['byronada: 5', 'smithbob: 3', 'younger: 5', 'zed: unreadable'],
    ],
    [
      'Moodle',
      {
        'CS1.zip': zip({
          'Ada Byron_1815_assignsubmission_file_/main.grace': RIGHT,
          'Bob Ó Sé_77_assignsubmission_file_hw.grace': WRONG,
          'Cy Young_78_assignsubmission_onlinetext/onlinetext.html': `<p>${link('Cyril')}</p>`,
        }),
      },
      ['Ada Byron: 5', 'Bob Ó Sé: 3', 'Cy Young: 5'],
    ],
    [
      'Blackboard',
      {
        'gradebook.zip': zip({
          'Week_1_abyron_attempt_2026-01-20-10-15-33.txt': 'Name: Ada Byron (abyron)\nAssignment: Week 1\n',
          'Week_1_abyron_attempt_2026-01-20-10-15-33_my_work.grace': RIGHT,
          'Week_1_bob_attempt_2026-01-21-09-00-00_main.grace': WRONG,
        }),
      },
      ['Ada Byron (abyron): 5', 'bob: 3'],
    ],
    [
      'Brightspace',
      { 'z/1815-207 - Ada Byron - Jan 20, 2026 1015 AM - main.grace': RIGHT, 'z/index.html': '<html>' },
      ['Ada Byron: 5'],
    ],
    [
      'a zip each',
      { 'all.zip': zip({ 'ada.zip': zip({ 'main.grace': RIGHT }), 'bob.zip': zip({ 'hw/a.grace': WRONG }) }) },
      ['ada: 5', 'bob: 3'],
    ],
  ])('reads %s', async (_, files, expected) => expect(await scores(files)).toEqual(expected));

  it('lets nobody import a classmate’s program', async () => {
    const thief = 'import "ada" as ada\nmethod double(n) { ada.double(n) }\n';
    expect(await scores({ 'c/ada.grace': RIGHT, 'c/eve.grace': thief })).toEqual(['ada: 5', 'eve: 0']);
  });

  it('unpacks the pictures that a program names, and no others', async () => {
    const files = {
      'main.grace': '// Shows cat.png.\nprint 1',
      'cat.png': new Uint8Array(3),
      'screenshot.png': new Uint8Array(6e6),
    };
    const [{ submission }] = await rowsOf({ 'class.zip': zip({ 'ada.zip': zip(files) }) });
    expect(submission.project.files.slice(1)).toEqual([{ name: 'cat.png', text: 'data:image/png;base64,AAAA' }]);
  });

  it('keeps the answers when an editor leaves spaces at the ends of the exercise’s lines', async () => {
    const sample = readFileSync(new URL('../exercise/samples/version-1.handin', import.meta.url), 'utf8');
    const { set } = readScheme(EXERCISES.replaceAll('\n', '  \n'));
    expect(await scores({ 'a.handin': sample }, set)).toEqual(['Zoë =1+1: 2']);
  });

  it('joins copies, and keeps different work under one name', async () => {
    const rows = await mark({ 'a.handin': file('Ada'), 'b.handin': file('Ada'), 'c.handin': file('ada', WRONG) });
    expect(rows.map(brief).sort()).toEqual(['Ada: 5', 'ada: 3']);
    expect(rows.flatMap(({ notes }) => notes).join()).toMatch(/2 times.*of 2 under this name/);
  });

  it('files the programs of a set by their names', async () => {
    const files = { 'c/ada/double.grace': RIGHT, 'c/bob/Double it/main.grace': WRONG, 'c/cy/main.grace': RIGHT };
    const rows = await mark({ ...files, 'c/di.handin': file('Di', 'print 1', 'reading') }, SET);
    expect(rows.map((row) => `${row.exercise?.id} ${brief(row)}`)).toEqual([
      'double ada: 5',
      'double bob: 3',
      'undefined cy: other-exercise',
      'reading Di: 0',
    ]);
  });
});

describe('a hand-in for a whole set', () => {
  const WHOLE = readFileSync(new URL('../exercise/samples/version-2.handin', import.meta.url), 'utf8');

  it('has a row for each exercise that is being marked', async () => {
    expect(await scores({ 'a.handin': WHOLE }, SET)).toEqual(['Zoë =1+1: 5', 'Zoë =1+1: 2']);
    expect(await scores({ 'a.handin': WHOLE }, DOUBLE)).toEqual(['Zoë =1+1: 5']);
  });

  it('has one row if it is for another set', async () => {
    const other = encodeHandIn(handIn('Ada', RIGHT, 'a'), handIn('Ada', RIGHT, 'b'));
    expect(await scores({ 'a.txt': `https://example.org/#${other}` }, SET)).toEqual(['Ada: other-exercise']);
  });

  it('finds a plain file’s exercise by its title', async () => {
    const set = { ...SET, exercises: SET.exercises.map((each, at) => ({ ...each, id: `x-${at}k3x9q` })) };
    const rows = await rowsOf(
      { 'c/ada_Double it.grace': RIGHT, 'c/ada-reading.grace': RIGHT, 'c/bo_DoubleIt.grace': RIGHT },
      set,
    );
    expect(rows.map(({ student, exercise }) => `${student}: ${exercise?.title}`).sort()).toEqual([
      'ada: Double it',
      'ada: Reading',
      'bo: Double it',
    ]);
  });

  it('is totalled by student, as in the frozen sample', async () => {
    const files = {
      'a.handin': WHOLE,
      'b.handin': file('=1+1', WRONG),
      'c.handin': file('=1+1'),
      'd.handin': file('Di').slice(0, -8),
      'Al Li_1_assignsubmission_file_/double.grace': RIGHT,
      'Al Li_2_assignsubmission_file_/double.grace': WRONG,
    };
    const text = totalsAsCsv(SET, await mark(files, SET));
    await expect(text).toMatchFileSnapshot('samples/version-1-totals.csv.txt');
    expect(await rowsOf({ totals: text })).toEqual([]);
  });
});

describe('a list of links', () => {
  const wrapped = (text, width, between) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(between);

  it.each([
    ['one to a line', (a, b) => `${a}\r\n\r\n${b}`],
    ['names above', (a, b) => `Ada\n${wrapped(a, 60, '\n')}\nBob\n${wrapped(b, 60, '\n')}\nThanks`],
    ['a quoted mail', (a, b) => `> ${wrapped(a, 30, '\n> ')}\n>\n> See <${wrapped(b, 70, '\n> ')}>.`],
    ['a spreadsheet', (a, b) => `name,link\n"Byron, Ada","${a}"\nBob,${b},late`],
    ['one line', (a, b) => `${a} ${b}`],
    [
      'a link checker’s',
      (a, b) => [a, b].map((each) => `https://s.example/?u=${encodeURIComponent(each)}&d=1`).join('\n'),
    ],
  ])('may have %s', async (_, list) => {
    expect(await scores({ 'links.txt': list(link('Ada'), link('Bob', WRONG)) })).toEqual(['Ada: 5', 'Bob: 3']);
  });

  it('names a link that has no name by the words beside it', async () => {
    const list = [
      `1. Ada Byron: ${shared(RIGHT)}`,
      `Bob,${link('B').slice(0, -9)}`,
      'Cy https://example.org/grace/',
      `${shared(WRONG)} (Di)`,
      'Eve',
      `https://example.org/#code=${encodeURIComponent(RIGHT)}`,
      `https://example.org/#${encodeExercises(SET)}`,
    ];
    expect(await scores({ 'links.txt': list.join('\n') })).toEqual([
      '(line 7): unreadable',
      'Ada Byron: 5',
      'Bob: unreadable',
      'Cy: unreadable',
      'Di: 3',
      'Eve: 5',
    ]);
  });
});

describe('what cannot be marked', () => {
  const spaces = (length) => RIGHT.padEnd(length);

  it.each([
    ['a.grace', ' \n', 'empty', 'empty'],
    ['a.handin', '', 'empty', 'empty'],
    ['a.zip', zip({}), 'empty', 'empty'],
    ['a.handin', file('A').slice(0, -8), 'unreadable', 'cut short'],
    ['a.handin', file('A').replace('version 1', 'version 3'), 'unreadable', 'newer version'],
    ['a.handin', file('A', RIGHT, 'loops'), 'other-exercise', '`loops`'],
    ['a.grace', new Uint8Array(99), 'unreadable', 'not text'],
    ['a.exercise', EXERCISES, 'unreadable', 'not a hand-in'],
    ['a.py', 'print(42)', 'unreadable', 'no program'],
    ['a.zip', zip({ 'main.grace': RIGHT }).slice(0, 40), 'unreadable', 'damaged'],
    ['a.zip', zip({ 'main.grace': spaces(MAX_UNPACKED_BYTES + 1) }), 'unreadable', 'more than 5 MB'],
    ['a.zip', zip({ 'a.txt': spaces(3e6), 'b.zip': zip({ 'b.txt': spaces(3e6) }) }), 'unreadable', 'more than 5 MB'],
  ])('%s gets a row of its own (%#)', async (name, content, status, reason) => {
    const rows = await rowsOf({ 'class.zip': zip({ [name]: content, 'z.grace': RIGHT }) });
    expect(rows).toMatchObject([{ status, notes: [expect.stringContaining(reason)] }, { status: 'marked' }]);
  });

  it('reads a class’s zip up to its limit', async () => {
    const sized = (size) => gatherRows([{ ...uploadsOf({ 'c.zip': zip({ 'a.grace': RIGHT }) })[0], size }], DOUBLE);
    expect(await sized(MAX_CLASS_BYTES)).toMatchObject([{ status: 'marked' }]);
    expect(await sized(MAX_CLASS_BYTES + 1)).toMatchObject([{ notes: ['It is larger than 200 MB.'] }]);
  });
});

describe('the scheme', () => {
  it('warns of the students’ link, and refuses a hand-in', () => {
    expect(readScheme(EXERCISES).warning).toBeUndefined();
    expect(readScheme(`https://example.org/#${encodeExercises(SET)}\n`).warning).toContain('grading only');
    expect(readScheme(file('Ada')).problem).toContain('The exercise comes first');
  });
});

describe('the exports', () => {
  const CLASS = { 'a.handin': file('Zoë "Z" Ng, Jr'), 'b.handin': file('=1+1', WRONG), 'c.grace': '' };

  it.each([
    ['csv', marksAsCsv],
    // Version 1.1 only adds fields, and this class has none of the optional ones.
    ['json', (set, rows) => marksAsJson(set, rows).replace('  "minorVersion": 1,\n', '')],
  ])('keep to the frozen sample of %s, which is not taken for a hand-in', async (extension, write) => {
    const text = write(DOUBLE, await mark(CLASS));
    await expect(text).toMatchFileSnapshot(`samples/version-1.${extension}.txt`);
    expect(await rowsOf({ marks: text })).toEqual([]);
  });

  it('keep to the frozen sample of JSON 1.1, which has a site’s identifiers', async () => {
    const files = {
      'Al Li_1_assignsubmission_file/main.grace': RIGHT,
      'Al Li_2_assignsubmission_file/one.grace': RIGHT,
      'Al Li_2_assignsubmission_file/two.grace': WRONG,
    };
    // Notes are prose and no part of the format. This one would repeat the ambiguity before it.
    const expected = version11.replace(',\n        "Passed over: `two.grace`."', '');
    expect(marksAsJson(DOUBLE, await mark(files))).toBe(expected);
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' =1', "' =1"],
    ['\tx', `"'\tx"`],
    ['\rx', `"'\rx"`],
    ['a;=1', `"a;'=1"`],
    ['Anne-Marie', 'Anne-Marie'],
  ])('keep the name %j as text', (student, cell) => {
    const csv = marksAsCsv(DOUBLE, [{ student, source: 'a', status: 'empty', notes: [] }]);
    expect(csv).toContain(`\r\n${cell},,empty,`);
  });
});
