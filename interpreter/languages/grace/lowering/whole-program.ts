// What holds for all the modules of a program together. The fast mode's shortcuts rest on it.
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';

export interface WholeProgram {
  /** The selectors that some object of the program, or of a library that it imports, has declared. */
  readonly declared: ReadonlySet<string>;
  /** The fields whose reader or writer some heir has replaced or left out. */
  readonly overridden: ReadonlySet<Definition>;
}

export function analyseProgram(units: Iterable<Unit>): WholeProgram {
  const declared = new Set<string>();
  const overridden = new Set<Definition>();
  for (const { resolved } of units) {
    const objects = [resolved.scope, ...resolved.scope.module.scopes.values()].filter((scope) => scope.isObject);
    for (const { features, parts } of objects.map(compositionOf)) {
      for (const selector of features.keys()) declared.add(selector);
      for (const [selector, definition] of parts.slice(1).flatMap((part) => [...part.definitions])) {
        if (definition.isField && features.get(selector)?.definition !== definition) overridden.add(definition);
      }
    }
  }
  return { declared, overridden };
}
