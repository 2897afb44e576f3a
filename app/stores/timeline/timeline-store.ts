import { create } from 'zustand';
import type { DiagramBox, Extent, History, LoopView, Place, Provenance, Whereabouts } from '../../../interpreter';

/** Whether there is a run to step through, or else why not. */
export type Availability = 'ready' | 'no-run' | 'running' | 'rejected' | 'stale' | 'broken';

export interface VariableHistory {
  readonly name: string;
  /** Absent while the run is being replayed to collect them. */
  readonly values?: History;
}

export interface StepDiagram {
  readonly step: number;
  readonly boxes: readonly DiagramBox[];
}

interface TimelineState {
  readonly availability: Availability;
  /** Absent until the steps have been counted. */
  readonly extent?: Extent;
  /** The first run of each loop. */
  readonly loops?: readonly LoopView[];
  /** What a stopped run was busy with. */
  readonly whereabouts?: Whereabouts;
  /** The step that is wanted, which the moment on show follows. With none, the panes show the text and the whole run. */
  readonly step?: number;
  /** The index of the chosen call. */
  readonly frame: number;
  readonly playing: boolean;
  /** Why the last move went nowhere, or not where it was asked to. */
  readonly note?: string;
  readonly history?: VariableHistory;
  /** Where a value came from. Its `values` are absent while the run is being replayed to find out. */
  readonly provenance?: { readonly name?: string; readonly values?: readonly Provenance[] };
  /** The statements that never ran, while they are to be shaded. */
  readonly unreached?: readonly Place[];
  /** While the diagram is open: the boxes that the user has unfolded. */
  readonly unfolded?: readonly string[];
  readonly diagram?: StepDiagram;
}

export const useTimeline = create<TimelineState>(() => ({ availability: 'no-run', frame: 0, playing: false }));

export const numeral: (amount: number) => string = new Intl.NumberFormat('en').format;
