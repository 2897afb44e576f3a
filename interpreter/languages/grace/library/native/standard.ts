import { perform } from '../../../../engine/calls';
import { nativeObject, type NativeMethods } from '../../../../engine/natives';
import { world } from '../../../../engine/state';
import type { Instance, Task, Value } from '../../../../engine/values';
import { expectIntegerIn, expectNumber, wrongArgument } from '../../runtime/arguments';
import { List, rangeDown, rangeUp, Sequence } from '../../runtime/collections';
import { Dictionary, HashSet } from '../../runtime/maps';
import { checkSize, kinds } from '../../runtime/exceptions';
import { concatenated, elementsOf, expectCollection } from '../../runtime/iteration';
import { both, defaultMethods, either, equalTo, negation } from '../../runtime/objects';
import { combineHashes, EMPTY_HASH, hashNumber, textOf } from '../../runtime/protocol';
import { noneType } from '../../runtime/types';
import { Binding, done } from '../../runtime/values';
import { PrimitiveArray } from '../lists';
import { addAllToSet, addBindings } from '../maps';

const factory = (name: string, methods: NativeMethods<Instance>): Instance =>
  nativeObject(`${name} factory`, { ...defaultMethods, asString: () => `the ${name} factory`, ...methods });

const collectionFactory = (
  name: string,
  empty: () => Value,
  from: (source: Value, selector: string) => Task,
): Instance =>
  factory(name, {
    empty,
    'with(_)': (_, element) => perform(from(new Sequence([element]), 'with(_)')),
    'withAll(_)': (_, source) => perform(from(source, `${name}.withAll(_)`)),
    '<<(_)': (_, source) => perform(from(source, '<<(_)')),
  });

const arrayFactory = (name: string, Kind: new (elements: Value[]) => Instance): Instance =>
  collectionFactory(
    name,
    () => new Kind([]),
    function* (source, selector) {
      return new Kind(yield* elementsOf(source, selector));
    },
  );

const bound = (value: Value, selector: string): number =>
  Number.isInteger(value)
    ? (value as number)
    : wrongArgument(value, selector, 'a whole number', undefined, kinds.RequestError);

export const factories: Readonly<Record<string, Instance>> = {
  sequence: arrayFactory('sequence', Sequence),
  list: arrayFactory('list', List),
  set: collectionFactory(
    'set',
    () => new HashSet(),
    (source, selector) => addAllToSet(new HashSet(), source, selector),
  ),
  dictionary: collectionFactory(
    'dictionary',
    () => new Dictionary(),
    (source, selector) => addBindings(new Dictionary(), source, selector),
  ),
  range: factory('range', {
    'from(_)to(_)': (_, first, last) => rangeUp(bound(first, 'from(_)to(_)'), bound(last, 'from(_)to(_)')),
    'from(_)downTo(_)': (_, first, last) =>
      rangeDown(bound(first, 'from(_)downTo(_)'), bound(last, 'from(_)downTo(_)')),
  }),
  binding: factory('binding', { 'key(_)value(_)': (_, key, value) => new Binding(key, value) }),
  primitiveArray: factory('primitiveArray', {
    'new(_)'(_, count) {
      const size = expectIntegerIn(count, 'new(_)', 0);
      checkSize(size, 'array');
      return new PrimitiveArray(size);
    },
  }),
};

const constants: Record<string, Value> = { ...kinds, ...factories, done, noneType, pi: Math.PI, infinity: Infinity };

export const module: Instance = nativeObject('native module', {
  ...defaultMethods,
  ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, () => value])),
  *'print(_)'(_, value) {
    world().write(`${(yield textOf(value)) as string}\n`);
    return done;
  },
  'hashCombine(_,_)': (_, ...hashes) =>
    hashes.map((hash) => hashNumber(expectNumber(hash, 'hashCombine(_,_)'))).reduce(combineHashes, EMPTY_HASH),
  'both(_,_)': (_, left, right) => both(left, right),
  'either(_,_)': (_, left, right) => either(left, right),
  'negation(_)': (_, pattern) => negation(pattern),
  'equalTo(_)': (_, value) => equalTo(value),
  'concatenated(_,_)': (_, first, second) => concatenated(first, expectCollection(second, '++(_)')),
});
