// The state of emitting one module.
import type {
  ClassLayout,
  Expression,
  Label,
  Routine,
  Scope,
  Site,
  Source,
  Temporary,
  Variable,
} from '../../core/core';
import { mangle } from '../keys';
import type { Mode, Runtime } from '../runtime';
import type { KeptParameter } from '../values';

/** The names in one module's generated code, and the tables that keep the program's own text out of it. */
class Symbols {
  readonly constants: unknown[] = [];
  readonly sites: Site[] = [];
  /** Names declared once for the whole module. */
  readonly globals = new Set<string>();
  readonly seldomCalled = new Set<string>();
  readonly variables = new Map<string, Variable>();
  private readonly constantNames = new Map<unknown, string>();
  private readonly siteIndexes = new Map<Site, number>();
  private readonly names = new Map<Variable | Label, string>();
  private count = 0;

  fresh(prefix: string): string {
    return `${prefix}${++this.count}`;
  }

  constant(value: unknown): string {
    if (value === undefined || typeof value === 'boolean') return String(value);
    if (typeof value === 'number') return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(value);
    if (!this.constantNames.has(value)) this.constantNames.set(value, `k${this.constants.push(value) - 1}`);
    return this.constantNames.get(value) as string;
  }

  site(site: Site): number {
    if (!this.siteIndexes.has(site)) this.siteIndexes.set(site, this.sites.push(site) - 1);
    return this.siteIndexes.get(site) as number;
  }

  variable(variable: Variable): string {
    if (!this.names.has(variable)) {
      const name = `${this.fresh('v')}_${mangle(variable.name)}`;
      this.names.set(variable, name);
      this.variables.set(name, variable);
    }
    return this.names.get(variable) as string;
  }

  label(label: Label): string {
    if (!this.names.has(label)) this.names.set(label, this.fresh('l'));
    return this.names.get(label) as string;
  }
}

/**
 * One JavaScript function being written. Methods are hoisted out of their surroundings, as are all resumable
 * routines, so it keeps track of the names that it takes from outside.
 */
export class JsFunction {
  readonly lines: string[] = [];
  readonly free = new Set<string>();
  /** The module's own object is quicker to reach through the temporary in which this function made it. */
  readonly localCopies = new Map<Variable, string>();
  /** The names of the activations of the scopes that have been entered, innermost last. */
  activations: string[];
  hasSites = false;
  yields = false;
  callsSeldom = false;
  /** Whether it asks, as `expected`, if its caller is ready to be given a `NonLocalReturn`. */
  passesReturns = false;
  /** Lowering this number frees temporaries. They are reused because a generator saves and restores all of them at each call. */
  temporariesInUse = 0;
  private readonly declared = new Set<string>();
  private temporariesNeeded = 0;
  private readonly gaps: { index: number; activations: string[]; write: () => string }[] = [];

  constructor(
    readonly outer: JsFunction | undefined,
    readonly hoisted: boolean,
    readonly exit?: Label,
  ) {
    this.activations = outer?.activations.slice(-1) ?? [];
  }

  line(code: string): void {
    this.lines.push(code);
  }

  reserveLine(): number {
    return this.lines.push('') - 1;
  }

  /** For a line that holds other functions. Writing them last keeps deep nesting off the JavaScript stack. */
  writeLater(index: number, write: () => string): void {
    this.gaps.push({ index, activations: this.activations.slice(-1), write });
  }

  finish(): void {
    for (const { index, activations, write } of this.gaps) {
      this.activations = activations;
      this.lines[index] = write();
    }
  }

  declare(name: string): string {
    this.declared.add(name);
    return name;
  }

  use(name: string): string {
    if (!this.declared.has(name)) this.free.add(name);
    return name;
  }

  /** Whether the name is declared beyond a hoisted function, which can only be given a copy of it. */
  copies(name: string): boolean {
    if (this.declared.has(name)) return false;
    return this.hoisted || (this.outer?.copies(name) ?? false);
  }

  temporary(): string {
    const name = `t${this.temporariesInUse++}`;
    this.temporariesNeeded = Math.max(this.temporariesNeeded, this.temporariesInUse);
    return name;
  }

  get temporaries(): string[] {
    return Array.from({ length: this.temporariesNeeded }, (_, index) => `t${index}`);
  }
}

/** What is to become of an expression's value. */
export type Destination =
  | { readonly kind: 'discard' } // Only the effects matter.
  | { readonly kind: 'return' } // It is the function's result.
  | { readonly kind: 'assign'; readonly target: string }; // Later code reads it from this JavaScript variable.

export const discard: Destination = { kind: 'discard' };

export function delivery(code: string, destination: Destination): string {
  if (destination.kind === 'discard') return '';
  return destination.kind === 'return' ? `return ${code};` : `${destination.target} = ${code};`;
}

export interface EmittedLayout {
  readonly layout: ClassLayout;
  readonly constructorName: string;
  readonly methodNames: ReadonlyMap<string, string>;
  readonly captureKeys: readonly string[];
  readonly kept: readonly KeptParameter[];
  readonly labelKey?: string;
}

/** The state of emitting one module, and where its variables live. */
export abstract class Context {
  readonly symbols = new Symbols();
  readonly hoisted: string[] = [];
  readonly layouts: EmittedLayout[] = [];
  readonly temporaries = new Map<Temporary, string>();
  readonly watched: boolean;
  /** Whether a call can be suspended, which is so in every mode but the fast one. */
  readonly resumable: boolean;
  /** Whether this is a student's code in the watched mode, which takes steps and shows its scopes. */
  readonly visible: boolean;
  fn = new JsFunction(undefined, true);
  /** Set when a local turns out to need a cell after code that uses it has been written. */
  outdated = false;
  private readonly slots = new Map<Variable, { readonly activation: string; readonly index: number }>();

