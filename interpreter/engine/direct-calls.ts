// The calls that the deep mode makes on the JavaScript stack. Past a fixed depth, the machine takes over until they return.
import type { Site } from '../core/core';
import { callsAt } from './support';

// A browser's worker has a small stack, and natives take room on it between these calls.
export const MOST_DIRECT_CALLS = 400;

interface DirectFrame {
  /** The index of the site that it has reached. Emitted code keeps it up to date. */
  at: number;
  /** Undefined for code that the student did not write. */
  sites: readonly Site[] | undefined;
}

class DirectCalls {
  depth = 0;
  /** They are made once and reused, so that a call allocates nothing. */
  private readonly frames = Array.from({ length: MOST_DIRECT_CALLS }, (): DirectFrame => ({
    at: -1,
    sites: undefined,
  }));

  /** The caller lowers `depth` again when it leaves. */
  enter(sites: readonly Site[] | undefined): DirectFrame {
    const frame = this.frames[this.depth++];
    frame.at = -1;
    // Storing a reference costs more than comparing one, and a loop makes the same call again and again.
    if (frame.sites !== sites) frame.sites = sites;
    return frame;
  }

  /** Where each of the student's calls among the first `count` has got to, innermost first. */
  sites(count = this.depth): Site[] {
    return this.frames
      .slice(0, count)
      .reverse()
      .flatMap(({ sites, at }) => callsAt(sites?.[at]));
  }

  /** With the blocks that run in place. */
  countCalls(): number {
    const frames = this.frames.slice(0, this.depth);
    return frames.reduce((count, { sites, at }) => count + Math.max(1, callsAt(sites?.[at]).length), 0);
  }
}

export const direct = new DirectCalls();
