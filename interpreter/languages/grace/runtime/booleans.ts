import { perform, respondsTo } from '../../../engine/calls';
import { defineShape } from '../../../engine/natives';
import type { Outcome, Shape, Task, Value } from '../../../engine/values';
import { expectBoolean } from './arguments';
import { done } from './done';
import { hostValueMethods } from './equality';
import { apply0 } from './requests';

function* evaluate(block: Value, role: string): Task {
  return expectBoolean(yield apply0(block), role);
}

/** The truth of a boolean, or of a block that answers one. The outcome is a host boolean. */
export function condition(value: Value, role: string): Outcome {
  if (typeof value === 'boolean') return value;
  return respondsTo(value, 'apply') ? perform(evaluate(value, role)) : expectBoolean(value, role);
}

export const booleanShape: Shape = defineShape<boolean>('boolean', {
  ...hostValueMethods,
  not: (self) => !self,
  'prefix!': (self) => !self,
  '&&(_)': (self, other) => self && condition(other, 'the right side of `&&`'),
  '||(_)': (self, other) => self || condition(other, 'the right side of `||`'),
  'ifTrue(_)': (self, action) => (self ? apply0(action) : done),
  'ifFalse(_)': (self, action) => (self ? done : apply0(action)),
  'ifTrue(_)ifFalse(_)': (self, onTrue, onFalse) => apply0(self ? onTrue : onFalse),
  'ifFalse(_)ifTrue(_)': (self, onFalse, onTrue) => apply0(self ? onTrue : onFalse),
  hash: (self) => Number(self),
  asString: (self) => String(self),
});
