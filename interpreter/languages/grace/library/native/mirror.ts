import type { Feature } from '../../../../core/core';
import { respondsTo, sender, shapeOf } from '../../../../engine/calls';
import { nativeObject } from '../../../../engine/natives';
import type { Instance, Value } from '../../../../engine/values';
import { expectString } from '../../runtime/arguments';
import { Sequence } from '../../runtime/collections';
import { elementsOf } from '../../runtime/iteration';
import { partsOf } from '../../selectors';

const selectorIn = (value: Value): string => expectString(value, 'onMethod(_)');

const featureOf = (target: Value, selector: Value): Feature | undefined =>
  shapeOf(target).features.get(selectorIn(selector));

export const module: Instance = nativeObject('reflection', {
  'selectorsOf(_)visibility(_)': (_, target, visibility) =>
    new Sequence(
      [...shapeOf(target).features.values()]
        .filter((feature) => feature.visibility === visibility)
        .map((feature) => feature.selector),
    ),
  'does(_)answer(_)': (_, target, selector) => respondsTo(target, selectorIn(selector)),
  'parametersOf(_)on(_)': (_, selector, target) => new Sequence([...(featureOf(target, selector)?.parameters ?? [])]),
  'typeParametersOf(_)on(_)': (_, selector, target) =>
    new Sequence([...(featureOf(target, selector)?.typeParameters ?? [])]),
  'aritiesOf(_)': (_, selector) => new Sequence(partsOf(selectorIn(selector)).map((part) => part.arity)),
  *'request(_)of(_)with(_)'(_, selector, target, args) {
    return sender(selectorIn(selector))(target, ...(yield* elementsOf(args, 'requestWithArgs(_)')));
  },
});
