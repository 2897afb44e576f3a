import type { NativeMethods } from '../../../engine/natives';
import type { Value } from '../../../engine/values';
import { Binding } from './binding';
import { defaultMethods } from './default-methods';
import { equalTo, negation, patternMethods } from './patterns';
import { equals } from './requests';

/** All that an object with equality has apart from `==(_)` and `hash`, with the default methods. */
export const equalityMethods: NativeMethods<Value> = {
  ...defaultMethods,
  *'≠(_)'(self, other) {
    return !(yield equals(self, other));
  },
  '::(_)': (self, value) => new Binding(self, value),
  'prefix==': equalTo,
  'prefix≠': (self) => negation(equalTo(self)),
};

/** What numbers, strings and booleans share: the host compares them, and each is a pattern that matches itself. */
export const hostValueMethods: NativeMethods<number | string | boolean> = {
  ...equalityMethods,
  ...patternMethods,
  '==(_)': (self, other) => self === other,
  '≠(_)': (self, other) => self !== other,
  'matches(_)': (self, subject) => self === subject,
};
