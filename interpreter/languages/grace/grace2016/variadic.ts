// A method with a `*` parameter serves requests from every file, so this much of the older runtime is always there.
import { missing, shapeOf } from '../../../engine/calls';
import { insideKey } from '../../../engine/keys';
import type { Method, Shape, Value } from '../../../engine/values';
import { Sequence } from '../runtime/collections';
import { partsOf } from '../selectors';
import { accepts, gathered } from './arity';

/** The arguments for a `*` parameter. A request whose selector is the method's own passes its one argument bare. */
class Surplus extends Sequence {}

export const surplus = (values: Value[]): Value => new Surplus(values);

export const restParameter = (given: Value): Value => new Sequence(given instanceof Surplus ? given.elements : [given]);

function findVariadic({ features, table }: Shape, requested: string, isInside = false): Method | undefined {
  for (const { selector, visibility, parameters = [] } of features.values()) {
    if ((visibility !== 'public' && !isInside) || !parameters.some((name) => name.startsWith('*'))) continue;
    let end = 0;
    const variadic = partsOf(selector).map(({ arity }) => arity > 0 && parameters[(end += arity) - 1].startsWith('*'));
    if (!accepts(selector, variadic, requested)) continue;
    const method = table[insideKey(selector)] as Method;
    return (self, ...args) => method(self, ...gathered(selector, variadic, requested, args, surplus));
  }
  return undefined;
}

const found = new WeakMap<Shape, Map<string, Method | undefined>>();

export function variadicMethod(receiver: Value, selector: string, isInside = false): Method | undefined {
  const shape = shapeOf(receiver);
  if (isInside) return findVariadic(shape, selector, true);
  const known = found.get(shape) ?? new Map<string, Method | undefined>();
  if (!known.has(selector)) found.set(shape, known.set(selector, findVariadic(shape, selector)));
  return known.get(selector);
}

/** Makes a request from inside an object, whose heir may have a method with just this number of parameters. */
export function insideSender(selector: string): Method {
  const methods = new WeakMap<Shape, Method>();
  const find = (shape: Shape): Method =>
    shape.features.has(selector)
      ? (shape.table[insideKey(selector)] as Method)
      : (findVariadic(shape, selector, true) ?? missing(selector));
  return (receiver, ...args) => {
    const shape = shapeOf(receiver);
    const method = methods.get(shape) ?? find(shape);
    methods.set(shape, method);
    return method(receiver, ...args);
  };
}

/** Makes a test of whether a request from inside an object would find a method. */
export function insideTest(selector: string): (object: Value) => boolean {
  const verdicts = new WeakMap<Shape, boolean>();
  return (object) => {
    const shape = shapeOf(object);
    if (!verdicts.has(shape))
      verdicts.set(shape, shape.features.has(selector) || findVariadic(shape, selector, true) !== undefined);
    return verdicts.get(shape) === true;
  };
}
