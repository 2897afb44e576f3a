// The three steps of grading a class, one at a time. Nothing here runs a program.
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { describeOverview, encodeHandIn, gather, narrowedTo, readScheme, remarksOn, totalsOf, writeHandIn } from '..';
import { encodeLink } from '../../interpreter';
import { latestFirst } from './dates';
import { withEmbedded } from './embedded';
import { recogniseLayout } from './layout';
import { withoutMailFilters } from './text/mail-filters';
import { groupByStudent } from './students';
import { entriesOf } from './uploads';

const exercise = (id) => `[exercise]\nid: ${id}\ntitle: The ${id}\n[check]\nkind: value\nexpression: 1\nexpected: 1\n`;
const setOf = (...ids) => readScheme(`grace-playground exercises, version 1\n${ids.map(exercise).join('')}`).set;
const ONE = setOf('double');
const TWO = setOf('double', 'triple');

/** Each program is told apart by the word that it prints. */
const program = (word) => `print "${word}"\n`;
const [A, B, C] = ['a', 'b', 'c'].map(program);
const projectOf = (text) => ({ language: 'grace', main: 'main.grace', files: [{ name: 'main.grace', text }] });
const handInOf = (name, text, id = 'double') => ({ name, exercise: id, project: projectOf(text), answers: {} });
const handIn = (...args) => writeHandIn(handInOf(...args));
const handInLink = (...args) => `https://example.org/play/#${encodeHandIn(handInOf(...args))}`;
const link = (text) => `https://example.org/play/#${encodeLink({ project: projectOf(text) })}`;

const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, each]) => [name, bytesOf(each)])));
const uploadsOf = (files) => Object.entries(files).map(([path, each]) => ({ path, content: bytesOf(each) }));
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, each]) => [`${folder}/${path}`, each]));

const layoutOf = (files) => recogniseLayout(entriesOf(uploadsOf(files)).map(withEmbedded), ONE);
const rowsOf = (files, set = ONE) => gather(uploadsOf(files), set).rows;
const codeOf = ({ submission }) => submission?.project.files.find(({ name }) => name === submission.project.main).text;
const brief = (row) =>
  `${row.student}: ${/print "(\w+)"/.exec(codeOf(row))?.[1] ?? row.status}${row.isAmbiguous ? '?' : ''}`;

const MOODLE = 'Ada Byron_11_assignsubmission_file';
const ONLINE = 'Ada Byron_11_assignsubmission_onlinetext/onlinetext.html';
const blackboard = (user, day, rest) => `Week 1_${user}_attempt_2026-01-${day}-10-15-33${rest}`;
const brightspace = (date, rest) => `11-207 - Ada Byron - ${date}${rest}`;

