// An inherited name beats an enclosing one. If the parent is known only when the program runs, so is the winner.
import { call, callReentrant, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { objectFor } from '../lowering/classes';
import type { Context } from '../lowering/context';
import { searchPath, type Found } from '../names/lookup';
import type { Scope } from '../names/scope';
import { insideSender, insideTest } from './variadic';

/** The objects with such a parent that the search for a name passed through, from the outermost inwards. */
export function lateHeirsBefore(found: Found, { scope: start, module }: Context): Scope[] {
  const heirs: Scope[] = [];
  if (!module.unit.older || found.definition.kind === 'type') return heirs;
  for (const { scope, underConstruction } of searchPath(start)) {
    if (scope === found.scope) return heirs;
    if (!underConstruction && scope.composition?.hasLateParent) heirs.unshift(scope);
  }
  return [];
}

/** Makes the request of the innermost heir that has inherited the method. The arguments must be evaluated already. */
export function unlessInherited(
  heirs: readonly Scope[],
  { selector, args, site }: Pick<core.Request, 'selector' | 'args' | 'site'>,
  enclosing: core.Expression,
  context: Context,
): core.Expression {
  return heirs.reduce((otherwise, heir) => {
    const object = objectFor(heir, context);
    const inherited = callReentrant(insideSender(selector), [object, ...args], site);
    return when(call(insideTest(selector), [object]), inherited, otherwise);
  }, enclosing);
}
