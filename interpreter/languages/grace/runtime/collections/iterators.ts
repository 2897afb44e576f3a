import { perform } from '../../../../engine/calls';
import { defineClass } from '../../../../engine/natives';
import { showValue } from '../../../../engine/show';
import { Instance, type DebugView, type Task, type Value } from '../../../../engine/values';
import { defaultMethods } from '../default-methods';
import { fail, kinds } from '../exceptions';
import { textOf } from '../requests';
import { type Cursor, Stored } from './collection';
import { ComputedCursor, cursorOver } from './walking';

// A message shows a collection in full up to this size.
const MOST_ELEMENTS_PRINTED = 12;

export class CollectionIterator extends Instance {
  readonly cursor: Cursor;
  /** Whether the cursor stands on an element that `next` has yet to answer. Undefined until somebody has looked. */
  ahead: boolean | undefined;

  constructor(readonly source: Value) {
    super();
    this.cursor = cursorOver(source);
  }

  /** Looks ahead if that runs none of the program's code, and answers what is then known. */
  peek(): boolean | undefined {
    return this.cursor instanceof ComputedCursor ? this.ahead : (this.ahead ??= this.cursor.advance() as boolean);
  }

  take(): Value {
    this.cursor.verify();
    this.ahead = undefined;
    return this.cursor.current;
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'iterator', fields: { over: this.source } };
  }
}

function* lookAhead(iterator: CollectionIterator): Task<boolean> {
  return (iterator.ahead ??= (yield iterator.cursor.advance()) as boolean);
}

function* next(iterator: CollectionIterator): Task {
  if (yield* lookAhead(iterator)) return iterator.take();
  const { source } = iterator;
  const isSmall = source instanceof Stored && source.size <= MOST_ELEMENTS_PRINTED;
  fail(
    kinds.IteratorExhausted,
    'iterator-exhausted',
    `the iterator over \`${isSmall ? ((yield textOf(source)) as string) : showValue(source)}\` has no more elements`,
    'Test `hasNext` before each `next`.',
  );
}

defineClass(CollectionIterator, 'iterator', {
  ...defaultMethods,
  hasNext: (self) => self.peek() ?? perform(lookAhead(self)),
  next: (self) => (self.peek() ? self.take() : perform(next(self))),
});
