import type { Feature } from '../core/core';
import { perform } from './calls';
import { insideKey, publicKey } from './keys';
import { world } from './state';
import { Instance, type Method, type MethodTable, type Outcome, type Shape, type Task, type Value } from './values';

/** Methods by selector. One that makes requests is a generator, unless its only request is the last thing it does. */
export type NativeMethods<Self> = Readonly<Record<string, (self: Self, ...args: Value[]) => Outcome | Task>>;

export interface NativeOptions {
  readonly confidential?: readonly string[];
}

const GeneratorFunction = function* (): Task<void> {}.constructor;

/** Makes a generator callable like any other method. */
export function callable<Args extends unknown[]>(
  native: (...args: Args) => Outcome | Task,
): (...args: Args) => Outcome {
  if (native instanceof GeneratorFunction) return (...args) => perform(native(...args) as Task);
  return native as (...args: Args) => Outcome;
}

export function install(table: MethodTable, feature: Feature, method: Method): void {
  table[insideKey(feature.selector)] = method;
  if (feature.visibility === 'public') table[publicKey(feature.selector)] = method;
}

function shapeOn<Self>(prototype: object, name: string, methods: NativeMethods<Self>, options: NativeOptions): Shape {
  const table = prototype as MethodTable;
  const features = new Map<string, Feature>();
  for (const [selector, native] of Object.entries(methods)) {
    const visibility = options.confidential?.includes(selector) ? 'confidential' : 'public';
    const feature: Feature = { selector, visibility };
    features.set(selector, feature);
    install(table, feature, callable(native) as Method);
  }
  const shape: Shape = { name, kind: 'native', features, table, matchCache: [] };
  Object.assign(prototype, { shape });
  return shape;
}

/** Gives a class its methods. They are not inherited by a subclass's shape, so spread them into its own. */
export const defineClass = <Self extends Instance>(
  type: { readonly prototype: Self },
  name: string,
  methods: NativeMethods<Self>,
  options: NativeOptions = {},
): Shape => shapeOn(type.prototype, name, methods, options);

/** The methods of JavaScript numbers, strings or booleans, or the base of constructed objects. */
export const defineShape = <Self extends Value>(
  name: string,
  methods: NativeMethods<Self>,
  options: NativeOptions = {},
): Shape => shapeOn(Object.create(Instance.prototype) as object, name, methods, options);

/** An object that is the only one of its kind and has no state, such as a factory or a native module. */
export const nativeObject = (name: string, methods: NativeMethods<Instance>): Instance =>
  Object.create(defineShape(name, methods).table) as Instance;

const identities = (): WeakMap<Instance, number> => new WeakMap();

/** A hash that depends only on which object this is, and is the same in every replay. */
export function identityHash(object: Instance): number {
  const known = world().store(identities);
  const hash = known.get(object) ?? world().nextIdentity();
  known.set(object, hash);
  return hash;
}