  constructor(
    readonly source: Source,
    mode: Mode,
    protected readonly runtime: Runtime,
    /** The locals that live in cells. The rest are JavaScript variables. */
    private readonly celled: Set<Variable>,
  ) {
    this.watched = mode === 'watched';
    this.resumable = mode !== 'fast';
    this.visible = this.watched && !source.library;
  }

  abstract emit(expression: Expression, destination: Destination): void;

  /** Emits what must run first, and returns code for each value that has no effects of its own. */
  abstract operands(expressions: readonly Expression[]): string[];

  /** A subclass may add code of its own to a routine. `owner` is the constructor whose method it is. */
  bodyOf(routine: Routine, _owner?: ClassLayout): Expression {
    return routine.body;
  }

  deliver(code: string, destination: Destination): void {
    const isThere = destination.kind === 'discard' || (destination.kind === 'assign' && destination.target === code);
    if (!isThere) this.fn.line(delivery(code, destination));
  }

  use(name: string): string {
    return this.symbols.globals.has(name) ? name : this.fn.use(name);
  }

  /** The code that reads the variable, which can also be assigned to. */
  reference(variable: Variable): string {
    const copy = this.fn.localCopies.get(variable);
    if (copy) return copy;
    const name = this.symbols.variable(variable);
    const shared = !this.symbols.globals.has(name) && this.fn.copies(name);
    if (variable.role === 'local' && !variable.isSetOnEntry && shared && !this.celled.has(variable)) {
      this.celled.add(variable);
      this.outdated = true;
    }
    return this.use(name) + (this.celled.has(variable) ? '.value' : '');
  }

  /**
   * The code for a function of the module's that is seldom called. JavaScript's optimiser drops a branch with a property that
   * has never been read, and the code around it can then keep its numbers unboxed. A call alone does not make it do so.
   */
  seldom(name: string): string {
    this.symbols.seldomCalled.add(name);
    this.fn.callsSeldom = true;
    // A local is shorter to use, but a generator would have to save it.
    return `${this.resumable ? 'seldomCalled' : 'seldom'}.${name}`;
  }

  /** Tells the machine of a write, if the panes can see the variable. */
  noteWrite(variable: Variable): void {
    const slot = this.slots.get(variable);
    if (slot) this.fn.line(`m.wrote(${this.use(slot.activation)}, '${slot.index}', ${this.reference(variable)});`);
  }

  /** The code for the record of a global scope that has been entered. Only a visible one has any. */
  activationOf({ variables }: Scope): string {
    return this.slots.get(variables[0])?.activation ?? 'undefined';
  }

  get activation(): string {
    const innermost = this.fn.activations.at(-1);
    return innermost ? this.use(innermost) : 'undefined';
  }

  /** Returns how to leave the scope again. Without `args`, its parameters are those of the JavaScript function. */
  enter(scope: Scope, args: readonly string[] | undefined): () => void {
    const shown = this.visible && scope.lexical !== undefined;
    const define = (name: string, code: string): void => {
      if (scope.global) this.symbols.globals.add(name);
      this.fn.line(scope.global ? `${name} = ${code};` : `let ${this.fn.declare(name)} = ${code};`);
    };
    let nextArgument = 0;
    const names = scope.variables.map((variable) => {
      const name = this.symbols.variable(variable);
      if (variable.role === 'local') {
        if (shown) this.celled.add(variable);
        define(name, this.celled.has(variable) ? 'new Cell()' : 'undefined');
      } else if (args) define(name, args[nextArgument++]);
      return name;
    });
    if (!shown || names.length === 0) return () => {};
    const activation = this.symbols.fresh('s');
    define(activation, `m.open(${this.symbols.constant(scope)}, ${this.activation}, [${names.join(', ')}])`);
    scope.variables.forEach((variable, index) => this.slots.set(variable, { activation, index }));
    const { activations } = this.fn;
    activations.push(activation);
    return () => void activations.pop();
  }

  /** Records that the running call has reached a site, so that a failure from here on is blamed on it. */
  reach(site: Site | undefined): void {
    for (const assignment of this.reaching(site)) this.fn.line(`${assignment};`);
  }

  /** The assignments by which `reach` records it. */
  protected reaching(site: Site | undefined): string[] {
    if (!site || this.source.library) return [];
    this.fn.hasSites = true;
    const at = `${this.resumable ? 'frame.at' : 'at'} = ${this.symbols.site(site)}`;
    return this.visible ? [at, `frame.activation = ${this.activation}`] : [at];
  }

  /** The code that lets a caught `error` take its steps. */
  get unwinding(): string {
    return this.visible ? 'if (error instanceof Thrown) yield* m.unwinding(error);\n' : '';
  }

  /** The code for the site last reached. */
  get siteReached(): string {
    if (this.source.library) return 'undefined';
    this.fn.hasSites = true;
    return `sites[${this.resumable ? 'frame.at' : 'at'}]`;
  }

  /** The machine notes the activation itself. A store here would seldom run, and would undo the optimised code when it did. */
  mayPause(test: string): void {
    this.fn.yields = true;
    this.fn.line(`if (${test}) yield CALLING;`);
  }

  /** Gives control to the machine, and returns the code for what it gives back. Reaching a site has noted the activation. */
  suspend(site: Site | undefined): string {
    this.fn.yields = true;
    return this.visible && this.fn.hasSites && !site
      ? `yield (frame.activation = ${this.activation}, CALLING)`
      : 'yield CALLING';
  }
}