describe('the layout', () => {
  const CLASSES = [
    ['moodle', { [`${MOODLE}_/main.grace`]: A, 'Bob_12_assignsubmission_file_lab_1_2026_x.grace': B }],
    ['canvas', { 'ada_11_9001_main.grace': A, 'bob_LATE_12_9002_work.zip': zip({ 'x.grace': B, 'y.grace': C }) }],
    ['canvas', { 'ada_11_9001_work.zip': zip({ 'lab/main.grace': A }), 'bob_12_9002_work.zip': zip({ 'b.grace': B }) }],
    ['blackboard', { [blackboard('ada', 20, '_main.grace')]: A, [blackboard('bob', 20, '_main.grace')]: B }],
    [
      'brightspace',
      {
        [brightspace('Jan 20, 2026 915 AM', '/a.grace')]: A,
        '12-207 - Bob - 3 May 2026 1015 - b.grace': B,
        'index.html': '<p>',
      },
    ],
    ['folders', { 'ada/lab_1_2026_main.grace': A, 'bob/lab_1_2026_main.grace': B }],
    [
      'repositories',
      {
        'ada/src/main.grace': A,
        'ada/test/t.grace': C,
        'ada/README.md': 'x',
        'bob/main.grace': B,
        'bob/README.md': 'x',
      },
    ],
    ['files', { 'ada.grace': A, 'bob.grace': B, 'README.md': link(C) }],
    ['files', { 'lab_1_2026_ada.grace': A, 'lab_1_2026_bob.grace': B }],
  ];
  const NAMES = [
    'class',
    'cs101_2026_1120_all',
    'Week_1_assignsubmission_file',
    '1-2 - CS - Jan 2026',
    'a_b_attempt_2026-01-20-10-15-33_c',
  ];

  it.each(CLASSES)('is %s, however it is named and packed (%#)', (layout, files) => {
    const expected = rowsOf(inFolder('class', files)).map(brief);
    expect(expected).toHaveLength(2);
    for (const name of NAMES) {
      const packings = [
        inFolder(name, files),
        { [`${name}.zip`]: zip({ ...files, '.DS_Store': 'x', '__MACOSX/._a.grace': 'x' }) },
        { [`${name}.zip`]: zip(inFolder('all', files)) },
        { [`${name}.zip`]: zip({ 'inner.zip': zip(files) }) },
      ];
      for (const packing of packings) {
        expect(layoutOf(packing).downloads.map((each) => [each.layout, each.nodes.length])).toEqual([[layout, 2]]);
        expect(rowsOf(packing).map(brief)).toEqual(expected);
      }
    }
  });

  it.each([
    [{ 'c.zip': zip({ 'ada_11_9001_work.zip': zip({ 'lab/hw.grace': A }) }) }, 'ada: a'],
    [{ 'cs101_2026_1120_all.zip': zip({ 'ada.grace': A }) }, 'ada: a'],
    [{ 'cs101_2026_1120_all.zip': zip({ 'ada_11_9001_main.grace': A }) }, 'ada: a'],
    [{ [`${MOODLE}/hw.grace`]: A }, 'Ada Byron: a'],
  ])('of one student is recognised (%#)', (files, expected) => expect(rowsOf(files).map(brief)).toEqual([expected]));

  it.each([
    [{ 'a.zip': zip({ 'ada.grace': A, 'bob.grace': B }), 'b.zip': zip({ 'cy.grace': C }) }],
    [{ 'a.zip': zip({ 'ada/main.grace': A, 'bob/main.grace': B }), 'b.zip': zip({ 'cy/main.grace': C }) }],
    [inFolder('c', { 'ada/hw.grace': A, 'ada/x.grace': A, 'bob/hw.grace': B, 'bob/y.grace': B, 'cy/hw.grace': C })],
    [
      Object.assign(
        ...Object.entries({ ada: A, bob: B, cy: C }).map(([name, text]) =>
          inFolder(`c/${name}`, { 'README.md': 'x', 'lab/main.grace': text, 'lab/old.grace': text }),
        ),
      ),
    ],
  ])('of plain folders has every student, and no other (%#)', (files) =>
    expect(rowsOf(files).map(brief)).toEqual(['ada: a', 'bob: b', 'cy: c']),
  );

  it('is described, with several downloads at once', () => {
    const files = {
      'a.zip': zip({ [`${MOODLE}/main.grace`]: A }),
      'b.zip': zip({ [brightspace('Jan 20, 2026 915 AM', '/a.grace')]: A, 'index.html': '<p>' }),
      'links.txt': `Cy ${link(B)}\nDi ${link(C)}`,
    };
    expect(describeOverview(gather(uploadsOf(files), ONE).overview)).toBe(
      'Layout: a Moodle download (1), a Brightspace download (1), a list of links (2). Found 4 students. Not part of any student’s work: `b.zip/index.html`.',
    );
  });

  it('has a zip’s empty folders, as its unpacked folder would', () =>
    expect(rowsOf({ 'c.zip': zip({ 'ada/': '', 'ada/main.grace': A, 'bob/': '' }) }).map(brief)).toEqual([
      'ada: a',
      'bob: empty',
    ]));
});

