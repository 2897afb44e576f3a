import type { NativeMethods } from '../../../../engine/natives';
import type { Outcome, Task, Value } from '../../../../engine/values';
import { debugTextOf, textOf } from '../requests';
import { join } from '../size-limit';
import type { Collection, Cursor } from './collection';

/** `asString` and `asDebugString`: the opening text, the elements between commas, and a closing bracket. */
export function printingMethods<Self extends Collection>(
  opening: (self: Self) => string,
  cursorOf: (self: Self) => Cursor = (self) => self.cursor(),
): NativeMethods<Self> {
  function* print(self: Self, textOfElement: (element: Value) => Outcome): Task {
    if (self.printing) return `${opening(self)}…]`;
    self.printing = true;
    try {
      let text = opening(self);
      for (let cursor = cursorOf(self), separator = ''; yield cursor.advance(); separator = ', ') {
        text = join(text + separator, (yield textOfElement(cursor.current)) as string);
      }
      return join(text, ']');
    } finally {
      self.printing = false;
    }
  }
  return {
    *asString(self) {
      return yield* print(self, textOf);
    },
    *asDebugString(self) {
      return yield* print(self, debugTextOf);
    },
  };
}
