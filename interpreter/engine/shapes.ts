import type { ClassLayout, Member } from '../core/core';
import { partKey } from './keys';
import { insideKey } from './mangle';
import { install } from './natives';
import { Instance, type KeptParameter, type Method, type MethodTable, type Shape, type Value } from './values';

/** A class layout's own code, once its module has been evaluated. */
export interface Part {
  readonly methods: ReadonlyMap<string, Method>;
  readonly captureKeys: readonly string[];
  readonly kept: readonly KeptParameter[];
}

type Slots = Record<string, unknown>;

/**
 * One trait can be used twice in an object, with different arguments. Both uses write the same slots, so such an object
 * keeps a copy after each, and a method puts its own use's copy back before it starts.
 */
class RepeatedParts {
  private readonly copies = new WeakMap<object, Map<ClassLayout, Slots[]>>();

  keep(object: Slots, layout: ClassLayout, { captureKeys }: Part): void {
    const copies = this.copies.get(object) ?? new Map<ClassLayout, Slots[]>();
    const copy = Object.fromEntries(captureKeys.map((key) => [key, object[key]]));
    this.copies.set(object, copies.set(layout, [...(copies.get(layout) ?? []), copy]));
  }

  restoring(method: Method, layout: ClassLayout, use: number): Method {
    return (self: Value, ...args: Value[]) => {
      Object.assign(self, this.copies.get(self as Instance)?.get(layout)?.[use]);
      return method(self, ...args);
    };
  }
}

/** Makes the prototype that all of a class layout's objects share. */
export function prototypeFor(layout: ClassLayout, base: Shape, partOf: (layout: ClassLayout) => Part): object {
  const { name, kind, parts, members } = layout;
  const table = Object.create(Instance.prototype) as MethodTable;
  const usesOf = (part: ClassLayout, before = parts.length): number =>
    parts.slice(0, before).filter((other) => other === part).length;
  const repeated = new Set(parts.filter((part) => partOf(part).captureKeys.length > 0 && usesOf(part) > 1));
  const repeats = new RepeatedParts();

  function methodOf({ part, original }: Member): Method {
    if (part === undefined) return base.table[insideKey(original)] as Method;
    const method = partOf(parts[part]).methods.get(original) as Method;
    return repeated.has(parts[part]) ? repeats.restoring(method, parts[part], usesOf(parts[part], part)) : method;
  }

  function keepCaptures(this: Slots, part: ClassLayout): void {
    if (repeated.has(part)) repeats.keep(this, part, partOf(part));
  }

  for (const member of members) install(table, member, methodOf(member));
  const features = new Map(members.map((member) => [member.selector, member]));
  const shape: Shape = {
    name,
    kind,
    features,
    layout,
    kept: [...new Set(parts)].reverse().flatMap((part) => partOf(part).kept),
    table,
    verdicts: [],
  };
  const marks = Object.fromEntries(parts.map((part) => [partKey(part), true]));
  return Object.assign(table, marks, { shape, keepCaptures: repeated.size > 0 ? keepCaptures : undefined });
}
