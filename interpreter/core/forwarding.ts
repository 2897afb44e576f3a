// For a language whose global methods belong to one object. An entry of a prompt has an object of its own, which passes on
// the requests for methods that were declared before it.
import { read, requestInside } from './build';
import type { ClassLayout, Routine } from './core';
import { hiddenParameter } from './instrumentation';

/** By selector. */
export type Forwarders = ReadonlyMap<string, Routine>;

/** Adds to the `earlier` forwarders one for each method that a module's object declares itself. */
export function forwardersTo({ scope, members, methods }: ClassLayout, earlier: Forwarders = new Map()): Forwarders {
  const forwarders = new Map(earlier);
  for (const { selector, original } of members) {
    const target = methods.get(original) as Routine;
    if (target === earlier.get(selector)) continue;
    const variables = target.scope.variables
      .filter(({ role }) => role === 'parameter')
      .map(({ name }) => hiddenParameter(name));
    const body = requestInside(read(scope.variables[0]), selector, variables.map(read));
    forwarders.set(selector, { name: target.name, scope: { variables }, body });
  }
  return forwarders;
}
