// From what an instructor has chosen to the rows of the table, before any check is run.
import { languageNamed } from '../../languages/table';
import { abridged } from '../../source/wording';
import type { Exercise, ExerciseSet, Submission } from '../exercise/exercise';
import { bundlesOf, groupBy, sharedDepth } from './bundles';
import { exerciseNamedBy } from './file-names';
import { findsIn, type Find } from './finds';
import type { Row } from './row';
import { openUploads, type Upload } from './uploads';

const LONGEST_NAME = 100;

type Verdict = Omit<Row, 'student' | 'source'>;

export const isBlank = ({ project }: Submission): boolean =>
  project.files.some(({ name, text }) => name === project.main && text.trim() === '');

const isStarter = ({ project, answers }: Submission, { starter }: Exercise): boolean =>
  Object.keys(answers).length === 0 &&
  project.files.every((file) =>
    starter.some(({ name, text }) => name === file.name && text.trim() === file.text.trim()),
  );

function verdictOn(find: Find, set: ExerciseSet): Verdict {
  const only = set.exercises.length === 1 ? set.exercises[0] : undefined;
  if ('problem' in find) {
    const exercise = only ?? exerciseNamedBy(set, find.parts);
    return { status: find.isEmpty ? 'empty' : 'unreadable', notes: [find.problem], exercise };
  }
  const { submission, exercise: id, notes = [] } = find;
  const exercise = id === undefined ? only : set.exercises.find((each) => each.id === id);
  const other = (why: string): Verdict => ({
    status: 'other-exercise',
    notes: [why],
    exercise: exercise ?? only,
    submission,
  });
  if (id !== undefined && !exercise) return other(`It is for another exercise, \`${abridged(id)}\`.`);
  if (!exercise)
    return other('Nothing says which exercise this program is for. Mark one exercise of the set at a time.');
  const [used, wanted] = [submission.project.language, exercise.language].map((each) => languageNamed(each)?.name);
  if (used !== wanted) return other(`It is in ${used}, and the exercise is in ${wanted}.`);
  if (isBlank(submission) && Object.values(submission.answers).every((answer) => answer.trim() === ''))
    return { status: 'empty', notes: ['The program is empty.'], exercise };
  const unchanged = isStarter(submission, exercise) ? ['It is the starter, unchanged.'] : [];
  return { status: 'marked', notes: [...unchanged, ...notes], exercise, submission };
}

const noting = (row: Row, note: string): Row => ({ ...row, notes: [...row.notes, note] });

/**
 * Copies of one submission become one row. Different ones under one name all stay, because anybody can type any name and
 * must not be able to replace another's work.
 */
function withoutCopies(namesakes: readonly Row[]): Row[] {
  const contentOf = (row: Row): unknown => (row.submission ? JSON.stringify([row.account, row.submission]) : row);
  const distinct = [...groupBy(namesakes, contentOf).values()].map(([first, ...copies]) =>
    copies.length > 0 ? noting(first, `It was handed in ${copies.length + 1} times, the same each time.`) : first,
  );
  return distinct.map((each, index) =>
    distinct.length > 1 ? noting(each, `This is ${index + 1} of ${distinct.length} under this name.`) : each,
  );
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Every upload is accounted for by a row, in order of the students' names. */
export async function gather(uploads: readonly Upload[], set: ExerciseSet): Promise<Row[]> {
  const items = await openUploads(uploads);
  const depth = sharedDepth(items);
  const rows = bundlesOf(items, set).flatMap((bundle) =>
    findsIn(bundle, set).map((find): Row => ({
      student: abridged((find.student?.trim() || bundle.student).normalize().replace(/\s+/g, ' '), LONGEST_NAME),
      source: find.parts.slice(find.parts.length > depth ? depth : 0).join('/') + (find.line ? `:${find.line}` : ''),
      account: bundle.account,
      ...verdictOn(find, set),
    })),
  );
  rows.sort((a, b) => byName(a.student, b.student) || byName(a.source, b.source));
  const namesakes = groupBy(rows, ({ student, exercise }) => `${exercise?.id} ${student.toLowerCase()}`);
  return [...namesakes.values()].flatMap(withoutCopies);
}
