// The library, as the panes and the resolver see it.
import { NestedScope, type EntryOf } from '../../../analysis/name-table';
import { commaSeparated, declaredHoles } from '../../../analysis/names';
import type { Template } from '../../../analysis/views';
import type { Shape } from '../../../engine/values';
import { globals } from '../library/modules';
import { libraryTypes } from '../runtime';
import { methodsOfShape } from '../runtime/defining';
import type { Definition, Scope } from './model';

export const callTemplate = (name: string, parameters: readonly string[]): Template => [
  `${name}(`,
  ...commaSeparated(parameters.map((hole) => [{ hole }])),
  ')',
];

/** The names that the library gives to closures, each with the closure's own parameters if it needs more than `it`. */
const CLOSURE_PARAMETERS = new Map([
  ['action', []],
  ['indexedAction', ['each', 'index']],
  ['transform', []],
  ['test', []],
  ['by', []],
  ['combine', ['total', 'each']],
]);

/** A closure is always the last parameter, so it is written after the parentheses. */
function libraryTemplate(name: string, parameters: readonly string[]): Template {
  const shown = parameters
    .filter((each, index) => each !== '...' && (index === 0 || !each.endsWith('?')))
    .map((each) => each.replace('?', ''));
  const last = shown.at(-1) ?? '';
  const ownParameters = CLOSURE_PARAMETERS.get(last);
  if (!ownParameters) return callTemplate(name, shown);
  // `sort()`, `sum()` and `max()` are mostly wanted without their closure.
  if (parameters[0] === `${last}?`) return callTemplate(name, []);
  const call = shown.length > 1 ? callTemplate(name, shown.slice(0, -1)) : [name];
  if (ownParameters.length === 0) return [...call, ' { ', { hole: 'it' }, ' }'];
  return [...call, ' { ', ...declaredHoles(ownParameters), ' -> ', { hole: 'body' }, ' }'];
}

export const entriesOfShape = (shape: Shape | undefined): EntryOf<Definition>[] =>
  methodsOfShape(shape).map(({ name, parameters, signature }) => {
    const template = parameters ? libraryTemplate(name, parameters) : [name];
    const topic = { owner: shape === globals.shape ? 'library' : (shape?.name ?? ''), name: signature };
    const kind = parameters ? 'method' : 'property';
    return { name, declaration: { role: 'library', kind, signature, topic, template } };
  });

export const library: Scope = new NestedScope('library', 'library');

for (const entry of entriesOfShape(globals.shape)) library.add(entry);
for (const [name, type] of libraryTypes) {
  const kind = type.isPrimitive ? 'type' : 'class';
  const topic = { owner: 'library', name: type.name };
  library.add({
    name,
    declaration: { role: 'type', type, kind, signature: `${kind} ${name}`, topic, template: [name] },
  });
}
