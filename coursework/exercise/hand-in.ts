import { abridged } from '../../interpreter/source/phrases';
import type { Submission } from './exercise';
import { fileSections, readFiles, readLanguage } from './file-sections';
import { FormatError, readSections, unknown, writeSections } from './sections';
import type { Fields, Format, Section, Unreadable } from './sections';

/** One exercise's part of what a student hands in. A file or a link holds one or more, all under one name. */
export interface HandIn extends Submission {
  /** The student's, as they typed it. */
  readonly name: string;
  /** The `id` of the exercise. */
  readonly exercise: string;
}

export const HAND_IN_EXTENSION = '.handin';

const HAND_IN: Format = { name: 'hand-in', noun: 'a hand-in', version: 2 };

const SECTIONS = ['exercise', 'file', 'answer', 'end'];

type Written = [string, Fields];

// Without it, a file that was cut short would be marked as a shorter program.
const END: Written = ['end', {}];

const workSections = ({ project, answers }: Submission): Written[] => [
  ...fileSections('file', project.files),
  ...Object.entries(answers).map(([question, text]): Written => ['answer', { question, text }]),
];

/** One exercise is written as version 1, which every release can read. */
export function writeHandIn(...handIns: readonly HandIn[]): string {
  const [first] = handIns;
  const { name, exercise, project } = first;
  if (handIns.length === 1) {
    const top = { name, exercise, language: project.language, main: project.main };
    return writeSections({ ...HAND_IN, version: 1 }, top, [...workSections(first), END]);
  }
  const sections = handIns.flatMap((each): Written[] => [
    ['exercise', { id: each.exercise, language: each.project.language, main: each.project.main }],
    ...workSections(each),
  ]);
  return writeSections(HAND_IN, { name }, [...sections, END]);
}

function readAnswer(section: Section): [string, string] {
  section.allow(['question', 'text']);
  return [section.required('question'), section.required('text')];
}

function readWork(head: Section, parts: readonly Section[]): Submission {
  const named = (name: string): Section[] => parts.filter((section) => section.name === name);
  const main = head.required('main');
  const files = readFiles(named('file'), main);
  if (!files.some(({ name }) => name === main))
    throw new FormatError('The file that `main` names is not in this hand-in.', head.lineOf('main'));
  return {
    project: { language: readLanguage(head).id, files, main },
    answers: Object.fromEntries(named('answer').map(readAnswer)),
  };
}

function readSeveral(top: Section, sections: readonly Section[]): HandIn[] {
  top.allow(['name']);
  const [{ name: first, line }] = sections;
  if (first !== 'exercise') throw new FormatError(`This \`[${first}]\` needs an \`[exercise]\` above it.`, line);
  const starts = sections.flatMap(({ name }, index) => (name === 'exercise' ? [index] : []));
  const seen = new Set<string>();
  return starts.map((start, index) => {
    const [head, ...parts] = sections.slice(start, starts[index + 1]);
    head.allow(['id', 'language', 'main']);
    const exercise = head.required('id');
    if (seen.has(exercise))
      throw new FormatError(`\`${abridged(exercise)}\` is in this hand-in twice.`, head.lineOf('id'));
    seen.add(exercise);
    return { name: top.required('name'), exercise, ...readWork(head, parts) };
  });
}

function build(top: Section, sections: readonly Section[]): HandIn[] {
  const last = sections.at(-1) ?? top;
  if (last.name !== 'end')
    throw new FormatError('This hand-in was cut short: it does not finish with `[end]`.', last.line);
  const stray = sections.find(({ name }) => !SECTIONS.includes(name));
  if (stray) throw unknown('a section of a hand-in', stray.name, SECTIONS, stray.line);
  if (sections.some(({ name }) => name === 'exercise')) return readSeveral(top, sections);
  top.allow(['name', 'exercise', 'language', 'main']);
  return [{ name: top.required('name'), exercise: top.required('exercise'), ...readWork(top, sections) }];
}

export const readHandIns = (text: string): HandIn[] | Unreadable => readSections(text, HAND_IN, build);
