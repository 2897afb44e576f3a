// The library is written as tables of methods by signature: `size|length()`, `substring(from, to?)`, `format(text, ...)`.
// A key that starts with a dot is a property.
import { defineClass, defineShape, type NativeMethods } from '../../../engine/natives';
import type { Instance, Shape, Value } from '../../../engine/values';
import { GETTER, propertyOf, readerOf, selectorOf } from '../selectors';
import type { Type } from './types';

// Each number of arguments is a selector of its own, so even `...` needs an end.
const MOST_ARGUMENTS = 32;

export interface LibraryMethod {
  readonly name: string;
  /** Absent for a property. */
  readonly parameters?: readonly string[];
  readonly signature: string;
}

const described = new Map<Shape, readonly LibraryMethod[]>();
const shapes = new Map<Type, Shape>();

export const methodsOfShape = (shape: Shape | undefined): readonly LibraryMethod[] =>
  (shape && described.get(shape)) ?? [];

/** The shape of a library type's values, if they all have the same methods. */
export const shapeOfType = (type: Type): Shape | undefined =>
  [...type.ancestors].map((each) => shapes.get(each)).find(Boolean);

function define<Self>(table: NativeMethods<Self>, make: (bySelector: NativeMethods<Self>) => Shape): Shape {
  const bySelector: Record<string, NativeMethods<Self>[string]> = {};
  const methods = new Map<string, LibraryMethod>();
  for (const [key, native] of Object.entries(table)) {
    const [names, list] = key.replace(/^\.|\)$/g, '').split('(') as [string, string?];
    const parameters = list?.split(', ').filter(Boolean);
    for (const name of names.split('|')) {
      const signature = parameters ? `${name}(${list})` : name;
      methods.set(signature, { name, parameters, signature });
      const property = parameters ? parameters.length === 0 && propertyOf(name, GETTER) : name;
      if (property) bySelector[readerOf(property)] = native;
      if (!parameters) continue;
      const most = parameters.includes('...') ? MOST_ARGUMENTS : parameters.length;
      for (let arity = parameters.filter((each) => !/[?.]$/.test(each)).length; arity <= most; arity++)
        bySelector[selectorOf(name, arity)] = native;
    }
  }
  const shape = make(bySelector);
  described.set(shape, [...methods.values()]);
  return shape;
}

/** Defines the methods of numbers, strings or booleans. */
export function definePrimitiveType<Self extends Value>(type: Type, table: NativeMethods<Self>): Shape {
  const shape = define(table, (methods) => defineShape(type.name, methods));
  shapes.set(type, shape);
  return shape;
}

export function defineMethods<Self extends Instance>(
  type: Type,
  owner: { readonly prototype: Self },
  table: NativeMethods<Self>,
): void {
  shapes.set(
    type,
    define(table, (methods) => defineClass(owner, type.name, methods)),
  );
}

export const defineMethodTable = <Self extends Value>(name: string, table: NativeMethods<Self>): Shape =>
  define(table, (methods) => defineShape(name, methods));

export const defineObject = (name: string, table: NativeMethods<Instance>): Instance =>
  Object.create(defineMethodTable(name, table).table) as Instance;

export function defineStatics(type: Type, table: NativeMethods<Instance>): void {
  type.statics = defineObject(type.name, table);
}
