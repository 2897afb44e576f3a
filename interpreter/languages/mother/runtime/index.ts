import { insideKey } from '../../../engine/keys';
import { defineShape } from '../../../engine/natives';
import type { Runtime } from '../../../engine/runtime';
import type { Method } from '../../../engine/values';
import '../library/java-helpers';
import '../library/maps';
import '../library/modules';
import { booleanShape, numberShape } from '../library/numbers';
import { stringShape } from '../library/strings';
import { exceptions } from './exceptions';
import { literal } from './literals';
import { explain, notUnderstood, outOfMemory, tooDeep, uninitialised } from './messages';
import { FOUNDATIONS } from './objects';
import { NULL, types, type Type } from './types';

export type Foundation = keyof typeof FOUNDATIONS;

/** The engine has one table of base methods, so those of objects, exceptions and enums each get a prefix in it. */
export const baseSelector = (foundation: string, selector: string): string => `${foundation} ${selector}`;

const base = Object.entries(FOUNDATIONS).flatMap(([foundation, { features, table }]) =>
  [...features.keys()].map(
    (selector) => [baseSelector(foundation, selector), table[insideKey(selector)] as Method] as const,
  ),
);

export const runtime: Runtime = {
  number: numberShape,
  string: stringShape,
  boolean: booleanShape,
  base: defineShape('Object', Object.fromEntries(base)),
  nothing: NULL,
  notUnderstood,
  uninitialised,
  tooDeep,
  outOfMemory,
  explain,
  raises: 'throws',
  literal,
};

/** Every type that a program can name without declaring it. */
export const libraryTypes: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    ...types,
    ...exceptions,
    ...{
      ArrayList: types.List,
      Stack: types.List,
      LinkedList: types.Queue,
      ArrayDeque: types.Queue,
      Deque: types.Queue,
    },
    ...{ HashMap: types.Map, LinkedHashMap: types.Map, HashSet: types.Set, LinkedHashSet: types.Set },
    ...{ TreeMap: types.Map, SortedMap: types.Map, TreeSet: types.Set, SortedSet: types.Set },
  }),
);
