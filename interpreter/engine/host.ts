import type { FileReader } from '../project/project';
import type { Allocation } from './allocation';
import type { Stage } from './stage';

export type Stream = 'output' | 'error';

/** Something that the user did to an item of the stage, or a timer that has run out. */
export interface WorldEvent {
  readonly type: string;
  /** The `id` of the item or the timer. */
  readonly target: number;
  /** In milliseconds since the program first waited for an event. */
  readonly time: number;
  readonly x?: number;
  readonly y?: number;
  /** Which key. */
  readonly code?: number;
  /** What a field or a choice now holds. */
  readonly text?: string;
}

/** All that a program can reach of the world. */
export interface Host {
  write(text: string, stream: Stream): void;
  /** A line without its ending, null at the end of the input, or undefined if the user must first be asked. */
  readLine(): string | null | undefined;
  /** Milliseconds since 1970. */
  now(): number;
  /** Whether the run must end because memory is about to run out. It is asked after about each megabyte that the run allocates. */
  isShortOfMemory?(allocation: Allocation): boolean;
  /** Hears of each change to what is drawn. It may take the changes when it likes. */
  readonly drew?: (stage: Stage) => void;
  readonly readFile: FileReader;
  /** The names directly inside one of the project's folders, the root being ''; undefined if there is no such folder. */
  listFolder?(name: string): readonly string[] | undefined;
}

/** All that makes one run differ from another. A run extends it, and a replay reads it back. */
export interface Journal {
  readonly seed: number;
  readonly inputs: (string | null)[];
  /** Pairs of a reading and how many times in a row it was read, because programs poll the clock in loops. */
  readonly clock: number[];
  readonly events: WorldEvent[];
  /** How many UTF-16 units the host has been given. A replay does not write them again. */
  written: number;
}

export const newJournal = (seed: number = Math.floor(Math.random() * 2 ** 32)): Journal => ({
  seed,
  inputs: [],
  clock: [],
  events: [],
  written: 0,
});
