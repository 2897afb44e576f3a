import type { ClassLayout } from '../../../core/core';
import { Instance, type DebugView, type Value } from '../../../engine/values';
import { javaNumeral } from './literals';
import type { StaticType } from './static-types';

/** One declaration of a method or constructor, as dispatch sees it. */
export interface Overload {
  readonly name: string;
  readonly parameters: readonly Type[];
  /** The same with the types of their elements, which tell `f(int[])` from `f(int[][])`. */
  readonly staticParameters: readonly (StaticType | undefined)[];
  /** How many of the parameters have no default value. */
  readonly required: number;
  /** "paint(Shape)". An heir's method overrides the one with the same signature. */
  readonly signature: string;
  /** Reaches this very method, whatever overrides it. */
  readonly selector: string;
  /** The class outside which it cannot be called, if it is private. */
  readonly privateTo?: Type;
  /** The declared type of its result. Without one, this becomes a guess once its body has been read. */
  result?: StaticType;
}

/** A class, an interface or a primitive type. It is a value too. */
export class Type extends Instance {
  /** Itself, and every type that its values also have. */
  readonly ancestors = new Set<Type>([this]);
  /** For a program's own class: the methods of its objects by name, with those that it inherits. */
  readonly methods = new Map<string, readonly Overload[]>();
  readonly staticMethods = new Map<string, readonly Overload[]>();
  /** Its fields by name, with those that it inherits. */
  readonly fields = new Map<string, { readonly staticType?: StaticType }>();
  /** What it extends and implements, with the type arguments that it gives them. */
  readonly parents: StaticType[] = [];
  /** Its two forms as a static type, made once because arithmetic behind a `def` needs one at every step. */
  readonly asDeclared: StaticType = { type: this };
  readonly asGuessed: StaticType = { type: this, isGuess: true };
  /** For a class of the library: the object that holds its static methods, and `new`. */
  statics: Instance | undefined;
  /** For a class that is declared inside `java { … }`, the name that Java gives it: `Outer$Inner`. */
  binaryName: string | undefined;

  constructor(
    readonly name: string,
    supertypes: readonly Type[] = [],
    /** For the types of numbers, strings and booleans, which are unboxed and so have no class. */
    readonly accepts?: (value: Value) => boolean,
  ) {
    super();
    supertypes.forEach((type) => this.inherit(type));
  }

  get isPrimitive(): boolean {
    return this.accepts !== undefined && this.name[0] >= 'a';
  }

  inherit({ ancestors }: Type): void {
    for (const ancestor of ancestors) this.ancestors.add(ancestor);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `class ${this.name}` };
  }
}

export interface DeclaredLayout extends ClassLayout {
  readonly type: Type;
}

/** An object of the library. */
export abstract class Native extends Instance {
  abstract readonly type: Type;
}

/** A whole number beyond 2⁵³, which a number of JavaScript's own cannot hold exactly. */
export class LargeInteger extends Native {
  constructor(readonly value: bigint) {
    super();
  }

  get type(): Type {
    return types.Long;
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: String(this.value) };
  }
}

/** A `double` that Java's code has put where no static type can follow it, such as a list. It still prints as `4.0`. */
export class BoxedDouble extends Native {
  constructor(
    readonly value: number,
    readonly type: Type = types.Double,
  ) {
    super();
  }

  get text(): string {
    return javaNumeral(this.value, this.type === types.Float);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.text };
  }
}

export type Numeric = number | LargeInteger | BoxedDouble;

export const isWhole = (value: Value): value is number => Number.isInteger(value);
export const isNumeric = (value: Value): value is Numeric =>
  typeof value === 'number' || value instanceof LargeInteger || value instanceof BoxedDouble;
export const isIntegral = (value: Value): boolean => isWhole(value) || value instanceof LargeInteger;
const isCharacter = (value: Value): boolean => typeof value === 'string' && value.length === 1;
const isBoolean = (value: Value): boolean => typeof value === 'boolean';

