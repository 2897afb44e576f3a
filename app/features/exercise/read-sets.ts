import { readExercises, type ExerciseSet, type Unreadable } from '../../../coursework';
import { readChosenFile } from '../../components/files';
import { reportMissingFile } from '../../stores/load-failure-store';
import { dismiss, notify } from '../../stores/notice-store';

/** Reads files in the order of their names, and says where each that cannot be read goes wrong. */
export async function readEach<Content extends object>(
  files: readonly File[],
  read: (text: string) => Content | Unreadable,
): Promise<Content[]> {
  const inOrder = files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const results = (await Promise.all(inOrder.map(readChosenFile))).map((file) => {
    if (typeof file === 'string') return file;
    const content = read(file.text);
    if (!('problem' in content)) return content;
    return `\`${file.name}\` was not opened, because of line ${content.line}. ${content.problem}`;
  });
  const refusals = results.filter((result) => typeof result === 'string');
  if (refusals.length > 0) notify({ topic: 'exercise-file', text: refusals.join(' ') });
  else dismiss('exercise-file');
  return results.filter((result) => typeof result !== 'string');
}

export const readSets = (files: readonly File[]): Promise<ExerciseSet[]> => readEach(files, readExercises);

export const loadCourse = (): Promise<ExerciseSet | void> =>
  import('./course').then(({ course }) => course, reportMissingFile);
