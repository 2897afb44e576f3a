// The library, as the panes and the resolver see it.
import { NestedScope, type EntryOf } from '../../../analysis/name-table';
import type { CompletionView } from '../../../analysis/views';
import type { Shape } from '../../../engine/values';
import { libraryTypes } from '../runtime';
import { methodsOfShape } from '../runtime/defining';
import { globals } from '../runtime/system';
import type { Definition, Scope } from './model';

export function callTemplate(name: string, parameters: readonly string[]): CompletionView['template'] {
  const holes = parameters.flatMap((hole, index) => (index > 0 ? [', ', { hole }] : [{ hole }]));
  return [`${name}(`, ...holes, ')'];
}

const TAKES_CLOSURE = /^(action|transform|test)$/;

export const entriesOfShape = (shape: Shape | undefined): EntryOf<Definition>[] =>
  methodsOfShape(shape).map(({ name, parameters, signature }) => {
    const shown = parameters
      ?.filter((each, index) => each !== '...' && (index === 0 || !each.endsWith('?')))
      .map((each) => each.replace('?', ''));
    const template = !shown
      ? [name]
      : TAKES_CLOSURE.test(shown[0])
        ? [`${name} { `, { hole: 'it' }, ' }']
        : callTemplate(name, shown);
    return { name, declaration: { role: 'library', kind: parameters ? 'method' : 'property', signature, template } };
  });

export const library: Scope = new NestedScope('library', 'library');

for (const entry of entriesOfShape(globals.shape)) library.add(entry);
for (const [name, type] of libraryTypes) {
  const kind = type.isPrimitive ? 'type' : 'class';
  library.add({ name, declaration: { role: 'type', type, kind, signature: `${kind} ${name}`, template: [name] } });
}
