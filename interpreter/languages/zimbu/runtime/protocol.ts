// What `ToString()` gives. The static type says how, because an int and a float look alike to JavaScript.
import { perform, respondsTo, sender } from '../../../engine/calls';
import { fieldValue } from '../../../engine/show';
import type { Instance, Outcome, Task, Value } from '../../../engine/values';
import { isException } from '../names/built-in';
import { bareName, lineage, slotOf, type ClassEntity } from '../names/model';
import { typeName, type Type } from '../names/types';
import { escaped } from '../syntax/literals';
import { describeException } from './exceptions';
import { floatText } from './formats';
import { concatenate } from './strings';
import { Atom, Callback, classOf, Dict, List, NIL } from './values';

const ownText = sender('ToString()');

/** For a value that holds no others. */
export function plainText(value: Value, type: Type): string {
  if (typeof value === 'number') return type.kind === 'float' ? floatText(value) : String(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? value : (value as Atom).name;
}

type Part = readonly [before: string, value: Value, type: Type];

function* partsOf(value: Instance): Generator<Part> {
  let comma = '';
  const next = (label: string): string => [comma + label, (comma = ', ')][0];
  if (value instanceof List) for (const item of value.items) yield [next(''), item, value.type.item];
  else if (value instanceof Dict) {
    for (const [key, item] of value.entries)
      yield* [[next(''), key, value.type.key] as const, [': ', item, value.type.item] as const];
  } else {
    for (const field of lineage(classOf(value) as ClassEntity)
      .reverse()
      .flatMap(({ fields }) => fields)) {
      yield [next(`${bareName(field.name)}: `), fieldValue(value, slotOf(field)) ?? NIL, field.type as Type];
    }
  }
}

/** `around` holds the values whose text is under way, so that one that holds itself comes to an end. */
function* compoundText(value: Instance, around: Set<Instance>): Task {
  const [opener, closer] = value instanceof List || value instanceof Dict ? '[]' : '{}';
  if (around.has(value)) return `${opener}...${closer}`;
  if (value instanceof Dict && value.entries.size === 0) return '[:]';
  around.add(value);
  let result = opener;
  for (const [before, part, type] of partsOf(value)) {
    result = concatenate(
      result + before,
      typeof part === 'string' ? `"${escaped(part)}"` : yield text(part, type, around),
    );
  }
  around.delete(value);
  return result + closer;
}

function* textByHook(value: Instance): Task {
  return plainText(yield ownText(value), { kind: 'string' });
}

export function text(value: Value, type: Type, around?: Set<Instance>): Outcome {
  if (typeof value !== 'object' || value instanceof Atom) return plainText(value, type);
  if (value instanceof Callback) return typeName(value.type);
  if (respondsTo(value, 'ToString()')) return perform(textByHook(value));
  const entity = classOf(value);
  return entity && isException(entity) ? describeException(value) : perform(compoundText(value, around ?? new Set()));
}
