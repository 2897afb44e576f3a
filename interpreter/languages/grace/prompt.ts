// An entry of a prompt is a module whose scope lies inside one of the program's.
import { showValue } from '../../engine/show';
import type { Outcome, Value } from '../../engine/values';
import type { Environment, PromptProgram } from '../language';
import { lowerEntry, lowerProgram } from './lowering/program';
import type { Loader, Unit } from './modules';
import { describe } from './names/describe';
import type { Scope } from './names/scope';
import { textOf } from './runtime/protocol';
import { syntaxOf } from './syntax/parser';

const WITHOUT_VALUE = ['variable', 'assignment', 'method', 'type', 'import', 'reuse'];

/** An object's default `asString` says less than its fields do. */
function print(value: Value): Outcome {
  const shape = typeof value === 'object' ? value.shape : undefined;
  const asString = shape?.layout?.members.find(({ selector }) => selector === 'asString');
  return asString && asString.part === undefined ? showValue(value) : textOf(value);
}

/** The unit, and the project's files that it imports. */
function ownUnits(entry: Unit): Unit[] {
  const units = new Set([entry]);
  for (const { imports } of units) for (const unit of imports.values()) if (!unit.source.library) units.add(unit);
  return [...units];
}

/** An assignment to a local of the program is checked against the annotation there, so that must be lowered too. */
function withAnnotationsOf({ resolved: outer }: Unit, entry: Unit): Unit {
  const { scopes } = entry.resolved.scope.module;
  for (const [node, scope] of outer.scope.module.scopes) scopes.set(node, scope);
  const meanings = new Map([...outer.meanings, ...entry.resolved.meanings]);
  return { ...entry, resolved: { ...entry.resolved, meanings } };
}

const environmentAfter =
  (loader: Loader, last: Unit): Environment =>
  async (file, text, site) => {
    const outer = (site && loader.units.get(site.source.file)) ?? last;
    const unit = await loader.readEntry(file, text, (site?.scope as Scope | undefined) ?? last.resolved.scope, outer);
    const final = unit.parsed.tree.body.at(-1);
    return {
      diagnostics: ownUnits(unit).flatMap(({ diagnostics, source }) =>
        diagnostics.map((each) => ({ ...each, file: source.file })),
      ),
      syntax: () => syntaxOf(unit.parsed),
      names: () => describe(unit.resolved),
      lower: () => ({
        ...lowerEntry(site ? withAnnotationsOf(outer, unit) : unit),
        print: final && !WITHOUT_VALUE.includes(final.kind) ? print : undefined,
        next: environmentAfter(loader, unit),
      }),
    };
  };

export const lowerForPrompt = (loader: Loader, main: Unit): PromptProgram => ({
  executable: lowerProgram(main),
  environment: environmentAfter(loader, main),
});
