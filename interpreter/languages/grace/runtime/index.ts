import { raise } from '../../../engine/calls';
import { callable } from '../../../engine/natives';
import type { Runtime } from '../../../engine/runtime';
import type { Value } from '../../../engine/values';
import { expectNumber, requireBlock } from './arguments';
import './binding-methods';
import { block } from './blocks';
import { booleanShape, condition } from './booleans';
import { concatenate } from './characters';
import { type Cursor, Stored } from './collections/collection';
import './collections/dictionary-methods';
import './collections/list-methods';
import './collections/sequence-methods';
import { Sequence } from './collections/sequences';
import './collections/set-methods';
import { StringCursor } from './collections/walking';
import { base } from './default-methods';
import { done } from './done';
import { caught } from './exception-methods';
import {
  explain,
  failMatch,
  outOfMemory,
  parentOverridden,
  returnedTwice,
  tooDeep,
  unfinishedCode,
  unimplemented,
  uninitialised,
} from './failures';
import { literal } from './literals';
import { notUnderstood } from './not-understood';
import { numberShape, rangeEnd } from './numbers';
import { once } from './once';
import type { Primitives } from './primitives';
import { textOf } from './requests';
import { stringShape } from './strings';
import { check, checkByName, checkTypeArguments, matchesPattern, typeArgument } from './types/checking';
import { implement, revelation } from './types/implementations';
import { interfaceType } from './types/type-methods';
import { nameType, selfType, unknownType } from './types/types';

export { done };

export const runtime: Runtime = {
  number: numberShape,
  string: stringShape,
  boolean: booleanShape,
  base,
  nothing: done,
  notUnderstood,
  uninitialised,
  tooDeep,
  outOfMemory,
  returnedTwice,
  explain,
  literal,
};

function cursor(collection: Value): Cursor | false {
  if (typeof collection === 'string') return new StringCursor(collection);
  return collection instanceof Stored && collection.cursor();
}

export const primitives: Primitives = {
  block,
  sequence: (elements) => new Sequence(elements),
  text: textOf,
  join: concatenate,
  condition,
  requireBlock,
  repeatCount: (count) => Math.ceil(expectNumber(count, 'repeat(_)times(_)')),
  rangeEnd,
  cursor,
  advance: (walk) => (walk as Cursor).advance() as boolean,
  element: (walk) => (walk as Cursor).current,
  matches: matchesPattern,
  failMatch,
  check,
  checkByName,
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
