// From what an instructor has chosen to the rows of the table, before any check is run. It takes three steps:
// recognise the layout, group the entries by student, and choose each student's work.
import { languageNamed } from '../../interpreter/languages/table';
import { abridged, counted, listed } from '../../interpreter/source/phrases';
import { isBlank, type Exercise, type ExerciseSet, type Submission } from '../exercise/exercise';
import { chooseWork, linksGivenOut, type Choice } from './choose-work';
import { titleOfSite } from './course-sites';
import { withEmbedded } from './embedded';
import { distinctBy, groupBy } from '../group-by';
import { recogniseLayout } from './layout';
import { studentKeyOf, type LayoutKind, type Row } from '../grading/row';
import { groupByStudent } from './students';
import { entriesOf, type Entry, type LoadedUpload } from './uploads';

/** What was recognised in the uploads. */
export interface Overview {
  readonly layouts: readonly { readonly kind: LayoutKind; readonly students: number }[];
  /** The files that are no student's. */
  readonly ignored: readonly string[];
}

export interface Gathered {
  readonly overview: Overview;
  readonly rows: readonly Row[];
}

type Verdict = Pick<Row, 'status' | 'notes' | 'exercise' | 'submission'>;

const isStarter = ({ project, answers }: Submission, { starter }: Exercise): boolean =>
  Object.keys(answers).length === 0 &&
  project.files.every((file) =>
    starter.some(({ name, text }) => name === file.name && text.trim() === file.text.trim()),
  );

function verdictOn({ work, exercise }: Choice, set: ExerciseSet): Verdict {
  if ('problem' in work) return { status: work.isEmpty ? 'empty' : 'unreadable', notes: [work.problem], exercise };
  const { submission, exerciseId } = work;
  const only = set.exercises.length === 1 ? set.exercises[0] : undefined;
  const other = (why: string): Verdict => ({
    status: 'other-exercise',
    notes: [why],
    exercise: exercise ?? only,
    submission,
  });
  if (exerciseId !== undefined && !exercise) return other(`It is for another exercise, \`${abridged(exerciseId)}\`.`);
  if (!exercise)
    return other(
      'The program’s file name does not say which exercise it is for. Mark one exercise of the set at a time.',
    );
  const used = languageNamed(submission.project.language)?.name;
  const wanted = languageNamed(exercise.language)?.name;
  if (used !== wanted) return other(`It is in ${used}, and the exercise is in ${wanted}.`);
  if (isBlank(submission) && Object.values(submission.answers).every((answer) => answer.trim() === ''))
    return { status: 'empty', notes: ['The program is empty.'], exercise };
  const notes = isStarter(submission, exercise) ? ['It is the starter, unchanged.'] : [];
  return { status: 'marked', notes, exercise, submission };
}

const noting = (row: Row, note: string): Row => ({ ...row, notes: [...row.notes, note] });

/**
 * Copies of one submission become one row. Different ones under one name all stay, because anybody can type any name and
 * must not be able to replace another's work.
 */
function withoutCopies(rows: readonly Row[]): Row[] {
  const contentOf = (row: Row): unknown => (row.submission ? JSON.stringify(row.submission) : row);
  const distinct = [...groupBy(rows, contentOf).values()].map((copies) => {
    if (copies.length === 1) return copies[0];
    const choiceNotes = [...new Set(copies.flatMap((copy) => copy.choiceNotes ?? []))];
    const joined = { ...copies[0], choiceNotes, isAmbiguous: copies.some(({ isAmbiguous }) => isAmbiguous) };
    return noting(joined, `It was handed in ${copies.length} times, the same each time.`);
  });
  if (distinct.length === 1) return distinct;
  return distinct.map((row, index) =>
    noting(
      { ...row, isAmbiguous: true },
      `Ambiguous: This is submission ${index + 1} of ${distinct.length} under this name.`,
    ),
  );
}

