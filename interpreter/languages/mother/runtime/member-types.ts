// The static types of properties and of the results of methods, both the library's and a program's own.
import { capitalised } from '../../../source/phrases';
import { acceptsDeclared, mostSpecific, takes } from './dispatch';
import { exceptions } from './exceptions';
import {
  agreedType,
  areFloats,
  asOperand,
  elementType,
  guessed,
  isSpecific,
  iteratedType,
  listType,
  operationType,
  simple,
  type MaybeTypes,
  type StaticType,
} from './static-types';
import { types, type Overload, type Type } from './types';

type Result = (receiver: StaticType, args: MaybeTypes) => StaticType | undefined;

/** Each key lists the names of the members that have that result. */
const results = (table: Readonly<Record<string, Type | Result>>): ReadonlyMap<string, Result> =>
  new Map(
    Object.entries(table).flatMap(([names, result]) =>
      names.split(' ').map((name) => [name, typeof result === 'function' ? result : () => simple(result)] as const),
    ),
  );

function widest(_: StaticType, args: MaybeTypes): StaticType | undefined {
  const type = operationType('+', asOperand(args[0]), asOperand(args.at(-1)));
  return type && simple(areFloats(args) ? types.float : type);
}

const keyType = (map: StaticType): StaticType | undefined => map.args?.[0];
const listOfArguments: Result = (_, args) => listType(agreedType(args));

/** By the name of the class. The methods that need no receiver are those of "the library". */
const STATICS: ReadonlyMap<string, ReadonlyMap<string, Result>> = new Map(
  Object.entries({
    'the library': results({ 'sprintf readLine': types.String }),
    Math: results({
      'PI E random sqrt cbrt floor ceil exp log log10 pow hypot signum rint': types.double,
      'sin cos tan asin acos atan atan2 toRadians toDegrees': types.double,
      'abs min max floorDiv floorMod': widest,
      round: types.long,
    }),
    Integer: results({
      'MIN_VALUE MAX_VALUE parseInt': types.int,
      valueOf: types.Integer,
      'toString toBinaryString toHexString': types.String,
    }),
    Long: results({ 'MIN_VALUE MAX_VALUE parseLong': types.long, valueOf: types.Long, toString: types.String }),
    Double: results({
      'MIN_VALUE MAX_VALUE POSITIVE_INFINITY NEGATIVE_INFINITY parseDouble': types.double,
      valueOf: types.Double,
      toString: types.String,
    }),
    String: results({ 'valueOf format join': types.String }),
    Character: results({ 'toUpperCase toLowerCase': types.char, toString: types.String }),
    System: results({ 'currentTimeMillis nanoTime': types.long, lineSeparator: types.String }),
    Collections: results({ 'min max': (_, [list]) => elementType(list) }),
    Arrays: results({
      asList: listOfArguments,
      'copyOf copyOfRange': (_, [array]) => array,
      'toString deepToString': types.String,
    }),
    List: results({ of: listOfArguments }),
  }),
);

const CONVERSIONS = { 'toInteger intValue': types.int, 'toLong longValue': types.long };

