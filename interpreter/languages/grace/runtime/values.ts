// The values that every other part of the runtime needs, and the text of numbers and strings.
import { defineClass } from '../../../engine/natives';
import { Instance, type DebugView, type Value } from '../../../engine/values';
import { escaped } from '../syntax/literals';

class Done extends Instance {
  override debugView(): DebugView {
    return { kind: 'simple', text: 'done', isNothing: true };
  }
}

defineClass(Done, 'done', { asString: () => 'done', asDebugString: () => 'done' });

export const done: Instance = new Done();

export class Binding extends Instance {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'binding', fields: { key: this.key, value: this.value } };
  }
}

/** With all its digits. */
export const exactNumberText = (number: number): string => String(number).replace('Infinity', 'infinity');

/** Rounded to six decimal places, as `asString` shows it. */
export function numberText(number: number): string {
  if (Number.isInteger(number)) return `${number}`;
  return exactNumberText(Number(number.toFixed(6)));
}

export function literal(value: number | string | boolean): string {
  if (typeof value === 'string') return `"${escaped(value)}"`;
  return typeof value === 'number' ? exactNumberText(value) : String(value);
}
