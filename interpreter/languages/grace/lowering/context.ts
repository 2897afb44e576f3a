import { constant } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter, type InstrumentationContext } from '../../../core/instrumentation';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import type { Scope } from '../names/scope';
import type { WholeProgram } from './whole-program';
import { done } from '../runtime';

export const DONE = constant(done);

/** What stays the same throughout one module. */
export interface ModuleState {
  readonly unit: Unit;
  /** Absent for a library, which is lowered once for all programs and so takes no shortcuts. */
  readonly program: WholeProgram | undefined;
  readonly variables: Map<Definition, core.Variable>;
  /** The variables of the module's global scope, to which lowering adds its own. */
  readonly globals: core.Variable[];
  /** The core for a module that this one imports, or is written in. */
  moduleOf(unit: Unit): core.Module;
}

/** Where in a module the lowering is. */
export interface Context extends InstrumentationContext {
  readonly module: ModuleState;
  readonly scope: Scope;
  /** How to leave the method around this code. */
  readonly leave?: (value: core.Expression, site: core.Site | undefined) => core.Expression;
  /** How many more blocks, one inside another, may be lowered twice: once in place, and once as an object. */
  readonly copies: number;
  /** What is left of the budget for the further copies that stepping never runs. See `inlining.ts`. */
  readonly inlining: number;
}

export const inside = (context: Context, node: object): Context => ({
  ...context,
  depth: context.depth + 1,
  scope: context.module.unit.resolved.scope.module.scopes.get(node) as Scope,
});

/** Makes the variables of a method's or block's scope. Its parameters come first, in the order given. */
export function openScope(context: Context, parameters: readonly core.Variable[]): core.Scope {
  const { scope, module } = context;
  const locals = [...new Set(scope.definitions.values())]
    .filter((definition) => definition.kind !== 'parameter')
    .map((declaration) => {
      const isSetOnEntry = declaration.kind === 'type parameter';
      const variable: core.Variable = { name: declaration.selector, role: 'local', declaration, isSetOnEntry };
      module.variables.set(declaration, variable);
      return variable;
    });
  return { lexical: scope, variables: [...parameters, ...locals] };
}

export function parameterNamed(
  { scope, module }: Context,
  name: string | undefined,
  role: core.Variable['role'] = 'parameter',
): core.Variable {
  const declaration = scope.definitions.get(name ?? '_');
  if (!declaration) return hiddenParameter('_');
  const variable: core.Variable = { name: declaration.selector, role, declaration };
  module.variables.set(declaration, variable);
  return variable;
}
