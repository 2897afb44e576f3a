// The one intermediate form. Every language is lowered to it, and the engine reads nothing else.
import type { LineMap, Span } from '../source/span';

export interface Source {
  readonly file: string;
  readonly lines: LineMap;
  /** A library's code takes no steps, and is left out of call stacks. */
  readonly library: boolean;
}

/** A place where code can fail or take a step. */
export interface Site {
  readonly source: Source;
  readonly span: Span;
  /** The method or block around it, as a call stack names it. */
  readonly routine: string;
}

/** One request that an object answers. */
export interface Feature {
  readonly selector: string;
  readonly visibility: 'public' | 'confidential';
  /** These are for reflection, and natives have none. */
  readonly parameters?: readonly string[];
  readonly typeParameters?: readonly string[];
  /** The parent or trait that it came from, if it was not written in the object itself. */
  readonly origin?: string;
}
