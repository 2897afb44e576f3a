import type { ClassLayout } from '../../../core/core';
import { countGrowth, countMap, SLOTS_PER_ENTRY } from '../../../engine/allocation';
import { defineClass } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { compacted, type Deque } from '../../../engine/deque';
import { Instance, type Lambda, type DebugView, type Value } from '../../../engine/values';
import type { ClassEntity } from '../names/model';
import { typeName, type CallbackType, type DictType, type ListType, type Type } from '../names/types';

/** A value that is nothing but its name: NIL, a status, a value of an enum, or a type. */
export class Atom extends Instance {
  constructor(
    readonly name: string,
    readonly ordinal = 0,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.name, isNothing: this === NIL };
  }
}

export class List extends Instance implements Deque {
  peak = 0;
  start = 0;

  constructor(
    readonly type: ListType,
    public slots: Value[],
  ) {
    super();
    countGrowth(this, slots.length);
  }

  get items(): Value[] {
    return compacted(this);
  }

  get size(): number {
    return this.slots.length - this.start;
  }

  override debugView(): DebugView {
    return {
      kind: 'collection',
      title: typeName(this.type),
      size: this.size,
      elements: this.items,
      firstIndex: 0,
    };
  }
}

export class Dict extends Instance {
  peak = 0;

  constructor(
    readonly type: DictType,
    readonly entries: Map<Value, Value>,
  ) {
    super();
    countMap(this);
    countGrowth(this, entries.size, SLOTS_PER_ENTRY);
  }

  get size(): number {
    return this.entries.size;
  }

  override debugView(): DebugView {
    return { kind: 'mapping', title: typeName(this.type), size: this.entries.size, entries: this.entries };
  }
}

export class Callback extends Instance {
  constructor(
    readonly type: CallbackType,
    readonly body: Lambda,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'block', lambda: this.body, noun: `a ${typeName(this.type)}` };
  }
}

/** What a FUNC with several results gives, until its caller takes them apart. */
export class Results extends Instance {
  constructor(readonly values: readonly Value[]) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.values.map(showValue).join(', ') };
  }
}

export const newResults = (values: Value[]): Value => new Results(values);

// The checker has chosen every method of these, so their shapes need none.
defineClass(Atom, 'constant', {});
defineClass(List, 'list', {});
defineClass(Dict, 'dict', {});
defineClass(Callback, 'lambda', {});
defineClass(Results, 'results', {});

export const NIL = new Atom('NIL');
export const FAIL = new Atom('FAIL');
export const OK = new Atom('OK', 1);

export function defaultOf(type: Type): Value {
  if (type.kind === 'int' || type.kind === 'float') return 0;
  if (type.kind === 'enum') return type.entity.values[0];
  return type.kind === 'bool' ? false : type.kind === 'status' ? FAIL : NIL;
}

/** Lowering fills this in. */
export const classesByLayout = new WeakMap<ClassLayout, ClassEntity>();

/** An exception of one of the library's classes has no class layout, and names its class itself. */
export function classOf(value: Value): ClassEntity | undefined {
  const { shape, entity } = value as Instance & { entity?: ClassEntity };
  return shape.layout ? classesByLayout.get(shape.layout) : entity;
}

export const isA = (value: Value, entity: ClassEntity): boolean => classOf(value)?.supertypes.has(entity) ?? false;

export const isExactly = (value: Value, entity: ClassEntity): boolean => classOf(value) === entity;

const typeValues = new WeakMap<ClassEntity, Atom>();

/** The value that `x.Type()` gives. It is made without a serial number, because that would differ between replays. */
export function typeValue(entity: ClassEntity): Atom {
  const value =
    typeValues.get(entity) ?? Object.assign(Object.create(Atom.prototype) as Atom, { name: entity.fullName });
  typeValues.set(entity, value);
  return value;
}
