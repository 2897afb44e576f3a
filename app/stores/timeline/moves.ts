// Every way of moving through the open run. Each sets the step at once, and the worker then describes that step.
import type { Direction, Extent, StepQuery, VariableId } from '../../../interpreter';
import { clamp } from '../../components/drawing/camera';
import { showMoment, useStepping } from '../stepping-store';
import type { Replay } from './replay';
import { numeral, useTimeline } from './timeline-store';

const { getState, setState } = useTimeline;

let replay: Replay | undefined;

/** Counts moves, so that a slow search cannot undo a later one. */
let moves = 0;

export function setReplay(opened: Replay | undefined): void {
  replay = opened;
  leave();
}

/** Acts once the steps have been counted, unless another run has been opened by then. */
function whenCounted(act: (open: Replay, extent: Extent) => void): void {
  const open = replay;
  void open?.extent.then((extent) => open === replay && act(open, extent));
}

function show(): void {
  whenCounted((open, extent) => {
    const { step, frame, unfolded } = getState();
    // Away from the timeline, the diagram shows how the run ended.
    if (step === undefined && !unfolded) return open.withdraw('show');
    open.show(step ?? extent.steps, { frame, diagram: unfolded && { unfolded } }, (moment) => {
      if (open !== replay) return;
      setState({ diagram: moment.diagram && { step: moment.step, boxes: moment.diagram } });
      if (step !== undefined && getState().step !== undefined) showMoment(moment);
    });
  });
}

function arrive(step: number, note?: string, frame = 0): void {
  moves++;
  replay?.withdraw('search');
  setState({ step, frame, note });
  show();
}

export function leave(): void {
  moves++;
  setState({ step: undefined, frame: 0, playing: false, note: undefined, history: undefined, provenance: undefined });
  showMoment(undefined);
  show();
}

export function goToStep(step: number, { frame = 0 } = {}): void {
  whenCounted((_, { steps }) => arrive(clamp(step, 0, steps), undefined, frame));
}

/** Away from the timeline, going forward starts at the beginning and going back starts at the end. */
const origin = (direction: Direction, { steps }: Extent): number =>
  getState().step ?? (direction === 'back' ? steps : 0);

export function stepOnce(direction: Direction): void {
  whenCounted((_, extent) =>
    arrive(clamp(origin(direction, extent) + (direction === 'back' ? -1 : 1), 0, extent.steps)),
  );
}

export function pause(): void {
  if (getState().playing) setState({ playing: false });
}

/** From the end of the run, or from outside the timeline, playing starts at the beginning. */
export function play(): void {
  const { step, extent } = getState();
  if (step !== undefined && step !== extent?.steps) return setState({ playing: true });
  setState({ playing: true, step: 0 });
  goToStep(1);
}

export function chooseFrame(frame: number): void {
  setState({ frame, playing: false });
  show();
}

function search(query: StepQuery, direction: Direction, otherwise: (extent: Extent) => void): void {
  whenCounted((open, extent) => {
    let asked = moves;
    pause();
    open.ask(
      'search',
      (timeline) => {
        asked = moves;
        return timeline.find(origin(direction, extent), query);
      },
      (step) => asked === moves && (step === undefined ? otherwise(extent) : arrive(step)),
    );
  });
}

export type JumpKind = 'statement' | 'over' | 'out' | 'breakpoint';

/** With nothing to stop at, a jump runs on to the end of the timeline, as a debugger would. */
export function jump(kind: JumpKind, direction: Direction): void {
  const lines = useStepping.getState().breakpoints;
  if (kind === 'breakpoint' && lines.length === 0) {
    return setState({ note: 'There are no breakpoints yet. Click in the margin beside a line to set one.' });
  }
  const note =
    kind === 'breakpoint' ? `No ${direction === 'back' ? 'earlier' : 'later'} breakpoint is reached.` : undefined;
  search(kind === 'breakpoint' ? { kind, direction, lines } : { kind, direction }, direction, ({ steps }) =>
    arrive(direction === 'back' ? 0 : steps, note),
  );
}

const pastLimit = (what: string, { steps }: Extent): string =>
  `${what} after step ${numeral(steps)}, where the timeline ends.`;

export function goToOutput(offset: number, { justBefore = false } = {}): void {
  search({ kind: 'output', offset, justBefore }, 'forward', (extent) =>
    arrive(extent.steps, pastLimit('That was printed', extent)),
  );
}

export function goToEvent(index: number): void {
  search({ kind: 'event', index }, 'back', () => arrive(0));
}

export function goToFailure(): void {
  search({ kind: 'failure' }, 'back', (extent) =>
    arrive(extent.steps, extent.end === 'limit' ? pastLimit('The run failed', extent) : undefined),
  );
}

export function goToChange(name: string, variable: VariableId): void {
  search({ kind: 'change', variable }, 'back', () => setState({ note: `Nothing has given \`${name}\` a value yet.` }));
}

export function listValues(name: string, variable: VariableId): void {
  whenCounted((open) => {
    const history = { name };
    setState({ history });
    open.ask(
      'history',
      (timeline) => timeline.history(variable),
      (values) => getState().history === history && setState({ history: { name, values } }),
    );
  });
}

export const closeHistory = (): void => setState({ history: undefined });

/** Asks for the diagram with every moment, or with undefined stops asking. */
export function wantDiagram(unfolded: readonly string[] | undefined): void {
  setState({ unfolded });
  if (unfolded) show();
  else setState({ diagram: undefined });
}

/** Puts a question about the open run. The answer is dropped if another run has been opened by then. */
export const askTimeline: Replay['ask'] = (...question) => whenCounted((open) => open.ask(...question));
