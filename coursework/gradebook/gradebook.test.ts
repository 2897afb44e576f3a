import { describe, expect, it } from 'vitest';
import { commentChoicesIn, editKeyOf, fillGradebook, readGradebook, withEdits } from '..';
import { marked, RIGHT, SET, WEAK, WRONG } from '../grading/mock-class';

const CLASSES = {
  canvas: await marked({
    'byronada_11_9001_main.grace': RIGHT,
    'libo_LATE_12_9002_main.grace': WEAK,
    'strayer_99_9003_main.grace': WRONG,
    'mutedi_14_9004_main.grace': '',
  }),
  moodle: await marked({
    'Zoë Byron_11_assignsubmission_file/main.grace': RIGHT,
    'Bo Li_12_assignsubmission_file/main.grace': WEAK,
  }),
  blackboard: await marked({
    'Lab 1_abyron_attempt_2026-01-20-10-15-33_main.grace': RIGHT,
    'Lab 1_b_li_attempt_2026-01-21-10-15-33_main.grace': WEAK,
  }),
  brightspace: await marked({
    '1-207 - Ada Byron - Jan 20, 2026 1015 AM/main.grace': RIGHT,
    '2-207 - Bo Li - Jan 20, 2026 1015 AM/main.grace': WEAK,
    '3-207 - Cy Young - Jan 20, 2026 1015 AM/main.grace': WEAK,
  }),
};

/** `«before|after»` is a cell that changes. */
const SHEETS = {
  canvas: `Student,ID,SIS User ID,Section,Double it (501),Lab 2 (502),Current Score
,,,,Manual Posting,,
    Points Possible,,,,10.00,5.00,(read only)
"Byron, Zoë",11,12,A,«|10»,4.50,
"Li, Bo",12,11,"A ""x""",«3.00|2.67»,,=1+1
"Young, Cy",13,,A,,,
"Mute, Di",14,,A,,,
`,
  moodle: `Identifier,"Full name",Status,Grade,"Maximum Grade","Online text","Feedback comments"
"Participant 11","Zoë Byron",Submitted,«|100»,100.00,"two
lines, ""quoted""",
"Participant 12","Bo Li","Submitted - 2 hours late",«|26.67»,100.00,,
"Participant 112","Cy Young","No submission",,100.00,,`,
  blackboard: `"Last Name","First Name","Username","Total [Total Pts: up to 15 Score] |1","Lab 1 [Total Pts: 15 Score] |409578"
"Byron","Zoë","AByron","",«"Needs Grading"|"15"»
"Li","Bo","b_li","",«""|"4"»
`,
  brightspace: `OrgDefinedId,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:30 Weight:10>,End-of-Line Indicator
#2,Byron,Ada,«|30»,#
#1,Li,Bo,«|8»,#
#3,Young,Cy,,#
#4,Young,Cy,,#
`,
};

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252 with CR': (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
};

const given = (sheet) => sheet.replace(/«(.*?)\|(.*?)»/g, '$1');
const wanted = (sheet) => sheet.replace(/«(.*?)\|(.*?)»/g, '$2');

function fill(sheet, rows, choice, encode = ENCODINGS['UTF-8']) {
  const gradebook = readGradebook(encode(given(sheet)));
  return 'problem' in gradebook ? gradebook : fillGradebook(gradebook, SET, rows, choice);
}

function fills(sheet, rows, choice) {
  const { bytes, problem, listings } = fill(sheet, rows, choice);
  expect(problem ?? Buffer.from(bytes).toString()).toBe(wanted(sheet));
  return Object.fromEntries(listings.map(({ title, names }) => [title, names]));
}

describe.each(Object.keys(SHEETS))('a %s sheet', (site) => {
  it.each(Object.entries(ENCODINGS))('changes only in its marks, in %s', (_, encode) =>
    expect(Buffer.from(fill(SHEETS[site], CLASSES[site], {}, encode).bytes)).toEqual(encode(wanted(SHEETS[site]))),
  );
  it('keeps its tabs', () => void fills(SHEETS[site].replaceAll(',', '\t'), CLASSES[site]));
  it('keeps its semicolons and decimal commas', () =>
    void fills(`sep=;\n${SHEETS[site].replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')}`, CLASSES[site]));
});

it('accounts for every student on either side', () => {
  expect(fills(SHEETS.canvas, CLASSES.canvas)).toEqual({
    'No submission, so left blank': ['Young, Cy (13)'],
    'No row in the sheet': ['strayer (99)'],
    'Could not be marked, so not filled in': ['Mute, Di (14)'],
    'The mark that was there is replaced': ['Li, Bo (12): 3.00 → 2.67'],
    'Late, with nothing taken off': ['Li, Bo (12)'],
  });
  expect(fills(SHEETS.moodle, CLASSES.moodle)).toHaveProperty('Late, with nothing taken off', ['Bo Li (12)']);
  expect(fills(SHEETS.brightspace, CLASSES.brightspace)).toEqual({
    'Could be mistaken for another student, so not filled in': ['Cy Young (3)'],
    'Matched by name': ['Ada Byron (1) → Ada Byron (2)', 'Bo Li (2) → Bo Li (1)'],
  });
});