describe('the students', () => {
  const studentsOf = (files) => groupByStudent(layoutOf(inFolder('c', files)).downloads, ONE);
  const named = (...names) => Object.fromEntries(names.map((name) => [name, A]));

  it.each([
    [
      named(`${MOODLE}/a.grace`, ONLINE, 'Ada Byron_12_assignsubmission_file_/a.grace'),
      ['Ada Byron 11', 'Ada Byron 12'],
    ],
    [
      named('Team_1_31_assignsubmission_file/a.grace', 'Standardgruppe_assignsubmission_file/a.grace'),
      ['Standardgruppe ', 'Team_1 31'],
    ],
    [
      named('Participant_7_assignsubmission_file/a.grace', 'Teilnehmerin_8_assignsubmission_file/a.grace'),
      ['Participant 7 7', 'Teilnehmerin 8 8'],
    ],
    [
      named('李伟_7_assignsubmission_file_a.grace', 'Zoe\u0308_7_assignsubmission_file_b.grace'.replace('7', '8')),
      ['Zoë 8', '李伟 7'],
    ],
    [
      named('2pac_1815_90210_a.grace', 'team_1_1816_90211_a.grace', 'de_la_o_LATE_1817_90212_1_200_a.grace'),
      ['2pac 1815', 'de_la_o 1817', 'team_1 1816'],
    ],
    [named('ada_11_9001_20260120_a.grace', 'ada_11_9002_b.grace'), ['ada 11']],
    [named('anon_a8Xk2_9002_a.grace', 'LATE_anon_Qw3rt_link.html'), ['anon_Qw3rt Qw3rt', 'anon_a8Xk2 a8Xk2']],
    [named(blackboard('ada_b', 20, '_a.grace'), blackboard('ada_b', 21, '_a.grace')), ['ada_b ada_b']],
    [{ 'lab_one_s_ada_attempt_2026-01-20-10-15-33.txt': 'Nom : Ada Byron (s_ada)\n' }, ['Ada Byron (s_ada) s_ada']],
    [
      named(
        '11-207 - Ada - Byron - Jan 20, 2026 915 AM - a - b.grace',
        '11-208 - Ada - Byron - Feb 2, 2026 915 AM/a.grace',
      ),
      ['Ada - Byron 11'],
    ],
  ])('are known by the site’s identifier (%#)', (files, expected) =>
    expect(studentsOf(files).map(({ name, account }) => `${name} ${account.identifier}`)).toEqual(expected),
  );

  it('keep the names that the site gave their files', () =>
    expect(studentsOf(named('ada_LATE_11_9001_main.grace', 'ada_LATE_11_9002_h.grace'))[0].account).toEqual({
      site: 'canvas',
      identifier: '11',
      name: 'ada',
      downloadedNames: ['ada_LATE_11_9001_main.grace', 'ada_LATE_11_9002_h.grace'],
      isLate: true,
    }));

  it.each([
    [`${MOODLE}/a.handin`, 'Bob Ruiz', 'Ada Byron', true],
    [`${MOODLE}/a.handin`, 'byron, ada', 'Ada Byron', false],
    ['byronada_11_9001_a.handin', 'Ada Byron', 'Ada Byron (byronada)', false],
    ['byronada_11_9001_a.handin', 'Bob Ruiz', 'byronada', true],
    ['Participant_7_assignsubmission_file/a.handin', 'Ada Byron', 'Participant 7', false],
    ['ada/a.handin', 'Ada Byron', 'Ada Byron', false],
    ['eve/a.handin', 'Ada Byron', 'eve (Ada Byron)', true],
  ])('are not renamed by a hand-in: %s from %s', (path, typed, name, isNoted) => {
    const [student] = studentsOf({ [path]: handIn(typed, A), 'zed/main.grace': B });
    expect(student).toMatchObject({ name, notes: isNoted ? [expect.stringContaining(typed)] : [] });
  });

  it('of one name are told apart in their rows', () => {
    const rows = rowsOf(named('c/Wei Li_1_assignsubmission_file/a.grace', 'c/Wei Li_2_assignsubmission_file/a.grace'));
    expect(rows.map(({ notes }) => notes.join())).toEqual(
      [1, 2].map((id) => expect.stringContaining(`identifier ${id}.`)),
    );
  });
});

