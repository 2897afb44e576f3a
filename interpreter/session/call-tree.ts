// Collects parts of the tree of calls while a replay goes by. How much it keeps depends on the request, and not on the run.
import { callText, showBriefly } from '../engine/call-text';
import { kindOf } from '../engine/exception-steps';
import { machine } from '../engine/machine';
import type { Watcher } from '../engine/watcher';
import type { CallRecord } from '../engine/records';
import { Thrown } from '../engine/signals';
import { keepingSerials } from '../engine/state';
import type { Value } from '../engine/values';
import { CALLS_PER_PAGE } from '../source/limits';
import type { CallPage, CallsRequest, CallView, RunningCall } from './views';

// Calls that were not asked for are listed too, so that most steps and most unfolding need no replay.
const EXTRA_UNDER_PAGE = 60;
const EXTRA_AFTER_STEP = 400;
const EXTRA_LEVELS = 3;

// A deeper stack is drawn from part of the way down. The top moves this many calls at a time, so that it seldom moves.
const DEPTH_STRIDE = 20;

// Boxes stand side by side, so they have less room than a line of the stack.
const SHORT_VALUE = 24;

type Growing<View> = { -readonly [Key in keyof View]: View[Key] };

function receiverOf({ signature, values: [receiver] }: CallRecord): string | undefined {
  const isShown = typeof receiver === 'object' && receiver.shape.kind === 'object';
  return isShown && !signature?.anonymous && !signature?.hidesReceiver ? showBriefly(receiver, SHORT_VALUE) : undefined;
}

function outcomeOf({ signature }: CallRecord, result: Value | undefined, signal: unknown): CallView['outcome'] {
  if (signal instanceof Thrown) return { kind: 'exception', text: kindOf(signal) };
  if (result === undefined) return undefined;
  return { kind: 'result', text: signature?.hidesResult ? '' : showBriefly(result, SHORT_VALUE) };
}

export function callCollector({ pages, step }: CallsRequest): { watcher: Watcher; finish: () => CallPage[] } {
  const wanted = new Map(pages.map(({ parent, page }) => [parent, page]));
  const listed = new Map<number, { parent: CallRecord; page: number; calls: CallView[] }>();
  const underWay = new Map<number, Growing<CallView>>();
  let extra = 0;
  let hasPassedStep = false;

  function open(parent: CallRecord): void {
    const page = wanted.get(parent.id);
    if (page !== undefined) extra = Math.max(extra, EXTRA_UNDER_PAGE);
    const isNearTop = parent.depth < EXTRA_LEVELS && parent.index < EXTRA_LEVELS;
    const isExtra = underWay.has(parent.id) && (extra > 0 || isNearTop);
    if (page !== undefined || isExtra) listed.set(parent.id, { parent, page: page ?? 0, calls: [] });
  }

  function call(record: CallRecord): void {
    const { id, index, parent } = record;
    if (!hasPassedStep && machine.steps >= step) {
      hasPassedStep = true;
      extra = EXTRA_AFTER_STEP;
    }
    if (parent && index === 0) open(parent);
    const siblings = parent && listed.get(parent.id);
    if (siblings?.page !== Math.floor(index / CALLS_PER_PAGE)) return;
    const described = keepingSerials(() => ({ text: callText(record), receiver: receiverOf(record) }));
    const view = { id, ...described, firstStep: machine.steps + 1, inside: 0 };
    siblings.calls.push(view);
    underWay.set(id, view);
    extra -= 1;
  }

  function callEnd(record: CallRecord, result: Value | undefined, signal: unknown): void {
    const view = underWay.get(record.id);
    if (!view) return;
    underWay.delete(record.id);
    view.inside = machine.callsBegun - record.id;
    view.lastStep = machine.steps;
    view.outcome = keepingSerials(() => outcomeOf(record, result, signal));
  }

  function finish(): CallPage[] {
    for (const view of underWay.values()) view.inside = machine.callsBegun - view.id;
    const found = [...listed.values()].map(({ parent, ...rest }) => ({
      ...rest,
      parent: parent.id,
      total: parent.children,
    }));
    const empty = pages.filter(({ parent }) => !listed.has(parent)).map((each) => ({ ...each, calls: [], total: 0 }));
    return [...found, ...empty];
  }

  return { watcher: { call, callEnd }, finish };
}

/** The calls that lead to this one, outermost first. The first is the run itself, unless the stack is deep. */
export function pathTo(innermost: CallRecord): RunningCall[] {
  const top = Math.max(0, Math.floor(innermost.depth / DEPTH_STRIDE) - 1) * DEPTH_STRIDE;
  const path: RunningCall[] = [];
  for (let call: CallRecord | undefined = innermost; call && call.depth >= top; call = call.parent)
    path.unshift({ id: call.id, index: call.index, depth: call.depth });
  return path;
}
