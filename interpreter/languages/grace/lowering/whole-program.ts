// What holds for all the modules of a program together. The shortcuts rest on it.
import { openToLateHeirs } from '../grace2016/lowering';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';
import { descendants } from '../syntax/walk';
import { Initialisation } from './initialisation';
import { methodApplyingParameter } from './returns';

export interface WholeProgram {
  /** The selectors that some object of the program, or of a library that it imports, has declared. */
  readonly declared: ReadonlySet<string>;
  /** What some heir has replaced or left out. For a field, that may be its reader or its writer. */
  readonly overridden: ReadonlySet<Definition>;
  /** The student's fields that have a public reader or writer, by its selector. */
  readonly publicFields: ReadonlyMap<string, readonly Definition[]>;
  /** The selectors of the student's methods that apply one of their parameters as a block. */
  readonly applyingParameters: ReadonlySet<string>;
  readonly initialisation: Initialisation;
}

export function analyseProgram(units: readonly Unit[]): WholeProgram {
  const declared = new Set<string>();
  const overridden = new Set<Definition>();
  const publicFields = new Map<string, Definition[]>();
  const applyingParameters = new Set<string>();
  for (const { resolved, source } of units) {
    for (const node of source.library ? [] : descendants(resolved.tree)) {
      const selector = node.kind === 'request' && methodApplyingParameter(node, resolved);
      if (selector) applyingParameters.add(selector);
    }
    const objects = new Set(
      [resolved.scope, ...resolved.scope.module.scopes.values()].filter((scope) => scope.isObject),
    );
    for (const object of objects) {
      const { features, parts } = compositionOf(object);
      for (const selector of features.keys()) declared.add(selector);
      for (const [selector, definition] of parts.slice(1).flatMap((part) => [...part.definitions])) {
        if (features.get(selector)?.definition !== definition) overridden.add(definition);
      }
      for (const [selector, definition] of object.module.source.library ? [] : object.definitions) {
        if (!definition.isField || features.get(selector)?.visibility !== 'public') continue;
        if (!publicFields.get(selector)?.push(definition)) publicFields.set(selector, [definition]);
      }
    }
  }
  for (const definition of openToLateHeirs(units)) overridden.add(definition);
  const initialisation = new Initialisation(units, overridden);
  return { declared, overridden, publicFields, applyingParameters, initialisation };
}
