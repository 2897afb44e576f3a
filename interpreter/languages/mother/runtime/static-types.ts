// A value cannot tell a whole `double` or a small `long` from an `int`, nor a one-letter `String` from a `char`. Its
// static type can. The same rules work that out before the run or, behind a `def`, as the program runs.
import type { Value } from '../../../engine/values';
import { fits, isIntegral, isKindOf, isNumeric, NULL, promoted, typeOf, types, type Type } from './types';

export interface StaticType {
  readonly type: Type;
  /** Those of `Map<String, Long>`. An array is a list whose one argument is the type of its elements. */
  readonly args?: readonly StaticType[];
  /** Whether it was written with `[]`. */
  readonly isArray?: boolean;
  /** Present for a class's type parameter, whose `type` is `Object`. */
  readonly parameter?: { readonly owner: Type; readonly index: number };
  /** No declaration promises it, so it holds only if the value turns out to fit it. */
  readonly isGuess?: boolean;
}

export type MaybeTypes = readonly (StaticType | undefined)[];

export const simple = (type: Type): StaticType => type.asDeclared;

export function guessed(known: StaticType | undefined): StaticType | undefined {
  if (!known || known.isGuess) return known;
  return known.args || known.parameter ? { ...known, isGuess: true } : known.type.asGuessed;
}

export const listType = (element: StaticType | undefined): StaticType => ({
  type: types.List,
  args: element && [element],
});

/** Whether it settles which kind of number or string a value is. */
export const isSpecific = (known: StaticType | undefined): known is StaticType =>
  known !== undefined && known.type !== types.Object && known.type !== types.Number && known.type !== types.Comparable;

export const isCharacterType = (type: Type | undefined): boolean => type === types.char || type === types.Character;

export const isFloatType = (type: Type | undefined): boolean => type === types.float || type === types.Float;

/** Whether Java works in `float`: one operand is a `float`, and none is a `double`. */
export function areFloats(operands: MaybeTypes): boolean {
  const floating = operands.filter((each) => promoted(each?.type) === types.double);
  return floating.length > 0 && floating.every((each) => isFloatType(each?.type));
}

/** In Java's arithmetic a `char` is an `int`. */
export const asOperand = (known: StaticType | undefined): StaticType | undefined =>
  isCharacterType(known?.type) ? simple(types.int) : known;

/** The type of a list's elements, or of a map's values. */
export const elementType = (whole: StaticType | undefined): StaticType | undefined =>
  whole?.type === types.Map
    ? whole.args?.[1]
    : whole?.type.ancestors.has(types.Collection)
      ? whole.args?.[0]
      : undefined;

/** The type of what a `for` loop takes from it. */
export const iteratedType = (source: StaticType | undefined): StaticType | undefined =>
  source?.type === types.Map ? { type: types.Entry, args: source.args } : elementType(source);

/** Java's numeric promotion: the wider of the two operands, though a shift heeds only the left one. */
export function operationType(symbol: string, left?: StaticType, right?: StaticType): Type | undefined {
  return isIntType(left) && isIntType(right) ? INT.type : widerType(symbol, left, right);
}

function widerType(symbol: string, left?: StaticType, right?: StaticType): Type | undefined {
  const first = promoted(left?.type);
  const second = promoted(right?.type);
  if (symbol === '<<' || symbol === '>>' || symbol === '>>>') return first;
  if (first === types.double || second === types.double) return types.double;
  return first && second && (first === types.long ? first : second);
}

/** The narrowest type that both are a kind of. */
export function commonType(one: StaticType, other: StaticType): StaticType {
  if (one.type === other.type) return one;
  const shared = [...one.type.ancestors, ...other.type.ancestors].filter(
    (type) => isKindOf(one.type, type) && isKindOf(other.type, type),
  );
  return simple(shared.sort((a, b) => b.ancestors.size - a.ancestors.size)[0] ?? types.Object);
}

/** A guess at the type of each of some values, if they all have the same one. */
export const agreedType = ([first, ...rest]: MaybeTypes): StaticType | undefined =>
  rest.every((each) => each?.type === first?.type) ? guessed(first) : undefined;

const INT = types.int.asGuessed;
const LONG = types.long.asGuessed;
const DOUBLE = types.double.asGuessed;

// Behind a `def`, nearly every type is `int`. These tests are small enough for JavaScript always to inline them.

export const isIntType = (known: StaticType | undefined): boolean => known?.type === INT.type;

export const isInt = (value: Value): boolean => typeof value === 'number' && (value | 0) === value;

/** The expected type if the value bears it out, and otherwise what the value itself shows. */
export function observedType(value: Value, expected: StaticType | undefined): StaticType | undefined {
  if (isSpecific(expected) && fits(value, expected.type)) return expected;
  if (isInt(value)) return INT;
  if (isNumeric(value)) return isIntegral(value) && isInLongRange(value) ? LONG : DOUBLE;
  const mayBeCharacter = typeof value === 'string' && value.length === 1;
  return mayBeCharacter || value === NULL ? undefined : simple(typeOf(value));
}

/** Arithmetic on whole numbers is exact, so a number of JavaScript's own that is larger came from a `double`. */
const isInLongRange = (whole: Value): boolean => typeof whole !== 'number' || Number.isSafeInteger(whole);
