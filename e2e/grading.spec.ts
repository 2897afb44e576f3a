import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from './fixtures';
import { storedKeys } from './stored';

const SAMPLES = 'coursework/exercise/samples';
const LINKS = JSON.parse(readFileSync(`${SAMPLES}/version-1-links.json`, 'utf8'));

const program = (body: string) => `method double(n) {\n    ${body}\n}\nprint(double 21)\n`;
const belowZero = (code: string) => program(`if (n < 0) then { ${code} }\n    n * 2`);

async function openGrading({ page, button }) {
  await button('Exercises').click();
  await page.getByRole('menuitem', { name: /^Mark hand-ins/ }).click();
  return page.getByRole('dialog', { name: 'Mark hand-ins' });
}

async function choose(page, control, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(files);
}

test('a class is marked from a zip, looked through and exported', async ({ page, playground }) => {
  test.slow();
  const { button } = playground;
  await playground.open();
  await playground.write('print "my own work"');
  const dialog = await openGrading(playground);
  await playground.expectAccessible();
  await button('Choose the exercise').click();
  await choose(page, page.getByRole('menuitem', { name: 'An exercise file…' }), `${SAMPLES}/version-1.exercise`);
  await dialog.getByLabel('What to mark').selectOption('Double it');

  const files = Object.entries({
    '=1+1': program('n * 2'),
    '<img src=x>': program('n + 21'),
    Empty: '',
    Flood: belowZero('repeat 1e9 times { print "again" }'),
    Loop: belowZero('repeat 1e15 times { }'),
  }).map(([name, text], id) => [`${name}_${id}_assignsubmission_file_/main.grace`, strToU8(text)]);
  const zip = [...zipSync(Object.fromEntries(files))];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'class.zip'));
    return transfer;
  }, zip);
  await dialog.dispatchEvent('drop', { dataTransfer });

  await button('Cancel').click();
  await expect(dialog.getByRole('status')).toContainText('not marked yet');
  await button('Mark the rest').click();
  await expect(dialog.getByRole('status')).toHaveText(
    '5 submissions: 4 marked, of which 1 passed every check; 1 could not be marked.',
    { timeout: 60_000 },
  );
  await expect(dialog.getByRole('row', { name: 'Loop 4/5 passed passed ran too long passed passed' })).toBeVisible();
  await expect(dialog.getByRole('row', { name: /^Flood 4\/5 .* printed too much/ })).toBeVisible();
  await expect(dialog.getByRole('row', { name: /^Empty .* The program is empty/ })).toBeVisible();
  await playground.expectAccessible();

  await button('<img src=x>').click();
  await expect(playground.editor).toContainText('n + 21');
  await expect(playground.region('Marking')).toContainText('should be 8, but is 25');
  await playground.expectAccessible();
  await button('Next student').click();
  await playground.write('print "a comment"');
  await button('All marks').click();
  await expect(button('=1+1')).toBeFocused();

  const exported = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    return readFileSync(await download.path(), 'utf8');
  };
  expect(await exported('Export CSV')).toMatch(/^\ufeffStudent,.*\r\n'=1\+1,double,marked,5,5,/s);
  expect(JSON.parse(await exported('Export JSON')).submissions.map(({ passed }) => passed)).toEqual([3, 5, null, 4, 4]);

  await page.keyboard.press('Escape');
  await button('Projects').click();
  await expect(page.getByRole('menu')).toContainText('my own work');
});

