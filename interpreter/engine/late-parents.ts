// An object whose parent is known only when the program runs takes on that parent's methods as the parent starts to build it.
import type { ClassLayout, Member } from '../core/core';
import { insideKey, partKey, publicKey } from './keys';
import { install } from './natives';
import { state } from './state';
import { Instance, type Method, type MethodTable, type Shape } from './values';

const combinations = new WeakMap<Shape, WeakMap<Shape, object>>();

function combine(object: Instance, prototype: Instance): object {
  const parent = prototype.shape;
  const heir = object.shape;
  const own = heir.layout as ClassLayout;
  const inherited = parent.layout as ClassLayout;
  const table = Object.create(Instance.prototype) as MethodTable;
  const members = new Map<string, Member>();
  const add = (member: Member, method: Method): void => {
    members.set(member.selector, member);
    delete table[publicKey(member.selector)];
    install(table, member, method);
  };
  const methodOf = (shape: Shape, selector: string): Method => shape.table[insideKey(selector)] as Method;
  const moved = (member: Member): Member =>
    member.part === undefined ? member : { ...member, part: member.part + own.parts.length };
  // A method that takes any number of arguments overrides every inherited one whose requests it takes.
  const isTaken = ({ selector }: Member): boolean =>
    !heir.features.has(selector) && state.runtime.substitute?.(object, selector) !== undefined;
  for (const member of inherited.members.filter((each) => !isTaken(each))) {
    const origin = member.origin ?? `inherited from ${parent.name}`;
    add({ ...moved(member), origin }, methodOf(parent, member.selector));
  }
  for (const member of own.members) {
    const original = member.isLate && inherited.members.find(({ selector }) => selector === member.original);
    const variadic = member.isLate && !original && state.runtime.substitute?.(prototype, member.original, true);
    if (original)
      add(
        { ...member, part: moved(original).part, isLate: original.part === undefined },
        methodOf(parent, member.original),
      );
    else if (variadic) add({ ...member, part: own.parts.length, isLate: false }, variadic);
    else if (member.part !== undefined || !members.has(member.selector)) add(member, methodOf(heir, member.selector));
  }
  const parts = [...own.parts, ...inherited.parts];
  const layout = { ...own, parts, members: [...members.values()], hasLateParent: inherited.hasLateParent };
  const kept = [...(parent.kept ?? []), ...(heir.kept ?? [])];
  const shape: Shape = {
    ...heir,
    features: members,
    layout,
    kept,
    labelKey: heir.labelKey ?? parent.labelKey,
    table,
    matchCache: [],
  };
  const marks = Object.fromEntries(parts.map((part) => [partKey(part), true]));
  return Object.assign(table, marks, { shape, adopt: layout.hasLateParent ? adopt : undefined });
}

/** Makes the constructor whose objects have this prototype one of the object's parts. */
export function adopt(this: Instance, prototype: Instance): true {
  const parent = prototype.shape;
  const known = combinations.get(this.shape) ?? new WeakMap<Shape, object>();
  combinations.set(this.shape, known);
  if (!known.has(parent)) known.set(parent, combine(this, prototype));
  Object.setPrototypeOf(this, known.get(parent) as object);
  return true;
}
