import { constant } from '../../../core/build';
import type * as core from '../../../core/core';
import { abridged } from '../../../engine/show';
import type { Span } from '../../../source/span';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import type { Scope } from '../names/scope';
import { done } from '../runtime';

export const DONE = constant(done);

/** What stays the same throughout one module. */
export interface ModuleState {
  readonly unit: Unit;
  readonly variables: Map<Definition, core.Variable>;
  /** The variables of the module's global scope, to which lowering adds its own. */
  readonly globals: core.Variable[];
  /** Work that has been put off until the host's stack is shallow again. */
  readonly postponed: (() => void)[];
  /** The core for a module that this one imports, or is written in. */
  moduleOf(unit: Unit): core.Module;
}

/** Where in a module the lowering is. */
export interface Context {
  readonly module: ModuleState;
  readonly scope: Scope;
  readonly routine: string;
  /** How to leave the method around this code. */
  readonly leave?: (value: core.Expression, site: core.Site | undefined) => core.Expression;
  readonly marking:
    | 'steps'
    | 'sites' // It can be blamed, but takes no steps: an annotation.
    | 'nothing'; // A library's code, or code whose failure is its caller's fault.
  /** How many more blocks, one inside another, may be lowered twice: once in place, and once as an object. */
  readonly copies: number;
  /** How many scopes around this one are being lowered on the host's stack. */
  readonly depth: number;
}

export const inside = (context: Context, node: object): Context => ({
  ...context,
  depth: context.depth + 1,
  scope: context.module.unit.resolved.scope.module.scopes.get(node) as Scope,
});

// Each scope takes some twenty calls to lower, and a browser's worker has a small stack.
const DEEPEST_ON_STACK = 30;

/** Lowers at once, unless the code is so deeply nested that it must wait for the stack to empty. */
export function withinStack(context: Context, lower: (context: Context) => core.Expression): core.Expression {
  if (context.depth < DEEPEST_ON_STACK) return lower(context);
  const items: core.Expression[] = [];
  // A second copy of a block gives its names new variables, so those of this copy are set aside.
  const module = { ...context.module, variables: new Map(context.module.variables) };
  module.postponed.push(() => items.push(lower({ ...context, module, depth: 0 })));
  return { kind: 'sequence', items };
}

export const withoutSteps = (context: Context): Context =>
  context.marking === 'steps' ? { ...context, marking: 'sites' } : context;

export const blamingCaller = (context: Context): Context => ({ ...context, marking: 'nothing' });

export function siteAt({ module, scope, routine, marking }: Context, span: Span): core.Site | undefined {
  return marking === 'nothing' ? undefined : { source: module.unit.source, span, routine, scope };
}

export function textAt({ module }: Context, { from, to }: Span): string {
  return abridged(module.unit.source.lines.text.slice(from, Math.min(to, from + 200)).replace(/\s+/g, ' '), 44);
}

export type StepDetails = Pick<core.Step, 'sentence'> &
  Partial<Pick<core.Step, 'answers' | 'endsStatement' | 'lookup'>>;

export function step(context: Context, span: Span, body: core.Expression, details: StepDetails): core.Expression {
  const site = context.marking === 'steps' && siteAt(context, span);
  return site ? { kind: 'step', body, step: { ...site, answers: true, endsStatement: false, ...details } } : body;
}

export function statement(context: Context, span: Span, body: core.Expression): core.Expression {
  const site = context.marking === 'steps' && siteAt(context, span);
  return site ? { kind: 'statement', site, body } : body;
}

/** The usual step: an expression has answered. */
export const answered = (context: Context, span: Span, body: core.Expression, lookup?: Span): core.Expression =>
  step(context, span, body, {
    lookup,
    sentence: (value) => `\`${textAt(context, span)}\` ${value === 'done' ? 'is done' : `answered ${value}`}`,
  });

/** Makes the variables of a method's or block's scope. Its parameters come first, in the order given. */
export function openScope(context: Context, parameters: readonly core.Variable[]): core.Scope {
  const { scope, module } = context;
  const locals = [...new Set(scope.definitions.values())]
    .filter((definition) => definition.kind !== 'parameter')
    .map((declaration) => {
      const variable: core.Variable = { name: declaration.selector, role: 'local', declaration };
      module.variables.set(declaration, variable);
      return variable;
    });
  return { lexical: scope, variables: [...parameters, ...locals] };
}

export const hiddenParameter = (name: string): core.Variable => ({ name, role: 'parameter' });

export function parameterNamed({ scope, module }: Context, name: string | undefined): core.Variable {
  const declaration = scope.definitions.get(name ?? '_');
  if (!declaration) return hiddenParameter('_');
  const variable: core.Variable = { name: declaration.selector, role: 'parameter', declaration };
  module.variables.set(declaration, variable);
  return variable;
}