/** Where two students have the same name, each row gets a note with the site's identifier. */
function withNamesakesNoted(rows: readonly Row[]): Row[] {
  const byName = groupBy(distinctBy(rows, studentKeyOf), ({ student }) => student.toLowerCase());
  return rows.map((row) => {
    const { student, account } = row;
    if (byName.get(student.toLowerCase())?.length === 1) return row;
    const which = account
      ? `has the ${titleOfSite(account.site)} identifier ${account.identifier}`
      : 'is from no course site';
    return noting(row, `Another student has the same name. This one ${which}.`);
  });
}

/** The number of leading folders that all paths share. Entries with no folder, such as pasted links, do not count. */
function sharedDepth(all: readonly Entry[]): number {
  const entries = all.filter(({ parts }) => parts.length > 1);
  const differs = (part: string, at: number): boolean =>
    entries.some(({ parts }) => parts[at] !== part || parts.length === at + 1);
  return entries.at(0)?.parts.findIndex(differs) ?? 0;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Every entry is accounted for by a row or in the overview. The rows are in order of the students' names. */
export function gather(uploads: readonly LoadedUpload[], set: ExerciseSet): Gathered {
  const entries = entriesOf(uploads).map(withEmbedded);
  const depth = sharedDepth(entries);
  const pathOf = ({ parts }: Entry): string => parts.slice(parts.length > depth ? depth : 0).join('/');

  const { downloads, ignored } = recogniseLayout(entries, set);
  const students = groupByStudent(downloads, set);
  const givenOut = linksGivenOut(students);
  const rows = students.flatMap((student) =>
    chooseWork(student, set, givenOut).map((choice): Row => {
      const ambiguities = [...student.ambiguities, ...choice.ambiguities].map((ambiguity) => `Ambiguous: ${ambiguity}`);
      return {
        student: student.name,
        account: student.account,
        lateness: student.account?.isLate ? 'late' : undefined,
        source: pathOf(choice.file) + (choice.line ? `:${choice.line}` : ''),
        choiceNotes: [...ambiguities, ...student.notes, ...choice.notes],
        isAmbiguous: ambiguities.length > 0,
        ...verdictOn(choice, set),
      };
    }),
  );

  rows.sort((a, b) => byName(a.student, b.student) || byName(a.source, b.source));
  const alike = groupBy(rows, (row) => `${row.exercise?.id} ${studentKeyOf(row)}`);
  const keyed = students.map(({ name, account, layout }) => ({
    layout,
    key: studentKeyOf({ student: name, account }),
  }));
  const people = [...groupBy(keyed, ({ key }) => key).values()];
  const layouts = [...groupBy(people, ([{ layout }]) => layout)].map(([kind, own]) => ({ kind, students: own.length }));
  return {
    overview: { layouts, ignored: ignored.map(pathOf) },
    rows: withNamesakesNoted([...alike.values()].flatMap(withoutCopies)),
  };
}

function titleOfLayout(kind: LayoutKind): string {
  switch (kind) {
    case 'folders':
      return 'a folder for each student';
    case 'repositories':
      return 'a repository for each student';
    case 'files':
      return 'a file for each student';
    case 'links':
      return 'a list of links';
    default:
      return `a ${titleOfSite(kind)} download`;
  }
}

/** "Layout: a Moodle download. Found 30 students." Text between backticks is code. */
export function describeOverview({ layouts, ignored }: Overview): string {
  const titles = layouts.map(
    ({ kind, students }) => titleOfLayout(kind) + (layouts.length > 1 ? ` (${students})` : ''),
  );
  const ignoredPaths = ignored.map((path) => abridged(path));
  const total = layouts.reduce((sum, { students }) => sum + students, 0);
  return [
    ...(layouts.length > 0 ? [`Layout: ${titles.join(', ')}.`] : []),
    `Found ${counted(total, 'student')}.`,
    ...(ignored.length > 0 ? [`Not part of any student’s work: ${listed(ignoredPaths, 'and')}.`] : []),
  ].join(' ');
}
