// Chooses among overloads: by the classes that the arguments have as the program runs, or as Java does.
import { insideKey } from '../../../engine/keys';
import {
  Instance,
  type DebugView,
  type Method,
  type MethodTable,
  type Outcome,
  type Value,
} from '../../../engine/values';
import { listed } from '../../../source/phrases';
import { fail } from './exceptions';
import { assignedAs } from './java-values';
import { isCharacterType, type MaybeTypes, type StaticType } from './static-types';
import {
  fits,
  isA,
  isKindOf,
  isNumeric,
  isWholeType,
  promoted,
  typeOf,
  types,
  type Overload,
  type Type,
} from './types';

/** What is known about a call before the program runs. */
export interface CallSite {
  readonly name: string;
  /** The classes whose private methods of this name the call may reach. */
  readonly privateOwners?: readonly Type[];
  /** Present for Java's dispatch. Where no type is declared or can be worked out, the value's own class stands in. */
  readonly declared?: { readonly receiver?: Type; readonly args: readonly (Type | undefined)[] };
}

/** One call as it is made. `known` holds the static types of its arguments. */
interface Call {
  readonly site: CallSite;
  readonly args: readonly Value[];
  readonly known: MaybeTypes;
}

export const takes = ({ required, parameters }: Overload, count: number): boolean =>
  required <= count && count <= parameters.length;

const signatures = (overloads: readonly Overload[]): string =>
  listed(
    overloads.map(({ signature }) => signature),
    'and',
  );

const naming = (candidates: readonly Overload[]): string =>
  `The ${candidates.length === 1 ? 'only candidate is' : 'candidates are'} ${signatures(candidates)}`;

/** The class of a value, where its static type knows better than the value can: a whole `Double`, or a small `Long`. */
function classOf(value: Value, known: Type | undefined): Type {
  const wide = isNumeric(value) ? promoted(known) : undefined;
  return wide === types.double ? types.Double : wide === types.long && fits(value, wide) ? types.Long : typeOf(value);
}

/** Whether a parameter takes a value, by the class that the value has as the program runs. */
function acceptsValue(parameter: Type, value: Value, known: Type | undefined): boolean {
  if (!fits(value, parameter)) return false;
  if (isCharacterType(parameter)) return known !== types.String;
  if (!isWholeType(parameter)) return true;
  const wide = promoted(known);
  return wide !== types.double && (wide !== types.long || promoted(parameter) === wide);
}

/** Whether this is Java's widening of a `char` to a number. */
const widens = (from: Type, to: Type): boolean => isCharacterType(from) && to.isPrimitive && isKindOf(types.int, to);

const dimensionsOf = (known: StaticType | undefined): number =>
  known?.type === types.List && known.args ? 1 + dimensionsOf(known.args[0]) : 0;

const innermost = (known: StaticType): Type =>
  dimensionsOf(known) > 0 ? innermost(known.args?.[0] ?? known) : known.type;

/** Whether the overload's arrays have elements of the types that the arguments are declared with. */
const matchesElements = ({ staticParameters }: Overload, known: MaybeTypes): boolean =>
  known.every((argument, index) => {
    const parameter = staticParameters[index];
    if (!argument || !parameter || dimensionsOf(parameter) === 0) return true;
    const element = innermost(parameter);
    const fitsElement = element.isPrimitive
      ? innermost(argument) === element
      : !innermost(argument).isPrimitive && isKindOf(innermost(argument), element);
    return dimensionsOf(parameter) === dimensionsOf(argument) && fitsElement;
  });

/** Whether Java lets a parameter take an argument of this declared type. */
export function acceptsDeclared(parameter: Type, declared: Type): boolean {
  if (parameter === types.String && isCharacterType(declared)) return false;
  return isKindOf(declared, parameter) || (parameter.isPrimitive && declared.ancestors.has(boxOf(parameter)));
}

/** Java first tries without boxing or unboxing. */
const acceptsUnconverted = (parameter: Type, declared: Type): boolean =>
  declared.isPrimitive === parameter.isPrimitive &&
  (widens(declared, parameter) || acceptsDeclared(parameter, declared));

function judgedBy({ site, args, known }: Call): string {
  const names = args
    .map((value, index) => (site.declared?.args[index] ?? classOf(value, known[index]?.type)).name)
    .join(', ');
  return `${site.declared ? 'declared types' : 'run-time classes'} \`(${names})\``;
}

