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
import { complaint, errorCode, EXIT, Refusal } from '../exit';
import { readMainFile } from '../files';
import { STDERR, STDOUT, writeAll } from '../streams';
import { printable } from '../terminal';
import { Checker } from './checker';
import { tablesAsText } from './table';
import { isLink, uploadsOf } from './uploads';

/** More gain little, because each must first load the language. */
const MOST_JOBS = 8;

/** A log gets a line of progress this often, and a terminal one that is written over. */
const PROGRESS_MS = isatty(STDERR) ? 100 : 5000;

const usualJobs = (): number =>
  Math.max(1, Math.min(availableParallelism(), MOST_JOBS, Math.floor(totalmem() / 2 / MAX_CHECK_BYTES)));

const warn = (message: string): void => void writeAll(STDERR, `grace-playground: warning: ${printable(message)}\n`);

function readSet({ exercise, only }: GradeCommand): ExerciseSet {
  const about = isLink(exercise) ? undefined : exercise;
  const scheme = readScheme(about === undefined ? exercise : readMainFile(exercise));
  if ('problem' in scheme)
    throw new Refusal(printable(scheme.problem), about && scheme.line ? `${about}:${scheme.line}` : about);
  if (scheme.warning) warn(scheme.warning);
  const set = only === undefined ? scheme.set : narrowedTo(scheme.set, only);
  if (set.exercises.length > 0) return set;
  const ids = scheme.set.exercises.map(({ id }) => `\`${id}\``).join(', ');
  throw new Refusal(`There is no exercise \`${only}\` here. There is ${ids}.`, about);
}

/** A slip such as `--csv week1.exercise` must not cost the file. */
function refuseToReplace(file: string): void {
  if (file === '-' || !existsSync(file) || (statSync(file).size === 0 && !statSync(file).isDirectory())) return;
  if (!isExport(readMainFile(file)))
    throw new Refusal('This file holds something other than marks, so it will not be written over.', file);
}

/** Answers whether it could. A failure loses nothing, because the table is still printed. */
function save(file: string, content: string): boolean {
  try {
    if (file === '-') writeAll(STDOUT, content);
    else writeFileSync(file, content);
    return true;
  } catch (error) {
    const why = errorCode(error) === 'ENOENT' ? 'Its folder does not exist.' : 'Is it open in another program?';
    writeAll(STDERR, complaint(`The marks could not be written (${errorCode(error)}). ${why}`, file));
    return false;
  }
}

async function markWithProgress(gathered: readonly Row[], jobs: number): Promise<readonly Row[]> {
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

/** Answers the exit status, which is about the marking and not about the marks. */
export async function grade(command: GradeCommand): Promise<number> {
  const { csv, json, totals, jobs = usualJobs() } = command;
  const set = readSet(command);
  for (const file of [csv, json, totals]) if (file !== undefined) refuseToReplace(file);
  const { overview, rows: gathered } = gather(await loadUploads(uploadsOf(command)), set);
  if (gathered.length === 0) throw new Refusal('There is nothing to mark in what was given.');
  // When standard output carries a file, what is meant for the instructor goes to standard error.
  const printsFile = [csv, json, totals].includes('-');
  writeAll(printsFile ? STDERR : STDOUT, `${printable(describeOverview(overview))}\n${printsFile ? '' : '\n'}`);
  for (const weakness of await weaknessesIn(set)) warn(weakness);
  const rows = await markWithProgress(gathered, jobs);
  const saved = [
    csv === undefined || save(csv, marksAsCsv(set, rows)),
    json === undefined || save(json, marksAsJson(set, rows)),
    totals === undefined || save(totals, totalsAsCsv(set, rows)),
  ];
  if (!printsFile) writeAll(STDOUT, tablesAsText(set, rows));
  else if (rows.some(({ isAmbiguous }) => isAmbiguous)) writeAll(STDERR, `${summaryOf(rows)}\n`);
  return saved.every(Boolean) ? EXIT.success : EXIT.failedRun;
}