describe('the work that is chosen', () => {
  const IMPORTS = `import "h" as h\n${A}`;

  it.each([
    [
      'the latest attempt',
      { [blackboard('ada', 20, '_a.handin')]: handIn('ada', B), [blackboard('ada', 21, '_x.grace')]: A },
      'a',
      /`a.handin` of 2026-01-20.*earlier attempt/,
    ],
    [
      'the latest by date',
      { [brightspace('Jan 31, 2026 915 PM', '/main.grace')]: B, [brightspace('Feb 2, 2026 915 AM', '/main.grace')]: A },
      'a',
      /Jan 31/,
    ],
    [
      'Canvas’s resubmission',
      { 'ada_11_9001_main.grace': B, 'ada_11_9005_main-1.grace': A },
      'a',
      /`main.grace` \(an earlier/,
    ],
    [
      'an earlier attempt, if the latest has no work',
      { [blackboard('ada', 20, '_a.grace')]: A, [blackboard('ada', 21, '_a.pdf')]: 'x' },
      'a?',
      /latest attempt has nothing.*a\.pdf/,
    ],
    [
      'an empty latest attempt',
      { [blackboard('ada', 20, '_a.grace')]: A, [blackboard('ada', 21, '_a.grace')]: '' },
      'empty?',
      /may have meant `a.grace` of 2026-01-20/,
    ],
    [
      'a program and its later helper',
      { [blackboard('ada', 20, '_a.grace')]: IMPORTS, [blackboard('ada', 21, '_h.grace')]: B },
      'a?',
      /together with `h.grace`/,
    ],
    [
      'one of two dates that cannot be ordered',
      { [brightspace('03.04.2026 915', '/a.grace')]: A, [brightspace('04.03.2026 915', '/a.grace')]: B },
      'a?',
      /dates do not show/,
    ],
    [
      'a program before a README’s link',
      { [`${MOODLE}/hw.grace`]: A, [`${MOODLE}/README.md`]: `See ${link(B)}` },
      'a',
      /the link in `README.md`/,
    ],
    [
      'a program before a comment’s link',
      {
        [blackboard('ada', 20, '.txt')]: `Name: Ada (ada)\nComments:\nLike ${link(B)}`,
        [blackboard('ada', 20, '_a.grace')]: A,
      },
      'a',
      /the link in/,
    ],
    [
      'a program before a hand-in’s link',
      { [`${MOODLE}/hw.grace`]: A, [ONLINE]: `<p>${handInLink('Ada Byron', B)}</p>` },
      'a?',
      /may have meant the hand-in link/,
    ],
    [
      'a hand-in before a program',
      { [`${MOODLE}/a.handin`]: handIn('Ada Byron', A), [`${MOODLE}/main.grace`]: B },
      'a?',
      /may have meant `main.grace`/,
    ],
    [
      'a hand-in beside its own program',
      { [`${MOODLE}/a.handin`]: handIn('Ada Byron', A), [`${MOODLE}/main.grace`]: A },
      'a',
      /Passed over: `main.grace`/,
    ],
    [
      'a program before a damaged hand-in',
      { [`${MOODLE}/a.handin`]: handIn('Ada Byron', B).slice(0, -8), [`${MOODLE}/main.grace`]: A },
      'a?',
      /cannot be read/,
    ],
    [
      'a program before another exercise’s hand-in',
      { [`${MOODLE}/a.handin`]: handIn('Ada Byron', B, 'loops'), [`${MOODLE}/main.grace`]: A },
      'a',
      /`a.handin`/,
    ],
    [
      'the starter’s name',
      { [`${MOODLE}/main.grace`]: A, [`${MOODLE}/draft.grace`]: B, [`${MOODLE}/essay.pdf`]: 'x' },
      'a?',
      /may have meant `draft.grace`. Passed over: `essay.pdf`.$/,
    ],
    [
      'a program before its tests',
      { [`${MOODLE}/work.grace`]: A, [`${MOODLE}/tests.grace`]: `import "work" as w\n${B}` },
      'a',
      /`tests.grace`/,
    ],
    ['one of two programs', { [`${MOODLE}/x.grace`]: A, [`${MOODLE}/y.grace`]: B }, 'a?', /may have meant `y.grace`/],
    [
      'the last copy',
      { [`${MOODLE}/main.grace`]: B, [`${MOODLE}/main (1).grace`]: A },
      'a?',
      /may have meant `main.grace`/,
    ],
    ['a loose program before its notes', { 'ada.grace': A, 'ada.txt': `I used\n${link(B)}` }, 'a', /`ada.txt`/],
    [
      'a README’s link, if there is nothing else',
      { [`${MOODLE}/README.md`]: `See ${link(A)}` },
      'a?',
      /may not be the student’s own/,
    ],
    [
      'the exercise’s folder',
      { [`${MOODLE}/add/main.grace`]: B, [`${MOODLE}/double/main.grace`]: A },
      'a',
      /`add.main.grace`/,
    ],
    [
      'the latest attempt, though an earlier one names the exercise',
      { [blackboard('ada', 20, '_double.grace')]: B, [blackboard('ada', 21, '_triple.grace')]: A },
      'a?',
      /may have meant `double.grace`/,
    ],
  ])('is %s', (_, files, expected, note) => {
    const rows = rowsOf(inFolder('c', files));
    expect(rows.map((row) => brief(row).replace(/.*: /, ''))).toEqual([expected]);
    expect(remarksOn(rows[0]).join(' ')).toMatch(note);
    expect(totalsOf(ONE.exercises, rows)[0].notes.join(' ')).toMatch(note);
  });

  it('is never a link that came with the assignment', () => {
    const readme = `An example: ${link(C)}`;
    const files = { 'c/ada/README.md': readme, 'c/ada/main.grace': A, 'c/bob/README.md': readme };
    expect(rowsOf(files).map(brief)).toEqual(['ada: a', 'bob: unreadable']);
  });

  it('is the latest for each exercise of a set', () => {
    const files = {
      [blackboard('ada', 20, '_double.grace')]: C,
      [blackboard('ada', 20, '_triple.grace')]: B,
      [blackboard('ada', 21, '_double.grace')]: A,
    };
    expect(
      rowsOf(inFolder('c', files), TWO)
        .map((row) => `${row.exercise.id} ${brief(row)}`)
        .sort(),
    ).toEqual(['double ada: a', 'triple ada: b']);
  });

  it('has no second row for the program that is in a set’s hand-in', () => {
    const files = { [`c/${MOODLE}/a.handin`]: handIn('Ada Byron', A), [`c/${MOODLE}/main.grace`]: A };
    expect(rowsOf(files, TWO).map(brief)).toEqual(['Ada Byron: a']);
  });

  it.each([
    ['a second program', { 'main.grace': A, 'final.grace': B }, 'final.grace'],
    ['a program beside a hand-in', { 'a.handin': handIn('Ada Byron', A), 'main.grace': B }, 'main.grace'],
    ['code in a text file', { 'main.grace': A, 'fixed.txt': B }, 'fixed.txt'],
  ])('names %s once, as ambiguous', (_, files, name) => {
    const [{ choiceNotes }] = rowsOf(inFolder(`c/${MOODLE}`, { ...files, 'essay.pdf': 'x' }));
    expect(choiceNotes).toEqual([expect.stringMatching(`^Ambiguous: .*${name}`), 'Passed over: `essay.pdf`.']);
  });

  describe('has no programs of other exercises', () => {
    const FILES = { 'double.grace': A, 'triple.grace': B, 'triple.txt': 'x', 'words.txt': 'x' };
    const namesIn = (files, set) =>
      rowsOf(inFolder(`c/${MOODLE}`, files), set)
        .find(({ exercise }) => exercise.id === 'double')
        .submission.project.files.map(({ name }) => name);

    it('in a set, or in one exercise of it', () => {
      expect(namesIn(FILES, TWO)).toEqual(['main.grace', 'triple.txt', 'words.txt']);
      expect(namesIn(FILES, narrowedTo(TWO, 'double'))).toEqual(['main.grace', 'triple.txt', 'words.txt']);
    });

    it('unless the program uses them', () => {
      const files = { ...FILES, 'double.grace': 'import "triple" as t\n', 'triple.grace': 'read "triple.txt"' };
      expect(namesIn(files, TWO)).toEqual(['main.grace', 'triple.grace', 'triple.txt', 'words.txt']);
    });

    it('unless a check uses them', () => {
      const [double, triple] = TWO.exercises;
      const checks = [{ ...double.checks[0], expression: 'import "triple" as t' }];
      const set = { ...TWO, exercises: [{ ...double, checks }, triple] };
      expect(namesIn(FILES, set)).toEqual(['main.grace', 'triple.grace', 'triple.txt', 'words.txt']);
    });
  });

  it('has the helper of its own attempt', () => {
    const files = { 'ada_11_9001_main.grace': IMPORTS, 'ada_11_9002_h.grace': B, 'ada_11_9003_h-1.grace': C };
    expect(rowsOf(inFolder('c', files))[0].submission.project.files).toContainEqual({ name: 'h.grace', text: C });
  });
});

it.each([
  ['Jan 20, 2026 1015 PM', 'Jan 20, 2026 915 PM', 'Jan 20, 2026 1215 PM', 'Jan 20, 2026 1215 AM'],
  ['Feb 1, 2026 9_05\u202fAM', 'January 31, 2026 10:15 PM', 'Dec 31, 2025 1159 PM'],
  ['2 February, 2026 0915', '20 January, 2026 2215', '9 Sept 2025 2215'],
  ['3 févr. 2026 09 h 15', '20 janv. 2026 22 h 15', '20 janv. 2026 9 h 15'],
  ['1 de abril de 2026 115 p. m.', '1 de abril de 2026 1115 a. m.', '30 de marzo de 2026 115 p. m.'],
  ['2026-02-01 0915', '2026-01-20 2215', '2026-01-20 915'],
  ['01.02.2026 0915', '20.01.2026 2215'],
  ['02-01-2026 915 AM', '01-20-2026 915 PM'],
])('orders %s before %s', (...dates) => expect(latestFirst(dates.toReversed())).toEqual(dates));

describe('pasted text', () => {
  const CODE = 'method f(n) {\n    if (n < 2) then { "é & ≠" }\n}\nprint "a"\n';
  const escaped = (text) =>
    text.replace(/[&<"é≠]/g, (each) => ({ '&': '&amp;', '<': '&lt;', '"': '&#34;', é: '&eacute;', '≠': '&ne;' })[each]);
  const linesOf = (text) => escaped(text).trimEnd().replaceAll('  ', '&nbsp; ').split('\n');
  const paragraphs = (text) =>
    linesOf(text)
      .map((line) => `<p dir="ltr">${line}</p>`)
      .join('\r\n');
  const quoted = (text, marks) => text.replace(/^.*/gm, (line) => (marks + line).trimEnd());
  const HAND_IN = handIn('Ada Byron', CODE);

  it.each([
    [ONLINE, `<p>Here is my program (with tests).</p><pre class="x"><code>${escaped(CODE)}</code></pre><p>Thanks</p>`],
    [ONLINE, `<p>Hi,</p>${paragraphs(CODE)}<p>thanks a lot</p><p>Ada</p>`],
    [ONLINE, `<div>${linesOf(CODE).join('<br />\n')}</div>`],
    [ONLINE, `<p>\`\`\`grace</p>${paragraphs(CODE)}<p>\`\`\`</p>`],
    [ONLINE, `<p>Hello</p>${paragraphs(HAND_IN)}`],
    [
      'ada_11_text.html',
      `<html><head><title>W: Ada</title></head><body>\n<h1>W: Ada</h1>\n<div>\n  ${paragraphs(CODE)}\n</div></body>`,
    ],
    [blackboard('ada', 20, '.txt'), `Name: Ada (ada)\n\nSubmission Field:\n${paragraphs(CODE)}\n\nComments:\nNone.\n`],
    ['ada.txt', `Dear Dr Lee,\n\n${HAND_IN}\n-- \nAda\nhttps://example.org/~ada\n`],
    ['ada.txt', `On Monday, Ada wrote:\n${quoted(HAND_IN, '> > ')}`],
    ['ada.handin', quoted(HAND_IN.replaceAll('  ', '\u00a0 '), '>')],
    ['ada.eml', `Content-Transfer-Encoding: quoted-printable\n\n${HAND_IN.replace('é & ≠', '=C3=A9 &=\n =E2=89=A0')}`],
    ['ada.txt', `Hi Dr Lee,\n${handInLink('Ada', CODE)}\n-- \nMy page: https://example.org/~ada\n`],
  ])('in %s is read (%#)', (path, text) => expect(rowsOf({ [`c/${path}`]: text }).map(codeOf)).toEqual([CODE]));

  it('is not code if it is a message', () =>
    expect(rowsOf({ [`c/${ONLINE}`]: '<p>Sorry, my method double(n) is not ready.</p>' })).toMatchObject([
      { status: 'unreadable' },
    ]));
});

describe('a link in a mail filter’s wrapper', () => {
  const hex = (character) => character.charCodeAt(0).toString(16).toUpperCase();
  const WRAPPERS = {
    proofpoint2: (url) =>
      `https://urldefense.proofpoint.com/v2/url?u=${url.replace(/[^a-z\d./]/gi, (each) => `-${hex(each)}`).replaceAll('/', '_')}&d=Dw&c=a&e=`,
    proofpoint3: (url) =>
      `https://urldefense.com/v3/__${url.replace(/[#%*]/g, '*')}__;${Buffer.from(url.replace(/[^#%*]/g, '')).toString('base64url')}!!Ab!cd$`,
    safeLinks: (url) =>
      `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}&data=05%7C01&reserved=0`,
    google: (url) => `https://www.google.com/url?sa=D&q=${encodeURIComponent(url)}&usg=${'A'.repeat(28)}`,
  };
  const LINK = handInLink('Ada', A);
  const pairs = Object.keys(WRAPPERS).flatMap((outer) => Object.keys(WRAPPERS).map((inner) => [outer, inner]));

  it.each(Object.keys(WRAPPERS))('%s is undone, also when broken into lines', (name) => {
    expect(withoutMailFilters(`Ada,${WRAPPERS[name](LINK)},late`)).toBe(`Ada,${LINK},late`);
    const broken = WRAPPERS[name](LINK).replace(/.{72}(?=.)/g, '$&\n> ');
    expect(rowsOf({ 'a.txt': `${broken}\nBob\n${link(B)}` }).map(brief)).toEqual(['Ada: a', 'Bob: b']);
  });

  it.each(pairs)('%s around %s is undone', (outer, inner) =>
    expect(rowsOf({ 'a.txt': WRAPPERS[outer](WRAPPERS[inner](LINK)) }).map(brief)).toEqual(['Ada: a']),
  );

  it('has Proofpoint’s runs of characters put back', () =>
    expect(withoutMailFilters('https://urldefense.com/v3/__https://a.org/*code=**Ax__;Iysr!!a$')).toBe(
      'https://a.org/#code=++x',
    ));
});

describe('no guess is silent', () => {
  const briefs = (files, set) => rowsOf(files, set).map(brief);
  const byHand = (text) => `https://example.org/#code=${encodeURIComponent(text)}`;
  const declaring = (name, text) => `method ${name} { }\n${text}`;

  it('flags a second version of the program, but not an unrelated one', () => {
    const beside = (name) => ({
      [`${MOODLE}/main.grace`]: declaring('double', A),
      [`${MOODLE}/final.grace`]: declaring(name, B),
    });
    expect(briefs(beside('double'))).toEqual(['Ada Byron: a?']);
    expect(briefs(beside('scratch'))).toEqual(['Ada Byron: a']);
  });

  it.each(['cs1_2026_1120_all.zip', 'Week_1_assignsubmission_file.zip'])('does not take %s for a student', (name) =>
    expect(briefs({ [name]: zip({ 'ada.grace': A, 'bob.grace': B, 'main.grace': C }) })).toEqual(
      expect.arrayContaining(['ada: a', 'bob: b']),
    ),
  );

  it('knows a README under a site’s prefix', () => {
    const readmeOf = (user) => ({ [blackboard(user, 20, '_README.md')]: link(A) });
    expect(briefs(readmeOf('ada'))).toEqual(['ada: a?']);
    expect(briefs({ ...readmeOf('ada'), ...readmeOf('bob') })).toEqual(['ada: unreadable', 'bob: unreadable']);
  });

  it('flags a folder that could be one student’s or several', () =>
    expect(briefs({ 'c/ada/w.grace': A, 'c/ada/x.grace': B, 'c/bob/y.grace': A, 'c/bob/z.grace': C })).toEqual([
      'w: a?',
      'x: b?',
      'y: a?',
      'z: c?',
    ]));

  it('does not take folders of versions for students', () => {
    const files = { 'ada/v1/main.grace': A, 'ada/v2/main.grace': B, 'bob/old/main.grace': C, 'bob/new/main.grace': C };
    expect(briefs(inFolder('c', files))).toEqual(['ada: a?', 'bob: c']);
  });

  it('totals the files that are named after a student and an exercise', () => {
    const files = { 'c/ada_double.grace': A, 'c/triple - ada.grace': B, 'c/bob-lee-double.grace': C };
    expect(totalsOf(TWO.exercises, rowsOf(files, TWO)).map(({ student }) => student)).toEqual(['ada', 'bob-lee']);
  });

  it('flags one file that is named after two exercises', () =>
    expect(briefs({ [`${MOODLE}/double_triple.grace`]: A }, TWO)).toEqual(['Ada Byron: a?']));

  it.each([
    ['final.rar', 'Rar!', '?'],
    ['final.tar.gz', 'x', '?'],
    ['final.zip', zip({ 'main.grace': B }).slice(0, 60), '?'],
    ['fixed.txt', B, '?'],
    ['fixed', B, '?'],
    ['copy.txt', A, ''],
    ['notes.txt', 'It took me an hour.', ''],
    ['README.txt', B, ''],
    ['main.grace.bak', B, ''],
    ['report.pdf', 'x', ''],
  ])('flags a file that may hold the work, and no other: %s', (name, content, flag) =>
    expect(briefs({ 'c.zip': zip({ [`${MOODLE}/main.grace`]: A, [`${MOODLE}/${name}`]: content }) })).toEqual([
      `Ada Byron: a${flag}`,
    ]),
  );

  it('flags a program that is named after another exercise than the one being marked', () => {
    const files = { 'triple/ada/triple.grace': A, 'triple/bob/double.grace': B, 'triple/cy/main.grace': C };
    expect(briefs(files, narrowedTo(TWO, 'double'))).toEqual(['ada: a?', 'bob: b', 'cy: c']);
  });

  it.each(['first.zip', 'second.zip'])('marks both versions when Moodle’s first.zip is followed by %s', (path) => {
    const download = (helper) =>
      zip({
        [`${MOODLE}/main.grace`]: `import "h" as h\n${A}`,
        [`${MOODLE}/h.grace`]: helper,
        'Bob_12_assignsubmission_file/main.grace': B,
        'Cy_13_assignsubmission_file/essay.pdf': 'x',
      });
    const uploads = [
      { path: 'first.zip', content: download(B) },
      { path, content: download(C) },
    ];
    const { rows } = gather(uploads, ONE);
    expect(rows.map(brief)).toEqual(['Ada Byron: a?', 'Ada Byron: a?', 'Bob: b', 'Cy: unreadable']);
    expect(rows.slice(0, 2).map(({ submission }) => submission.project.files[1].text)).toEqual([B, C]);
    expect(remarksOn(rows[2])).toEqual([]);
  });

  it.each(['bo (1)', 'bo(2)', 'bo (1) (1)', 'bo copy', 'bo - Copy (2)'])(
    'takes %s for a second submission of bo’s, and marks both',
    (copy) => {
      const files = { 'c/ada.grace': A, 'c/bo.grace': B, [`c/${copy}.grace`]: C };
      expect(briefs(files).sort()).toEqual(['ada: a', 'bo: b?', 'bo: c?']);
      expect(describeOverview(gather(uploadsOf(files), ONE).overview)).toContain('Found 2 students.');
    },
  );

  it('knows a copy of a zip, and of a file that is named after an exercise', () => {
    const zipOf = (text) => zip({ 'main.grace': text });
    const zips = { 'c/ada.zip': zipOf(A), 'c/bo.zip': zipOf(B), 'c/bo (1).zip': zipOf(C) };
    expect(briefs(zips).sort()).toEqual(['ada: a', 'bo: b?', 'bo: c?']);
    const files = { 'c/bo_double.grace': A, 'c/bo_double (1).grace': B, 'c/bo_triple (1).grace': C };
    expect(briefs(files, TWO).sort()).toEqual(['bo: a?', 'bo: b?', 'bo: c']);
  });

  it('gives identical copies one row, but only flags a number that may be another student’s', () => {
    expect(briefs({ 'bo.grace': B, 'bo (1).grace': B })).toEqual(['bo: b']);
    expect(briefs({ 'bo.grace': B, 'bo-2.grace': B })).toEqual(['bo: b', 'bo-2: b?']);
    expect(briefs({ 'bo.grace': B, 'bo 2.grace': C }).sort()).toEqual(['bo 2: c?', 'bo: b']);
  });

  it('does not take numbered students for copies', () => {
    const files = { 's-1.grace': A, 's-2.grace': B, 'Li (20261).grace': A, 'Li (20262).grace': B, 'Al (7).grace': C };
    expect(briefs(files)).toEqual(['Al (7): c', 'Li (20261): a', 'Li (20262): b', 's-1: a', 's-2: b']);
  });

  it('keeps apart, and flags, the files of a class that all used one name', () => {
    const copies = (count) => Object.fromEntries([1, 2, 3, 4].slice(0, count).map((n) => [`hw (${n}).grace`, A]));
    expect(briefs(copies(3))).toEqual(['hw: a?']);
    expect(briefs(copies(4))).toEqual(['hw (1): a?', 'hw (2): a?', 'hw (3): a?', 'hw (4): a?']);
    expect(briefs({ 'main.grace': A, 'main (1).grace': B })).toEqual(['main: a', 'main (1): b?']);
    expect(briefs({ 'hw.handin': handIn('Ada', A), 'hw (1).handin': handIn('Bo 2', B), 'Bo.grace': C })).toEqual([
      'Ada: a',
      'Bo: c',
      'Bo 2: b',
    ]);
  });

  it('does not take a browser’s copy for Canvas’s resubmission', () =>
    expect(briefs({ 'c/ada_11_9001_main.grace': A, 'c/ada_11_9002_main (1).grace': B })).toEqual(['ada: b?']));

  it('has a row for a student with nothing but hidden files', () => {
    const files = {
      [`${MOODLE}/main.grace`]: A,
      [`${MOODLE}/.DS_Store`]: 'x',
      'Bob_12_assignsubmission_file/._main.grace': 'x',
      'Cy_13_assignsubmission_file/.git/HEAD': 'x',
    };
    expect(briefs({ 'c.zip': zip(files) })).toEqual(['Ada Byron: a', 'Bob: empty', 'Cy: empty']);
  });

  it('reads names from the column that the headings give', () =>
    expect(briefs({ 'links.csv': `note,link,name\nok,${link(A)},Ada\nlate,${link(B)},Bob\n` })).toEqual([
      'Ada: a',
      'Bob: b',
    ]));

  it('reads names that are below their links', () =>
    expect(briefs({ 'links.txt': `${link(A)}\nAda\n${link(B)}\nBob\n` })).toEqual(['Ada: a', 'Bob: b']));

  it.each([
    ['a comma', `Ada,${byHand(A)},late`],
    ['a semicolon', `Ada;${byHand(A)};late`],
    ['the end of the first column', `${byHand(A)},Ada,late`],
    ['a full stop', `Ada: ${byHand(A)}.`],
    ['its last line', `Ada: ${byHand(A).slice(0, -9)}\n${byHand(A).slice(-9)}\nThanks`],
  ])('ends a hand-written link at %s', (_, text) => expect(rowsOf({ 'links.txt': text }).map(codeOf)).toEqual([A]));

  it('reads a hand-in that is attached to a saved mail', () => {
    const attachment = Buffer.from(handIn('Zoë', A)).toString('base64').replace(/.{76}/g, '$&\n');
    const part = (encoding, body) => `--x\nContent-Transfer-Encoding: ${encoding}\n\n${body}\n`;
    const mail = `From: z\n\n${part('quoted-printable', 'Hello=21')}${part('base64', attachment)}--x--\n`;
    expect(briefs({ 'mail.eml': mail })).toEqual(['Zoë: a']);
  });
});
