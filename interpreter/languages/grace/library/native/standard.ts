import { nativeObject } from '../../../../engine/natives';
import { world } from '../../../../engine/state';
import type { Instance, Value } from '../../../../engine/values';
import { factories } from '../../runtime/collections/factories';
import { concatenated } from '../../runtime/collections/lazy';
import { expectCollection } from '../../runtime/collections/walking';
import { defaultMethods } from '../../runtime/default-methods';
import { done } from '../../runtime/done';
import { kinds } from '../../runtime/exceptions';
import { both, either, equalTo, negation } from '../../runtime/patterns';
import { textOf } from '../../runtime/requests';
import { noneType } from '../../runtime/types/types';

const constants: Record<string, Value> = { ...kinds, ...factories, done, noneType, pi: Math.PI, infinity: Infinity };

export const module: Instance = nativeObject('native module', {
  ...defaultMethods,
  ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, () => value])),
  *'print(_)'(_, value) {
    world().write(`${(yield textOf(value)) as string}\n`);
    return done;
  },
  'both(_,_)': (_, left, right) => both(left, right),
  'either(_,_)': (_, left, right) => either(left, right),
  'negation(_)': (_, pattern) => negation(pattern),
  'equalTo(_)': (_, value) => equalTo(value),
  'concatenated(_,_)': (_, first, second) => concatenated(first, expectCollection(second, '++(_)')),
});