test('a folder and pasted links are marked, with a warning about the students’ link', async ({
  page,
  playground,
}, info) => {
  const { button } = playground;
  mkdirSync(info.outputPath('class/Ada'), { recursive: true });
  writeFileSync(info.outputPath('class/Ada/double.grace'), program('n * 2'));
  await playground.open();
  const dialog = await openGrading(playground);
  await choose(page, button('Add a folder'), info.outputPath('class'));
  await button('Paste links').click();
  const link = `https://example.org/#${LINKS.handIn}`;
  await dialog.getByLabel('Links, with').fill(`${link.replace(/.{70}/g, '$&\n')}\nBob: ${link.slice(0, -20)}`);
  await button('Add these links').click();

  await button('Choose the exercise').click();
  await page.getByRole('menuitem', { name: /^The students’ link/ }).click();
  await dialog.getByLabel('Link to the exercise').fill(link);
  await button('Use this link').click();
  await expect(dialog.getByRole('alert')).toContainText('This is a student’s hand-in');
  await dialog.getByLabel('Link to the exercise').fill(`https://example.org/#${LINKS.exercise}`);
  await button('Use this link').click();

  await expect(dialog).toContainText('leaves out any checks that are for grading only');
  await expect(dialog.getByRole('row', { name: 'Ada 4/6 4/4 not handed in' })).toBeVisible({ timeout: 20_000 });
  await dialog.getByText(/^2\. /).last().click();
  await expect(dialog.getByRole('row', { name: 'Zoë =1+1 2/2' })).toBeVisible();
  const totals = await playground.download(() => button('Export totals').click());
  expect(totals.buffer.toString()).toContain('\r\nAda,4,6,4,,\r\n');
  await playground.expectAccessible();
  await expect(dialog.getByRole('row', { name: /^Bob Cannot be read This link was cut short/ })).toBeVisible();

  await expect.poll(() => storedKeys(page, 'marking')).toHaveLength(1);
  await page.reload();
  await openGrading(playground);
  await expect(dialog.getByRole('row', { name: 'Ada 4/6 4/4 not handed in' })).toBeVisible({ timeout: 20_000 });
  await button('Remove all').click();
  await expect.poll(() => storedKeys(page, 'marking')).toEqual([]);
});

test('a course site’s download is recognised, and each student’s latest work is marked', async ({
  page,
  playground,
}) => {
  const { button } = playground;
  await playground.open();
  const dialog = await openGrading(playground);
  await button('Choose the exercise').click();
  await choose(page, page.getByRole('menuitem', { name: 'An exercise file…' }), `${SAMPLES}/version-1.exercise`);
  await dialog.getByLabel('What to mark').selectOption('Double it');

  const [right, wrong] = ['n * 2', 'n + 21'].map(program);
  const example = `https://example.org/#code=${encodeURIComponent(right)}`;
  const files = Object.entries({
    'abyron_attempt_2026-01-20-10-15-33_main.grace': wrong,
    'abyron_attempt_2026-01-21-09-00-00_main.grace': right,
    'abyron_attempt_2026-01-21-09-00-00.txt': 'Name: Ada Byron (abyron)\n',
    'b_ruiz_attempt_2026-01-20-11-00-00_work.grace': wrong,
    'b_ruiz_attempt_2026-01-20-11-00-00_README.md': `The example: ${example}`,
    'cy_attempt_2026-01-20-12-00-00.txt': `Name: Cy Young (cy)\nSubmission Field:\n<pre>${right}</pre>\nComments:\n`,
    'di_attempt_2026-01-20-13-00-00_one.grace': wrong,
    'di_attempt_2026-01-20-13-00-00_two.grace': right,
  }).map(([name, text]) => [`Week 1_${name}`, strToU8(text)]);
  const buffer = Buffer.from(zipSync(Object.fromEntries(files)));
  await choose(page, button('Add files or a zip'), [
    { name: 'cs101_2026_1120_all.zip', mimeType: 'application/zip', buffer },
  ]);

  await expect(dialog).toContainText('Layout: a Blackboard download. Found 4 students.');
  await expect(dialog.getByRole('status')).toContainText('4 marked, of which 2 passed every check; 1 is ambiguous', {
    timeout: 60_000,
  });
  for (const name of [
    /^Ada Byron \(abyron\) 5\/5 .*Passed over: main\.grace of 2026-01-20.* \(an earlier attempt\)/,
    /^b_ruiz 3\/5 .*Passed over: the link in README\.md/,
    /^Cy Young \(cy\) 5\/5 .*read from the online text/,
    /^di 3\/5 .*Ambiguous: one\.grace was marked, but the student may have meant two\.grace/,
  ])
    await expect(dialog.getByRole('row', { name })).toBeVisible();
  await playground.expectAccessible();
});

