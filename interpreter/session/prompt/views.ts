// What a prompt is given, and what it tells its host. It is all plain data, so that a prompt can be rebuilt on another thread.
import type { TreeView } from '../../analysis/views';
import type { Journal } from '../../engine/host';
import type { Project } from '../../project/project';
import type { FileDiagnostic } from '../../source/diagnostic';
import type { Failure } from '../views';

/** The run that a prompt follows. */
export interface PromptOrigin {
  readonly project: Project;
  /** Absent if the project has not run. The prompt then has only its language, its rules and its files to import. */
  readonly journal?: Journal;
  /** Whether the run was stopped or ran out of memory. Its replay then ends where its timeline does. */
  readonly cutShort?: boolean;
}

export interface Entry {
  /** What messages call it. No other entry or file may have this name. */
  readonly file: string;
  readonly text: string;
  /** Evaluating fills it in, and evaluating again with it repeats no output. */
  readonly journal: Journal;
}

/** A step of the run, and the `index` of one of the calls under way there. */
export interface StepAndCall {
  readonly step: number;
  readonly frame: number;
}

export type Problem =
  | { readonly kind: 'rejected'; readonly diagnostics: readonly FileDiagnostic[] }
  | { readonly kind: 'failed'; readonly failure: Failure };

export type Evaluation =
  | Problem
  // A statement has no text.
  | { readonly kind: 'value'; readonly text?: string; readonly warnings: readonly FileDiagnostic[] }
  | { readonly kind: 'exit'; readonly status: number }
  // The host had no line of input yet. Push one onto the entry's journal, and evaluate it again.
  | { readonly kind: 'waiting' };

/** With no step, the condition is false wherever it can be evaluated. */
export type Sought = Problem | { readonly kind: 'found'; readonly step?: number };

export interface EntryAnalysis {
  /** Whether more lines could complete it. */
  readonly unfinished: boolean;
  readonly diagnostics: readonly FileDiagnostic[];
  readonly tree?: TreeView;
}
