import { create } from 'zustand';
import type { Moment, Place } from '../../interpreter';

interface Stepping {
  /** The step that the panes show. With none, they show the text at the cursor and the whole output. */
  readonly moment?: Moment;
  /** The lines marked in the editor's gutter, each as the span of the whole line in the present text. */
  readonly breakpoints: readonly Place[];
  /** The step that a link asked for. The timeline opens there after the next run, and clears it. */
  readonly linkedStep?: number;
  readonly linkCountsExceptions?: boolean;
}

export const useStepping = create<Stepping>(() => ({ breakpoints: [] }));

export const showMoment = (moment: Moment | undefined): void => useStepping.setState({ moment });

export const setBreakpoints = (breakpoints: readonly Place[]): void => useStepping.setState({ breakpoints });

export const setLinkedStep = (linkedStep: number | undefined, linkCountsExceptions = false): void =>
  useStepping.setState({ linkedStep, linkCountsExceptions });
