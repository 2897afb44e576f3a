import { create } from 'zustand';
import type { Moment, Place } from '../../interpreter';

export type StepRequest =
  // The step that wrote the unit of output at this offset.
  | { readonly kind: 'output'; readonly offset: number }
  // The last step in the handling of this event of the journal.
  | { readonly kind: 'event'; readonly index: number }
  // The step just before the run failed.
  | { readonly kind: 'failure' };

interface Stepping {
  /** The step that the panes show. With none, they show the text at the cursor and the whole output. */
  readonly moment?: Moment;
  /** The lines marked in the editor's gutter, each as the span of the whole line in the present text. */
  readonly breakpoints: readonly Place[];
  /** The step that a link asked for. The timeline opens there after the next run, and clears it. */
  readonly linkedStep?: number;
  /** The latest request to the timeline. Each is a new object. */
  readonly request?: StepRequest;
}

export const useStepping = create<Stepping>(() => ({ breakpoints: [] }));

export const goToOutput = (offset: number): void => useStepping.setState({ request: { kind: 'output', offset } });

export const goToEvent = (index: number): void => useStepping.setState({ request: { kind: 'event', index } });

export const goToFailure = (): void => useStepping.setState({ request: { kind: 'failure' } });
