// A type is a disjunction of interfaces. Matching is shallow: it looks only at the names of public methods.
import { raise, shapeOf } from '../../../engine/calls';
import { Instance, type DebugView, type Shape, type Task, type Value } from '../../../engine/values';
import { fail, kinds, shown, unfinishedCode } from './exceptions';
import { both, either } from './objects';

/** How a type operator made one signature from the two that its operands had for a method. */
export interface Merger {
  readonly operator: string;
  readonly parts: readonly Signature[];
}

export class Signature extends Instance {
  /** `types` returns the types of the parameters and then of the result. It is lazy, because types can be recursive. */
  constructor(
    readonly selector: string,
    readonly parameters: readonly string[],
    readonly types: () => Task<Value[]>,
    readonly merger?: Merger,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.selector };
  }
}

// Shapes and their match caches outlive a run, so a type's index must depend only on what the type matches.
const cacheIndices = new Map<string, number>();

export function cacheIndexOf(structure: string): number {
  if (!cacheIndices.has(structure)) cacheIndices.set(structure, cacheIndices.size);
  return cacheIndices.get(structure) as number;
}

export abstract class Type extends Instance {
  /** Where a shape's `matchCache` records whether it has this type. Equal types have the same index. */
  declare readonly cacheIndex: number;
  /** Whether a declaration gave it its name. */
  declared = false;

  constructor(
    public name: string,
    readonly structure: string,
  ) {
    super();
    this.cacheIndex = cacheIndexOf(structure);
  }

  abstract get interfaces(): readonly Interface[];

  abstract copy(): Type;

  get isNone(): boolean {
    return this.interfaces.length === 0;
  }

  matches(value: Value): boolean {
    const shape = shapeOf(value);
    return (shape.matchCache[this.cacheIndex] ??= this.interfaces.some((each) => each.lackedBy(shape).length === 0));
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `type ${this.name}` };
  }
}

/**
 * `unfinished` has an ellipsis among its signatures. `Unknown` and `Self` match anything.
 * `partial` matches as `plain` does, but a module hides the rest of a result that has this type.
 */
export type Flavour = 'plain' | 'partial' | 'unfinished' | 'Unknown' | 'Self';

export class Interface extends Type {
  constructor(
    name: string,
    readonly signatures: ReadonlyMap<string, Signature>,
    readonly flavour: Flavour = 'plain',
  ) {
    super(name, [flavour === 'partial' ? 'plain' : flavour, ...[...signatures.keys()].sort()].join(' '));
  }

  get interfaces(): readonly Interface[] {
    return [this];
  }

  get selectors(): string[] {
    return [...this.signatures.keys()].sort();
  }

  copy(): Interface {
    return new Interface(this.name, this.signatures, this.flavour);
  }

  lackedBy(shape: Shape): string[] {
    if (this.flavour === 'unfinished') raise(unfinishedCode(`the type \`${this.name}\``));
    return [...this.signatures.keys()].filter((selector) => shape.features.get(selector)?.visibility !== 'public');
  }
}

export class Variant extends Type {
  constructor(
    name: string,
    private readonly alternatives: readonly Interface[],
  ) {
    super(
      name,
      `(${alternatives
        .map((each) => each.structure)
        .sort()
        .join(') or (')})`,
    );
  }

  get interfaces(): readonly Interface[] {
    return this.alternatives;
  }

  copy(): Variant {
    return new Variant(this.name, this.alternatives);
  }
}

/** The value of a type declaration. */
export function nameType(type: Value, name: string): Value {
  return type instanceof Type && !type.declared ? Object.assign(type.copy(), { name, declared: true }) : type;
}

export const unknownType = nameType(new Interface('', new Map(), 'Unknown'), 'Unknown') as Interface;
export const selfType = nameType(new Interface('', new Map(), 'Self'), 'Self') as Interface;

/** With no alternatives, nothing can match it. */
export const noneType = nameType(new Variant('', []), 'None') as Variant;

// `<:` compares the types inside signatures too, although matching an object looks only at the names of its methods.

// A generic type can unfold into new signatures without end. Past this many pairs, the names of the methods decide.
const MAX_SIGNATURE_PAIRS = 500;

function* every<Item>(items: Iterable<Item>, holds: (item: Item) => Task<boolean>): Task<boolean> {
  for (const item of items) if (!(yield* holds(item))) return false;
  return true;
}

function* some<Item>(items: Iterable<Item>, holds: (item: Item) => Task<boolean>): Task<boolean> {
  for (const item of items) if (yield* holds(item)) return true;
  return false;
}

class Comparison {
  /** Types recur, so a pair is taken to conform while it is being compared. */
  private readonly assumed: (readonly [Signature, Signature])[] = [];
  private pairs = 0;

  *types(mine: Type, theirs: Type): Task<boolean> {
    return yield* every(mine.interfaces, (each) => this.alternative(each, theirs));
  }

  private *alternative(mine: Interface, theirs: Type): Task<boolean> {
    return mine.flavour === 'Unknown' || (yield* some(theirs.interfaces, (each) => this.interfaces(mine, each)));
  }

  private *interfaces(mine: Interface, theirs: Interface): Task<boolean> {
    if (!theirs.selectors.every((selector) => mine.signatures.has(selector))) return false;
    return yield* every(theirs.signatures, ([selector, wanted]) =>
      this.signatures(mine.signatures.get(selector) as Signature, wanted),
    );
  }