test('a class goes from the editor to its marks', async ({ page, playground }) => {
  const { button } = playground;
  await page.goto(`./#${LINKS.exercise}`);
  await expect(playground.editor).toContainText('method double');
  async function handIn(name: string, body: string) {
    await playground.write(program(body));
    await button('Hand in').click();
    await page.getByRole('textbox', { name: 'Your name' }).fill(name);
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    const { buffer } = await playground.download(() => button('Download as a file').click());
    await page.keyboard.press('Escape');
    return { link, buffer };
  }
  const right = await handIn('Ada Byron', 'n * 2');
  const wrong = await handIn('Ada Byron', 'n + 21');
  const download = zipSync({
    'Ada Byron_11_assignsubmission_file/work.handin': right.buffer,
    'Bob Ruiz_12_assignsubmission_onlinetext/onlinetext.html': strToU8(`<p><a href="${wrong.link}">Mine</a></p>`),
  });

  const dialog = await openGrading(playground);
  await button('Choose the exercise').click();
  await choose(page, page.getByRole('menuitem', { name: 'An exercise file…' }), `${SAMPLES}/version-1.exercise`);
  await playground.upload(() => button('Add files or a zip').click(), [{ name: 'CS101.zip', buffer: download }]);
  await expect(dialog).toContainText('Layout: a Moodle download. Found 2 students.');
  await expect(dialog.getByRole('status')).toContainText('2 marked, of which 1 passed', { timeout: 60_000 });
  const { submissions } = JSON.parse(
    (await playground.download(() => button('Export JSON').click())).buffer.toString(),
  );
  expect(submissions).toMatchObject([
    { student: 'Ada Byron', identifier: '11', passed: 5, notes: [] },
    { student: 'Bob Ruiz', identifier: '12', passed: 3, notes: ['The name typed in the hand-in is `Ada Byron`.'] },
  ]);
});

test('an author is warned of a check that a wrong program can pass', async ({ page, playground }) => {
  await playground.open('');
  await playground.choose('Exercises', /Write an exercise/);
  await playground.choose('Add a check', /^Value/);
  await page.getByRole('textbox', { name: 'Expression', exact: true }).fill('sum(half, half) == whole');
  await playground.button('Check').click();
  await expect(page.getByRole('listitem', { name: 'Check 1' })).toContainText('also check that unlike objects differ');
  const dialog = await openGrading(playground);
  await playground.choose('Choose the exercise', /Your draft/);
  await expect(dialog).toContainText('can be passed by a wrong program');
});

