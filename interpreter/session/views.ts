// What a run tells its host. Like the views of an analysis, it is plain data.
import type { ScopeChainView, ScopeView, VariableId } from '../analysis/views';
import type { Picture } from '../drawing/picture';
import type { FileDiagnostic } from '../source/diagnostic';
import type { Place, Span } from '../source/span';

/** One call in the student's own code. */
export interface FrameView extends Place {
  readonly name: string;
  /** How many of the student's calls lie inside this one: 0 for the innermost. */
  readonly index: number;
  /** Set on the last frame of a group that recurs: the last `frames` frames stand `times` more times, unlisted. */
  readonly repeats?: { readonly frames: number; readonly times: number };
}

export interface Failure {
  readonly diagnostic: FileDiagnostic;
  /** Innermost first. */
  readonly stack: readonly FrameView[];
}

export type Ending =
  | { readonly kind: 'finished'; readonly status: number }
  | { readonly kind: 'failed'; readonly failure: Failure }
  // The host had no line of input yet. Push one onto the journal's `inputs`, and run again with that journal.
  | { readonly kind: 'waiting' };

export interface RunResult {
  readonly ending: Ending;
  /** The main file's outermost scope, with the values that it was left with. */
  readonly globals?: ScopeView;
}

export interface UnattendedResult extends RunResult {
  /** What was on the screen at the end, if the program drew. */
  readonly picture?: Picture;
  /** Whether an animation was still going when its time ran out. */
  readonly cutShort: boolean;
}

export interface Extent {
  /** Steps count from 1; step 0 is the moment before the run starts. */
  readonly steps: number;
  /** Why there are no more. `limit` means that the run went on past `MAX_STEPS`. */
  readonly end: 'finished' | 'failed' | 'waiting' | 'stopped' | 'limit';
}

export interface DiagramRow {
  readonly label: string;
  /** Either the text of a simple value, or the `id` of the box that the row points at. */
  readonly text?: string;
  readonly target?: string;
  readonly changed?: boolean;
}

export interface DiagramBox {
  /** The same for the same thing at every step of a run. */
  readonly id: string;
  readonly kind: 'scope' | 'object' | 'collection' | 'block';
  readonly title: string;
  readonly rows: readonly DiagramRow[];
  /** How many rows were left out. Naming the box in `unfolded` shows more. */
  readonly folded: number;
}

export interface MomentOptions {
  /** The `index` of the frame whose scopes are wanted. The default is the innermost. */
  readonly frame?: number;
  readonly diagram?: { readonly unfolded: readonly string[] };
}

/** The state of a run just after one step. */
export interface Moment {
  readonly step: number;
  /** "`2 * 3` answered 6". */
  readonly sentence: string;
  /** The expression that the chosen frame has reached. Absent at step 0. */
  readonly place?: Place;
  /** How many UTF-16 units had been written, on both streams together. */
  readonly written: number;
  readonly stack: readonly FrameView[];
  readonly chain: ScopeChainView;
  /** What the parts of the chosen frame's statements under way have evaluated to so far, each with its span. */
  readonly values: readonly { readonly span: Span; readonly text: string }[];
  readonly diagram?: readonly DiagramBox[];
  readonly picture?: Picture;
}

export type Direction = 'forward' | 'back';

export type StepQuery =
  // The end of the next or previous statement, in any call.
  | { readonly kind: 'statement'; readonly direction: Direction }
  // The same, without entering the calls made from here.
  | { readonly kind: 'over'; readonly direction: Direction }
  // The first step outside this call.
  | { readonly kind: 'out'; readonly direction: Direction }
  // The first step of a statement that starts in one of these lines.
  | { readonly kind: 'breakpoint'; readonly direction: Direction; readonly lines: readonly Place[] }
  // The step that wrote the unit of output at this offset, or the one before it.
  | { readonly kind: 'output'; readonly offset: number; readonly justBefore?: boolean }
  // The last step taken in handling this event of the journal.
  | { readonly kind: 'event'; readonly index: number }
  // The latest step, up to this one, that gave the variable a value.
  | { readonly kind: 'change'; readonly variable: VariableId };

export interface History {
  readonly changes: readonly { readonly step: number; readonly value: string }[];
  /** How many later changes are not listed. */
  readonly more: number;
}
