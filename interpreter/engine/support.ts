// What emitted code calls, in every mode.
import type { Site } from '../core/core';
import type { Activation, Closure, RoutineFacts } from './activation';
import { raise } from './calls';
import { NonLocalReturn, returning, Thrown } from './signals';
import { state } from './state';
import type { Value } from './values';

/** The calls under way at a site, innermost first: those of the blocks that run in place there, and the routine's own. */
export function callsAt(innermost: Site | undefined): Site[] {
  const sites: Site[] = [];
  for (let site = innermost; site; site = site.inlinedAt) sites.push(site);
  return sites;
}

/** Notes that an exception is leaving a call that had reached this site. */
export function unwind(error: unknown, site: Site | undefined): unknown {
  if (error instanceof Thrown) {
    if (site && !error.held) error.trace.push(...callsAt(site));
    error.held = false;
  }
  return error;
}

/** Notes where a call was when an exception reached its `try`, because the handler is about to move it on. */
function hold(thrown: Thrown, site: Site | undefined): void {
  if (!site || thrown.held) return;
  thrown.trace.push(...callsAt(site));
  thrown.held = true;
}

/** Returns the exception for a handler to look at, and passes on whatever a program may not catch. */
export function intercept(error: unknown, site: Site | undefined): Thrown {
  if (!(error instanceof Thrown && error.catchable)) throw error;
  hold(error, site);
  return error;
}

/** Whether a `finally` runs for this. It does not when the whole run is being halted. */
export function cleansUp(error: unknown, site: Site | undefined): boolean {
  if (error instanceof Thrown) hold(error, site);
  return error instanceof Thrown ? error.catchable : error instanceof NonLocalReturn;
}

export function returnTo(target: NonLocalReturn, result: Value, routine: string): never {
  if (!target.live && state.runtime.returnedTwice) raise(state.runtime.returnedTwice(routine));
  target.result = result;
  throw target;
}

/** Like `returnTo`, for a block whose caller is ready to be given a `NonLocalReturn`. */
export function passReturn(target: NonLocalReturn, result: Value, routine: string): NonLocalReturn {
  if (!target.live) returnTo(target, result, routine);
  target.result = result;
  return target;
}

/** Whether the caller of this method, which has just been entered, is ready to be given a `NonLocalReturn`. */
export function isExpected(callee: unknown): boolean {
  if (returning.callee !== callee) return false;
  returning.callee = undefined;
  return true;
}

export function uninitialised(name: string): never {
  return raise(state.runtime.uninitialised(name));
}

export function closure(lambda: Closure, facts: RoutineFacts, activation: Activation | undefined): Closure {
  lambda.facts = facts;
  lambda.activation = activation;
  return lambda;
}

export const isSafe = (number: number): boolean => Math.abs(number) <= Number.MAX_SAFE_INTEGER;
