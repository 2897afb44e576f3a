// What holds for all the modules of a program together. The shortcuts rest on it.
import { memoised } from '../../../source/memoised';
import { openToLateHeirs } from '../grace2016/lowering';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';
import { descendants } from '../syntax/walk';
import { Initialisation } from './initialisation';
import { methodApplyingParameter } from './returns';

export interface WholeProgram {
  /** Whether some object of the program, or of a library that it imports, has declared the selector. */
  declares(selector: string): boolean;
  /** What some heir has replaced or left out. For a field, that may be its reader or its writer. */
  readonly overridden: ReadonlySet<Definition>;
  /** The student's fields that have a public reader or writer, by its selector. */
  readonly publicFields: ReadonlyMap<string, readonly Definition[]>;
  /** The selectors of the student's methods that apply one of their parameters as a block. */
  readonly applyingParameters: ReadonlySet<string>;
  readonly initialisation: Initialisation;
}

/** What one module adds to the whole. A library's is the same in every program. */
const contributionOf = memoised(({ resolved, source }: Unit) => {
  const declared = new Set<string>();
  const overridden: Definition[] = [];
  const publicFields: [selector: string, field: Definition][] = [];
  for (const object of new Set([resolved.scope, ...resolved.scope.module.scopes.values()])) {
    if (!object.isObject) continue;
    const { features, parts } = compositionOf(object);
    for (const selector of features.keys()) declared.add(selector);
    for (const [selector, definition] of parts.slice(1).flatMap((part) => [...part.definitions])) {
      if (features.get(selector)?.definition !== definition) overridden.push(definition);
    }
    for (const [selector, definition] of source.library ? [] : object.definitions) {
      if (definition.isField && features.get(selector)?.visibility === 'public')
        publicFields.push([selector, definition]);
    }
  }
  const applyingParameters = (source.library ? [] : descendants(resolved.tree)).flatMap(
    (node) => (node.kind === 'request' && methodApplyingParameter(node, resolved)) || [],
  );
  return { declared, overridden, publicFields, applyingParameters };
});

export function analyseProgram(units: readonly Unit[]): WholeProgram {
  const parts = units.map(contributionOf);
  const overridden = new Set([...parts.flatMap((part) => part.overridden), ...openToLateHeirs(units)]);
  const publicFields = new Map<string, Definition[]>();
  for (const [selector, field] of parts.flatMap((part) => part.publicFields)) {
    if (!publicFields.get(selector)?.push(field)) publicFields.set(selector, [field]);
  }
  return {
    declares: (selector) => parts.some(({ declared }) => declared.has(selector)),
    overridden,
    publicFields,
    applyingParameters: new Set(parts.flatMap((part) => part.applyingParameters)),
    initialisation: new Initialisation(units, overridden),
  };
}
