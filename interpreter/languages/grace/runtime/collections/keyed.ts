import { HashTable } from '../../../../engine/hash-table';
import type { DebugView, Value } from '../../../../engine/values';
import { Binding } from '../binding';
import { changedDuringWalk, Cursor, Stored } from './collection';
import { keysOf } from './key-rules';

export abstract class Keyed extends Stored {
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

  cursor(): Cursor {
    return new TableCursor(this, this.table.entries.keys());
  }
}

export class Dictionary extends Keyed {
  constructor(table = new HashTable<Value>(keysOf('dictionary'))) {
    super(table);
  }

  cursor(): Cursor {
    return new TableCursor(this, this.table.entries.values());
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

  cursor(): Cursor {
    const { entries } = this.source.table;
    return new TableCursor(this.source, this.part === 'bindings' ? bindingsIn(entries) : entries[this.part]());
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: this.part, size: this.size, elements: this };
  }
}

function* bindingsIn(entries: ReadonlyMap<Value, Value>): Iterator<Value> {
  for (const [key, value] of entries) yield new Binding(key, value);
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
