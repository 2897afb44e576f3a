// What a run tells its host. Like the views of an analysis, it is plain data.
import type { ScopeChainView, ScopeView, VariableId } from '../analysis/views';
import type { Step } from '../core/core';
import type { Picture } from '../drawing/picture';
import type { FileDiagnostic } from '../source/diagnostic';
import type { Place, Span } from '../source/span';

/** One call in the student's own code. */
export interface FrameView extends Place {
  /** With its arguments if they are known: `factorial(3)`. */
  readonly name: string;
  /** How many of the student's calls lie inside this one: 0 for the innermost. */
  readonly index: number;
  /** Set on the last frame of a group that recurs: calls from the same `frames` places follow `times` times, unlisted. */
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
  /** Either the text of a simple value, or the `id` of the box that the row points at. With neither, it has no value yet. */
  readonly text?: string;
  readonly target?: string;
  /** The text stands for a marker such as `null`, which is what ends a list or a tree. */
  readonly isMarker?: boolean;
  /** The row leads to this many objects that were left out. Naming any box in `unfolded` makes room for more. */
  readonly beyond?: number;
  /** Absent for an element of a collection. */
  readonly variable?: VariableId;
  readonly changed?: boolean;
}

export interface DiagramBox {
  /** The same for the same thing at every step of a run. */
  readonly id: string;
  readonly kind: 'scope' | 'object' | 'list' | 'table' | 'block';
  readonly title: string;
  readonly rows: readonly DiagramRow[];
  /** How many rows were left out. Naming the box in `unfolded` shows more. */
  readonly folded: number;
  /** For a scope: it belongs to the running call. */
  readonly isRunning?: boolean;
  /** For a scope: this many calls were left out just before it. */
  readonly callsBefore?: number;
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
  /** The way down the tree of calls to the running one. */
  readonly calls?: readonly RunningCall[];
  /** The loops under way, innermost first. */
  readonly loops?: readonly LoopView[];
  readonly exception?: Step['exception'];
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
  // The step that raised the exception which ended the run.
  | { readonly kind: 'failure' }
  // The step that had this number when exceptions took no steps, as it has in older links.
  | { readonly kind: 'withoutExceptions'; readonly step: number }
  // The latest step, up to this one, that gave the variable a value.
  | { readonly kind: 'change'; readonly variable: VariableId };

export interface History {
  readonly changes: readonly { readonly step: number; readonly value: string }[];
  /** How many later changes are not listed. */
  readonly more: number;
}

export interface CallView {
  /** The same in every replay. The run itself is call 0. */
  readonly id: number;
  /** `factorial(3)`, with the arguments as they were when it began. */
  readonly text: string;
  readonly receiver?: string;
  readonly firstStep: number;
  /** Absent if the timeline ends first. */
  readonly lastStep?: number;
  /** Absent if it never ended, or if a `return` from further out left it. A procedure's result has no text. */
  readonly outcome?: { readonly kind: 'result' | 'exception'; readonly text: string };
  /** How many calls were made while it ran, at any depth. */
  readonly inside: number;
}

/** Up to `CALLS_PER_PAGE` of the calls that one call made itself. */
export interface CallPage {
  readonly parent: number;
  readonly page: number;
  readonly calls: readonly CallView[];
  readonly total: number;
}

export interface CallsRequest {
  /** At most one for each parent. */
  readonly pages: readonly Pick<CallPage, 'parent' | 'page'>[];
  /** Some of the calls that follow this step are listed too. */
  readonly step: number;
}

export interface RunningCall {
  readonly id: number;
  /** How many calls its parent made before it. */
  readonly index: number;
  readonly depth: number;
}

/** One run of a loop. */
export interface LoopView {
  readonly id: number;
  readonly place: Place;
  /** How many it has begun. */
  readonly turns: number;
}

export interface TraceCell {
  readonly text: string;
  /** The step at which the variable got this value, or else the first of the turn. */
  readonly step: number;
  readonly changed: boolean;
}

export interface TraceRow {
  /** Counts from 1. */
  readonly turn: number;
  readonly firstStep: number;
  /** The values at the end of the turn, one for each column. A variable that had none has no cell. */
  readonly cells: readonly (TraceCell | undefined)[];
  readonly inner: readonly LoopView[];
}

/** Up to `TURNS_PER_PAGE` turns of one run of a loop. */
export interface TraceTable extends LoopView {
  readonly page: number;
  readonly firstStep: number;
  /** Absent if the timeline ends first. */
  readonly lastStep?: number;
  readonly outer?: LoopView;
  readonly columns: readonly string[];
  /** The values before the first of the rows. */
  readonly before: TraceRow['cells'];
  readonly rows: readonly TraceRow[];
}

/** What a stopped run was busy with. */
export interface Whereabouts {
  readonly loop?: LoopView;
  /** Its place is where it was made. */
  readonly call?: { readonly text: string; readonly place: Place };
  /** How far the replay had got. */
  readonly steps: number;
  /** Whether the replay caught up with the run. If not, the run may have gone on to something else. */
  readonly isExact: boolean;
  readonly canGoOn: boolean;
}

/** Something in a file that the pointer rests on, as seen from one call at one step. */
export interface ValueQuery {
  readonly file: string;
  readonly offset: number;
  /** The smallest node of the tree at the offset. */
  readonly expression: Span;
  readonly step: number;
  readonly frame: number;
}

export interface PointedValue {
  /** For a variable that the call can see, what it holds. */
  readonly now?: string;
  /** The latest step, up to the one asked about, at which it had a value. */
  readonly last?: { readonly step: number; readonly text: string };
}

export type ProvenanceQuery =
  | { readonly kind: 'variable'; readonly variable: VariableId; readonly step: number }
  | { readonly kind: 'object'; readonly serial: number; readonly step: number }
  | { readonly kind: 'element'; readonly serial: number; readonly index: number; readonly step: number }
  // The values that the operation was given whose exception nothing caught.
  | { readonly kind: 'failure' };

/** One move of a value: an assignment, an argument, a result, or its making. */
export interface HopView {
  readonly sentence: string;
  readonly step: number;
  readonly place: Place;
}

/** Where a value came from. */
export interface Provenance {
  /** The code whose value it is, between backticks, for one of a failure's values. */
  readonly subject?: string;
  readonly value: string;
  /** Latest first. They stop where a library handed the value over, so there may be none. */
  readonly hops: readonly HopView[];
}
