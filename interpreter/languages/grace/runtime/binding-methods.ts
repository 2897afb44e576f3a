import { defineClass } from '../../../engine/natives';
import type { Outcome, Task, Value } from '../../../engine/values';
import { Binding } from './binding';
import { equalityMethods } from './equality';
import { combineHashes, EMPTY_HASH } from './hashing';
import { debugTextOf, equals, hashOf, textOf } from './requests';
import { join } from './size-limit';

function* bindingText({ key, value }: Binding, text: (value: Value) => Outcome): Task {
  return join(`${(yield text(key)) as string}::`, (yield text(value)) as string);
}

defineClass(Binding, 'binding', {
  ...equalityMethods,
  key: (self) => self.key,
  value: (self) => self.value,
  *'==(_)'(self, other) {
    return other instanceof Binding && (yield equals(self.key, other.key)) && (yield equals(self.value, other.value));
  },
  *hash(self) {
    return [yield* hashOf(self.key), yield* hashOf(self.value)].reduce(combineHashes, EMPTY_HASH);
  },
  *asString(self) {
    return yield* bindingText(self, textOf);
  },
  *asDebugString(self) {
    return yield* bindingText(self, debugTextOf);
  },
});