test('correcting the draft marks everything again', async ({ page, playground }) => {
  const { button } = playground;
  await playground.open('');
  await playground.choose('Exercises', /Write an exercise/);
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  await field('Title').fill('Doubles');
  await playground.choose('Add a check', /^Value/);
  await field('Expression').fill('double 4');
  await field('Expected value').fill('9');

  const dialog = await openGrading(playground);
  await playground.choose('Choose the exercise', /^Doubles/);
  const file = { name: 'Ada.grace', mimeType: 'text/plain', buffer: Buffer.from(program('n * 2')) };
  await choose(page, button('Add files or a zip'), [file]);
  await expect(dialog.getByRole('row', { name: /^Ada 0\/1/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await field('Expected value').fill('8');
  await openGrading(playground);
  await expect(dialog.getByRole('row', { name: /^Ada 1\/1/ })).toBeVisible();
});

test('edited marks survive, and go back in a gradebook and in reports', async ({ page, playground }) => {
  test.slow();
  const { button } = playground;
  const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const exercise = readFileSync(`${SAMPLES}/version-2.exercise`, 'utf8');
  const sheet = (ada, bo) =>
    `Student,ID,Section,Lab (1)\r\nPoints Possible,,,15\r\nAda,11,A,${ada}\r\nBo,12,A,${bo}\r\nCy,13,A,\r\n`;
  const zip = zipSync({
    'ada_11_9001_main.grace': strToU8(program('n * 2')),
    'bo_LATE_12_9002_main.grace': strToU8(`${program('n')}def after = 1\n`),
  });
  await playground.open();
  const dialog = await openGrading(playground);
  await choose(page, button('Add files or a zip'), [
    file('a.exercise', exercise),
    file('class.zip', zip),
    file('grades.csv', sheet('', '')),
  ]);
  await expect(dialog.getByRole('row', { name: /^bo 1\/7.5 .* Late/ })).toBeVisible({ timeout: 30_000 });
  await button('Edit the mark of bo').click();
  await dialog.getByLabel('Your mark').pressSequentially('40');
  await expect(dialog.getByRole('row', { name: /^bo 1\/7.5/ })).toBeVisible();
  await dialog.getByLabel('Your mark').fill('4');
  await dialog.getByLabel('Comment for the student').fill('Multiply <b>n</b>.');
  await playground.expectAccessible();

  await page.reload();
  await openGrading(playground);
  await button('Change').click();
  await choose(
    page,
    page.getByRole('menuitem', { name: 'An exercise file…' }),
    file('b.exercise', exercise.replace('points: 3', 'points: 0.5')),
  );
  await expect(dialog.getByRole('row', { name: /^bo 4\/5 .* was 1\/7.5, and that is now 1\/5/ })).toBeVisible({
    timeout: 30_000,
  });
  await button('Remove all').click();
  await button('Remove nothing').click();
  await dialog.getByRole('tab', { name: 'Summary' }).click();
  await expect(dialog.getByRole('tabpanel')).toContainText('1 of 2 failed 1. The output');
  await dialog.getByRole('tab', { name: 'Give back' }).click();
  await expect(dialog.getByRole('region', { name: 'Gradebook' })).toContainText(
    'No submission, so left blank (1)Cy (13)',
  );
  await playground.expectAccessible();
  const filled = await playground.download(() => button('Save the filled sheet').click());
  expect(filled.buffer.toString()).toBe(sheet('15', '12'));
  const reports = unzipSync((await playground.download(() => button('Save the feedback zip').click())).buffer);

  const report = await page.context().newPage();
  await report.setContent(strFromU8(reports['bo_LATE_12_9002_feedback.html']));
  await expect(report.getByRole('blockquote')).toHaveText('Multiply <b>n</b>.');
  const address = await report
    .getByRole('link', { name: /failing step/ })
    .first()
    .getAttribute('href');
  await report.close();
  await page.goto('about:blank');
  await page.goto(address);
  await button('Go to the failing step').click();
  await expect(playground.editor).toContainText('def after');
  await expect(playground.region('Stepping')).toContainText(/Step 4 of 5.*print\(double 21\)/);
  await expect(playground.output).toContainText('21');
});

test('in a set, work that names no exercise is given a mark for one', async ({ page, playground }) => {
  const { button } = playground;
  await playground.open();
  const dialog = await openGrading(playground);
  await choose(page, button('Add files or a zip'), [
    { name: 'a.exercise', mimeType: 'text/plain', buffer: readFileSync(`${SAMPLES}/version-1.exercise`) },
    { name: 'Ada.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') },
  ]);
  await button('Edit the mark of Ada').click();
  await dialog.getByLabel('Count it for').selectOption({ index: 1 });
  await dialog.getByLabel('Your mark').pressSequentially('1.5');
  await expect(dialog.getByRole('table', { name: 'Totals' })).toContainText('Ada1.5/7–1.5/2');
  await playground.expectAccessible();
  await dialog.getByRole('tab', { name: 'Give back' }).click();
  await expect(dialog.getByRole('region', { name: 'Feedback' })).toContainText('only on a computer that runs');
});

test('Check tries near misses across the set, and Give out warns', async ({ page, playground }) => {
  test.slow();
  const { button } = playground;
  const exercise = (title, expected) =>
    `[exercise]\nid: ${title}\ntitle: ${title}\n[check]\nkind: value\nexpression: big 20\nexpected: ${expected}\n[solution]\ntext: method big(n) { n >= 10 }\n`;
  const buffer = Buffer.from(
    `grace-playground exercises, version 1\n${exercise('Weak', 'true')}${exercise('Broken', '')}`,
  );
  await page.setViewportSize({ width: 1366, height: 768 });
  await playground.open();
  await button('Exercises').click();
  await choose(page, page.getByRole('menuitem', { name: /^Open an exercise/ }), {
    name: 'a.exercise',
    mimeType: 'text/plain',
    buffer,
  });
  await button('Add a check').click();
  await expect(page.getByRole('menuitem').last()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await button('Give out').click();
  const warnings = page.getByRole('group', { name: 'Warnings' });
  await expect(warnings).toContainText('Broken: Something is left empty in check 1. It has not been checked');
  await button('Check it now').click();
  await expect(warnings).toContainText('The solution fails check 1.', { timeout: 40_000 });
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('group', { name: 'Findings' })).toContainText('Line 1: n > 10 instead of n >= 10.');
});
