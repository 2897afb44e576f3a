// Iterators, and the keys, values and entries of a map as views that follow it.
import { perform, respondsTo } from '../../../engine/calls';
import { defineClass, type NativeMethods } from '../../../engine/natives';
import type { DebugView, Outcome, Task, Value } from '../../../engine/values';
import {
  changedWhileWalked,
  Cursor,
  elementsOf,
  Keyed,
  List,
  setOf,
  walk,
  type MapValue,
} from '../runtime/collections';
import { defineMethods, shapeOfType } from '../runtime/defining';
import { fail } from '../runtime/exceptions';
import { objectMethods } from '../runtime/objects';
import { send } from '../runtime/operators';
import { isTrue } from '../runtime/protocol';
import { Container, Native, NULL, types, type Type } from '../runtime/types';

export class MapView extends Container {
  constructor(
    readonly map: MapValue,
    readonly part: 'keySet' | 'values' | 'entrySet',
  ) {
    super();
  }

  get type(): Type {
    return this.part === 'values' ? types.List : types.Set;
  }

  get size(): number {
    return this.map.size;
  }

  reader(): (index: number) => Value {
    if (this.part === 'entrySet') return this.map.reader();
    const elements = this.part === 'keySet' ? [...this.map.keys()] : this.map.values();
    return (index) => elements[index];
  }

  *copy(): Task<Container> {
    return this.part === 'keySet' ? yield* setOf(walk(this)) : new List(elementsOf(this));
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: this.part, size: this.size, elements: walk(this) };
  }
}

/** Runs a method on a copy of the view, and then takes from the map whatever the method took from the copy. */
function* throughCopy(view: MapView, selector: string, [...args]: readonly Value[]): Task {
  const keys = [...view.map.keys()];
  const copy = yield* view.copy();
  const before = elementsOf(copy);
  if (args[0] instanceof MapView) args[0] = yield* args[0].copy();
  const result = yield send(copy, selector, ...args);
  if (copy.size > before.length)
    fail(
      'UnsupportedOperationException',
      'cannot-change',
      `nothing can be added to a map through \`${view.part}()\``,
      'Use `put` on the map itself.',
    );
  if (copy.size === before.length) return result;
  const kept = elementsOf(copy);
  for (let index = before.length - 1; index >= 0; index--) {
    if (Object.is(kept.at(-1), before[index])) kept.pop();
    else yield* view.map.table.delete(keys[index]);
  }
  return result;
}

/** Call it once lists and sets have their methods, which a view borrows. */
export function defineViews(): void {
  const selectors = [types.List, types.Set].flatMap((type) => [...(shapeOfType(type)?.features.keys() ?? [])]);
  const borrowed: NativeMethods<MapView> = Object.fromEntries(
    selectors.map((selector) => [
      selector,
      (self: MapView, ...args: Value[]) => perform(throughCopy(self, selector, args)),
    ]),
  );
  defineClass(MapView, 'Collection', {
    ...borrowed,
    'size/0': (self) => self.size,
    'isEmpty/0': (self) => self.size === 0,
    'iterator/0': iteratorOf,
    'contains/1': (self, value) =>
      self.part === 'keySet'
        ? send(self.map, 'containsKey/1', value)
        : (borrowed['contains/1'](self, value) as Outcome),
  });
}

/** Outside `java { … }` the parts of a map are copies. An iterator over one still removes from the map. */
const origins = new WeakMap<Container, MapValue>();

export function* copyOfPart(map: MapValue, part: MapView['part']): Task {
  const copy = yield* new MapView(map, part).copy();
  origins.set(copy, map);
  return copy;
}

class CollectionIterator extends Native {
  readonly type = types.Iterator;
  private index = 0;
  private mayRemove = false;
  private expectedSize: number;
  private readonly read: (index: number) => Value;
  /** A list's own indexes move up when an element is removed, but those of a set or a map are fixed at the start. */
  private readonly keyed: { readonly owner: Keyed; readonly keys: readonly Value[] } | undefined;

  constructor(private readonly source: Container) {
    super();
    this.expectedSize = source.size;
    this.read = source.reader();
    const owner = source instanceof MapView ? source.map : source;
    this.keyed = owner instanceof Keyed ? { owner, keys: [...owner.keys()] } : undefined;
  }

  get hasNext(): boolean {
    return this.index !== (this.keyed?.keys.length ?? this.source.size);
  }

  next(): Value {
    if (this.source.size !== this.expectedSize) changedWhileWalked(this.source);
    if (!this.hasNext)
      fail(
        'NoSuchElementException',
        'no-such-element',
        'this iterator has no more elements',
        'Test it first with `hasNext()`.',
      );
    this.mayRemove = true;
    return this.read(this.index++);
  }

  *remove(): Task {
    const { source, keyed } = this;
    if (!this.mayRemove)
      fail(
        'IllegalStateException',
        'no-such-element',
        '`remove` has no element to take out',
        'Call `next()` before each `remove()`.',
      );
    if (source.size !== this.expectedSize) changedWhileWalked(source);
    const map = origins.get(source);
    if (keyed) yield* keyed.owner.table.delete(keyed.keys[this.index - 1]);
    else yield send(source, 'removeAt/1', --this.index);
    if (map) yield* map.table.delete(keyed ? keyed.keys[this.index - 1] : ([...map.keys()].at(this.index) ?? NULL));
    this.mayRemove = false;
    this.expectedSize = source.size;
    return NULL;
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'Iterator', fields: { over: this.source, index: this.index } };
  }
}

export const iteratorOf = (source: Container): Value => new CollectionIterator(source);

defineMethods(types.Iterator, CollectionIterator, {
  ...objectMethods,
  'hasNext()': (self) => self.hasNext,
  'next()': (self) => self.next(),
  'remove()': (self) => perform(self.remove()),
});

export const walkAsJava = (source: Value): Cursor => Object.assign(walk(source), { isJava: true });

/** A `for` loop's walk over an object of the program's own that is `Iterable`. */
interface IteratorCursor {
  readonly source: Value;
  iterator?: Value;
  current: Value;
}

export function startLoop(source: Value, isJava: boolean): Cursor | IteratorCursor {
  if (!(source instanceof Container) && respondsTo(source, 'iterator/0')) return { source, current: NULL };
  return isJava ? walkAsJava(source) : walk(source);
}

function* askNext(cursor: IteratorCursor): Task {
  const iterator = (cursor.iterator ??= yield send(cursor.source, 'iterator/0'));
  if (!isTrue(yield send(iterator, 'hasNext/0'))) return false;
  cursor.current = yield send(iterator, 'next/0');
  return true;
}

/** The outcome is a JavaScript boolean. */
export const advanceLoop = (cursor: Cursor | IteratorCursor): Outcome =>
  cursor instanceof Cursor ? cursor.advance() : perform(askNext(cursor));
