import type { Site } from '../core/core';
import { argumentTexts, callText, lacksDescription } from '../engine/call-text';
import type { Frame } from '../engine/frame';
import type { CallRecord } from '../engine/records';
import type { Thrown } from '../engine/signals';
import type { FrameView } from './views';

// Longer cycles of calls are rare, and looking for them costs time at every frame.
const LONGEST_CYCLE = 6;
// Recursion that follows no cycle still has to fit in a pane.
const MOST_FRAMES = 200;
const UNFOLDED_IN_TRACE = 3;

/** How many times in a row the `length` sites from `start` occur. */
function occurrences(sites: readonly (Site | undefined)[], start: number, length: number): number {
  let end = start + length;
  while (end < sites.length && samePlace(sites[end], sites[end - length])) end += 1;
  return Math.floor((end - start) / length);
}

const samePlace = (a: Site | undefined, b: Site | undefined): boolean =>
  a?.source === b?.source && a?.span.from === b?.span.from && a?.span.to === b?.span.to;

/** The frames of the student's own code, innermost first. The innermost may have taken steps but reached no site. */
export function framesFrom(innermost: Frame | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let frame = innermost; frame; frame = frame.caller)
    if (frame.site || (frame === innermost && frame.facts?.sites)) frames.push(frame);
  return frames;
}

export function nameOf({ routine }: Site, call: CallRecord | undefined): string {
  // Its arguments as they are now might not be what it was given.
  if (!call || lacksDescription(call)) return routine;
  const hasNoName = call.signature?.anonymous;
  if (hasNoName && argumentTexts(call).length === 0) return routine;
  return hasNoName ? `${routine}, given ${argumentTexts(call).join(', ')}` : callText(call);
}

/** Which frames to list. Of a group that occurs more than `unfolded` times in a row, those of its first and last time. */
function fold(sites: readonly (Site | undefined)[], unfolded: number): Pick<FrameView, 'index' | 'repeats'>[] {
  const listed: Pick<FrameView, 'index' | 'repeats'>[] = [];
  const list = (from: number, count: number): void => {
    for (let index = from; index < from + count; index++) listed.push({ index });
  };
  for (let start = 0; start < sites.length;) {
    if (listed.length >= MOST_FRAMES) return [...listed, { index: sites.length - 1 }];
    let length = 1;
    while (length <= LONGEST_CYCLE && occurrences(sites, start, length) <= unfolded) length += 1;
    if (length > LONGEST_CYCLE) {
      list(start++, 1);
      continue;
    }
    const times = occurrences(sites, start, length);
    list(start, length - 1);
    listed.push({ index: start + length - 1, repeats: { frames: length, times: times - 2 } });
    start += length * times;
    list(start - length, length);
  }
  return listed;
}

/** Lists a call stack, innermost first. Given the frame at each site, it names the calls with their arguments. */
export function foldStack(
  sites: readonly Site[],
  frames: readonly Frame[] = [],
  unfolded = UNFOLDED_IN_TRACE,
): FrameView[] {
  return fold(sites, unfolded).map((listed) => {
    const site = sites[listed.index];
    return { file: site.source.file, span: site.span, name: nameOf(site, frames.at(listed.index)?.ownCall), ...listed };
  });
}

/** The calls that a list of these frames may name. Which those are depends a little on where the innermost has got to. */
export function callsShown(frames: readonly Frame[], unfolded = UNFOLDED_IN_TRACE): CallRecord[] {
  const listed = fold(
    frames.map(({ site }) => site),
    unfolded,
  );
  const near = listed.flatMap(({ index }) => frames.slice(Math.max(0, index - LONGEST_CYCLE), index + LONGEST_CYCLE));
  return [...near, ...frames.slice(0, 2 * LONGEST_CYCLE * unfolded)].flatMap(({ ownCall }) => ownCall ?? []);
}

/** The calls that an exception has left. They have their arguments if it was raised in the watched mode. */
export function traceOf({ trace, origin }: Thrown, raisedIn = origin): FrameView[] {
  const frames = framesFrom(raisedIn);
  return foldStack(trace, frames.length === trace.length ? frames : []);
}
