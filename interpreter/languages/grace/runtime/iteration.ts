// Going through any collection: a built-in one, a string, or an object of the program's own.
import { perform, respondsTo, sender } from '../../../engine/calls';
import { characterFrom, sizeOf } from '../../../engine/characters';
import { defineClass } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { state } from '../../../engine/state';
import { Instance, type DebugView, type Outcome, type Task, type Value } from '../../../engine/values';
import { expectBoolean, wrongArgument } from './arguments';
import { ArrayBacked, Collection, Cursor, Stored, type Indexed } from './collections';
import type { Dictionary, EntryCursor } from './maps';
import { checkSize, fail, kinds } from './exceptions';
import { defaultMethods } from './objects';
import { apply1, textOf } from './protocol';
import { done } from './values';

const requestIterator = sender('iterator');
const requestHasNext = sender('hasNext');
const requestNext = sender('next');
const requestDo = sender('do(_)');

export class StringCursor extends Cursor {
  private offset = 0;

  constructor(private readonly text: string) {
    super();
  }

  advance(): boolean {
    if (this.offset >= this.text.length) return false;
    const character = characterFrom(this.text, this.offset);
    this.offset += character.length;
    this.current = character;
    return true;
  }
}

/** A cursor that must run the program's code to find its next element. */
abstract class ComputedCursor extends Cursor {
  advance(): Outcome {
    return perform(this.step());
  }

  protected abstract step(): Task<boolean>;
}

class IteratorCursor extends ComputedCursor {
  private iterator: Value | undefined;

  constructor(private readonly source: Value) {
    super();
  }

  protected *step(): Task<boolean> {
    this.iterator ??= yield requestIterator(this.source);
    if (!expectBoolean(yield requestHasNext(this.iterator), 'the result of `hasNext`')) return false;
    this.current = yield requestNext(this.iterator);
    return true;
  }
}

export function cursorOver(collection: Value): Cursor {
  if (collection instanceof Collection) return collection.cursor();
  return typeof collection === 'string' ? new StringCursor(collection) : new IteratorCursor(collection);
}

// Asking for the method is quicker than `instanceof`, which climbs the prototypes.
export const startWalk = (collection: Value): number | Cursor | undefined =>
  typeof collection === 'string' ? new StringCursor(collection) : (collection as Partial<Stored>).startWalk?.();

/** For a collection's other methods that go through it. A primitive array has only `do`. */
export const startQuery = (collection: Value): number | Cursor | undefined =>
  (collection as Partial<Stored>).hasOnlyDo ? undefined : startWalk(collection);

export const startKeyedWalk = (collection: Value): number | EntryCursor | undefined =>
  (collection as Partial<Indexed | Dictionary>).startKeyedWalk?.();

export const isBuiltIn = (collection: Value): boolean =>
  typeof collection === 'string' || (collection as Partial<Stored>).startWalk !== undefined;

export const nextElement = (cursor: Cursor): Value | undefined => (cursor.advance() ? cursor.current : undefined);

export const isCollection = (value: Value): boolean => respondsTo(value, 'iterator');

export function expectCollection(value: Value, selector: string): Value {
  if (isCollection(value)) return value;
  wrongArgument(value, selector, 'a collection', 'To make a collection of one element, put it in brackets: `[x]`.');
}

/** Stands in for a block, to gather the elements of an object that has `do(_)` but no iterator. */
class Collector extends Instance {
  readonly elements: Value[] = [];

  add(element: Value): Instance {
    checkSize(this.elements.push(element), 'collection');
    return done;
  }
}

defineClass(Collector, 'block', { ...defaultMethods, 'apply(_)': (self, element) => self.add(element) });

/** A new array of the elements. `selector` names the method that was given the collection. */
export function* elementsOf(collection: Value, selector: string): Task<Value[]> {
  if (collection instanceof ArrayBacked) return collection.elements.slice();
  if (collection instanceof Stored) {
    checkSize(collection.size, 'collection');
    return [...collection];
  }
  const collector = new Collector();
  if (!isCollection(collection) && respondsTo(collection, 'do(_)')) {
    yield requestDo(collection, collector);
  } else {
    const cursor = cursorOver(expectCollection(collection, selector));
    while (yield cursor.advance()) collector.add(cursor.current);
  }
  return collector.elements;
}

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

/** It opens a lazy source only at its first step, so that a long chain of them does not use up the JavaScript stack. */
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

// Unless a call can be suspended, every outcome is already a value. These two then do without a generator for each element.

class MapCursor extends DerivedCursor {
  override advance(): Outcome {
    if (state.suspending) return super.advance();
    const { source } = this;
    if (!source.advance()) return false;
    this.current = apply1(this.block, source.current) as Value;
    return true;
  }

  protected *step(): Task<boolean> {
    if (!(yield this.source.advance())) return false;
    this.current = yield apply1(this.block, this.source.current);
    return true;
  }
}

const FILTER_RESULT = 'the result of the `filter` block';

class FilterCursor extends DerivedCursor {
  override advance(): Outcome {
    if (state.suspending) return super.advance();
    const { source } = this;
    while (source.advance()) {
      this.current = source.current;
      if (expectBoolean(apply1(this.block, this.current) as Value, FILTER_RESULT)) return true;
    }
    return false;
  }

  protected *step(): Task<boolean> {
    const { source } = this;
    while (yield source.advance()) {
      this.current = source.current;
      if (expectBoolean(yield apply1(this.block, this.current), FILTER_RESULT)) return true;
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

  /** Looks ahead if that runs none of the program's code, and returns what is then known. */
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
