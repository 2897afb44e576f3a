import { raise } from '../../../engine/calls';
import { callable } from '../../../engine/natives';
import type { Runtime } from '../../../engine/runtime';
import type { Thrown } from '../../../engine/signals';
import type { Instance, Lambda, Outcome, Value } from '../../../engine/values';
import { variadicMethod } from '../grace2016/variadic';
import { caught } from '../library/exceptions';
import '../library/lists';
import '../library/maps';
import { booleanShape, numberShape, rangeEnd } from '../library/numbers';
import { stringShape } from '../library/strings';
import { implement, interfaceType, revelation } from '../library/types';
import { expectBoolean, expectNumber, requireBlock } from './arguments';
import { absence, block } from './blocks';
import { elementOnWalk, Sequence, type Cursor, type Indexed } from './collections';
import type { EntryCursor } from './maps';
import { concatenate, unfinishedCode } from './exceptions';
import { isBuiltIn, nextElement, startKeyedWalk, startQuery, startWalk } from './iteration';
import {
  explain,
  failMatch,
  notUnderstood,
  outOfMemory,
  parentOverridden,
  returnedTwice,
  tooDeep,
  unimplemented,
  uninitialised,
} from './messages';
import { base } from './objects';
import { once } from './once';
import { condition, textOf } from './protocol';
import { fitsStructure, type Structure } from './structures';
import { check, checkByName, checkTypeArguments, hasType, matchesPattern, typeArgument } from './type-checks';
import { nameType, selfType, unknownType } from './types';
import { done, literal } from './values';

export { done };

export const runtime: Runtime = {
  number: numberShape,
  string: stringShape,
  boolean: booleanShape,
  base,
  nothing: done,
  substitute: variadicMethod,
  notUnderstood,
  uninitialised,
  tooDeep,
  outOfMemory,
  returnedTwice,
  explain,
  raises: 'raises',
  literal,
};

export const primitives: Primitives = {
  block,
  sequence: (elements) => new Sequence(elements),
  text: textOf,
  join: concatenate,
  condition,
  expectBoolean,
  requireBlock,
  repeatCount: (count) => Math.ceil(expectNumber(count, 'repeat(_)times(_)')),
  rangeEnd,
  startWalk,
  startQuery,
  startKeyedWalk,
  currentKey: (cursor) => cursor.key,
  isBuiltIn,
  absence,
  elementOnWalk,
  nextElement,
  matches: matchesPattern,
  failMatch,
  check,
  checkByName,
  fitsStructure,
  hasType,
  caught,
  unknownType,
  selfType,
  interfaceType,
  nameType,
  revelation,
  implement: callable(implement),
  checkTypeArguments,
  typeArgument,
  once,
  ellipsis: () => raise(unfinishedCode('this code')),
  unimplemented,
  parentOverridden,
};

// The operations that lowered Grace calls directly. Everything else that it does is a request.

/** Where an annotation stands, for the message when a value does not fit it. */
export interface Annotated {
  /** "the argument `n` of `area(_)`", "the result of `title`", "the variable `x`". */
  readonly subject: string;
  /** The annotation as it was written. */
  readonly written: string;
  readonly isTypeParameter: boolean;
}

export interface NamedAnnotation extends Annotated {
  readonly selector: string;
  readonly structure: Structure | undefined;
}

/** What a class or module says that it implements. */
export interface Claim {
  /** "the class `cat`". */
  readonly maker: string;
  readonly written: readonly string[];
  /** For a module, what its definitions may reveal even though it is not public. */
  readonly revealable?: readonly string[];
}

export interface SignatureInfo {
  readonly selector: string;
  readonly parameters: readonly string[];
  /** For each parameter and then the result, an index among the interface's annotations. `Unknown` is -1. */
  readonly types: readonly number[];
}

export interface Primitives {
  /** A block. `guard` takes the same arguments, and returns whether they match its parameters' annotations. */
  block(arity: number, body: Lambda, guard?: Lambda): Instance;
  sequence(elements: Value[]): Instance;
  /** The `asString` of a value inside a string constructor. It is a JavaScript string. */
  text(value: Value): Outcome;
  /** Joins two JavaScript strings, within the limit on size. */
  join(left: string, right: string): string;