const object = new Type('Object', [], () => true);
const comparable = new Type('Comparable', [object]);
const comparator = new Type('Comparator', [object]);
const iterable = new Type('Iterable', [object]);
const collection = new Type('Collection', [iterable]);
const list = new Type('List', [collection]);

/** Each is a subtype of the one before, so that the narrowest overload wins. */
function subtypeChain(
  top: Type,
  ...levels: (readonly [names: string, accepts: (value: Value) => boolean])[]
): Record<string, Type> {
  const made: Record<string, Type> = {};
  let wider = top;
  for (const [names, accepts] of levels)
    for (const name of names.split(' ')) made[name] = wider = new Type(name, [wider], accepts);
  return made;
}

export const types: Readonly<Record<string, Type>> = {
  Object: object,
  Comparable: comparable,
  ...subtypeChain(
    comparable,
    ['Number Double double Float float', isNumeric],
    ['Long long Integer int short byte', isIntegral],
  ),
  ...subtypeChain(comparable, ['String', (value) => typeof value === 'string'], ['Character char', isCharacter]),
  ...subtypeChain(comparable, ['Boolean boolean', isBoolean]),
  void: new Type('void', [], () => false),
  Comparator: comparator,
  Closure: new Type('Closure', [comparator]),
  Iterable: iterable,
  Collection: collection,
  List: list,
  Range: new Type('Range', [list]),
  Queue: new Type('Queue', [list]),
  Set: new Type('Set', [collection]),
  ...Object.fromEntries(
    'Map Entry Iterator Class Math System PrintStream Scanner Random StringBuilder Arrays Collections Objects'
      .split(' ')
      .map((name) => [name, new Type(name, [object])]),
  ),
};

export const isWholeType = (type: Type | undefined): boolean => type?.accepts === isIntegral;

const PROMOTIONS: ReadonlyMap<Type | undefined, Type> = new Map(
  Object.entries({ double: 'Double double Float float', long: 'Long long', int: 'Integer int short byte' }).flatMap(
    ([wide, names]) => names.split(' ').map((name) => [types[name], types[wide]] as const),
  ),
);

/** Which of `int`, `long` and `double` Java's arithmetic takes a number of this type for. */
export const promoted = (type: Type | undefined): Type | undefined => PROMOTIONS.get(type);

/** The declared type of the literal `null`, which is a kind of every class. */
export const NULL_TYPE = new Type('null', [object]);

export class Null extends Native {
  readonly type = NULL_TYPE;

  override debugView(): DebugView {
    return { kind: 'simple', text: 'null', isNothing: true };
  }
}

export const NULL = new Null();

export function typeOf(value: Value): Type {
  if (typeof value === 'number') return isWhole(value) ? types.Integer : types.Double;
  if (typeof value !== 'object') return typeof value === 'string' ? types.String : types.Boolean;
  return (
    (value.shape.layout as DeclaredLayout | undefined)?.type ?? (value instanceof Native ? value.type : types.Class)
  );
}

export const isA = (value: Value, type: Type): boolean =>
  value !== NULL && (type.accepts ? type.accepts(value) : typeOf(value).ancestors.has(type));

/** Whether a variable of this type may hold the value. */
export const fits = (value: Value, type: Type): boolean => (value === NULL ? !type.isPrimitive : isA(value, type));

export const isKindOf = (type: Type, wider: Type): boolean =>
  type === NULL_TYPE ? !wider.isPrimitive : type.ancestors.has(wider);

/** What a variable of this type holds until it is given a value. */
export function defaultOf(type: Type | undefined): Value {
  if (!type?.isPrimitive) return NULL;
  return type === types.boolean ? false : type === types.char ? '\0' : 0;
}

/** A list, a range, a set or a map. */
export abstract class Container extends Native {
  abstract readonly size: number;

  /** Returns its element at any index below its size, for as long as that size stays the same. */
  abstract reader(): (index: number) => Value;
}
