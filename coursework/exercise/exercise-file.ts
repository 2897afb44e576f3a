import { abridged } from '../../interpreter/source/phrases';
import { CHECK_FIELDS, fieldOf, isQuestion, newCheck, pointsOf, readPoints } from './check';
import type { Check, CheckField, CheckKind } from './check';
import type { Exercise, ExerciseSet } from './exercise';
import { fileSections, readFiles, readLanguage } from './file-sections';
import { FormatError, readSections, unknown, writeSections } from './sections';
import type { Fields, Format, Section, Unreadable } from './sections';

export const EXERCISE_EXTENSION = '.exercise';

const EXERCISES: Format = { name: 'exercises', noun: 'an exercise file', version: 3 };

const SECTIONS = ['exercise', 'starter', 'check', 'hint', 'solution'];
const OPTIONAL_FIELDS: readonly CheckField[] = ['input', 'occurrence', 'allowed'];

/** A file that has none of these is written as version 1, which every release can read. */
const FIELDS_OF_VERSION_2 = ['points', 'ignore-questions', 'allowed'];

export const isExerciseId = (id: string): boolean => /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,79}$/u.test(id);

function checkFields(check: Check): Fields {
  const own = CHECK_FIELDS[check.kind].filter((name) => fieldOf(check, name) || !OPTIONAL_FIELDS.includes(name));
  return {
    kind: check.kind,
    title: check.title || undefined,
    'grading-only': check.gradingOnly ? 'yes' : undefined,
    points: pointsOf(check) === 1 ? undefined : String(check.points),
    'ignore-questions': check.ignoresQuestions ? 'yes' : undefined,
    ...Object.fromEntries(own.map((name) => [name, fieldOf(check, name)])),
  };
}

export function writeExercises(set: ExerciseSet): string {
  const sections = set.exercises.flatMap(({ id, title, language, instructions, ...parts }): [string, Fields][] => [
    ['exercise', { id, title, language, instructions }],
    ...fileSections('starter', parts.starter),
    ...parts.checks.map((check): [string, Fields] => ['check', checkFields(check)]),
    ...parts.hints.map((text): [string, Fields] => ['hint', { text }]),
    ...fileSections('solution', parts.solution),
  ]);
  const isVersion2 = sections.some(([, fields]) => FIELDS_OF_VERSION_2.some((name) => fields[name] !== undefined));
  const isVersion3 = sections.some(([, fields]) => fields.kind === 'prediction');
  const version = isVersion3 ? 3 : isVersion2 ? 2 : 1;
  return writeSections({ ...EXERCISES, version }, { title: set.title || undefined }, sections);
}

function readFlag(section: Section, name: string): boolean {
  const flag = section.optional(name) || 'no';
  if (flag !== 'yes' && flag !== 'no')
    throw unknown(`a value of \`${name}\``, flag, ['yes', 'no'], section.lineOf(name));
  return flag === 'yes';
}

function readCheck(section: Section): Check {
  const kind = section.required('kind') as CheckKind;
  const kinds = Object.keys(CHECK_FIELDS);
  if (!kinds.includes(kind))
    throw unknown('a kind of check that this playground has', kind, kinds, section.lineOf('kind'));
  section.allow([
    'kind',
    'title',
    'grading-only',
    'points',
    ...CHECK_FIELDS[kind],
    ...(kind === 'output' ? ['ignore-questions'] : []),
  ]);
  const check = newCheck(kind, (name) =>
    OPTIONAL_FIELDS.includes(name) ? section.optional(name) : section.required(name),
  );
  const gradingOnly = readFlag(section, 'grading-only');
  const line = section.lineOf('grading-only');
  if (gradingOnly && isQuestion(check))
    throw new FormatError('A question cannot be for grading only, because students must see it to answer it.', line);
  const points = readPoints(section.optional('points') || '1');
  if (points === undefined)
    throw new FormatError(
      '`points` is a number such as 2 or 0.5, with two decimals at most.',
      section.lineOf('points'),
    );
  return {
    ...check,
    title: section.optional('title'),
    gradingOnly,
    ...(points !== 1 && { points }),
    ...(readFlag(section, 'ignore-questions') && { ignoresQuestions: true }),
  };
}

function readHint(section: Section): string {
  section.allow(['text']);
  return section.required('text');
}

function readExercise([head, ...parts]: readonly Section[]): Exercise {
  head.allow(['id', 'title', 'language', 'instructions']);
  const id = head.required('id');
  if (!isExerciseId(id))
    throw new FormatError('An `id` is one word of up to 80 letters, digits, dots and dashes.', head.lineOf('id'));
  const language = readLanguage(head);
  const named = (name: string): Section[] => parts.filter((section) => section.name === name);
  const main = `main${language.extensions[0]}`;
  const written = readFiles(named('starter'), main);
  const starter = written.length > 0 ? written : [{ name: main, text: '' }];
  return {
    id,
    title: head.required('title'),
    language: language.id,
    instructions: head.optional('instructions'),
    starter,
    checks: named('check').map(readCheck),
    hints: named('hint').map(readHint),
    solution: readFiles(named('solution'), starter[0].name),
  };
}

function readSet(top: Section, sections: readonly Section[]): ExerciseSet {
  top.allow(['title']);
  const groups: Section[][] = [];
  const idLines = new Map<string, number>();
  for (const section of sections) {
    const { name, line } = section;
    if (!SECTIONS.includes(name)) throw unknown('a section of an exercise file', name, SECTIONS, line);
    if (name === 'exercise') groups.push([]);
    if (groups.length === 0) throw new FormatError(`This \`[${name}]\` needs an \`[exercise]\` above it.`, line);
    groups[groups.length - 1].push(section);
  }
  if (groups.length === 0) throw new FormatError('This file has no `[exercise]` in it.', top.line);
  const exercises = groups.map((group) => {
    const exercise = readExercise(group);
    const earlier = idLines.get(exercise.id);
    const line = group[0].lineOf('id');
    if (earlier)
      throw new FormatError(`The exercise on line ${earlier} has the id \`${abridged(exercise.id)}\` too.`, line);
    idLines.set(exercise.id, line);
    return exercise;
  });
  return { title: top.optional('title'), exercises };
}

export const readExercises = (text: string): ExerciseSet | Unreadable => readSections(text, EXERCISES, readSet);
