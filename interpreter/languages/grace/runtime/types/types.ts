// A type is a disjunction of interfaces. Matching is shallow: it looks only at the names of public methods.
import { raise, shapeOf } from '../../../../engine/calls';
import { Instance, type DebugView, type Shape, type Task, type Value } from '../../../../engine/values';
import { unfinishedCode } from '../failures';

/** How a type operator made one signature from the two that its operands had for a method. */
export interface Merger {
  readonly operator: string;
  readonly parts: readonly Signature[];
}

export class Signature extends Instance {
  /** `types` answers the parameters' types and then the result's. It is put off because types recur. */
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

// Shapes outlive a run, and their verdicts with them, so a type's index depends on nothing but what it matches.
const verdictIndices = new Map<string, number>();

function verdictIndexOf(structure: string): number {
  if (!verdictIndices.has(structure)) verdictIndices.set(structure, verdictIndices.size);
  return verdictIndices.get(structure) as number;
}

export abstract class Type extends Instance {
  /** Where a shape keeps its verdict on this type. Equal types have the same index. */
  readonly verdictIndex: number;
  /** Whether a declaration gave it its name. */
  declared = false;

  constructor(
    public name: string,
    readonly structure: string,
  ) {
    super();
    this.verdictIndex = verdictIndexOf(structure);
  }

  abstract get interfaces(): readonly Interface[];

  abstract copy(): Type;

  get isNone(): boolean {
    return this.interfaces.length === 0;
  }

  matches(value: Value): boolean {
    const shape = shapeOf(value);
    return (shape.verdicts[this.verdictIndex] ??= this.interfaces.some((each) => each.lackedBy(shape).length === 0));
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
