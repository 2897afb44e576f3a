// The names of an object's own slots. Parents and heirs share one object, so each name is unique on this thread.
import type { ClassLayout, Field } from '../core/core';
import { mangle } from './mangle';

const numbers = new WeakMap<ClassLayout | Field, number>();
let count = 0;

function numberOf(owner: ClassLayout | Field): number {
  if (!numbers.has(owner)) numbers.set(owner, ++count);
  return numbers.get(owner) as number;
}

export const fieldKey = (field: Field): string => `f_${numberOf(field)}_${mangle(field.name)}`;

/** Holds something from around the constructor that its methods use. */
export const captureKey = (layout: ClassLayout, hostName: string): string => `c_${numberOf(layout)}_${hostName}`;

/** On the prototype of every object that the class layout helps to build. */
export const partKey = (layout: ClassLayout): string => `p_${numberOf(layout)}`;
