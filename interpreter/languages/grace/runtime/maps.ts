// Sets and dictionaries as data. Their methods are in the library, so that no import is circular.
import { HashTable } from '../../../engine/hash-table';
import type { DebugView, Value } from '../../../engine/values';
import { changedDuringWalk, Cursor, Stored } from './collections';
import { keysOf } from './protocol';
import { Binding } from './values';

abstract class Keyed extends Stored {
  constructor(readonly table: HashTable<Value>) {
    super();
  }

  get size(): number {
    return this.table.entries.size;
  }
}

/** Its elements are the keys of its table, and every entry is `true`. */
export class HashSet extends Keyed {
  constructor(table = new HashTable<Value>(keysOf('set'))) {
    super(table);
  }

  override get firstElement(): Value | undefined {
    return this.table.firstKey;
  }

  cursor(): Cursor {
    return new TableCursor(this, this.table.entries.keys());
  }
}

export class Dictionary extends Keyed {
  constructor(table = new HashTable<Value>(keysOf('dictionary'))) {
    super(table);
  }

  override get firstElement(): Value | undefined {
    const key = this.table.firstKey;
    return key === undefined ? undefined : this.table.entries.get(key);
  }

  cursor(): Cursor {
    return new TableCursor(this, this.table.entries.values());
  }

  startKeyedWalk(): EntryCursor {
    return new EntryCursor(this);
  }

  override debugView(): DebugView {
    return { kind: 'mapping', title: 'dictionary', size: this.size, entries: this.table.entries };
  }
}

/** A dictionary's keys, values or bindings. It follows the dictionary as that changes. */
export class DictionaryView extends Stored {
  constructor(
    private readonly source: Dictionary,
    private readonly part: 'keys' | 'values' | 'bindings',
  ) {
    super();
  }

  get size(): number {
    return this.source.size;
  }

  override get firstElement(): Value | undefined {
    const key = this.source.table.firstKey;
    if (key === undefined || this.part === 'keys') return key;
    const value = this.source.firstElement as Value;
    return this.part === 'values' ? value : new Binding(key, value);
  }

  /** Whether it contains the value, if that can be told without going through it. Only an object's `==` is a request. */
  knowsToContain(sought: Value): boolean | undefined {
    const { table } = this.source;
    return this.part === 'keys' && !table.hasObjectKeys
      ? table.entries.has(sought) && !Number.isNaN(sought)
      : undefined;
  }

  cursor(): Cursor {
    const { source, part } = this;
    return part === 'bindings' ? new BindingCursor(source) : new TableCursor(source, source.table.entries[part]());
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: this.part, size: this.size, elements: this };
  }
}

class TableCursor extends Cursor {
  private readonly version: number;

  constructor(
    private readonly source: Keyed,
    private readonly values: Iterator<Value>,
  ) {
    super();
    this.version = source.table.version;
  }

  advance(): boolean {
    this.verify();
    const next = this.values.next();
    if (next.done) return false;
    this.current = next.value;
    return true;
  }

  override verify(): void {
    if (this.source.table.version !== this.version) changedDuringWalk(this.source);
  }
}

/** Goes through a dictionary's values, and knows the key of each. */
export class EntryCursor extends TableCursor {
  private readonly keys: Iterator<Value, undefined>;
  key: Value = false;

  constructor(source: Dictionary) {
    super(source, source.table.entries.values());
    this.keys = source.table.entries.keys();
  }

  override advance(): boolean {
    if (!super.advance()) return false;
    this.key = this.keys.next().value as Value;
    return true;
  }
}

class BindingCursor extends EntryCursor {
  override advance(): boolean {
    if (!super.advance()) return false;
    this.current = new Binding(this.key, this.current);
    return true;
  }
}
