// An entry of a prompt is a file that may hold statements, and whose scope lies inside one of the program's.
import type { Site } from '../../core/core';
import { forwardersTo, type Forwarders } from '../../core/forwarding';
import { perform } from '../../engine/calls';
import type { Outcome, Task, Value } from '../../engine/values';
import type { FileReader } from '../../project/project';
import type { Environment, PromptProgram } from '../language';
import { checkFiles, type CheckedFiles } from './diagnostics';
import { lowerModule, type LoweredProgram } from './lowering/program';
import type { Surroundings, Unit } from './names/context';
import type { Scope, VariableEntity } from './names/model';
import type { Entry } from './names/typed-tree';
import { NOTHING, type Type } from './names/types';
import { runtime } from './runtime';
import { text as textOf } from './runtime/protocol';
import type { Results } from './runtime/values';
import { syntaxOf } from './syntax/parser';

function* resultsText({ values }: Results, types: readonly Type[]): Task {
  const texts: Value[] = [];
  for (const [index, value] of values.entries())
    texts.push(typeof value === 'string' ? runtime.literal(value) : yield textOf(value, types[index]));
  return texts.join(', ');
}

const printerFor =
  (type: Type) =>
  (value: Value): Outcome =>
    type.kind === 'results' ? perform(resultsText(value as Results, type.types)) : textOf(value, type);

/** The class or module whose own scope this is. */
const namespaceOf = (scope: Scope): Surroundings['owner'] =>
  [...scope.outwards()]
    .flatMap((each) => each.own(scope.name))
    .map(({ declaration }) => declaration)
    .filter((each) => each.role === 'class' || each.role === 'module')
    .find((each) => each.scope === scope);

function surroundingsOf({ program, main }: CheckedFiles, units: readonly Unit[], site: Site | undefined): Surroundings {
  if (!site) return { units, scope: main.scope, rules: main.parsed.tree.rules };
  const chain = [...(site.scope as Scope).outwards()];
  const innermost = chain.find(({ kind }) => kind === 'method');
  const [method] = [...program.routines].find(([, { scope }]) => scope === innermost) ?? [];
  const self = method?.form === 'static' ? undefined : program.classes.find((each) => chain.includes(each.objectScope));
  const scope = chain[0].upTo(site.span.to, ({ kind }) => /^(method|block|lambda)$/.test(kind));
  const { rules } = (units.findLast((each) => chain.includes(each.scope)) ?? main).parsed.tree;
  return { units, scope, rules, method, self, owner: chain.map(namespaceOf).find(Boolean) };
}

/** A `VAR` takes its type from the first assignment that is checked, and a text that is only being typed must not decide it. */
function untypedVariables(innermost: Scope): VariableEntity[] {
  const declarations = [...innermost.outwards()].flatMap(({ entries }) => entries.map((each) => each.declaration));
  return declarations.filter((each) => each.role === 'variable').filter(({ type }) => !type);
}

interface Before {
  readonly checked: CheckedFiles;
  readonly lowered: LoweredProgram;
  readonly units?: readonly Unit[];
  readonly forwarders?: Forwarders;
}

function environmentAfter(before: Before, readFile: FileReader): Environment {
  const { layout, layouts } = before.lowered;
  const forwarders = forwardersTo(layout, before.forwarders);
  const units = [...(before.units ?? []), ...before.checked.units];
  return async (file, text, site) => {
    const around = surroundingsOf(before.checked, units, site);
    const untyped = untypedVariables(around.scope);
    const checked = checkFiles(file, text, readFile, before.checked.pragmas, around);
    const inferred = untyped.map((variable) => [variable, variable.type] as const);
    for (const variable of untyped) variable.type = undefined;
    const { program, main } = checked;
    return {
      diagnostics: checked.diagnostics,
      syntax: () => syntaxOf(main.parsed),
      names: () => main.names,
      lower() {
        for (const [variable, type] of inferred) variable.type = type;
        const entry = checked.entry as Entry;
        const self = around.self && layouts.get(around.self)?.scope.variables[0];
        const lowered = lowerModule(program, main.source, main.scope, { ...entry, self, layouts, forwarders });
        const type = entry.value?.type ?? NOTHING;
        return {
          imports: [],
          module: lowered.module,
          print: type === NOTHING ? undefined : printerFor(type),
          next: environmentAfter({ checked, lowered, units, forwarders }, readFile),
        };
      },
    };
  };
}

export function lowerForPrompt(checked: CheckedFiles, readFile: FileReader): PromptProgram {
  const lowered = lowerModule(checked.program, checked.main.source, checked.main.scope);
  return {
    executable: { runtime, modules: [lowered.module] },
    environment: environmentAfter({ checked, lowered }, readFile),
  };
}
