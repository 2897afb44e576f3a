import { perform } from '../../../../engine/calls';
import { type NativeMethods, nativeObject } from '../../../../engine/natives';
import type { Instance, Task, Value } from '../../../../engine/values';
import { expectIntegerIn, wrongArgument } from '../arguments';
import { Binding } from '../binding';
import { defaultMethods } from '../default-methods';
import { kinds } from '../exceptions';
import { checkSize } from '../size-limit';
import { addBindings } from './dictionary-methods';
import { Dictionary, HashSet } from './keyed';
import { PrimitiveArray } from './primitive-array';
import { List, rangeDown, rangeUp, Sequence } from './sequences';
import { addAllToSet } from './set-methods';
import { elementsOf } from './walking';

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
