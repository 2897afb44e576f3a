// Runs a program for a check: the same way every time, and with caps on its output and its memory.
import type { Picture } from '../../interpreter/drawing/picture';
import type { Activation } from '../../interpreter/engine/activation';
import { newJournal, type Host } from '../../interpreter/engine/host';
import { Halt } from '../../interpreter/engine/signals';
import { listerOf, readerOf, type Project } from '../../interpreter/project/project';
import { isError, type FileDiagnostic } from '../../interpreter/source/diagnostic';
import { memoised } from '../../interpreter/source/memoised';
import type { Span } from '../../interpreter/source/span';
import { MAX_CHECK_MADE_BYTES, MAX_CHECKED_OUTPUT } from '../limits';
import { compile, type Program } from '../../interpreter/session/compile';
import { runToEnd, type LiveRun } from '../../interpreter/session/run';
import type { Failure } from '../../interpreter/session/views';
import { abridged } from '../../interpreter/source/phrases';
import { lineOf, textOf, usedTooMuchMemory, type CheckResult, type Rerun } from './result';

const SEED = 1;
const START_OF_CLOCK = Date.UTC(2026, 0, 1);

export type Compiled = { readonly program: Program } | { readonly mistake: FileDiagnostic };

/** The checks of one submission mostly run the same project. */
export const compiled = memoised(async (project: Project): Promise<Compiled> => {
  const { program, diagnostics } = await compile(project);
  return program ? { program } : { mistake: diagnostics.filter(isError)[0] };
});

export const rerunWith = (project: Project, input: string): Rerun => ({
  project,
  input: input === '' ? [] : input.replace(/\r?\n$/, '').split(/\r?\n/),
  seed: SEED,
});

export interface SandboxResult {
  readonly output: string;
  /** Converts an offset in `output` to one in the two streams together. */
  writtenAt(offset: number): number;
  /** The parts of `output` that asked for a line of input. */
  readonly questions: readonly Span[];
  readonly globals?: Activation;
  readonly picture?: Picture;
  /** Why the run did not finish, if it did not. */
  readonly failure?: Pick<CheckResult, 'reason' | 'hint' | 'place' | 'stopped'>;
}

/**
 * Whether what was written just before a line is read asks for that line, as `io.ask` does. A whole line may instead be
 * the result for the input before, so it must end as a question does.
 */
const isQuestion = (text: string): boolean => !text.endsWith('\n') || /[?:]$/.test(text.trimEnd());

/** Run's hint, and the call in which the program failed, with its arguments. */
function hintFor(failure: Failure, live: LiveRun): string | undefined {
  const { diagnostic, stack } = live.withArguments(failure);
  const call =
    stack.length > 1 && /\((?!_)/.test(stack[0].name) && !/verdict/.test(stack[0].name) ? stack[0].name : undefined;
  return [diagnostic.hint, call && `It happened in \`${abridged(call)}\`.`].filter(Boolean).join(' ') || undefined;
}

/** `own` is the submission as it was handed in. The project that runs may have a check's code added to it. */
export function runSandboxed(program: Program, { project, input, seed }: Rerun, own: Project): SandboxResult {
  const journal = newJournal(seed);
  const errorWrites: { readonly at: number; readonly length: number }[] = [];
  const questions: Span[] = [];
  let output = '';
  let lastWrite = '';
  let linesRead = 0;
  let clock = START_OF_CLOCK;
  let allocated = 0;
  const host: Host = {
    write(text, stream) {
      if (stream === 'output') output += text;
      else errorWrites.push({ at: output.length, length: text.length });
      if (stream === 'output' && text !== '') lastWrite = text;
      if (journal.written > MAX_CHECKED_OUTPUT) throw new Halt({ kind: 'exit', status: 1 });
    },
    readLine() {
      if (isQuestion(lastWrite)) questions.push({ from: output.length - lastWrite.length, to: output.length });
      lastWrite = '';
      return input[linesRead++] ?? null;
    },
    now: () => clock++,
    isShortOfMemory({ bytes, builtIn }) {
      // Garbage counts here too, and even a plain loop makes blocks by the million, so those are left out.
      if (!builtIn) allocated += bytes;
      if (allocated > MAX_CHECK_MADE_BYTES) throw new Halt({ kind: 'exit', status: 1 });
      return false;
    },
    readFile: readerOf(project),
    listFolder: listerOf(project),
  };
  const { ending, live } = runToEnd(program, host, journal);
  const writtenAt = (offset: number): number =>
    errorWrites.reduce((sum, { at, length }) => (at <= offset ? sum + length : sum), offset);
  const result = { output, writtenAt, questions, globals: live.globals, picture: live.stage?.picture() };
  if (allocated > MAX_CHECK_MADE_BYTES) return { ...result, failure: usedTooMuchMemory() };
  if (journal.written > MAX_CHECKED_OUTPUT) {
    const reason = `The program was stopped after printing more than ${MAX_CHECKED_OUTPUT.toLocaleString('en')} characters. Does a loop never end?`;
    return { ...result, failure: { reason, stopped: 'output' } };
  }
  if (ending.kind !== 'failed') return result;
  const { file, span, message } = ending.failure.diagnostic;
  const hint = hintFor(ending.failure, live);
  if (span.from >= textOf(own, file).length) return { ...result, failure: { reason: message, hint } };
  const place = { file, span };
  return { ...result, failure: { reason: `The program failed on ${lineOf(own, place)}. ${message}`, hint, place } };
}
