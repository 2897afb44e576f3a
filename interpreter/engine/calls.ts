// How native code makes requests. It is written once, and works in every mode.
import { interned, publicKey } from './keys';
import { Thrown } from './signals';
import { state } from './state';
import type { Method, Outcome, Shape, Task, Value } from './values';

export function shapeOf(value: Value): Shape {
  if (typeof value === 'object') return value.shape;
  const { runtime } = state;
  return typeof value === 'number' ? runtime.number : typeof value === 'string' ? runtime.string : runtime.boolean;
}

export function raise(exception: Value): never {
  throw new Thrown(exception);
}

/** Stands in for a method that the receiver lacks. */
export const missing =
  (selector: string): Method =>
  (self, ...args) =>
    state.runtime.substitute?.(self, selector)?.(self, ...args) ??
    raise(state.runtime.notUnderstood(self, selector, args));

/** A function that makes this request. Make it once, outside any loop: `const asString = sender('asString')`. */
export function sender(selector: string): Method {
  const key = interned(publicKey(selector));
  const absent = missing(selector);
  return (receiver, ...args) => {
    const table = typeof receiver === 'object' ? (receiver as unknown as Shape['table']) : shapeOf(receiver).table;
    return (table[key] ?? absent)(receiver, ...args);
  };
}

export const respondsTo = (value: Value, selector: string): boolean =>
  shapeOf(value).features.get(selector)?.visibility === 'public';

/** Lets a plain native method fall back on a task, when its quick way does not apply. */
export const perform = (task: Task): Outcome => state.perform(task);

function* requestAndCheck(request: Method, check: Check, receiver: Value, args: Value[]): Task {
  return check(yield request(receiver, ...args), receiver);
}

type Check = (result: Value, receiver: Value) => Value;

/** Like `sender`, for a request whose result is to be checked. It needs a task only while a call can be suspended. */
export function checkingSender(selector: string, check: Check): Method {
  const request = sender(selector);
  return (receiver, ...args) =>
    state.suspending
      ? perform(requestAndCheck(request, check, receiver, args))
      : check(request(receiver, ...args) as Value, receiver);
}
