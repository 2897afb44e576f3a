// What kind of value a name held in a run, for completion after a dot.
import type { Held } from '../analysis/names';
import { chainFrom, scopeAt } from '../analysis/scopes';
import type { Step } from '../core/core';
import { shapeOf } from '../engine/calls';
import type { Execution } from '../engine/execution';
import { machine } from '../engine/machine';
import type { Watcher } from '../engine/watcher';
import type { Program } from './compile';
import { valueOf } from './last-value';

/** The student is waiting for the list, so only the start of a long run is replayed. */
const MAX_STEPS_REPLAYED = 200_000;

export interface NameInFile {
  readonly file: string;
  readonly name: string;
  /** Where the name would be looked up, in the text that was run. */
  readonly offset: number;
}

export function lastHeld(program: Program, query: NameInFile, startReplay: () => Execution): Held | undefined {
  const names = program.names(query.file);
  const isWanted = ({ name }: { readonly name: string }): boolean => name === query.name;
  const declaring = chainFrom(names && scopeAt(names, query.offset)).find(({ entries }) => entries.some(isWanted));
  if (!declaring) return undefined;

  function pauseAt(step: number, watcher: Watcher = {}): void {
    const execution = startReplay();
    machine.watch(watcher, step);
    execution.proceed();
  }

  let last = 0;
  function note(step: Step): false {
    for (let scope: Step['scope'] | undefined = step.scope; scope; scope = scope.parent)
      if (scope === declaring) last = machine.steps;
    return false;
  }
  pauseAt(MAX_STEPS_REPLAYED, { step: note });
  if (last === 0) return undefined;
  pauseAt(last);
  const value = valueOf(declaring.entries.find(isWanted)?.declaration, machine.frame?.activation);
  if (value === undefined) return undefined;
  const { name, features, layout } = shapeOf(value);
  return { typeName: name, selectors: new Set(features.keys()), scope: layout?.scope.lexical };
}
