// The checks that annotations and type arguments get as a program runs.
import { perform, respondsTo, sender, shapeOf } from '../../../../engine/calls';
import { callable } from '../../../../engine/natives';
import { showValue } from '../../../../engine/show';
import type { Outcome, Task, Value } from '../../../../engine/values';
import { counted, listed } from '../../../../source/phrases';
import type { Sequence } from '../collections/sequences';
import { done } from '../done';
import { fail, kinds } from '../exceptions';
import { matches } from '../patterns';
import type { Annotated } from '../primitives';
import { described, shown } from '../phrases';
import { Interface, Type, unknownType } from './types';

// Past this many, the value is plainly another kind of thing, and a list of what it lacks would be noise.
const MOST_METHODS_LISTED = 5;

function mismatchHint(value: Value, type: Value): string | undefined {
  if (value === done) return '`done` is the value of an assignment, a declaration or an `if` with no `else`.';
  if (!(type instanceof Interface)) return undefined;
  if (type.name === 'Number' && typeof value === 'string') return '`asNumber` reads a string of digits as a number.';
  if (type.name === 'String') return '`asString` turns any value into a string.';
  const shape = shapeOf(value);
  if (type.name === 'List' && shape.kind === 'native' && /^(sequence|range|lazy collection)$/.test(shape.name))
    return `It is a ${shape.name}, which cannot be changed. \`list(…)\` around it makes a list of its elements.`;
  if (type.name === 'Point' && typeof value === 'number') return 'Two numbers make a point with `@`, as in `40 @ 30`.';
  const lacking = type.lackedBy(shape);
  const hidden = lacking.filter((selector) => shape.features.has(selector));
  if (hidden.length > 0) {
    return `A type counts only public features, and here ${listed(hidden, 'and')} must be declared \`is public\`.`;
  }
  return lacking.length > MOST_METHODS_LISTED ? undefined : `It has no method ${listed(lacking, 'or')}.`;
}

function mismatch(value: Value, type: Value, { subject, written, isTypeParameter }: Annotated): never {
  const isType = type instanceof Type;
  const actual = isTypeParameter ? ` (= \`${isType ? type.name : showValue(type)}\`)` : '';
  const verdict = `${isType ? 'does not have type' : 'does not match'} \`${written}\`${actual}`;
  const message = `${subject} is ${described(value)}, which ${verdict}`;
  fail(kinds.TypeError, 'type-mismatch', message, mismatchHint(value, type));
}

function* checkPattern(value: Value, pattern: Value, where: Annotated): Task {
  if (!respondsTo(pattern, 'matches(_)')) {
    const message = `\`${where.written}\` is ${shown(pattern)}, which is neither a type nor a pattern`;
    fail(
      kinds.TypeError,
      'not-a-pattern',
      message,
      'A class is not a type. Declare one with `type T = interface { … }`.',
    );
  }
  return (yield matches(pattern, value)) ? value : mismatch(value, pattern, where);
}

/** Of all values, only a type has a `verdictIndex`. Reading it is quicker than climbing the prototypes. */
const isType = (value: Value): value is Type => (value as Partial<Type>).verdictIndex !== undefined;

export function check(value: Value, type: Value, where: Annotated): Outcome {
  if (!isType(type)) return perform(checkPattern(value, type, where));
  return type.matches(value) ? value : mismatch(value, type, where);
}

/** Checks against the type that `provider` declares under this name. */
export const checkByName = callable(function* (
  value: Value,
  provider: Value,
  where: Annotated & { selector: string },
): Task {
  return check(value, yield sender(where.selector)(provider), where);
});

export const matchesPattern = (pattern: Value, subject: Value): Outcome =>
  isType(pattern) ? pattern.matches(subject) : matches(pattern, subject);

export function checkTypeArguments(receiver: Value, selector: string, count: number): Value {
  const shape = shapeOf(receiver);
  const feature = shape.features.get(selector);
  const wanted = feature?.typeParameters?.length ?? 0;
  if (shape.kind === 'native' || feature === undefined || wanted === count) return receiver;
  fail(
    kinds.RequestError,
    'type-argument-count',
    `\`${selector}\` requires ${counted(wanted, 'type argument')}, but was given ${count}`,
    'Give one type for each type parameter, or leave the brackets out altogether.',
  );
}

export const typeArgument = (given: Value | undefined, index: number): Value =>
  (given as Sequence | undefined)?.elements[index] ?? unknownType;