/** The verdict on one call. It is a value so that a step can show it. */
export class Choice extends Instance {
  constructor(
    readonly winner: Overload,
    private readonly candidates: readonly Overload[],
    private readonly fitting: readonly Overload[],
    private readonly call: Call,
  ) {
    super();
  }

  /** The arguments as the winner takes them. */
  converted(args: readonly Value[]): readonly Value[] {
    const { site, known } = this.call;
    return site.declared
      ? args.map((value, index) => assignedAs(value, known[index], this.winner.parameters[index]))
      : args;
  }

  get question(): string {
    return naming(this.candidates);
  }

  get verdict(): string {
    const reason = this.fitting.length === 1 ? 'the only one that fits' : 'the most specific for';
    return `\`${this.winner.signature}\` wins, as ${reason} the ${judgedBy(this.call)}`;
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.winner.signature };
  }
}

function noneFits(candidates: readonly Overload[], call: Call): never {
  const { site } = call;
  const java = site.declared
    ? ' Java’s dispatch sees a variable declared with `def` as an `Object`: give it a type, or cast it.'
    : '';
  const hasClosure = call.args.some((each) => typeOf(each) === types.Closure);
  const hint = `${naming(candidates)}.${hasClosure ? ' A lambda or a closure cannot implement an interface of your own.' : java}`;
  fail(
    'MissingMethodException',
    'no-overload-fits',
    `no overload of \`${site.name}\` fits the ${judgedBy(call)}`,
    hint,
  );
}

function tie(tied: readonly Overload[], call: Call): never {
  const hint = 'None is more specific than the rest in every parameter. Add an overload for exactly these classes.';
  fail('MissingMethodException', 'ambiguous-call', `${signatures(tied)} fit the ${judgedBy(call)} equally well`, hint);
}

function fittingAmong(candidates: readonly Overload[], { site, args, known }: Call): Overload[] {
  const those = (accepts: (parameter: Type, value: Value, index: number) => boolean): Overload[] =>
    candidates.filter(
      (each) => takes(each, args.length) && args.every((value, index) => accepts(each.parameters[index], value, index)),
    );
  const unconverted = those((parameter, _, index) => {
    const declared = site.declared?.args[index];
    return declared !== undefined && acceptsUnconverted(parameter, declared);
  });
  if (unconverted.length > 0) return unconverted;
  const strictly = those((parameter, value, index) => {
    const declared = site.declared?.args[index];
    return declared ? acceptsDeclared(parameter, declared) : acceptsValue(parameter, value, known[index]?.type);
  });
  if (strictly.length > 0) return strictly;
  // With nothing better on offer, `"a"` will do for a `char` and `2L` for an `int`, as they do for a variable.
  return those((parameter, value, index) => {
    const declared = site.declared?.args[index];
    if (declared && widens(declared, parameter)) return true;
    const isScalar = promoted(declared) !== undefined || declared?.ancestors.has(types.String);
    return declared && !isScalar ? acceptsDeclared(parameter, declared) : fits(value, parameter);
  });
}

/** Those that no other beats for a call with so many arguments. */
export function mostSpecific(fitting: readonly Overload[], count: number, byJava = false): readonly Overload[] {
  const covers = (wide: Overload, narrow: Overload): boolean =>
    narrow.parameters.every(
      (parameter, index) =>
        index >= count ||
        isKindOf(parameter, wide.parameters[index]) ||
        (byJava && widens(parameter, wide.parameters[index])),
    );
  // If both have the same parameter types, the one that needs fewer default values wins.
  const beats = (one: Overload, other: Overload): boolean =>
    covers(other, one) && (!covers(one, other) || one.parameters.length < other.parameters.length);
  return fitting.length === 1 ? fitting : fitting.filter((each) => !fitting.some((other) => beats(other, each)));
}

export function choose(
  candidates: readonly Overload[],
  site: CallSite,
  args: readonly Value[],
  known: MaybeTypes = [],
): Choice {
  const call = { site, args, known };
  const fitting = fittingAmong(candidates, call);
  if (fitting.length === 0) noneFits(candidates, call);
  const specific = mostSpecific(fitting, args.length, site.declared !== undefined);
  const best = specific.length > 1 ? specific.filter((each) => matchesElements(each, known)) : specific;
  if (best.length !== 1) tie(specific, call);
  return new Choice(best[0], candidates, fitting, call);
}

