import { accumulate, bind, constant, request, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import type { Unit } from '../modules';
import { searchPath } from '../names/lookup';
import type { Scope } from '../names/scope';
import { adviceOn } from '../names/messages/failures';
import { runtime } from '../runtime';
import { layoutOf, lowerObject, objectFor } from './classes';
import { DONE, type Context } from './context';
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

function contextOf(unit: Unit, program: WholeProgram): Context {
  const { source, resolved } = unit;
  const takesShortcuts = !source.library && !resolved.scope.isEntry;
  return {
    module: {
      unit,
      program: takesShortcuts ? program : undefined,
      variables: new Map(),
      globals: layoutOf(resolved.scope).scope.variables,
      moduleOf: (other) => moduleOf(other, program),
    },
    scope: resolved.scope,
    routine: source.file,
    instrument: source.library ? 'nothing' : 'steps',
    copies: MOST_COPIES,
    inlining: takesShortcuts ? INLINING_BUDGET : 0,
    source,
    outcome: (value) => (value === 'done' ? 'is done' : `answered ${value}`),
    depth: 0,
    postponed: [],
  };
}

function moduleWith(body: core.Expression, { source, scope, postponed }: Context): core.Module {
  for (const lower of postponed) lower();
  return { source, scope: layoutOf(scope).scope, body };
}

function moduleOf(unit: Unit, program: WholeProgram): core.Module {
  const known = lowered.get(unit);
  if (known) return known;
  const context = contextOf(unit, program);
  const module = moduleWith(withDialectHooks(lowerObject(context), context), context);
  lowered.set(unit, module);
  return module;
}

/** The unit and all that it needs, in the order in which they run. */
function unitsInOrder(main: Unit): Unit[] {
  const order = new Set<Unit>();
  const visit = (unit: Unit): void => {
    if (order.has(unit)) return;
    if (unit.dialect) visit(unit.dialect);
    if (unit.older?.names) visit(unit.older.names);
    unit.imports.forEach(visit);
    order.add(unit);
  };
  visit(main);
  const broken = [...order].find((unit) => unit.source.library && unit.diagnostics.length > 0);
  if (broken) {
    const [{ message, span }] = broken.diagnostics;
    throw new Error(`${broken.source.file}:${broken.source.lines.position(span.from).line}: ${message}`);
  }
  return [...order];
}

export function lowerProgram(main: Unit): Executable {
  const units = unitsInOrder(main);
  const program = analyseProgram(units);
  return {
    runtime,
    modules: units.map((unit) => moduleOf(unit, program)),
    advise(exception, { file, span }) {
      const unit = units.find(({ source }) => source.file === file && !source.library);
      return unit && adviceOn(exception, span, unit.resolved);
    },
  };
}

export function lowerEntry(entry: Unit): { imports: core.Module[]; module: core.Module } {
  const units = unitsInOrder(entry).slice(0, -1);
  const program = analyseProgram(units);
  const context: Context = { ...contextOf(entry, program), instrument: 'sites' };
  for (const { scope } of searchPath(context.scope)) if (!scope.isObject) standInFor(scope, context);
  const body = accumulate(DONE, (result) => sequence([lowerObject(context, undefined, result), result]));
  return { imports: units.map((unit) => moduleOf(unit, program)), module: moduleWith(body, context) };
}

/** The engine joins these variables to the run's own, by their declarations. */
function standInFor({ definitions }: Scope, { module }: Context): void {
  for (const declaration of definitions.values())
    module.variables.set(declaration, { name: declaration.selector, role: 'local', declaration });
}
