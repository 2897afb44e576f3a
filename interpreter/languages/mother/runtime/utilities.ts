// Java's helper classes, which here pass the work on to the lists' own methods.
import type { Value } from '../../../engine/values';
import { wrongArgument } from './checking';
import { List } from './collections/values';
import { defineStatics } from './defining';
import { send } from './operators';
import { equals, textOf } from './protocol';
import { selectorOf } from './selectors';
import { NULL, types } from './types';

const itemsOf = (list: Value, method: string): Value[] =>
  list instanceof List ? list.items : wrongArgument(list, 'a list', method);

const passedOn =
  (name: string) =>
  (_: Value, list: Value, ...args: Value[]) =>
    send(list, selectorOf(name, args.length), ...args);

defineStatics(types.Collections, {
  'sort(list, by?)': passedOn('sort'),
  'shuffle(list)': passedOn('shuffle'),
  'swap(list, i, j)': passedOn('swap'),
  'min(list)': passedOn('min'),
  'max(list)': passedOn('max'),
  'reverse(list)'(_, list) {
    itemsOf(list, 'reverse').reverse();
    return NULL;
  },
});

defineStatics(types.Arrays, {
  'sort(array)': passedOn('sort'),
  'toString|deepToString(array)': (_, array) => textOf(array),
  'equals(a, b)': (_, left, right) => equals(left, right),
  'asList(...)': (_, ...elements) => new List(elements),
  'fill(array, value)'(_, array, value) {
    itemsOf(array, 'fill').fill(value);
    return NULL;
  },
});
