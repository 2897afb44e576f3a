import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { editKeyOf, feedbackZip, rerunOf, withEdits, writeHandIn } from '..';
import { decodeLink } from '../../interpreter';
import { marked, program, RIGHT, SET, WEAK, WRONG } from '../grading/mock-class';

async function reports(rows, options, set = SET) {
  const { bytes } = await feedbackZip(set, rows, {
    page: 'https://example.org/play/#old',
    revealsGradingOnly: false,
    rerunOf,
    ...options,
  });
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
}

const linksIn = (html) =>
  [...html.matchAll(/href="https:\/\/example.org\/play\/#(.*?)"/g)].map(([, fragment]) => decodeLink(fragment).link);

it.each([
  ['Ada B_11_assignsubmission_file/main.grace', 'Ada B_11_assignsubmission_file/feedback.html'],
  ['Ada B_11_assignsubmission_file_/main.grace', 'Ada B_11_assignsubmission_file_/feedback.html'],
  ['Ada B_11_assignsubmission_file_main.grace', 'Ada B_11_assignsubmission_file_feedback.html'],
  ['byronada_LATE_11_9001_main.grace', 'byronada_LATE_11_9001_feedback.html'],
  ['ada_2_LATE_1811_9001_main.grace', 'ada_LATE_1811_9001_feedback.html'],
  ['Lab 1_ab_attempt_2026-01-20-10-15-33_main.grace', 'Lab 1_ab_attempt_2026-01-20-10-15-33_feedback.html'],
  ['1-7 - Ada B - Jan 20, 2026 1015 AM/main.grace', '1-7 - Ada B - Jan 20, 2026 1015 AM/feedback.html'],
  ['1-7 - Ada B - Jan 20, 2026 1015 AM - main.grace', '1-7 - Ada B - Jan 20, 2026 1015 AM - feedback.html'],
])('names the report on %s', async (given, name) =>
  expect(Object.keys(await reports(await marked({ [given]: RIGHT })))).toEqual([name]),
);

it('gives every student a file of their own, whatever they call themselves', async () => {
  const project = { language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text: RIGHT }] };
  const handIn = (name) => writeHandIn({ name, exercise: 'double-k3x9', project, answers: {} });
  const rows = await marked({ 'a.handin': handIn('../x'), 'b.handin': handIn('X!') });
  expect(Object.keys(await reports(rows))).toEqual(['x-feedback.html', 'X-2-feedback.html']);
});

it('links to the student’s own program, at the place where it goes wrong', async () => {
  const [output, value, whole] = linksIn((await reports(await marked({ 'bo.grace': WRONG })))['bo-feedback.html']);
  expect(output).toMatchObject({ project: { files: [{ text: WRONG }] }, failure: { output: 0, seed: 1 } });
  expect(value.project.files[0].text).toMatch(/^method double\(n\) \{ n \}.*double 4/s);
  expect(whole).toEqual({ project: output.project });
});

it('writes the pragmas that the class was marked with into a link’s program', async () => {
  const [row] = await marked({ 'bo.grace': WRONG });
  const submission = { ...row.submission, project: { ...row.submission.project, pragmas: ['private'] } };
  const [{ project }] = linksIn((await reports([{ ...row, submission }]))['bo-feedback.html']);
  expect(project.files[0].text).toBe(`#pragma private\n${WRONG}`);
});

it('keeps a check for grading only out of the report and its links, unless told otherwise', async () => {
  const rows = await marked({ 'bo.grace': WEAK });
  const everything = (html) => html.replace(/href=".*?"/g, '') + JSON.stringify(linksIn(html));
  const hidden = (await reports(rows))['bo-feedback.html'];
  expect(everything(hidden)).not.toMatch(/777|1554|756/);
  expect(hidden).toContain('<small>0 of 3</small>1 further check');
  expect((await reports(rows, { revealsGradingOnly: true }))['bo-feedback.html']).toContain(
    'should be <code>-1554</code>',
  );
});

it('keeps a student’s text, and the comment, as text', async () => {
  const rows = await marked({ '<u>.grace': program('"</pre><script>`<img src=x>`"') });
  const html = (await reports(withEdits(rows, { [editKeyOf(rows[0])]: { mark: 3, comment: 'Try <b>' } })))[
    'u-feedback.html'
  ];
  expect(html).not.toMatch(/<(script|img|u|b)\b/);
  expect(html).toContain('Try &#60;b&#62;');
  expect(html).toContain('3 of 7.5 points');
});

it('shows each program of a set under its own exercise only', async () => {
  const [first] = SET.exercises;
  const set = { ...SET, exercises: ['one', 'two'].map((id) => ({ ...first, id, title: id })) };
  const rows = await marked(
    {
      'Bo_1_assignsubmission_file/one.grace': `${RIGHT}// first`,
      'Bo_1_assignsubmission_file/two.grace': `${RIGHT}// second`,
    },
    set,
  );
  const [html] = Object.values(await reports(rows, {}, set));
  expect(html.match(/<h2>\w+|\/\/ \w+/g)).toEqual(['<h2>one', '// first', '<h2>two', '// second']);
});
