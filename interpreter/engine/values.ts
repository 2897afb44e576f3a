import type { ClassLayout, Feature } from '../core/core';
import { countBuiltIn } from './allocation';
import { state } from './state';

export type Value = number | string | boolean | Instance;

/** Returned instead of a value while the machine runs the calls, by a call that is still under way. The machine will finish it. */
export const CALLING: unique symbol = Symbol('calling');

/** What a call returns. Yield it or return it at once, before making another call. */
export type Outcome = Value | typeof CALLING;

/** Native code that makes calls. `yield` turns the outcome of one into its value, in any mode. */
export type Task<Result = Outcome> = Generator<Outcome, Result, Value>;

/** The receiver comes first, so that JavaScript numbers and strings need no box. */
export type Method = (self: Value, ...args: Value[]) => Outcome;

/** The JavaScript function behind a block. Its first parameter is ignored, so that it can serve as a method unwrapped. */
export type Lambda = (ignored: unknown, ...args: Value[]) => Outcome;

export type MethodTable = Record<string, Method | undefined>;

export type KeptParameter = readonly [name: string, key: string];

/** What all objects of one kind share. */
export interface Shape {
  readonly name: string;
  readonly kind: 'native' | 'object' | 'module';
  readonly features: ReadonlyMap<string, Feature>;
  /** Absent for a native shape. */
  readonly layout?: ClassLayout;
  /** The parameters from around its constructors that its methods go on using, and the slot that holds each. */
  readonly kept?: readonly KeptParameter[];
  /** A library's class shows no parameters, but one called `label` names its objects. This is the slot that holds it. */
  readonly labelKey?: string;
  /** The prototype of the shape's objects. */
  readonly table: MethodTable;
  /** Remembers which types the shape's objects match. The language chooses each type's index. */
  readonly matchCache: (boolean | undefined)[];
}

/** How a pane shows a native object. Making one runs none of the program's code and changes nothing. */
export type DebugView =
  // `isNothing` marks the language's value for the absence of an object.
  | { readonly kind: 'simple'; readonly text: string; readonly isNothing?: boolean }
  | { readonly kind: 'block'; readonly lambda: Lambda; readonly noun?: string }
  | {
      readonly kind: 'collection';
      readonly title: string;
      readonly size: number;
      /** Only the first few are read. An undefined value is an empty slot. */
      readonly elements: Iterable<Value | undefined>;
      readonly firstIndex?: number;
    }
  | {
      readonly kind: 'mapping';
      readonly title: string;
      readonly size: number;
      readonly entries: Iterable<readonly [key: Value, value: Value]>;
    }
  | { readonly kind: 'record'; readonly title: string; readonly fields: Readonly<Record<string, Value>> };

/** Every value that is not a JavaScript number, string or boolean. */
export class Instance {
  declare readonly shape: Shape;
  /** In the watched mode, tells it apart from all else, the same in every replay. */
  declare serial?: number;
  /** Whether it is applied by calling a `Lambda` directly. */
  declare readonly ignoresReceiver?: true;

  constructor() {
    register(this);
  }

  /** Describes the library object that wraps this one, and so has no fields of its own to show. */
  caption?(): string | undefined;

  debugView(): DebugView | undefined {
    return undefined;
  }
}

/** All that `Instance`'s constructor does, for an object that is made without it. */
export function register(object: Instance): void {
  if (state.mode === 'watched') object.serial = --state.nativeSerial;
  countBuiltIn(object);
}
