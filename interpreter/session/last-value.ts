// What a name or an expression was worth, read from a replay. Nothing is evaluated, so asking can have no effect.
import type { Declaration } from '../analysis/names';
import { mentionAt } from '../analysis/scopes';
import type { Step } from '../core/core';
import type { Activation } from '../engine/activation';
import type { Execution } from '../engine/execution';
import { machine } from '../engine/machine';
import type { Watcher } from '../engine/watcher';
import { showValue } from '../engine/show';
import type { Value } from '../engine/values';
import type { Span } from '../source/span';
import type { Program } from './compile';
import { activationsFrom, fieldBindings, objectOf, variableBindings } from './live-scopes';
import { callsUnderWay } from './moment';
import type { PointedValue, ValueQuery } from './views';

const sameSpan = (a: Span | undefined, b: Span | undefined): boolean =>
  a !== undefined && a.from === b?.from && a.to === b.to;

export function valueOf(declaration: Declaration | undefined, innermost: Activation | undefined): Value | undefined {
  for (const activation of activationsFrom(declaration && innermost)) {
    const object = objectOf(activation);
    const bindings = [...variableBindings(activation), ...(object ? fieldBindings(object) : [])];
    const binding = bindings.find((each) => each.declaration === declaration);
    if (binding) return binding.value;
  }
  return undefined;
}

const textOf = (value: Value | undefined): string | undefined => (value === undefined ? undefined : showValue(value));

export function pointedValue(program: Program, query: ValueQuery, startReplay: () => Execution): PointedValue {
  const { file, offset, expression } = query;
  const names = program.names(file);
  const mention = names && mentionAt(names, offset);
  const target = mention?.reference.kind === 'member' ? undefined : mention?.reference.find();
  const declaration = target?.entry.declaration;
  const isDeclaration = mention?.reference.kind === 'declaration';

  /** A declaration is not evaluated, so its variable is read at the last step that had it in scope. */
  function isAbout(step: Step): boolean {
    if (isDeclaration) {
      let scope: Step['scope'] | undefined = step.scope;
      while (scope && scope !== target?.scope) scope = scope.parent;
      return scope !== undefined;
    }
    const isAssignment = !step.showsValue && step.endsStatement && sameSpan(step.lookup, mention?.span);
    const hasValue = isAssignment || (step.showsValue && sameSpan(step.span, expression));
    return hasValue && step.source.file === file;
  }

  function pauseAt(step: number, watcher: Watcher = {}): boolean {
    const execution = startReplay();
    machine.watch(watcher, step);
    return execution.proceed().kind === 'paused';
  }

  let last = 0;
  function note(step: Step): false {
    if (isAbout(step)) last = machine.steps;
    return false;
  }
  if (query.step < 1 || !pauseAt(query.step, { step: note })) return {};
  const calls = callsUnderWay(machine.lastStep);
  const now = textOf(valueOf(declaration, (calls[query.frame] ?? calls[0]).activation));
  if (last === 0 || (isDeclaration && now !== undefined)) return { now };

  // An object may have changed since, so it is described as it was at that step.
  if (last < query.step) pauseAt(last);
  const value = isDeclaration ? valueOf(declaration, machine.frame?.activation) : machine.lastValue;
  return { now, last: value === undefined ? undefined : { step: last, text: showValue(value) } };
}
