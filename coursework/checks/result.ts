import type { TreeNodeView } from '../../interpreter/analysis/views';
import type { Project } from '../../interpreter/project/project';
import type { LinkedFailure } from '../../interpreter/project/link';
import { MAX_CHECK_MS } from '../limits';
import { LineMap, type Place } from '../../interpreter/source/span';
import type { FileDiagnostic } from '../../interpreter/source/diagnostic';

/** All that it takes to run again what a check ran. */
export interface Rerun {
  /** The submission, with text added at the end of a file, or with a file added, if the check needs that. */
  readonly project: Project;
  readonly input: readonly string[];
  readonly seed: number;
}

/** Plain data, so it can cross from a worker. In `reason`, text between backticks is code. */
export interface CheckResult {
  readonly passed: boolean;
  /** Why it failed, in a sentence or two. Empty if it passed. */
  readonly reason: string;
  /** What Run would say under the message. */
  readonly hint?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** For a drawing that differs, the two as SVG, with the same in words. */
  readonly pictures?: Readonly<Record<'expected' | 'actual', { readonly svg: string; readonly description: string }>>;
  /** For a bracketing that a wrong rule explains, the parser's tree and the one that the rule gives. */
  readonly trees?: Readonly<Record<'expected' | 'actual', readonly TreeNodeView[]>>;
  /** The place in the submission that the reason speaks of. */
  readonly place?: Place;
  /** Present if a program was run. */
  readonly rerun?: Rerun;
  /** The offset in the output at which it first goes wrong. */
  readonly wrongOutputAt?: number;
  /** The offset in the output at which the first test that failed is reported. */
  readonly failureReportedAt?: number;
  /** Set when the fault is the check's own, so that no submission could pass it. */
  readonly faulty?: boolean;
  /** The limit at which the program was stopped. */
  readonly stopped?: 'time' | 'memory' | 'output';
}

/** Where on the timeline of its run a check went wrong. */
export const failureIn = (
  { input, seed }: Rerun,
  { stopped, wrongOutputAt, failureReportedAt }: Pick<CheckResult, 'stopped' | 'wrongOutputAt' | 'failureReportedAt'>,
): LinkedFailure => ({
  input,
  seed,
  output: failureReportedAt ?? wrongOutputAt,
  justBefore: failureReportedAt !== undefined || undefined,
  endless: stopped !== undefined || undefined,
});

export const passed = (details: Partial<CheckResult> = {}): CheckResult => ({ ...details, passed: true, reason: '' });

export const failed = (reason: string, details: Partial<CheckResult> = {}): CheckResult => ({
  ...details,
  passed: false,
  reason,
});

export const faulty = (why: string): CheckResult => failed(`This check is faulty. ${why}`, { faulty: true });

export const ranTooLong = (): CheckResult =>
  failed(`The program was stopped after ${MAX_CHECK_MS / 1000} seconds. Does a loop never end?`, { stopped: 'time' });

export const usedTooMuchMemory = (): CheckResult =>
  failed('The program was stopped for using too much memory. Does a loop keep making objects or collections?', {
    stopped: 'memory',
  });

export const textOf = ({ files }: Project, name: string): string =>
  files.find((file) => file.name === name)?.text ?? '';

/** "line 3", or "line 3 of shapes.grace". */
export function lineOf(project: Project, { file, span }: Place): string {
  const { line } = new LineMap(textOf(project, file)).position(span.from);
  return `line ${line}${project.files.length > 1 ? ` of ${file}` : ''}`;
}

export const rejected = (project: Project, { file, span, message, hint }: FileDiagnostic): CheckResult =>
  failed(`The program has a mistake on ${lineOf(project, { file, span })}. ${message}`, {
    place: { file, span },
    hint,
  });
