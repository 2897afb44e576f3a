// Says which loop or call is keeping a paused replay busy.
import { callText, lacksDescription } from '../engine/call-text';
import type { Frame } from '../engine/frame';
import { machine } from '../engine/machine';
import type { LoopRecord } from '../engine/records';
import { framesFrom } from './stack';
import { loopView, placeOf } from './trace-table';
import type { Whereabouts } from './views';

/** Innermost first. */
export function loopsUnderWay(most = Infinity): LoopRecord[] {
  const loops: LoopRecord[] = [];
  for (let loop = machine.loop; loop && loops.length < most; loop = loop.outer) loops.push(loop);
  return loops;
}

/** An inner loop that keeps finishing is not the cause, so this is the innermost that has lasted for most of the run. */
function busiestLoop(): LoopRecord | undefined {
  const loops = loopsUnderWay();
  return loops.find(({ firstStep }) => firstStep <= machine.steps / 2) ?? loops.sort((a, b) => b.turns - a.turns).at(0);
}

/** The call that began a recursion, if there is one under way. */
function startOfRecursion(frames: readonly Frame[]): Frame | undefined {
  const innermost = new Map(frames.toReversed().map((frame) => [frame.call.signature, frame]));
  return frames.findLast((frame) => innermost.get(frame.call.signature) !== frame);
}

function callView(frame: Frame): Whereabouts['call'] {
  const site = framesFrom(frame.caller).at(0)?.site ?? frame.site;
  const text = lacksDescription(frame.call) ? frame.facts?.routine.name : callText(frame.call);
  return site && text ? { text, place: placeOf(site) } : undefined;
}

export function describeWhereabouts(): Pick<Whereabouts, 'loop' | 'call'> {
  const calls = framesFrom(machine.frame).filter((frame) => frame.ownCall && !frame.call.signature?.anonymous);
  const recursion = startOfRecursion(calls);
  const busiest = busiestLoop();
  // A loop that is still on its first turn is only waiting for the recursion.
  const loop = recursion && busiest?.turns === 1 ? undefined : busiest;
  const call = recursion ?? (loop ? calls.find((frame) => frame.call.id <= loop.call.id) : calls.at(0));
  return { loop: loop && loopView(loop), call: call && callView(call) };
}
