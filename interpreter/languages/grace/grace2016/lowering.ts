// What `#pragma grace2016` changes in the core.
import { array, call, callReentrant } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Context } from '../lowering/context';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import type { Found } from '../names/lookup';
import type { Feature } from '../names/scope';
import { gathered } from './arity';
import { variadicParts } from './names';
import { insideSender, surplus } from './variadic';

/** In a 2016 file, a request that an older method may answer. Otherwise undefined. */
export function olderRequest(request: core.Expression, { module }: Context): core.Expression | undefined {
  if (request.kind !== 'request') return undefined;
  const sender = module.unit.older?.runtime.olderSender(request.selector, request.inside);
  return sender && callReentrant(sender, [request.receiver, ...request.args], request.site);
}

/** In a 2016 file, `for` also goes through what has an iterator but no `do(_)`. */
export function loopSource(collection: core.Expression, { module }: Context): core.Expression {
  const runtime = module.unit.older?.runtime;
  return runtime ? call(runtime.loopSource, [collection]) : collection;
}

/** Whether a method has a `*` parameter and may be overridden, so that only the run can share out the arguments. */
export const isOpenVariadic = ({ scope, feature, definition }: Found): boolean =>
  scope.kind === 'object' && feature?.visibility !== 'private' && variadicParts(definition) !== undefined;

export const requestOpenVariadic = ({ selector, receiver, args, site }: core.Request): core.Expression =>
  callReentrant(insideSender(selector), [receiver, ...args], site);

/** The arguments of a request with this selector, one for each of the feature's parameters. */
export function argumentsFor(
  feature: Feature | undefined,
  requested: string,
  args: core.Expression[],
): core.Expression[] {
  const variadic = feature && variadicParts(feature.definition);
  if (!variadic) return args;
  return gathered(feature.selector, variadic, requested, args, (rest) => call(surplus, [array(rest)]));
}

/** An object whose parent is known only when the program runs may override whatever has the name of one of its features. */
export function openToLateHeirs(units: readonly Unit[]): Definition[] {
  if (!units.some(({ older }) => older)) return [];
  const objects = units
    .flatMap(({ resolved }) => [...resolved.scope.module.scopes.values()])
    .filter(({ isObject }) => isObject);
  const heirs = objects.flatMap(({ composition }) => (composition?.hasLateParent ? composition : []));
  return objects
    .flatMap(({ definitions }) => [...definitions])
    .filter(([selector, own]) => heirs.some(({ features }) => (features.get(selector)?.definition ?? own) !== own))
    .map(([, own]) => own);
}
