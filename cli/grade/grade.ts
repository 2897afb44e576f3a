import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { isatty } from 'node:tty';
import {
  MAX_CHECK_BYTES,
  describeOverview,
  exercisesCalled,
  gather,
  hasStaleEdit,
  isExport,
  isFeedbackZip,
  isWaiting,
  loadUploads,
  gradeAll,
  marksAsCsv,
  marksAsJson,
  narrowedTo,
  readDeadline,
  readGradebook,
  readScheme,
  summaryOf,
  totalsAsCsv,
  weaknessesIn,
  withEdits,
  withLateness,
  type ExerciseSet,
  type Gradebook,
  type Row,
} from '../../coursework';
import type { GradeCommand } from '../arguments';
import { errorLine, errorCode, EXIT, CommandError } from '../exit';
import { readMainFile } from '../files';
import { printable, STDERR, STDOUT, writeAll } from '../streams';
import { Checker } from './checker';
import { asReport, editsIn, feedbackFor, fill, gradebookIn, pageOf, readBytes } from './give-back';
import { tablesAsText } from './table';
import { isLink, uploadsOf } from './uploads';

/** More jobs gain little, because each must first load the language. */
const MAX_JOBS = 8;

/** How often progress is shown. A terminal overwrites one line, but a log keeps every line. */
const PROGRESS_MS = isatty(STDERR) ? 100 : 5000;

const defaultJobs = (): number =>
  Math.max(1, Math.min(availableParallelism(), MAX_JOBS, Math.floor(totalmem() / 2 / MAX_CHECK_BYTES)));

const warn = (message: string): void => void writeAll(STDERR, `grace-playground: warning: ${printable(message)}\n`);

function readSet({ exercise, only }: GradeCommand): ExerciseSet {
  const about = isLink(exercise) ? undefined : exercise;
  const scheme = readScheme(about === undefined ? exercise : readMainFile(exercise));
  if ('problem' in scheme)
    throw new CommandError(printable(scheme.problem), about && scheme.line ? `${about}:${scheme.line}` : about);
  if (scheme.warning) warn(scheme.warning);
  if (only === undefined) return scheme.set;
  const called = exercisesCalled(scheme.set, only);
  if (called.length === 1) return narrowedTo(scheme.set, called[0].id);
  const quoted = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');
  const problem =
    called.length > 1
      ? `Several exercises are called \`${only}\`. Their ids are ${quoted(called.map(({ id }) => id))}.`
      : `There is no exercise \`${only}\` here. There is ${quoted(scheme.set.exercises.map(({ title }) => title))}.`;
  throw new CommandError(printable(problem), about);
}

/** A typing mistake such as `--csv week1.exercise` must not overwrite that file. */
function refuseToReplace(file: string, isEarlierResult: () => boolean): void {
  if (file === '-' || !existsSync(file) || (statSync(file).size === 0 && !statSync(file).isDirectory())) return;
  if (!isEarlierResult())
    throw new CommandError('This file holds something other than marks, so it will not be written over.', file);
}

/** Returns whether it could. A failure loses nothing, because the table is still printed. */
function save(file: string, content: string | Uint8Array): boolean {
  try {
    if (file === '-') writeAll(STDOUT, content);
    else writeFileSync(file, content);
    return true;
  } catch (error) {
    const why = errorCode(error) === 'ENOENT' ? 'Its folder does not exist.' : 'Is it open in another program?';
    writeAll(STDERR, errorLine(`The marks could not be written (${errorCode(error)}). ${why}`, file));
    return false;
  }
}

