import { expect, it } from 'vitest';
import { readExercises } from '../../coursework';
import { projectOf } from '../../interpreter/testing';
import { recoverCopy } from './journal';
import { stubsIn, withStubs, withTexts } from './large-files';
import { migrated } from './migration';
import { decodeProgress } from './progress-record';
import journal1 from './samples/journal-1.json?raw';
import progress1 from './samples/progress-1.json';
import progress2 from './samples/progress-2.json';
import released from './samples/released-local-storage.json';
import draft1 from './samples/shelved-1.json';
import { decodeSet } from './set-record';
import { decodeGradingSession } from './grading-session';
import { decodeEdit } from './edited-marks';
import editedMark1 from './samples/edited-mark-1.json';
import gradingSession1 from './samples/grading-session-1.json?raw';
import { parseTagged, stringifyTagged } from './tagged-json';

it('opens the frozen samples of progress and of a draft', () => {
  const workOf = (text) => ({ project: projectOf(text), answers: {} });
  expect(decodeProgress(progress1)).toEqual({ work: workOf('print 1\n'), hintsShown: 1, passed: true });
  expect(decodeProgress(progress2)).toMatchObject({ work: workOf('print 1'), discarded: workOf('print "first try"') });
  expect(readExercises(decodeSet(draft1)?.text ?? '')).toMatchObject({ exercises: [{ id: 'one', title: 'One' }] });
});

it('refuses progress of a later version, or that is damaged', () => {
  const cutShort = { ...progress1, work: progress1.work.replace('[end]', '') };
  for (const value of [{ ...progress2, version: 3 }, { ...progress1, version: 2 }, cutShort, '{'])
    expect(decodeProgress(value)).toBeUndefined();
});

it('opens the frozen sample of a journal, and leaves a later version alone', () => {
  const [{ write }] = recoverCopy({ key: '', text: journal1 });
  expect(write).toMatchObject({ key: 'exercise-progress:grace:greeting', value: progress2 });
  expect(recoverCopy({ key: '', text: JSON.stringify({ ...JSON.parse(journal1), version: 2 }) })).toEqual([]);
});

it('migrates projects, histories, sets and drafts unchanged', () => {
  const kept = Object.entries(released).filter(([key]) => /:(project|history|exercise-set|exercise-draft):/.test(key));
  expect(kept).toHaveLength(9);
  for (const [key, text] of kept) {
    const { write, files } = migrated({ key: key.replace('grace-playground:', ''), text });
    expect(withTexts(write.value, files)).toEqual(JSON.parse(text));
  }
});

it('migrates what it cannot read just as it was found', () => {
  expect(migrated({ key: 'history:1', text: '{"cut' }).write).toMatchObject({
    key: 'damaged:history:1',
    value: '{"cut',
  });
  expect(migrated({ key: 'project:1', text: '{"version":9}' }).write.value).toEqual({ version: 9 });
});

it('stores a large file once, and a small one in its record', () => {
  const image = `data:image/png;base64,${'A'.repeat(1000)}`;
  const project = projectOf('a'.repeat(50_000), 'main.grace', {
    'a.png': image,
    'b.png': image,
    'c.txt': 'c'.repeat(50_001),
  });
  const files = new Map();
  const stored = withStubs(project, files);
  expect([...files.values()]).toEqual([image, 'c'.repeat(50_001)]);
  expect(stubsIn(stored)).toEqual([...files.keys()]);
  expect(withStubs(stored)).toEqual(stored);
  expect(withTexts(stored, files)).toEqual(project);
});

it('writes any bytes as JSON', () => {
  const data = { bytes: Uint8Array.from({ length: 256 }, (_, n) => n), text: '{"$":"Uint8Array"}' };
  expect(parseTagged(stringifyTagged(data))).toEqual(data);
});

it('opens the frozen sample of a grading session, and no later version', () => {
  const stored = parseTagged(gradingSession1);
  const { schemeText, only, uploads, sheet, columns } = decodeGradingSession(stored);
  expect([schemeText.includes('Double it'), only]).toEqual([true, 'double']);
  expect(uploads.map(({ path }) => path)).toEqual(['class/Ada/main.grace', 'large.zip']);
  expect(new TextDecoder().decode(uploads[0].content)).toBe('method double(n) { n * 2 }');
  expect([new TextDecoder().decode(sheet.bytes), columns.marks]).toEqual(['Student,ID', 'Lab 1 (7)']);
  expect(decodeGradingSession({ ...stored, version: 99 })).toBeUndefined();
});

it('opens the frozen sample of an edited mark, and no later version', () => {
  expect(decodeEdit(editedMark1)).toMatchObject({ mark: 4.5, comment: 'Only the spacing is wrong.', replaced: '3/5' });
  expect(decodeEdit({ ...editedMark1, version: 2 })).toBeUndefined();
});
