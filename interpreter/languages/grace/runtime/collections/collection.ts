// The classes in this folder hold data alone. Their methods are in the `-methods` files, so that no import is circular.
import { Instance, type Outcome, type DebugView, type Value } from '../../../../engine/values';
import { fail, kinds } from '../exceptions';

/** A walk through a collection. It starts before the first element. */
export abstract class Cursor extends Instance {
  current: Value = false;

  /** Moves on. The outcome is whether there was an element, which is then `current`. */
  abstract advance(): Outcome;

  /** Fails if the collection has changed since the walk began. */
  verify(): void {}
}

export abstract class Collection extends Instance {
  /** Whether `asString` is under way, so that a collection that contains itself can be printed. */
  declare printing: boolean | undefined;

  abstract cursor(): Cursor;
}

/** A collection whose size and elements can be read without running any of the program's code. */
export abstract class Stored extends Collection {
  abstract get size(): number;

  *[Symbol.iterator](): Iterator<Value> {
    for (const cursor = this.cursor(); cursor.advance();) yield cursor.current;
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: this.shape.name, size: this.size, elements: this };
  }
}

export abstract class Indexed extends Stored {
  /** Counts from 0, and does not check. */
  abstract elementAt(offset: number): Value;

  override debugView(): DebugView {
    // Sequences and ranges print as bare brackets.
    const title = this.shape.name === 'list' ? 'list' : '';
    return { kind: 'collection', title, size: this.size, elements: this, firstIndex: 1 };
  }
}

export function changedDuringWalk(collection: Collection): never {
  const { name } = collection.shape;
  fail(
    kinds.ConcurrentModification,
    'collection-changed',
    `the ${name} was changed while a loop or an iterator was still going through it`,
    `Go through a \`copy\` of the ${name} instead, or note the changes and make them after the loop.`,
  );
}
