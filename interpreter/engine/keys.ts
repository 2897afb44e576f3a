// The names under which generated code finds methods and slots.
import type { ClassLayout, Field } from '../core/core';
import { memoisedByText } from '../source/memoised';

/** The only way that a program's name gets into generated code. Distinct names stay distinct. */
export const mangle = (name: string): string =>
  name.replace(/[^A-Za-z0-9_]/g, (unit) => `$${unit.charCodeAt(0).toString(36)}$`);

// Every program asks for the keys of the library's selectors, of which there are about a thousand.
const MOST_SELECTORS = 5000;

/** The copy of a string that JavaScript uses as the name of a property. It is quicker both to look up and to compare. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: true })[0];

/** The property that holds a method for requests from anywhere. The prefix keeps it apart from JavaScript's own properties. */
export const publicKey = memoisedByText(MOST_SELECTORS, (selector) => `m_${mangle(selector)}`);

/** The property that holds a method for requests from the object itself. */
export const insideKey = memoisedByText(MOST_SELECTORS, (selector) => `i${publicKey(selector).slice(1)}`);

/** The property of a prototype that says whether its objects have a type. JavaScript's optimiser takes it for a constant. */
export const verdictKey = (type: number): string => `t_${type}`;

// The names of an object's own slots. Parents and heirs share one object, so each name is unique on this thread.

const numbers = new WeakMap<ClassLayout | Field, number>();
let count = 0;

function numberOf(owner: ClassLayout | Field): number {
  if (!numbers.has(owner)) numbers.set(owner, ++count);
  return numbers.get(owner) as number;
}

export const fieldKey = (field: Field): string => `f_${numberOf(field)}_${mangle(field.name)}`;

/** Holds something from around the constructor that its methods use. */
export const captureKey = (layout: ClassLayout, name: string): string => `c_${numberOf(layout)}_${name}`;

/** On the prototype of every object that this constructor helps to build. */
export const partKey = (layout: ClassLayout): string => `p_${numberOf(layout)}`;
