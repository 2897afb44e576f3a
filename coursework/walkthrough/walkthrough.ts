import type { Recording } from '../prediction/replay';
import type { Span } from '../../interpreter/source/span';

/** Places in a file, with the text that the file had when they were recorded. A later text is compared with that one. */
export interface Anchor {
  readonly file: string;
  readonly text: string;
  readonly span: Span;
  /** For a step, what was selected. For a node or a move, the start of its statement. */
  readonly also?: Span;
}

/** The run that a note was written about. */
export interface NotedRun extends Recording {
  /** Whether its author had to stop it. */
  readonly stopped?: boolean;
}

export type Pin =
  | {
      readonly kind: 'step';
      readonly role: string;
      readonly occurrence: number;
      readonly run: NotedRun;
      /** The index of the chosen call. */
      readonly frame: number;
      /** What the timeline said of the step, so that the author can be told if it changes. */
      readonly sentence: string;
      /** The `ask` of a prediction, if the note is a question. */
      readonly ask?: string;
    }
  | { readonly kind: 'start'; readonly run: NotedRun }
  // `role` is the kind of the node or the move, and `occurrence` counts those with the same span.
  | { readonly kind: 'node' | 'move'; readonly role: string; readonly occurrence: number };

export interface Note {
  /** Markdown. */
  readonly caption: string;
  readonly anchor: Anchor;
  readonly pin: Pin;
  /** Which panes and tabs to show. It has a version of its own, and only the page reads it. */
  readonly arrangement?: unknown;
}

export interface Walkthrough {
  readonly title: string;
  readonly notes: readonly Note[];
  /** Whether it opens for editing. A link's never does. */
  readonly editing?: boolean;
}

export const runOf = ({ pin }: Note): NotedRun | undefined => ('run' in pin ? pin.run : undefined);
