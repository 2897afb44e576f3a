// Chooses among overloads: by the classes that the arguments have as the program runs, or as Java does.
import { insideKey } from '../../../engine/mangle';
import {
  Instance,
  type Method,
  type MethodTable,
  type Outcome,
  type Portrait,
  type Value,
} from '../../../engine/values';
import { listed } from '../../../source/wording';
import { fail } from './exceptions';
import { fits, isKindOf, isWhole, typeOf, types, type Overload, type Type } from './types';

/** What is known about a call before the program runs. */
export interface CallSite {
  readonly name: string;
  /** The class that the call is written in. */
  readonly within?: Type;
  /** Which arguments are declared `double` or written with a point. Their values cannot tell, if they are whole. */
  readonly floating?: readonly boolean[];
  /** Present for Java's dispatch. Where no type is declared or can be worked out, the value's own class stands in. */
  readonly declared?: { readonly receiver?: Type; readonly args: readonly (Type | undefined)[] };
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

const isDouble = ({ floating }: CallSite, args: readonly Value[], index: number): boolean =>
  typeof args[index] === 'number' && floating?.[index] === true;

function judgedBy(site: CallSite, args: readonly Value[]): string {
  const classAt = (index: number): Type => (isDouble(site, args, index) ? types.Double : typeOf(args[index]));
  const names = args.map((_, index) => (site.declared?.args[index] ?? classAt(index)).name).join(', ');
  return `${site.declared ? 'declared types' : 'run-time classes'} \`(${names})\``;
}

/** The verdict on one call. It is a value so that a step can show it. */
export class Choice extends Instance {
  constructor(
    readonly winner: Overload,
    private readonly candidates: readonly Overload[],
    private readonly fitting: readonly Overload[],
    private readonly site: CallSite,
    private readonly args: readonly Value[],
  ) {
    super();
  }

  get question(): string {
    return naming(this.candidates);
  }

  get verdict(): string {
    const reason = this.fitting.length === 1 ? 'the only one that fits' : 'the most specific for';
    return `\`${this.winner.signature}\` wins, as ${reason} the ${judgedBy(this.site, this.args)}`;
  }

  override portrait(): Portrait {
    return { kind: 'simple', text: this.winner.signature };
  }
}

function noneFits(candidates: readonly Overload[], site: CallSite, args: readonly Value[]): never {
  const java = site.declared
    ? ' Java’s dispatch sees a variable declared with `def` as an `Object`: give it a type, or cast it.'
    : '';
  const hint = `${naming(candidates)}.${java}`;
  fail(
    'MissingMethodException',
    'no-overload-fits',
    `no overload of \`${site.name}\` fits the ${judgedBy(site, args)}`,
    hint,
  );
}

function tie(tied: readonly Overload[], site: CallSite, args: readonly Value[]): never {
  const hint = 'None is more specific than the rest in every parameter. Add an overload for exactly these classes.';
  fail(
    'MissingMethodException',
    'ambiguous-call',
    `${signatures(tied)} fit the ${judgedBy(site, args)} equally well`,
    hint,
  );
}

export function choose(candidates: readonly Overload[], site: CallSite, args: readonly Value[]): Choice {
  const accepts = (type: Type, index: number): boolean => {
    const declared = site.declared?.args[index];
    return (
      index >= args.length ||
      (declared
        ? isKindOf(declared, type) || (type.isPrimitive && declared.ancestors.has(boxOf(type)))
        : fits(args[index], type) && !(type.accepts === isWhole && isDouble(site, args, index)))
    );
  };
  const fitting = candidates.filter((each) => takes(each, args.length) && each.parameters.every(accepts));
  if (fitting.length === 0) noneFits(candidates, site, args);
  const covers = (wide: Overload, narrow: Overload): boolean =>
    args.every((_, index) => isKindOf(narrow.parameters[index], wide.parameters[index]));
  // Of two that are alike, the one that needs fewer default values is the closer.
  const beats = (one: Overload, other: Overload): boolean =>
    covers(other, one) && (!covers(one, other) || one.parameters.length < other.parameters.length);
  const best = fitting.length === 1 ? fitting : fitting.filter((each) => !fitting.some((other) => beats(other, each)));
  if (best.length > 1) tie(best, site, args);
  return new Choice(best[0], candidates, fitting, site, args);
}

/** `Integer` for `int`: the next type up. */
const boxOf = (primitive: Type): Type => [...primitive.ancestors].find((type) => !type.isPrimitive) as Type;

/** Answers false if the receiver has no such overloads to choose among, and should simply be sent the call. */
export function chooseMethod(receiver: Value, site: CallSite, args: readonly Value[]): Choice | false {
  const own = typeOf(receiver).methods.get(site.name);
  const seen = own && (site.declared?.receiver?.methods.get(site.name) ?? own);
  const candidates = seen?.filter(({ privateTo }) => privateTo === undefined || privateTo === site.within) ?? [];
  return candidates.length > (site.declared ? 0 : 1) && choose(candidates, site, args);
}

const methods = new WeakMap<Overload, string>();

function run(receiver: Value, overload: Overload, args: readonly Value[]): Outcome {
  if (!methods.has(overload)) methods.set(overload, insideKey(overload.selector));
  return ((receiver as unknown as MethodTable)[methods.get(overload) as string] as Method)(receiver, ...args);
}

export const runChosen = (receiver: Value, { winner }: Choice, args: readonly Value[]): Outcome =>
  run(receiver, winner, args);

/** Even after Java's dispatch, it is the receiver's own override that runs. */
export function runOverride(receiver: Value, { winner }: Choice, args: readonly Value[]): Outcome {
  const override = typeOf(receiver)
    .methods.get(winner.name)
    ?.find(({ signature }) => signature === winner.signature);
  return run(receiver, override ?? winner, args);
}

/** For a call that is made by the library, or through a method used as a value. */
export const dispatch = (receiver: Value, candidates: readonly Overload[], args: readonly Value[]): Outcome =>
  runChosen(receiver, choose(candidates, { name: candidates[0].name }, args), args);
