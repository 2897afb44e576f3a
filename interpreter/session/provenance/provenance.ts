// Says where a value came from, by a replay in which each value carries its origin. No other run pays for that.
import type { Site } from '../../core/core';
import { shapeOf } from '../../engine/calls';
import type { Execution } from '../../engine/execution';
import { machine } from '../../engine/machine';
import type { Watcher } from '../../engine/watcher';
import { showBriefly } from '../../engine/call-text';
import { keepingSerials, state } from '../../engine/state';
import { Instance, type Value } from '../../engine/values';
import type { FileDiagnostic, Note } from '../../source/diagnostic';
import { encloses } from '../../source/span';
import type { Provenance } from '../views';
import { ElementOrigins, slotsOf } from './elements';
import { causeOf, describeHops, quoted } from './messages';
import { resetTracer, tracer, type Origin, type Send } from './origins';

// An error must not keep the student waiting, so a longer run's has no note. The page can still be asked.
const MOST_STEPS_FOR_A_NOTE = 1_000_000;

/** Starts a replay whose code is traced. */
export type StartTracing = () => Execution;

/** The watcher is made once the tracer is ready. Returns whether the replay paused. */
function replay(start: StartTracing, until: number, watcher: () => Watcher): boolean {
  const execution = start();
  resetTracer();
  machine.watch(watcher(), until);
  const isPaused = execution.proceed().kind === 'paused';
  // What it holds may be large.
  resetTracer();
  return isPaused;
}

const isValue = (value: unknown): value is Value =>
  value instanceof Instance || ['number', 'string', 'boolean'].includes(typeof value);

const describe = (value: Value, origin: Origin | undefined, subject?: string): Provenance => ({
  subject,
  value: keepingSerials(() => showBriefly(value)),
  hops: describeHops(origin, value === state.runtime.nothing, machine.steps),
});

/** `watching` reports the writes of the variable that is asked about. */
export function provenanceOfVariable(
  start: StartTracing,
  step: number,
  watching: (onWrite: (value: Value | undefined, slot: string) => void) => Watcher,
): Provenance[] {
  let latest: { value: Value | undefined; slot: string; origin?: Origin; isAwaited: boolean } | undefined;
  replay(start, step, () => {
    tracer.onStore = (slot, origin) => {
      if (latest?.isAwaited && latest.slot === slot) latest = { ...latest, origin, isAwaited: false };
    };
    return watching((value, slot) => (latest = { value, slot, isAwaited: true }));
  });
  if (latest?.value === undefined) return [];
  return [describe(latest.value, Object.is(latest.origin?.value, latest.value) ? latest.origin : undefined)];
}

export function provenanceOfObject(start: StartTracing, step: number, serial: number): Provenance[] {
  let found: Origin | undefined;
  replay(start, step, () => {
    tracer.onMade = (object, origin) => {
      if (object.serial === serial) found = origin;
    };
    return {};
  });
  return found ? [describe(found.value as Value, found)] : [];
}

/** `index` counts the collection's elements or entries from 0. */
export function provenanceOfElement(start: StartTracing, step: number, serial: number, index: number): Provenance[] {
  let elements: ElementOrigins | undefined;
  let makers: WeakMap<object, Origin> | undefined;
  replay(start, step, () => {
    ({ makers } = tracer);
    tracer.onMade = (object, origin) => {
      if (object.serial === serial) elements ??= new ElementOrigins(object, origin);
    };
    tracer.onSend = (send) => {
      if (!elements || send.values[0] !== elements.collection) return;
      if (send.isOver) elements.answered(send);
      else elements.look();
    };
    return {};
  });
  const slot = elements && slotsOf(elements.collection, index + 1).at(index);
  if (slot?.[1] === undefined) return [];
  const [, value] = slot;
  return [describe(value, elements?.originOf(slot) ?? (typeof value === 'object' ? makers?.get(value) : undefined))];
}

interface Operand {
  readonly value: Value;
  readonly origin: Origin;
  readonly written: Site;
  readonly isSuspect: boolean;
  readonly view: Provenance;
}

const isNumeral = (value: Value): boolean => typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value);

function operandsOf({ operation, values, origins }: Send): Operand[] {
  const { selector, isCheck, written } = operation;
  // A parameter's type is checked inside the callee, but the caller is blamed.
  const { pending } = tracer;
  const misfit = pending?.operation.isCheck ? pending.origins[0] : undefined;
  return values.flatMap((value, index) => {
    const origin = origins[index];
    const place = written[index];
    if (!origin || !place || !isValue(value)) return [];
    const isRefused = index === 0 && (isCheck === true || (!!selector && !shapeOf(value).features.has(selector)));
    const isMisfit = misfit === origin || misfit?.previous === origin;
    const isSuspect =
      isRefused || isMisfit || value === state.runtime.nothing || Number.isNaN(value) || isNumeral(value);
    return [{ value, origin, written: place, isSuspect, view: describe(value, origin, quoted(place)) }];
  });
}

/** The operation that raised the first exception which nothing caught, if the replay gets that far. */
function failedOperation(start: StartTracing, until: number): { site: Site; operands: Operand[] } | undefined {
  let raised: { exception: unknown; site: Site; operands: Operand[] } | undefined;
  let isUncaught = false;
  replay(start, until, () => ({
    step(step) {
      if (!step.exception) return false;
      const exception = machine.lastValue;
      if (step.exception === 'raising') {
        const send = tracer.sends.at(machine.frame?.height ?? 0);
        const isUnderWay = send && !send.isOver && send.operation.site === machine.frame?.site;
        raised = { exception, site: step, operands: isUnderWay ? operandsOf(send) : [] };
      }
      isUncaught = step.exception === 'uncaught';
      if (isUncaught && raised?.exception !== exception) raised = undefined;
      return isUncaught;
    },
  }));
  return isUncaught ? raised : undefined;
}

/** The values that the failing operation was given, the suspect ones first. */
export const provenanceOfFailure = (start: StartTracing, until: number): Provenance[] =>
  (failedOperation(start, until)?.operands ?? [])
    .toSorted((a, b) => Number(b.isSuspect) - Number(a.isSuspect))
    .map(({ view }) => view);

/** Says why a value that has plainly caused this failure is what it is. */
export function notesOnFailure(start: StartTracing, { file, span, hint }: FileDiagnostic): Note[] {
  // A misspelt name is no fault of the value's.
  if (hint?.startsWith('Did you mean')) return [];
  const failed = failedOperation(start, MOST_STEPS_FOR_A_NOTE);
  if (failed?.site.source.file !== file || failed.site.span.from !== span.from) return [];
  return failed.operands.flatMap(({ origin, isSuspect, view }) => {
    const cause = isSuspect ? causeOf(origin, failed.site) : undefined;
    const isSameFile = cause?.site.source.file === file;
    // A note that only points at the failing code, or at the statement around it, adds nothing.
    const isHere =
      isSameFile &&
      origin.hop.kind !== 'result' &&
      (encloses(span, cause.site.span) || encloses(cause.site.span, span));
    if (!cause || isHere) return [];
    return [{ span: isSameFile ? cause.site.span : span, text: `${view.subject} is \`${view.value}\`${cause.text}` }];
  });
}