  private *signatures(mine: Signature, theirs: Signature): Task<boolean> {
    if (mine === theirs) return true;
    const mineTo = (part: Signature): Task<boolean> => this.signatures(mine, part);
    const toTheirs = (part: Signature): Task<boolean> => this.signatures(part, theirs);
    if (theirs.merger?.operator === '&') return yield* every(theirs.merger.parts, mineTo);
    if (mine.merger?.operator === '+') return yield* every(mine.merger.parts, toTheirs);
    if (mine.merger || theirs.merger)
      return (yield* some(mine.merger?.parts ?? [], toTheirs)) || (yield* some(theirs.merger?.parts ?? [], mineTo));

    const isAssumed = this.assumed.some(([left, right]) => left === mine && right === theirs);
    if (isAssumed || ++this.pairs > MAX_SIGNATURE_PAIRS) return true;
    const earlier = this.assumed.push([mine, theirs]) - 1;
    const given = yield* mine.types();
    const wanted = yield* theirs.types();
    // Parameters are contravariant, and the result, which comes last, is covariant.
    const verdict = yield* every(given.keys(), (at) =>
      at < mine.parameters.length ? this.annotations(wanted[at], given[at]) : this.annotations(given[at], wanted[at]),
    );
    if (!verdict) this.assumed.length = earlier;
    return verdict;
  }

  /** `Self`, and a pattern that is not a type, are taken to conform. */
  private *annotations(mine: Value, theirs: Value): Task<boolean> {
    if (mine === theirs || !(mine instanceof Type) || !(theirs instanceof Type)) return true;
    return mine.interfaces.some(({ flavour }) => flavour === 'Self') || (yield* this.types(mine, theirs));
  }
}

export const conforms = (mine: Type, theirs: Type): Task<boolean> => new Comparison().types(mine, theirs);

// A type can be built up in a loop, and its name must not grow with it.
const LONGEST_NAME = 400;

/** The left operand needs no parentheses when it was made by the same operator. */
function nameOf(left: Type, operator: string, right: Type): string {
  const operand = ({ name, declared }: Type, others: RegExp): string =>
    !declared && others.test(name) ? `(${name})` : name;
  const otherOperators = new RegExp(` (?!\\${operator})[-+&|] `);
  return `${operand(left, otherOperators)} ${operator} ${operand(right, / [-+&|] /)}`.slice(0, LONGEST_NAME);
}

function disjunction(name: string, interfaces: readonly Interface[]): Type {
  const distinct = [...new Map(interfaces.map((each) => [each.cacheIndex, each])).values()];
  return distinct.length === 1
    ? new Interface(name, distinct[0].signatures, distinct[0].flavour)
    : new Variant(name, distinct);
}

/** `|`. With a pattern that is not a type, the result is only a pattern. */
export const variant = (left: Value, right: Value): Value =>
  left instanceof Type && right instanceof Type
    ? disjunction(nameOf(left, '|', right), [...left.interfaces, ...right.interfaces])
    : either(left, right);

function mergeSignatures(left: Signature, operator: string, right: Signature | undefined): Signature {
  if (right === undefined || right === left) return left;
  const types = function* (): Task<Value[]> {
    const leftTypes = yield* left.types();
    const rightTypes = yield* right.types();
    return leftTypes.map((type, index) => variant(type, rightTypes[index]));
  };
  return new Signature(left.selector, left.parameters, types, { operator, parts: [left, right] });
}

function combine(left: Interface, operator: string, right: Interface, selectors: readonly string[]): Interface {
  const signatures = new Map<string, Signature>();
  for (const selector of selectors) {
    const signature = left.signatures.get(selector) ?? (right.signatures.get(selector) as Signature);
    signatures.set(selector, mergeSignatures(signature, operator, right.signatures.get(selector)));
  }
  const unfinished = left.flavour === 'unfinished' || right.flavour === 'unfinished';
  return new Interface(nameOf(left, operator, right), signatures, unfinished ? 'unfinished' : 'plain');
}

/** Applies an operator to each interface of one type with each interface of the other. */
function distribute(
  left: Type,
  operator: string,
  right: Type,
  selectors: (left: Interface, right: Interface) => string[],
): Type {
  const products = left.interfaces.flatMap((mine) =>
    right.interfaces.map((theirs) => combine(mine, operator, theirs, selectors(mine, theirs))),
  );
  return disjunction(nameOf(left, operator, right), products);
}

/** `&`. With a pattern that is not a type, the result is only a pattern. */
export const intersection = (left: Type, right: Value): Value =>
  right instanceof Type
    ? distribute(left, '&', right, (mine, theirs) => [...mine.signatures.keys(), ...theirs.signatures.keys()])
    : both(left, right);

/** `+`: the methods that both have. `None` has all methods, so it leaves those of the other. */
export function union(left: Type, right: Type): Type {
  if (left.isNone || right.isNone)
    return disjunction(nameOf(left, '+', right), (left.isNone ? right : left).interfaces);
  return distribute(left, '+', right, (mine, theirs) => mine.selectors.filter((each) => theirs.signatures.has(each)));
}

export function subtraction(left: Type, right: Value): Type {
  if (right instanceof Type && right.isNone) return new Interface(nameOf(left, '-', right), new Map());
  if (!(right instanceof Interface)) {
    const message = `the right-hand argument of \`-\` is ${shown(right)}, which is not an interface`;
    fail(kinds.TypeError, 'wrong-argument', message, 'Only a single set of methods can be taken from a type.');
  }
  return distribute(left, '-', right, (mine) => mine.selectors.filter((each) => !right.signatures.has(each)));
}
