// Going through any collection: a built-in one, a string, or an object of the program's own.
import { perform, respondsTo, sender } from '../../../../engine/calls';
import { defineClass } from '../../../../engine/natives';
import { Instance, type Outcome, type Task, type Value } from '../../../../engine/values';
import { expectBoolean, wrongArgument } from '../arguments';
import { charactersOf } from '../characters';
import { defaultMethods } from '../default-methods';
import { done } from '../done';
import { checkSize } from '../size-limit';
import { Collection, Cursor, Stored } from './collection';
import { ArrayBacked } from './sequences';

const requestIterator = sender('iterator');
const requestHasNext = sender('hasNext');
const requestNext = sender('next');
const requestDo = sender('do(_)');

export class StringCursor extends Cursor {
  private readonly characters: string | readonly string[];
  private offset = 0;

  constructor(text: string) {
    super();
    this.characters = charactersOf(text);
  }

  advance(): boolean {
    if (this.offset >= this.characters.length) return false;
    this.current = this.characters[this.offset++];
    return true;
  }
}

/** A cursor that must run the program's code to find its next element. */
export abstract class ComputedCursor extends Cursor {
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

export const isCollection = (value: Value): boolean => respondsTo(value, 'iterator');

export function expectCollection(value: Value, selector: string): Value {
  if (isCollection(value)) return value;
  wrongArgument(value, selector, 'a collection', 'To make a collection of one element, put it in brackets: `[x]`.');
}

/** Stands in for a block, to gather the elements of an object that has `do(_)` but no iterator. */
class Gatherer extends Instance {
  readonly elements: Value[] = [];

  add(element: Value): Instance {
    checkSize(this.elements.push(element), 'collection');
    return done;
  }
}

defineClass(Gatherer, 'block', { ...defaultMethods, 'apply(_)': (self, element) => self.add(element) });

/** A new array of the elements. `selector` names the method that was given the collection. */
export function* elementsOf(collection: Value, selector: string): Task<Value[]> {
  if (collection instanceof ArrayBacked) return collection.elements.slice();
  if (collection instanceof Stored) {
    checkSize(collection.size, 'collection');
    return [...collection];
  }
  const gatherer = new Gatherer();
  if (!isCollection(collection) && respondsTo(collection, 'do(_)')) {
    yield requestDo(collection, gatherer);
  } else {
    const cursor = cursorOver(expectCollection(collection, selector));
    while (yield cursor.advance()) gatherer.add(cursor.current);
  }
  return gatherer.elements;
}
