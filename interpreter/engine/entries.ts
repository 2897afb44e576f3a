// Links an entry of a prompt: a module that uses variables of a run that is paused or over.
import type { Module, Scope, Variable } from '../core/core';
import { Cell, type Activation, type Slot } from './activation';
import { Emitter } from './emit/emitter';
import { link, type LinkedModule } from './link';
import type { Runtime } from './runtime';
import type { Value } from './values';

/** Thrown when an entry reads a variable that the run has not yet given a value. No program can catch it.
 * It has no name if the run ended before the program's own module began. */
export class Unassigned {
  constructor(readonly name: string | undefined) {}
}

/** Stands in an entry's code for a variable from around it. */
class OuterVariable {
  slot: Slot;

  constructor(readonly variable: Variable) {}

  get value(): Value | undefined {
    const value = this.slot instanceof Cell ? this.slot.value : this.slot;
    const mayBeAbsent = this.variable.role === 'local' && !this.variable.declaration;
    if (value === undefined && !mayBeAbsent) throw new Unassigned(this.variable.declaration && this.variable.name);
    return value;
  }

  set value(value: Value | undefined) {
    if (this.slot instanceof Cell) this.slot.value = value;
    else this.slot = value;
  }
}

/** A block can be lowered more than once, so one declaration may have several variables. */
const keyOf = (variable: Variable): object => variable.declaration ?? variable;

/** The global variables of the modules that have run. */
export class Globals {
  private readonly slots = new Map<object, Slot>();
  private readonly modules = new Set<LinkedModule>();

  constructor(started: readonly LinkedModule[]) {
    for (const module of started) this.add(module);
  }

  has(module: LinkedModule): boolean {
    return this.modules.has(module);
  }

  add(module: LinkedModule): void {
    this.modules.add(module);
    for (const [variable, slot] of module.slots()) this.slots.set(keyOf(variable), slot);
  }

  /** Looks in the activations first, from the innermost outwards. */
  find(variable: Variable, innermost: Activation | undefined): Slot {
    const key = keyOf(variable);
    for (let activation = innermost; activation; activation = activation.outer) {
      const index = activation.scope.variables.findIndex((each) => keyOf(each) === key);
      if (index >= 0) return activation.slots[index];
    }
    return this.slots.get(key);
  }
}

export interface LinkedEntry extends LinkedModule {
  /** Joins it to the variables of one call. This must come before each `start`. */
  bind(globals: Globals, activation: Activation | undefined): void;
}

export function linkEntry(module: Module, runtime: Runtime): LinkedEntry {
  const outer = new Map<Variable, OuterVariable>();

  class EntryEmitter extends Emitter {
    private readonly own = new Set<Variable>();

    override enter(scope: Scope, args: readonly string[] | undefined): () => void {
      for (const variable of scope.variables) this.own.add(variable);
      return super.enter(scope, args);
    }

    override reference(variable: Variable): string {
      if (this.own.has(variable)) return super.reference(variable);
      if (!outer.has(variable)) outer.set(variable, new OuterVariable(variable));
      return `${this.symbols.constant(outer.get(variable))}.value`;
    }
  }

  return {
    ...link(module, 'watched', runtime, EntryEmitter),
    bind(globals, activation) {
      for (const each of outer.values()) each.slot = globals.find(each.variable, activation);
    },
  };
}
