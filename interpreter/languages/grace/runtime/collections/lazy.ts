import type { DebugView, Task, Value } from '../../../../engine/values';
import { expectBoolean } from '../arguments';
import { sizeOf } from '../characters';
import { apply1 } from '../requests';
import { Collection, type Cursor, Stored } from './collection';
import { ComputedCursor, cursorOver } from './walking';

/** A collection that works its elements out afresh each time that it is gone through. */
export class Lazy extends Collection {
  /** `sizedLike` is a stored collection that always has just as many elements, if there is one. */
  constructor(
    readonly cursor: () => Cursor,
    readonly sizedLike?: Stored,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: 'a lazy collection' };
  }
}

/** The size, if it can be told without going through the elements. */
export function knownSize(collection: Value): number | undefined {
  if (typeof collection === 'string') return sizeOf(collection);
  return storedBehind(collection)?.size;
}

function storedBehind(collection: Value): Stored | undefined {
  if (collection instanceof Lazy) return collection.sizedLike;
  return collection instanceof Stored ? collection : undefined;
}

export const mapped = (source: Value, transform: Value): Lazy =>
  new Lazy(() => new MapCursor(source, transform), storedBehind(source));

export const filtered = (source: Value, condition: Value): Lazy => new Lazy(() => new FilterCursor(source, condition));

export const concatenated = (first: Value, second: Value): Lazy =>
  new Lazy(() => new ConcatenationCursor([second, first]));

/** It opens a lazy source only at its first step, so that a long chain of them does not use up the host's stack. */
abstract class DerivedCursor extends ComputedCursor {
  private opened: Cursor | undefined;

  constructor(
    private readonly collection: Value,
    protected readonly block: Value,
  ) {
    super();
  }

  protected get source(): Cursor {
    return (this.opened ??= cursorOver(this.collection));
  }
}

class MapCursor extends DerivedCursor {
  protected *step(): Task<boolean> {
    if (!(yield this.source.advance())) return false;
    this.current = yield apply1(this.block, this.source.current);
    return true;
  }
}

class FilterCursor extends DerivedCursor {
  protected *step(): Task<boolean> {
    const { source } = this;
    while (yield source.advance()) {
      this.current = source.current;
      if (expectBoolean(yield apply1(this.block, this.current), 'the result of the `filter` block')) return true;
    }
    return false;
  }
}

class ConcatenationCursor extends ComputedCursor {
  private part: Cursor | undefined;

  /** The collections that are still to come, last first. */
  constructor(private readonly waiting: Value[]) {
    super();
  }

  protected *step(): Task<boolean> {
    while (this.part === undefined || !(yield this.part.advance())) {
      const next = this.waiting.pop();
      if (next === undefined) return false;
      this.part = cursorOver(next);
      // Taking over a nested concatenation's parts keeps each step quick, however many `++` built the whole.
      if (this.part instanceof ConcatenationCursor) this.waiting.push(...this.part.waiting.splice(0));
    }
    this.current = this.part.current;
    return true;
  }
}