/** An argument with no declared type, such as one of a type parameter, is sure to fit only an `Object`. */
function soleFit(candidates: readonly Overload[], declared: readonly (Type | undefined)[]): Overload | undefined {
  const callable = candidates.filter((each) => takes(each, declared.length));
  const fitsAll = ({ parameters }: Overload): boolean =>
    declared.every((type, index) =>
      type ? acceptsDeclared(parameters[index], type) : parameters[index] === types.Object,
    );
  return callable.length === 1 ? callable.find(fitsAll) : undefined;
}

/** The overload that Java's dispatch picks whatever the values are, if the declared types are enough to tell. */
export function settledChoice(candidates: readonly Overload[], site: CallSite): Overload | undefined {
  const declared = site.declared?.args;
  if (!declared) return undefined;
  if (!declared.every((type) => type !== undefined)) return soleFit(candidates, declared);
  const those = (accepts: (parameter: Type, argument: Type) => boolean): Overload[] =>
    candidates.filter(
      (each) => takes(each, declared.length) && declared.every((type, index) => accepts(each.parameters[index], type)),
    );
  const unconverted = those(acceptsUnconverted);
  const best = mostSpecific(unconverted.length > 0 ? unconverted : those(acceptsDeclared), declared.length, true);
  return best.length === 1 ? best[0] : undefined;
}

/** `Integer` for `int`: the next type up. */
const boxOf = (primitive: Type): Type => [...primitive.ancestors].find((type) => !type.isPrimitive) as Type;

export const callableAt = ({ privateOwners }: CallSite, overloads: readonly Overload[] = []): Overload[] =>
  overloads.filter(({ privateTo }) => privateTo === undefined || privateOwners?.includes(privateTo));

/** A private method is never overridden: if it is the best of its own class's overloads, no heir has a say. */
function choosePrivate(receiver: Value, call: Call): Choice | undefined {
  const { site, args } = call;
  const privateOwner = site.privateOwners?.find((type) => isA(receiver, type));
  if (!privateOwner) return undefined;
  const candidates = callableAt(site, privateOwner.methods.get(site.name));
  const fitting = fittingAmong(candidates, call);
  const best = mostSpecific(fitting, args.length);
  return best.length === 1 && best[0].privateTo ? new Choice(best[0], candidates, fitting, call) : undefined;
}

/** Returns false if the receiver has no such overloads to choose among, and should simply be sent the call. */
export function chooseMethod(
  receiver: Value,
  site: CallSite,
  args: readonly Value[],
  known: MaybeTypes = [],
): Choice | false {
  const own = typeOf(receiver).methods.get(site.name);
  if (!own) return false;
  const candidates = callableAt(site, site.declared?.receiver?.methods.get(site.name) ?? own);
  const isOpen = candidates.length > (site.declared ? 0 : 1);
  // A plain request would choose among the private overloads too.
  const hidesSome = candidates.length < own.length && candidates.some((each) => takes(each, args.length));
  if (!isOpen && !hidesSome && !site.privateOwners?.length) return false;
  return (
    choosePrivate(receiver, { site, args, known }) ?? ((isOpen || hidesSome) && choose(candidates, site, args, known))
  );
}

const methods = new WeakMap<Overload, string>();

function run(receiver: Value, overload: Overload, args: readonly Value[]): Outcome {
  if (!methods.has(overload)) methods.set(overload, insideKey(overload.selector));
  return ((receiver as unknown as MethodTable)[methods.get(overload) as string] as Method)(receiver, ...args);
}

export const runChosen = (receiver: Value, choice: Choice, args: readonly Value[]): Outcome =>
  run(receiver, choice.winner, choice.converted(args));

/** Even after Java's dispatch, it is the receiver's own override that runs, unless the method is private. */
export function runOverride(receiver: Value, choice: Choice, given: readonly Value[]): Outcome {
  const { winner } = choice;
  const args = choice.converted(given);
  if (winner.privateTo) return run(receiver, winner, args);
  const override = typeOf(receiver)
    .methods.get(winner.name)
    ?.find(({ signature }) => signature === winner.signature);
  return run(receiver, override ?? winner, args);
}

/** For a call that is made by the library, or through a method used as a value. */
export const dispatch = (receiver: Value, candidates: readonly Overload[], args: readonly Value[]): Outcome =>
  runChosen(receiver, choose(candidates, { name: candidates[0].name }, args), args);
