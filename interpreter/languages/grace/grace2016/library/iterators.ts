// In 2016 an iterator had a collection's `do`, `fold`, `map` and `filter` too.
import { perform, sender } from '../../../../engine/calls';
import { defineClass } from '../../../../engine/natives';
import { Instance, type DebugView, type Task, type Value } from '../../../../engine/values';
import { expectBoolean } from '../../runtime/arguments';
import { fail, kinds } from '../../runtime/exceptions';
import { CollectionIterator } from '../../runtime/iteration';
import { defaultMethods } from '../../runtime/objects';
import { apply1, apply2 } from '../../runtime/protocol';
import { done } from '../../runtime/values';

const requestHasNext = sender('hasNext');
const requestNext = sender('next');

/** Passes on the elements of a built-in iterator, or of another like itself. */
class OlderIterator extends Instance {
  /** An element that has passed the test, and that `next` has yet to answer. */
  private ahead: Value | undefined;

  constructor(
    private readonly source: Instance,
    private readonly stage: { readonly test?: Value; readonly transform?: Value } = {},
  ) {
    super();
  }

  *hasNext(): Task<boolean> {
    const { test } = this.stage;
    if (test === undefined) return (yield requestHasNext(this.source)) === true;
    while (this.ahead === undefined && (yield requestHasNext(this.source))) {
      const element = yield requestNext(this.source);
      if (expectBoolean(yield apply1(test, element), 'the result of the block given to `filter`')) this.ahead = element;
    }
    return this.ahead !== undefined;
  }

  *next(): Task<Value> {
    const { test, transform } = this.stage;
    if (test !== undefined && !(yield* this.hasNext()))
      fail(kinds.IteratorExhausted, 'iterator-exhausted', 'the filtered iterator has no more elements');
    const element = this.ahead ?? (yield requestNext(this.source));
    this.ahead = undefined;
    return transform === undefined ? element : yield apply1(transform, element);
  }

  override debugView(): DebugView | undefined {
    return this.source.debugView();
  }
}

defineClass(OlderIterator, 'iterator', {
  ...defaultMethods,
  hasNext: (self) => perform(self.hasNext()),
  next: (self) => perform(self.next()),
  'map(_)': (self, transform) => new OlderIterator(self, { transform }),
  'filter(_)': (self, test) => new OlderIterator(self, { test }),
  *'do(_)'(self, action): Task {
    while (yield* self.hasNext()) yield apply1(action, yield* self.next());
    return done;
  },
  *'fold(_)startingWith(_)'(self, combine, initial): Task {
    let result = initial;
    while (yield* self.hasNext()) result = yield apply2(combine, result, yield* self.next());
    return result;
  },
});

/** Anything but a built-in iterator is left as it is. */
export const withOlderMethods = (iterator: Value): Value =>
  iterator instanceof CollectionIterator ? new OlderIterator(iterator) : iterator;
