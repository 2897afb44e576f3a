import { bind, constant, request, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import type { Unit } from '../modules';
import type { Scope } from '../names/scope';
import { runtime } from '../runtime';
import { layoutOf, lowerObject, objectFor } from './classes';
import type { Context } from './context';
import { INLINING_BUDGET } from './inlining';
import { analyseProgram, type WholeProgram } from './whole-program';

// Loops nest no deeper than this in the code where a program spends its time, and each level adds a copy of the body.
const MOST_COPIES = 5;

/** Lets a dialect's `thisDialect` check the module, and act before and after it. */
function withDialectHooks(body: core.Expression, context: Context): core.Expression {
  const { dialectRunner, source, resolved } = context.module.unit;
  if (!dialectRunner) return body;
  const site = siteAt(context, (resolved.tree.dialect ?? resolved.tree).span);
  const dialect = objectFor(resolved.scope.parent as Scope, context);
  const runner = constant(dialectRunner);
  return bind(request(dialect, 'thisDialect', [], site), (hooks) =>
    sequence([
      request(runner, 'begin(_,_,_)', [hooks, constant(source.file), constant(source.lines.text)], site),
      bind(body, (module) => sequence([request(runner, 'end(_,_)', [hooks, module], site), module])),
    ]),
  );
}

const lowered = new WeakMap<Unit, core.Module>();

function moduleOf(unit: Unit, program: WholeProgram): core.Module {
  const known = lowered.get(unit);
  if (known) return known;
  const { source, resolved } = unit;
  const { scope } = layoutOf(resolved.scope);
  const context: Context = {
    module: {
      unit,
      program: source.library ? undefined : program,
      variables: new Map(),
      globals: scope.variables,
      moduleOf: (other) => moduleOf(other, program),
    },
    scope: resolved.scope,
    routine: source.file,
    instrument: source.library ? 'nothing' : 'steps',
    copies: MOST_COPIES,
    inlining: source.library ? 0 : INLINING_BUDGET,
    source,
    outcome: (value) => (value === 'done' ? 'is done' : `answered ${value}`),
    depth: 0,
    postponed: [],
  };
  const module = { source, scope, body: withDialectHooks(lowerObject(context), context) };
  for (const lower of context.postponed) lower();
  lowered.set(unit, module);
  return module;
}

export function lowerProgram(main: Unit): Executable {
  const order = new Set<Unit>();
  const visit = (unit: Unit): void => {
    if (order.has(unit)) return;
    if (unit.dialect) visit(unit.dialect);
    unit.imports.forEach(visit);
    order.add(unit);
  };
  visit(main);
  const broken = [...order].find((unit) => unit.source.library && unit.diagnostics.length > 0);
  if (broken) {
    const [{ message, span }] = broken.diagnostics;
    throw new Error(`${broken.source.file}:${broken.source.lines.position(span.from).line}: ${message}`);
  }
  const program = analyseProgram(order);
  return { runtime, modules: [...order].map((unit) => moduleOf(unit, program)) };
}
