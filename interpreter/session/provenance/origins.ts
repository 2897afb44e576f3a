// What traced code calls as it runs. Beside each value travels its origin, the last of the hops that brought it there.
import type { Field, Routine, Site } from '../../core/core';
import type { Closure } from '../../engine/activation';
import { fieldKey } from '../../engine/keys';
import { machine } from '../../engine/machine';
import { keepingSerials, state } from '../../engine/state';
import { Instance } from '../../engine/values';

// A value can be passed on without end, so a longer chain keeps only this many hops at each of its ends.
const HOPS_AT_EACH_END = 6;
const MOST_HOPS = 4 * HOPS_AT_EACH_END;

export interface Statement {
  readonly site: Site;
  /** A `heading` stands for a routine whose result no statement gave. */
  form?: 'assignment' | 'loop' | 'heading';
}

export type Hop =
  // These begin a chain. An `answer` is a result that the student's code did not give, so the trail ends there.
  | { readonly kind: 'constant' | 'computed' | 'answer' | 'made' | 'noBranch' }
  | { readonly kind: 'assignment' | 'binding'; readonly name: string }
  | { readonly kind: 'argument'; readonly name: string; readonly routine: Routine }
  | { readonly kind: 'result'; readonly routine: Routine; readonly statement?: Statement }
  // Arithmetic on a NaN gives a NaN, so the operand is to blame.
  | { readonly kind: 'operand' }
  | { readonly kind: 'inserted' }
  | { readonly kind: 'gap'; readonly hops: number }
  // Not a hop of its own: it tells a routine which statement gave its result.
  | { readonly kind: 'statement'; readonly statement: Statement };

export interface Origin {
  readonly hop: Hop;
  readonly value: unknown;
  readonly site: Site;
  readonly step: number;
  readonly previous: Origin | undefined;
  readonly length: number;
}

type Known = Origin | undefined;

/** What is known, before the run, of a request or of a call of a native. */
export interface Operation {
  readonly site: Site | undefined;
  /** The nearest place in the student's code, which is its own site if it has one. */
  readonly near: Site | undefined;
  readonly selector?: string;
  readonly isCheck?: boolean;
  /** Where each operand is written, the receiver first. A literal has no step, and so no place. */
  readonly written: readonly (Site | undefined)[];
}

/** One performance of an operation. */
export interface Send {
  readonly operation: Operation;
  readonly values: readonly unknown[];
  readonly origins: readonly Known[];
  readonly nativeSerial: number;
  result: Known;
  isOver: boolean;
}

class Tracer {
  /** The send whose callee, if it has one, is the next routine to begin. */
  pending: Send | undefined;
  /** The latest send that has a site, for each height of the stack. */
  readonly sends: Send[] = [];
  readonly fields = new WeakMap<object, Map<Field, Known>>();
  /** The origins of the elements of an array, in which a native that chooses an overload is given the arguments. */
  readonly elements = new WeakMap<object, readonly Known[]>();
  readonly makers = new WeakMap<object, Origin>();
  onStore?: (slot: string, origin: Known) => void;
  /** Hears of each send as it begins, and again when it is over. */
  onSend?: (send: Send) => void;
  onMade?: (object: Instance, origin: Origin) => void;
}

export let tracer = new Tracer();

export const resetTracer = (): Tracer => (tracer = new Tracer());

export function* hopsOf(origin: Known): Generator<Origin> {
  for (let each = origin; each; each = each.previous) if (each.hop.kind !== 'statement') yield each;
}

function shortened(origin: Origin): Origin {
  const hops = [...hopsOf(origin)];
  const dropped = hops.slice(HOPS_AT_EACH_END, -HOPS_AT_EACH_END);
  const count = dropped.reduce((sum, { hop }) => sum + (hop.kind === 'gap' ? hop.hops : 1), 0);
  const gap: Origin = { ...dropped[0], hop: { kind: 'gap', hops: count } };
  return [...hops.slice(0, HOPS_AT_EACH_END), gap].reduceRight(
    (previous, each) => ({ ...each, previous, length: previous.length + 1 }),
    hops[hops.length - HOPS_AT_EACH_END],
  );
}

/** Unless it is told otherwise, a hop belongs to the next step, which is the one that shows it. */
function extend(hop: Hop, value: unknown, site: Site | undefined, before?: Origin, step = machine.steps + 1): Known {
  const previous = before?.hop.kind === 'statement' ? before.previous : before;
  if (!site) return previous;
  const origin = { hop, value, site, step, previous, length: (previous?.length ?? 0) + 1 };
  return origin.length > MOST_HOPS ? shortened(origin) : origin;
}

const makerOf = (value: unknown): Known => (value instanceof Instance ? tracer.makers.get(value) : undefined);

/** Untraced code may have replaced a value since its origin was noted. An object's making is known in any case. */
export const confirmed = (value: unknown, origin: Known): Known =>
  origin && Object.is(origin.value, value) ? origin : makerOf(value);

export const begun = (hop: Hop, value: unknown, site: Site | undefined): Known => extend(hop, value, site);

export const inserted = (value: unknown, site: Site | undefined, source: Known): Known =>
  extend({ kind: 'inserted' }, value, site, confirmed(value, source));

