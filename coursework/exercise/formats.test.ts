import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHECK_FIELDS, isQuestion, newCheck, questionKey } from './check';
import { forStudents } from './exercise';
import { readExercises, writeExercises } from './exercise-file';
import { readHandIns, writeHandIn } from './hand-in';
import { decodeAnyLink, encodeExercises, encodeHandIn } from './links';
import exerciseFile from './samples/version-1.exercise?raw';
import exerciseFile2 from './samples/version-2.exercise?raw';
import links2 from './samples/version-2-links.json';
import handInFile from './samples/version-1.handin?raw';
import setHandInFile from './samples/version-2.handin?raw';
import links from './samples/version-1-links.json';
import type { Check, CheckKind, ExerciseSet, HandIn, Question } from '..';

const set = readExercises(exerciseFile) as ExerciseSet;
const [handIn] = readHandIns(handInFile) as HandIn[];

const pieces = [
  'a',
  ' ',
  '    ',
  '\t',
  '\n',
  '\n\n',
  '\r',
  '[check]',
  '[end]',
  'id: x',
  '#',
  ':',
  '"',
  '\ufeff',
  '\u2028',
  '\ud800',
  '😀',
  '\0',
  '\u00a0',
];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
const checks = fc
  .tuple(fc.constantFrom(...(Object.keys(CHECK_FIELDS) as CheckKind[])), texts, texts, fc.boolean())
  .map(([kind, title, text, flag]): Check => {
    const check = newCheck(kind, () => text);
    return { ...check, title, gradingOnly: flag && !isQuestion(check) };
  });
const files = texts.map((text) => [{ name: 'my folder/a: b.grace', text }]);
const throughUtf8 = (text: string) => new TextDecoder().decode(new TextEncoder().encode(text));