it('gives points where there is no maximum, spares the excused, and lengthens a short line', () =>
  void fills('Student,ID,Section,Lab (1)\nAda,11.0,A«|,7.5»\nBo,12,A,EX\n', CLASSES.canvas));

it('takes the column that is named, and quotes a decimal comma among commas', () => {
  const sheet = 'Student,ID,A (1),B (2)\nPoints Possible,,5,"10,00"\nBo,12,,«|"2,67"»\n';
  for (const marks of ['B (2)', 'b', '2']) fills(sheet, CLASSES.canvas, { marks });
  expect(fill(sheet, CLASSES.canvas)).toMatchObject({
    needsColumn: true,
    problem: expect.stringContaining('`A (1)` or `B (2)`'),
  });
  expect(fill(sheet, CLASSES.canvas, { marks: 'ID' }).needsColumn).toBe(true);
});

it('needs to be shown the column of a translated Moodle worksheet', () => {
  const sheet = 'ID;Vollständiger Name;Status;Bewertung;Bestwertung\nTeilnehmer/in12;Bo Li;x;«|5,33»;20,00\n';
  expect(fill(sheet, CLASSES.moodle).needsColumn).toBe(true);
  fills(sheet, CLASSES.moodle, { marks: 'Bewertung' });
});

it('gives a Moodle group’s mark to its members, and not to the participant with its number', async () => {
  const sheet =
    'Identifier,Full name,Group,Grade\nParticipant 1,A,Owls,\nParticipant 2,B,Foxes,«|2»\nParticipant 3,C,Foxes,«|2»';
  fills(sheet, await marked({ 'Foxes_1_assignsubmission_file/main.grace': WEAK }));
});

it('points out a check that nobody passed', async () => {
  const rows = await marked({
    'a_11_9001_main.grace': WEAK,
    'b_12_9002_main.grace': WRONG,
    'c_13_9003_main.grace': WEAK,
  });
  expect(fill('Student,ID,A (1)\nA,11,', rows).listings[0].names).toEqual(['Double it, check 2', 'Double it, check 3']);
});

it('points out a Moodle row that has the number but not the name', () =>
  expect(
    Object.values(fills('Identifier,Full name,Grade\nParticipant 12,Eve Other,«|2»', CLASSES.moodle)),
  ).toContainEqual(['Bo Li (12) → Eve Other (12)']));

it('writes the instructor’s mark, and a comment only if asked, as text', () => {
  const rows = withEdits(CLASSES.moodle, { [editKeyOf(CLASSES.moodle[0])]: { mark: 0, comment: '=1+1, "so" ≠' } });
  const head = 'Identifier,Full name,Grade,Feedback comments\nParticipant 12,Bo Lï,«|0»,';
  fills(head, rows);
  fills(`${head}«|"'=1+1, ""so"" ≠"»`, rows, { comments: 'feedback comments' });
  expect(fill(head, rows, { comments: 'Feedback comments' }, ENCODINGS['Windows-1252 with CR']).problem).toContain(
    'UTF-8',
  );
});

it.each([
  ['Name,Mark\nAda,1', 'not a sheet that Moodle'],
  ['PK\x03\x04', 'as CSV'],
  ['Student,ID,A (1)\n"Byron, Ada,11,\n', 'no partner'],
  ['Student,ID,A (1)\nByron, Ada,11,3\n', 'more cells'],
  ['Student,ID,A (1)\nPoints Possible,,0.00\nAda,11,', 'cannot be scaled'],
  ['Student,ID,A (1)\nPoints Possible,,"1,000"\nAda,11,', 'cannot be scaled'],
  ['Student,ID,A (1)\nPoints Possible,,n/a\nAda,11,', 'cannot be scaled'],
  ['Student,ID,A (1)\nEve,77,', 'another class'],
  ['Identifier,Grade,Scale\nParticipant 11,,Good', 'cannot be scaled'],
  ['Identifier,Grade\nParticipant 11,', 'from Moodle, but the submissions are from Canvas'],
])('refuses %j', (sheet, words) => expect(fill(sheet, CLASSES.canvas).problem).toContain(words));

it('lists the students whose total lacks an exercise of the set', async () => {
  const set = { ...SET, exercises: ['one', 'two'].map((id) => ({ ...SET.exercises[0], id, title: id })) };
  const names = ['ada_11_9001_one.grace', 'ada_11_9002_two.grace', 'bo_12_9003_one.grace', 'bo_12_9004_two.pdf'];
  const rows = await marked(Object.fromEntries(names.map((name) => [name, RIGHT])), set);
  const gradebook = readGradebook(Buffer.from('Student,ID,Section,Lab (1)\nAda,11,A,\nBo,12,A,\n'));
  expect(fillGradebook(gradebook, set, rows).listings).toEqual([
    { title: expect.stringContaining('nothing was found'), names: ['Bo (12)'] },
  ]);
});

it('offers no column of the site’s own for the comments', () => {
  const headings = 'Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments,Anmerkung';
  const gradebook = readGradebook(Buffer.from(`${headings}\nParticipant 1,Ada,Submitted,,10,Good,\n`));
  expect(commentChoicesIn(gradebook)).toEqual([5, 6]);
});