export function computed(value: unknown, site: Site | undefined, operands: readonly Known[]): Known {
  if (Array.isArray(value)) tracer.elements.set(value, operands);
  const culprit = Number.isNaN(value) ? operands.find((each) => Number.isNaN(each?.value)) : undefined;
  return extend({ kind: culprit ? 'operand' : 'computed' }, value, site, culprit);
}

/** A class makes all its objects in one place, so the `call` of it says more. */
export function made(object: Instance, where: Site | undefined, call?: Send): Known {
  const site = call?.operation.near ?? where;
  const origin = makerOf(object) ?? extend({ kind: 'made' }, object, site);
  if (origin) {
    tracer.makers.set(object, origin);
    tracer.onMade?.(object, origin);
  }
  return origin;
}

/** The innermost statement is the one that gave the value. */
export const ofStatement = (statement: Statement, value: unknown, origin: Known): Known =>
  origin?.hop.kind === 'statement' ? origin : extend({ kind: 'statement', statement }, value, statement.site, origin);

/** Code that the student did not write, such as a field's writer, is placed at the request that ran it. */
export function stored(
  hop: Hop | undefined,
  slot: string,
  value: unknown,
  origin: Known,
  site: Site | undefined,
  call: Send | undefined,
): Known {
  // A parameter that took its default was not passed anything.
  const isDefault = hop?.kind === 'argument' && !(origin && call?.origins.includes(origin));
  const actual: Hop | undefined = isDefault ? { kind: 'binding', name: hop.name } : hop;
  const result = actual ? extend(actual, value, site ?? call?.operation.near, origin) : origin;
  tracer.onStore?.(slot, result);
  return result;
}

export function storedInField(
  object: Instance,
  field: Field,
  value: unknown,
  origin: Known,
  site?: Site,
  call?: Send,
): void {
  const hop: Hop | undefined = field.declaration && { kind: 'assignment', name: field.name };
  const fields = tracer.fields.get(object) ?? new Map<Field, Known>();
  tracer.fields.set(object, fields.set(field, stored(hop, fieldKey(field), value, origin, site, call)));
}

export const ofField = (object: Instance, field: Field, value: unknown): Known =>
  confirmed(value, tracer.fields.get(object)?.get(field));

export function sending(operation: Operation, operands: readonly unknown[], known: readonly Known[]): Send {
  const spread = operation.selector
    ? undefined
    : operands.find((each, index) => index > 0 && Array.isArray(each) && tracer.elements.has(each));
  const values = Array.isArray(spread) ? [operands[0], ...(spread as unknown[])] : operands;
  const origins = spread ? [known[0], ...(tracer.elements.get(spread) ?? [])] : known;
  const send = {
    operation: spread ? { ...operation, written: [] } : operation,
    values,
    origins,
    nativeSerial: state.nativeSerial,
    result: undefined,
    isOver: false,
  };
  if (operation.site) tracer.sends[machine.frame?.height ?? 0] = send;
  tracer.onSend?.(send);
  return (tracer.pending = send);
}

function isBlockOf(receiver: unknown, routine: Routine): boolean {
  const view = receiver instanceof Instance ? keepingSerials(() => receiver.debugView()) : undefined;
  return view?.kind === 'block' && (view.lambda as Closure).facts?.routine === routine;
}

/**
 * Returns the send that called this routine. A library may stand between the two, and then there is none, unless it has
 * passed on the very receiver and all the arguments.
 */
export function arriving(routine: Routine, self: unknown, args: readonly unknown[]): Send | undefined {
  const send = tracer.pending;
  tracer.pending = undefined;
  if (!send || args.some((each, index) => each !== undefined && !Object.is(each, send.values[index + 1])))
    return undefined;
  const [receiver] = send.values;
  return (self === undefined ? isBlockOf(receiver, routine) : self === receiver) ? send : undefined;
}

export const operandOf = (call: Send | undefined, index: number, value: unknown): Known =>
  confirmed(value, call?.origins[index]);

export function leaving(
  call: Send | undefined,
  routine: Routine,
  value: unknown,
  origin: Known,
  fallback?: Statement,
): void {
  if (!call) return;
  const statement = origin?.hop.kind === 'statement' ? origin.hop.statement : fallback;
  const isPassedOn = !routine.signature && !statement;
  call.result = isPassedOn
    ? origin
    : extend(
        { kind: 'result', routine, statement },
        value,
        statement?.site ?? call.operation.near,
        origin,
        machine.steps,
      );
}

export function answered(send: Send, value: unknown): Known {
  const { operation, origins, values, result } = send;
  tracer.pending = undefined;
  send.isOver = true;
  tracer.onSend?.(send);
  if (result && Object.is(result.value, value)) return result;
  if (operation.isCheck && Object.is(values[0], value)) return origins[0];
  if (Number.isNaN(value) && values.some(Number.isNaN)) return computed(value, operation.near, origins);
  // Native objects are numbered downwards as they are made.
  const isNew = value instanceof Instance && (value.serial ?? 0) < send.nativeSerial && value.serial !== undefined;
  if (isNew && !makerOf(value) && value !== state.runtime.nothing) return made(value, operation.near);
  return extend({ kind: 'answer' }, value, operation.near, makerOf(value));
}