/** The first row that the receiver is a kind of, and that has the name, gives the result. */
const METHODS: readonly (readonly [Type, ReadonlyMap<string, Result>])[] = [
  [
    types.String,
    results({
      ...CONVERSIONS,
      'toDouble toFloat': types.double,
      'size length indexOf lastIndexOf': types.int,
      'substring take drop toUpperCase toLowerCase capitalize trim strip reverse concat': types.String,
      'repeat replace replaceAll replaceFirst formatted padLeft padRight center': types.String,
      'split tokenize readLines': () => listType(simple(types.String)),
      charAt: types.char,
      toCharArray: () => listType(simple(types.char)),
    }),
  ],
  [types.Number, results({ ...CONVERSIONS, 'toDouble doubleValue': types.double, 'abs intdiv': guessed })],
  [
    types.Collection,
    results({
      'get getAt': elementType,
      'first getFirst last getLast head find min max sum': (list) => guessed(elementType(list)),
      'remove removeAt removeFirst removeLast pop peek poll': (list) => guessed(elementType(list)),
      'peekFirst peekLast pollFirst pollLast element floor ceiling lower higher': (list) => guessed(elementType(list)),
      iterator: (list) => ({ type: types.Iterator, args: list.args }),
      'findAll take drop tail subList reverse clone sort toSorted unique toList': guessed,
      'size length indexOf': types.int,
      average: types.double,
      join: types.String,
    }),
  ],
  [
    types.Map,
    results({
      'get getAt': elementType,
      'getOrDefault remove': (map) => guessed(elementType(map)),
      'firstKey lastKey floorKey ceilingKey lowerKey higherKey': keyType,
      'firstEntry lastEntry': iteratedType,
      keySet: (map) => guessed({ ...listType(keyType(map)), type: types.Collection }),
      values: (map) => guessed({ ...listType(elementType(map)), type: types.Collection }),
      entrySet: (map) => guessed({ ...listType(iteratedType(map)), type: types.Collection }),
      size: types.int,
    }),
  ],
  [types.Entry, results({ getKey: keyType, getValue: (entry) => entry.args?.[1] })],
  [types.Iterator, results({ next: (iterator) => iterator.args?.[0] })],
  [
    types.StringBuilder,
    results({
      charAt: types.char,
      substring: types.String,
      'append insert reverse delete deleteCharAt replace': types.StringBuilder,
    }),
  ],
  [
    types.Scanner,
    results({ 'next nextLine': types.String, nextInt: types.int, nextLong: types.long, nextDouble: types.double }),
  ],
  [types.Random, results({ nextInt: types.int, nextDouble: types.double })],
  [exceptions.Throwable, results({ getMessage: types.String })],
  [types.Comparable, results({ name: types.String })],
  [types.Class, results({ 'getName getSimpleName': types.String })],
  [types.Object, results({ toString: types.String })],
];

export const staticMemberType = (owner: string, name: string, args: MaybeTypes): StaticType | undefined =>
  STATICS.get(owner)?.get(name)?.(simple(types.Class), args);

function libraryResult(receiver: StaticType, name: string, args: MaybeTypes): StaticType | undefined {
  const row = METHODS.find(([type, members]) => receiver.type.ancestors.has(type) && members.has(name));
  return row?.[1].get(name)?.(receiver, args);
}

/** What the receiver's class gives, directly or through its parents, for a type parameter of `owner`. */
function typeArgument(receiver: StaticType, owner: Type, index: number): StaticType | undefined {
  if (receiver.type === owner) return receiver.args?.[index];
  const parent = receiver.type.parents.find(({ type }) => type.ancestors.has(owner));
  return parent && typeArgument(seenFrom(receiver, parent), owner, index);
}

/** Puts the receiver's type arguments in place of the type parameters in a member's type. */
export function seenFrom(receiver: StaticType, member: StaticType): StaticType {
  const { parameter, args } = member;
  if (parameter) return typeArgument(receiver, parameter.owner, parameter.index) ?? member;
  return args ? { ...member, args: args.map((each) => seenFrom(receiver, each)) } : member;
}

/** If the overloads differ in their results, this is a guess at the one that the call will pick. */
export function resultAmong(overloads: readonly Overload[], args: MaybeTypes): StaticType | undefined {
  const callable = overloads.filter((overload) => takes(overload, args.length));
  const first = callable.at(0)?.result;
  if (callable.every(({ result }) => result?.type === first?.type)) return first;
  const fitting = callable.filter(({ parameters }) =>
    args.every((each, index) => !isSpecific(each) || acceptsDeclared(parameters[index], each.type)),
  );
  return agreedType(mostSpecific(fitting, args.length).map(({ result }) => result));
}

export function resultType(receiver: StaticType | undefined, name: string, args: MaybeTypes): StaticType | undefined {
  if (!receiver) return undefined;
  const overloads = receiver.type.methods.get(name) ?? receiver.type.staticMethods.get(name);
  const result = overloads ? resultAmong(overloads, args) : libraryResult(receiver, name, args);
  return result && overloads ? seenFrom(receiver, result) : result;
}

export function propertyType(receiver: StaticType | undefined, name: string): StaticType | undefined {
  if (!receiver) return undefined;
  if (receiver.type === types.Map) return guessed(elementType(receiver));
  const field = receiver.type.fields.get(name);
  if (field) return field.staticType && seenFrom(receiver, field.staticType);
  const isSize = name === 'length' || name === 'size';
  return isSize && receiver.type.ancestors.has(types.Collection)
    ? simple(types.int)
    : resultType(receiver, `get${capitalised(name)}`, []);
}