async function gradeWithProgress(
  gathered: readonly Row[],
  jobs: number,
  pragmas: readonly string[],
): Promise<readonly Row[]> {
  const total = gathered.filter(isWaiting).length;
  let shownAt = -Infinity;
  function show(rows: readonly Row[]): void {
    const done = total - rows.filter(isWaiting).length;
    if (done < total && performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    writeAll(STDERR, `Marked ${done} of ${total}${isatty(STDERR) && done < total ? '\r' : '\n'}`);
  }
  const checkers = Array.from({ length: jobs }, () => new Checker(pragmas));
  show(gathered);
  try {
    return await gradeAll(
      gathered,
      checkers.map(({ run }) => run),
      show,
    );
  } finally {
    for (const checker of checkers) checker.close();
  }
}

/** Neither the sheet that was given nor another assignment's is an earlier result. */
function refuseToReplaceSheet(file: string, given: string, { headings }: Gradebook): void {
  if (existsSync(file) && realpathSync(file) === realpathSync(given))
    throw new CommandError('This is the sheet that was given. Save the filled one under another name.', file);
  refuseToReplace(file, () => {
    const earlier = readGradebook(readBytes(file));
    return 'headings' in earlier && earlier.headings.join() === headings.join();
  });
}

/** Reads the sheet, and checks where each file is to go, so that a mistake is reported before the marking starts. */
function prepareFiles({ csv, json, totals, gradebook: sheet, filled, feedback }: GradeCommand): Gradebook | undefined {
  for (const file of [csv, json, totals]) if (file) refuseToReplace(file, () => isExport(readMainFile(file)));
  if (feedback) refuseToReplace(feedback, () => isFeedbackZip(readBytes(feedback)));
  if (!sheet || !filled) return undefined;
  const gradebook = gradebookIn(sheet);
  refuseToReplaceSheet(filled, sheet, gradebook);
  return gradebook;
}

/** Returns the exit status, which does not depend on the marks. */
export async function grade(command: GradeCommand): Promise<number> {
  const { csv, json, totals, filled, feedback, due, jobs = defaultJobs() } = command;
  const deadline = readDeadline(due ?? '');
  if (due !== undefined && deadline === undefined)
    throw new CommandError('`--due` needs a date such as `2026-01-20` or `"2026-01-20 17:00"`.');
  const set = readSet(command);
  const gradebook = prepareFiles(command);
  const { overview, rows: gathered } = gather(await loadUploads(uploadsOf(command)), set);
  if (gathered.length === 0) throw new CommandError('There is nothing to mark in what was given.');
  const edits = command.edits ? editsIn(command.edits, set, gathered) : {};
  // A trial with no marks finds a wrong column, or the sheet of another class.
  if (gradebook) fill(gradebook, set, gathered, command);

  // When standard output carries a file, what is meant for the instructor goes to standard error.
  const printsFile = [csv, json, totals, filled].includes('-');
  const tell = (text: string): void => writeAll(printsFile ? STDERR : STDOUT, text);
  tell(`${printable(describeOverview(overview))}\n${printsFile ? '' : '\n'}`);
  for (const weakness of await weaknessesIn(set)) warn(weakness);
  if (feedback && !pageOf(command))
    warn('The reports will have no links. Give the playground’s address with `--page`.');
  if (deadline && !gathered.some(({ account }) => account?.date))
    warn('These submissions have no dates, so `--due` does nothing.');

  const rows = withEdits(
    withLateness(await gradeWithProgress(gathered, jobs, command.pragmas), deadline),
    edits,
    set.exercises,
  );
  const sheet = gradebook && fill(gradebook, set, rows, command);
  const reports = feedback ? await feedbackFor(set, rows, command) : undefined;
  const saved = [
    csv === undefined || save(csv, marksAsCsv(set, rows)),
    json === undefined || save(json, marksAsJson(set, rows)),
    totals === undefined || save(totals, totalsAsCsv(set, rows)),
  ];
  if (!printsFile) tell(tablesAsText(set, rows));
  else if (rows.some((row) => row.isAmbiguous || hasStaleEdit(row))) tell(`${summaryOf(rows)}\n`);
  for (const [file, made] of [
    [filled, sheet],
    [feedback, reports],
  ] as const) {
    if (!file || !made) continue;
    saved.push(save(file, made.bytes));
    if (saved.at(-1)) tell(`\n${asReport(made)}`);
  }
  return saved.every(Boolean) ? EXIT.success : EXIT.failedRun;
}
