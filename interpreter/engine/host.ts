import type { FileReader } from '../project/project';

export type Stream = 'output' | 'error';

/** All that a program can reach of the world. */
export interface Host {
  write(text: string, stream: Stream): void;
  /** A line without its ending, null at the end of the input, or undefined if the user must first be asked. */
  readLine(): string | null | undefined;
  /** Milliseconds since 1970. */
  now(): number;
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
  /** How many UTF-16 units the host has been given. A replay does not write them again. */
  written: number;
}

export const newJournal = (seed: number = Math.floor(Math.random() * 2 ** 32)): Journal => ({
  seed,
  inputs: [],
  clock: [],
  written: 0,
});
