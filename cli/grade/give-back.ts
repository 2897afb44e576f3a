// The files that `grade` reads besides the class, and those that go back to the course site.
import { readFileSync } from 'node:fs';
import { feedbackZip, fillGradebook, readEditsFile, readGradebook, rerunOf } from '../../coursework';
import type { Edits, ExerciseSet, Feedback, Filled, Gradebook, Row, Unreadable } from '../../coursework';
import type { GradeCommand } from '../arguments';
import { CommandError, errorCode } from '../exit';
import { printable } from '../streams';
import { isLink } from './uploads';

export function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const code = errorCode(error);
    throw new CommandError(
      code === 'ENOENT' ? 'There is no file of this name.' : `It could not be read (${code}).`,
      file,
    );
  }
}

function orRefuse<Content extends object>(content: Content | Unreadable, file: string): Content {
  if (!('problem' in content)) return content;
  const advice = 'needsColumn' in content ? ' Choose with `--column`.' : '';
  throw new CommandError(printable(content.problem) + advice, content.line ? `${file}:${content.line}` : file);
}

export const gradebookIn = (file: string): Gradebook => orRefuse(readGradebook(readBytes(file)), file);

export const editsIn = (file: string, set: ExerciseSet, rows: readonly Row[]): Edits =>
  orRefuse(readEditsFile(readBytes(file), set, rows), file).edits;

export const fill = (gradebook: Gradebook, set: ExerciseSet, rows: readonly Row[], command: GradeCommand): Filled =>
  orRefuse<Filled>(
    fillGradebook(gradebook, set, rows, { marks: command.column, comments: command.commentColumn }),
    command.gradebook ?? '',
  );

/** The students' link has the playground's address in it. */
export const pageOf = ({ page, exercise }: GradeCommand): string | undefined =>
  page ?? (isLink(exercise) && /^https?:/.test(exercise) ? exercise : undefined);

function withPragmas(row: Row, { pragmas }: GradeCommand): Row {
  const { submission } = row;
  return { ...row, submission: submission && { ...submission, project: { ...submission.project, pragmas } } };
}

export const feedbackFor = (set: ExerciseSet, rows: readonly Row[], command: GradeCommand): Promise<Feedback> =>
  feedbackZip(
    set,
    rows.map((row) => withPragmas(row, command)),
    { page: pageOf(command), revealsGradingOnly: command.reveal, rerunOf },
  );

export const asReport = ({ summary, listings }: Filled | Feedback): string =>
  [
    summary,
    ...listings.flatMap(({ title, names }) => [`${title} (${names.length}):`, ...names.map((name) => `  ${name}`)]),
  ]
    .map((line) => `${printable(line)}\n`)
    .join('');
