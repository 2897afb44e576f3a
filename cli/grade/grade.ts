import { existsSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { isatty } from 'node:tty';
import {
  MAX_CHECK_BYTES,
  describeOverview,
  gather,
  isExport,
  isWaiting,
  loadUploads,
  gradeAll,
  marksAsCsv,
  marksAsJson,
  narrowedTo,
  readScheme,
  summaryOf,
  totalsAsCsv,
  weaknessesIn,
  type ExerciseSet,
  type Row,
} from '../../coursework';
import type { GradeCommand } from '../arguments';
import { errorLine, errorCode, EXIT, CommandError } from '../exit';
import { readMainFile } from '../files';
import { printable, STDERR, STDOUT, writeAll } from '../streams';
import { Checker } from './checker';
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
  const set = only === undefined ? scheme.set : narrowedTo(scheme.set, only);
  if (set.exercises.length > 0) return set;
  const ids = scheme.set.exercises.map(({ id }) => `\`${id}\``).join(', ');
  throw new CommandError(`There is no exercise \`${only}\` here. There is ${ids}.`, about);
}

/** A typing mistake such as `--csv week1.exercise` must not overwrite that file. */
function refuseToReplace(file: string): void {
  if (file === '-' || !existsSync(file) || (statSync(file).size === 0 && !statSync(file).isDirectory())) return;
  if (!isExport(readMainFile(file)))
    throw new CommandError('This file holds something other than marks, so it will not be written over.', file);
}

/** Returns whether it could. A failure loses nothing, because the table is still printed. */
function save(file: string, content: string): boolean {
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

async function gradeWithProgress(gathered: readonly Row[], jobs: number): Promise<readonly Row[]> {
  const total = gathered.filter(isWaiting).length;
  let shownAt = -Infinity;
  function show(rows: readonly Row[]): void {
    const done = total - rows.filter(isWaiting).length;
    if (done < total && performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    writeAll(STDERR, `Marked ${done} of ${total}${isatty(STDERR) && done < total ? '\r' : '\n'}`);
  }
  const checkers = Array.from({ length: jobs }, () => new Checker());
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

/** Returns the exit status, which does not depend on the marks. */
export async function grade(command: GradeCommand): Promise<number> {
  const { csv, json, totals, jobs = defaultJobs() } = command;
  const set = readSet(command);
  for (const file of [csv, json, totals]) if (file !== undefined) refuseToReplace(file);
  const { overview, rows: gathered } = gather(await loadUploads(uploadsOf(command)), set);
  if (gathered.length === 0) throw new CommandError('There is nothing to mark in what was given.');
  // When standard output carries a file, what is meant for the instructor goes to standard error.
  const printsFile = [csv, json, totals].includes('-');
  writeAll(printsFile ? STDERR : STDOUT, `${printable(describeOverview(overview))}\n${printsFile ? '' : '\n'}`);
  for (const weakness of await weaknessesIn(set)) warn(weakness);
  const rows = await gradeWithProgress(gathered, jobs);
  const saved = [
    csv === undefined || save(csv, marksAsCsv(set, rows)),
    json === undefined || save(json, marksAsJson(set, rows)),
    totals === undefined || save(totals, totalsAsCsv(set, rows)),
  ];
  if (!printsFile) writeAll(STDOUT, tablesAsText(set, rows));
  else if (rows.some(({ isAmbiguous }) => isAmbiguous)) writeAll(STDERR, `${summaryOf(rows)}\n`);
  return saved.every(Boolean) ? EXIT.success : EXIT.failedRun;
}
