import type { Site } from '../core/core';
import type { FrameView } from './views';

// Longer cycles of calls are rare, and looking for them costs time at every frame.
const LONGEST_CYCLE = 6;
// Recursion that follows no cycle still has to fit in a pane.
const MOST_FRAMES = 200;

/** How many times in a row the `length` sites from `start` occur. */
function occurrences(sites: readonly Site[], start: number, length: number): number {
  let end = start + length;
  while (end < sites.length && samePlace(sites[end], sites[end - length])) end += 1;
  return Math.floor((end - start) / length);
}

const samePlace = (a: Site, b: Site): boolean =>
  a.source === b.source && a.span.from === b.span.from && a.span.to === b.span.to;

/** Lists a call stack, innermost first, folding any group of frames that occurs more than `unfolded` times in a row. */
export function foldStack(sites: readonly Site[], unfolded = 3): FrameView[] {
  const frameAt = (index: number): FrameView => {
    const { source, span, routine } = sites[index];
    return { file: source.file, span, name: routine, index };
  };
  const frames: FrameView[] = [];
  for (let start = 0; start < sites.length;) {
    if (frames.length >= MOST_FRAMES) return [...frames, frameAt(sites.length - 1)];
    let length = 1;
    while (length <= LONGEST_CYCLE && occurrences(sites, start, length) <= unfolded) length += 1;
    if (length > LONGEST_CYCLE) {
      frames.push(frameAt(start++));
      continue;
    }
    const times = occurrences(sites, start, length);
    for (let index = start; index < start + length - 1; index++) frames.push(frameAt(index));
    frames.push({ ...frameAt(start + length - 1), repeats: { frames: length, times: times - 1 } });
    start += length * times;
  }
  return frames;
}
