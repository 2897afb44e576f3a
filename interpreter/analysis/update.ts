// A project that has been brought up to date, in the shape that the page shows.

/** Something that has no rewrite, and is left for a person to do. */
export interface Leftover {
  /** In the updated text. */
  readonly line: number;
  /** Text between backticks is code. */
  readonly advice: string;
}

export interface FileUpdate {
  readonly name: string;
  readonly before: string;
  /** It does the same as `before`, and keeps its pragma for as long as anything is left. */
  readonly after: string;
  readonly leftovers: readonly Leftover[];
}
