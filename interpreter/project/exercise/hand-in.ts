import type { Submission } from './exercise';
import { fileSections, readFiles, readLanguage } from './file-sections';
import { FormatError, readSections, unknown, writeSections } from './sections';
import type { Fields, Format, Section, Unreadable } from './sections';

export interface HandIn extends Submission {
  /** The student's, as they typed it. */
  readonly name: string;
  /** The `id` of the exercise. */
  readonly exercise: string;
}

export const HAND_IN_EXTENSION = '.handin';

const HAND_IN: Format = { name: 'hand-in', noun: 'a hand-in', version: 1 };

const SECTIONS = ['file', 'answer', 'end'];

export function writeHandIn({ name, exercise, project: { language, main, files }, answers }: HandIn): string {
  return writeSections(HAND_IN, { name, exercise, language, main }, [
    ...fileSections('file', files),
    ...Object.entries(answers).map(([question, text]): [string, Fields] => ['answer', { question, text }]),
    // Without it, a file that was cut short would be marked as a shorter program.
    ['end', {}],
  ]);
}

function readAnswer(section: Section): [string, string] {
  section.allow(['question', 'text']);
  return [section.required('question'), section.required('text')];
}

function build(top: Section, sections: readonly Section[]): HandIn {
  const last = sections.at(-1) ?? top;
  if (last.name !== 'end')
    throw new FormatError('This hand-in was cut short: it does not finish with `[end]`.', last.line);
  const stray = sections.find(({ name }) => !SECTIONS.includes(name));
  if (stray) throw unknown('a section of a hand-in', stray.name, SECTIONS, stray.line);
  top.allow(['name', 'exercise', 'language', 'main']);
  const named = (name: string): Section[] => sections.filter((section) => section.name === name);
  const main = top.required('main');
  const files = readFiles(named('file'), main);
  if (!files.some(({ name }) => name === main))
    throw new FormatError('The file that `main` names is not in this hand-in.', top.lineOf('main'));
  return {
    name: top.required('name'),
    exercise: top.required('exercise'),
    project: { language: readLanguage(top).id, files, main },
    answers: Object.fromEntries(named('answer').map(readAnswer)),
  };
}

export const readHandIn = (text: string): HandIn | Unreadable => readSections(text, HAND_IN, build);