  /** Returns a JavaScript boolean as it is, applies a block, and fails for anything else. `role` is "the condition of `if`". */
  condition(value: Value, role: string): Outcome;
  expectBoolean(value: Value, role: string): boolean;
  /** Returns the value if it can be applied to that many arguments, and otherwise fails. */
  requireBlock(value: Value, arity: number, role: string): Value;
  /** How many times `repeat` goes round. */
  repeatCount(count: Value): number;
  /** Fails as `..` or `downTo` would unless `first` and `last` can bound a range. Returns `last`. */
  rangeEnd(first: number, last: Value, selector: string): number;
  /**
   * For a list, a sequence or a range, returns its version. For another collection that can be read without running the
   * program's code, returns a cursor. For any other value, returns undefined.
   */
  startWalk(collection: Value): number | Cursor | undefined;
  /** The same, if the collection also has `fold`, `find` and their kin. */
  startQuery(collection: Value): number | Cursor | undefined;
  /** The same, for a list, a sequence, a range or a dictionary. */
  startKeyedWalk(collection: Value): number | EntryCursor | undefined;
  currentKey(cursor: EntryCursor): Value;
  /** Whether it is a string, or a collection that `startWalk` takes. */
  isBuiltIn(collection: Value): boolean;
  /** A block that answers itself. Given to a built-in method for `ifAbsent`, it shows whether that would have been applied. */
  readonly absence: Instance;
  /** These two return undefined after the last element, and fail if the collection has changed. */
  elementOnWalk(collection: Indexed, offset: number, version: number): Value | undefined;
  nextElement(cursor: Cursor): Value | undefined;

  /** Requests `matches(_)`. It is a JavaScript boolean. */
  matches(pattern: Value, subject: Value): Outcome;
  /** Raises a `MatchError`: `count` cases matched, and that is none or several. */
  failMatch(subject: Value, count: number): never;
  /** Returns the value if the type or pattern matches it, and otherwise raises a `TypeError`. */
  check(value: Value, type: Value, where: Annotated): Outcome;
  checkByName(value: Value, provider: Value, where: NamedAnnotation): Outcome;
  fitsStructure(value: Value, structure: Structure): boolean;
  /** False if `type` is some other pattern, so it runs none of the program's code. */
  hasType(value: Value, type: Value): boolean;

  /** The exception that a handler has caught, which now knows where it was raised. */
  caught(thrown: Thrown): Value;

  readonly unknownType: Instance;
  readonly selfType: Instance;
  /** `types` is lazy because types recur. Given `i`, it returns a sequence: signature i's parameter types, then its result. */
  interfaceType(signatures: readonly SignatureInfo[], unfinished: boolean, typeAt: Lambda): Instance;
  /** The value of a type declaration: the type under that name, unless a declaration has named it already. */
  nameType(type: Value, name: string): Value;
  /** A type that hides whatever it does not list. Each of `inner` can be requested of it, by its name. */
  revelation(type: Value, name: string, innerNames: readonly string[], inner: Value[]): Instance;
  /** Fails unless the object has these types. Returns it, or for a module a reference that reveals only them. */
  implement(object: Value, types: Value[], claim: Claim): Outcome;
  /** Fails unless the receiver's method takes this many type arguments. A native method takes and ignores any. */
  checkTypeArguments(receiver: Value, selector: string, count: number): Value;
  /** One of a sequence or an array of type arguments, or `Unknown` when none were given. */
  typeArgument(given: Value | Value[] | undefined, index: number): Value;

  /** Returns what `compute` returned for this receiver, this `key` (one for each method) and equal arguments. */
  once(self: Instance, key: object, args: Value[], compute: Lambda): Outcome;

  /** Each of these raises its exception. */
  ellipsis(): never;
  unimplemented(self: Value, selector: string, marker: string): never;
  parentOverridden(name: string): never;
}