describe('the exercise file', () => {
  it('keeps any text, also once an editor has added a byte-order mark and carriage returns', () => {
    const exercise = fc.record({
      id: fc.constant('one'),
      language: fc.constant('grace'),
      title: texts,
      instructions: texts,
      starter: files,
      solution: files,
      checks: fc.array(checks, { maxLength: 3 }),
      hints: fc.array(texts, { maxLength: 2 }),
    });
    fc.assert(
      fc.property(texts, exercise, (title, one) => {
        const written = throughUtf8(writeExercises({ title, exercises: [one] }));
        expect(readExercises(written)).toEqual({ title, exercises: [one] });
        expect(readExercises(`\ufeff${written.replaceAll('\n', '\r\n')}`)).toEqual({ title, exercises: [one] });
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it('reads version 1, and writes it back unchanged', () => {
    expect(set.exercises.map(({ id }) => id)).toEqual(['double', 'reading']);
    expect(set.exercises.flatMap((each) => each.checks.map(({ kind }) => kind))).toEqual([
      ...['output', 'value', 'tests', 'uses', 'avoids', 'parse', 'declaration'],
    ]);
    expect(set.exercises[0].solution).toEqual([
      { name: 'main.grace', text: 'method double(n) {\n    n * 2\n}\n\nprint(double 21)\n' },
    ]);
    expect(writeExercises(set)).toBe(exerciseFile);
  });

  it('reads version 2, which it writes only for what version 1 lacks', () => {
    const { exercises } = readExercises(exerciseFile2) as ExerciseSet;
    expect(exercises[0].checks).toMatchObject([
      { ignoresQuestions: true },
      { points: 2.5 },
      { points: 3 },
      { allowed: '1' },
    ]);
    expect(writeExercises({ title: '', exercises })).toBe(exerciseFile2);
    const versionWith = (check) =>
      /\d/.exec(writeExercises({ title: '', exercises: [{ ...exercises[0], checks: [check] }] }))[0];
    expect(exercises[0].checks.map(versionWith)).toEqual(['2', '2', '2', '2']);
    expect(versionWith({ ...exercises[0].checks[1], points: 1 })).toBe('1');
    expect(readExercises(decodeAnyLink(links2.exercise).text).exercises[0].checks[1].points).toBe(2.5);
  });

  const head = 'grace-playground exercises, version 1\n[exercise]\nid: a\ntitle: A\n';
  it.each([
    ['', 1, 'not an exercise file'],
    ['print 1', 1, 'not an exercise file'],
    [handInFile, 1, 'not an exercise file'],
    ['grace-playground exercises, version 4\n{}', 1, 'newer version'],
    ['grace-playground exercises, version 1\n', 1, 'no `[exercise]`'],
    ['grace-playground exercises, version 1\n[hint]\ntext: a', 2, 'needs an `[exercise]` above it'],
    [`${head}[check]\nkind: uses\nconstruct: a\npoints: -1`, 8, '`points` is a number'],
    [`${head}[chek]`, 5, 'Did you mean `check`?'],
    [`${head}instrutions: a`, 5, 'Did you mean `instructions`?'],
    [`${head}title: B`, 5, 'already given on line 4'],
    [`${head}language: cobol`, 5, '`cobol` is not a language'],
    [`${head}instructions:\n  two spaces`, 6, 'four spaces'],
    [`${head}instructions:\n    Write\nA program`, 7, 'indent it'],
    [`${head}instructions:: plain`, 5, 'JSON string'],
    [`${head}[check]\nkind: output`, 5, '`expected:` is missing'],
    [`${head}[check]\nkind: constructor`, 6, 'not a kind of check'],
    [`${head}[check]\nkind: uses\nconstruct: a\ngrading-only: true`, 8, '`yes` or `no`'],
    [`${head}[check]\nkind: parse\ntext: a\ngrading-only: yes`, 8, 'students must see it'],
    [`${head}[starter]\nfile: ../a.grace\ntext:`, 6, 'inside a project'],
    [`${head}[starter]\ntext:\n[starter]\ntext:`, 7, 'already'],
    [`${head}[exercise]\nid: a\ntitle: B`, 6, 'on line 3 has the id `a` too'],
    [`${head}[exercise]\nid: a b\ntitle: B`, 6, 'one word'],
  ])('locates the mistake in case %#', (text, line, words) =>
    expect(readExercises(text)).toEqual({ line, problem: expect.stringContaining(words) }),
  );
});

describe('the hand-in', () => {
  it('reads version 1, whose answers still find their questions', () => {
    expect(handIn).toMatchObject({ name: 'Zoë =1+1', exercise: 'reading', project: { main: 'main.grace' } });
    expect(Object.keys(handIn.answers)).toEqual((set.exercises[1].checks as Question[]).map(questionKey));
    expect(writeHandIn(handIn)).toBe(handInFile);
  });

  it('reads version 2, which has several exercises', () => {
    const handIns = readHandIns(setHandInFile) as HandIn[];
    expect(handIns).toMatchObject([{ name: 'Zoë =1+1', exercise: 'double', answers: {} }, handIn]);
    expect(writeHandIn(...handIns)).toBe(setHandInFile);
  });

  it.each([handInFile, setHandInFile])('is refused wherever it is cut short (%#)', (file) => {
    for (let end = 0; end < file.trimEnd().length; end++)
      expect(readHandIns(file.slice(0, end))).toHaveProperty('problem');
  });

  it.each([
    ['id: reading', 'id: double', 'twice'],
    ['[exercise]', '[file]\ntext:\n[exercise]', 'needs an `[exercise]` above it'],
    ['version 2', 'version 3', 'newer version'],
  ])('is refused if %j becomes %j', (from, to, words) =>
    expect(readHandIns(setHandInFile.replace(from, to))).toHaveProperty('problem', expect.stringContaining(words)),
  );
});

describe('links', () => {
  const textIn = (fragment: string) => (decodeAnyLink(fragment) as { text: string }).text;

  it('give students neither the solution nor the checks for grading', () => {
    const text = textIn(encodeExercises(set));
    expect(text).toContain('double 4');
    expect(text).not.toMatch(/n \* 2|negative/);
  });

  it('read version 1', () => {
    expect(readExercises(textIn(links.exercise))).toEqual(forStudents(set));
    expect(readHandIns(textIn(links.handIn))).toEqual([handIn]);
  });

  it('tell their kinds apart, and notice damage', () => {
    expect(
      [encodeExercises(set), encodeHandIn(handIn), encodeHandIn(handIn).slice(0, -9)].map(
        (each) => decodeAnyLink(each).kind,
      ),
    ).toEqual(['exercise', 'hand-in', 'damaged']);
  });
});
