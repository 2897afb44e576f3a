import { respondsTo, shapeOf } from '../../../engine/calls';
import type { Outcome, Value } from '../../../engine/values';
import { methodValue } from './closures';
import { MapValue } from './collections/values';
import { send } from './operators';
import { readerOf, selectorOf } from './selectors';
import { NULL, typeOf } from './types';

/** A map takes any name as a key, so it has no fixed properties. */
export const isMap = (value: Value): boolean => value instanceof MapValue;

export function readProperty(receiver: Value, name: string): Outcome {
  if (receiver instanceof MapValue) return receiver.table.entries.get(name) ?? NULL;
  const isMethod =
    !respondsTo(receiver, readerOf(name)) &&
    typeOf(receiver)
      .methods.get(name)
      ?.some(({ privateTo }) => !privateTo);
  return isMethod ? methodValue(receiver, name) : send(receiver, readerOf(name));
}

export function writeEntry(map: MapValue, name: string, value: Value): Value {
  map.table.store(name, value);
  return value;
}

export const hasOnlyField = (receiver: Value, name: string): boolean =>
  shapeOf(receiver).kind === 'object' &&
  shapeOf(receiver).features.has(readerOf(name)) &&
  !typeOf(receiver).methods.has(name) &&
  !respondsTo(receiver, selectorOf(name, 0));
