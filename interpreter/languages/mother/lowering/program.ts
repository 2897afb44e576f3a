import { call, operate, read, sequence, write } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Forwarders } from '../../../core/forwarding';
import { hiddenParameter } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import { LineMap } from '../../../source/span';
import { mainOf } from '../names/methods';
import { ownClasses, ownMethods, type ClassInfo, type Method, type Resolved, type Variable } from '../names/model';
import { runtime } from '../runtime';
import { listOf } from '../runtime/collections';
import type * as ast from '../syntax/ast';
import { allocatorOf, callAmong, scriptName } from './calls';
import { instanceFieldsOf, lowerClass, staticFieldsOf, staticRoutines } from './classes';
import { local, NOTHING, typeVariablesOf, variablesOf, type Context, type Program } from './context';
import { syntheticRoutine, entryPoints, lowerMethod } from './routines';
import { lowerStatements } from './statements';
import { planTypes } from './static-types';

/** For a script that is lowered for a prompt, what the text before it has left. The program itself has none. */
export type Earlier = Partial<Program> & { readonly forwarders?: Forwarders };

export interface LoweredScript {
  readonly module: core.Module;
  readonly program: Program;
  readonly layout: core.ClassLayout;
}

function programOf(resolved: Resolved, tree: ast.Block, script: core.Expression, earlier?: Earlier): Program {
  const { classes, jumps } = resolved;
  const own = ownClasses(resolved);
  const overloaded = new Set(
    classes.flatMap(({ methods }) => [...methods].flatMap(([name, overloads]) => (overloads.length > 1 ? [name] : []))),
  );
  const fields = own
    .flatMap(instanceFieldsOf)
    .map((declaration) => [declaration, { name: declaration.name, declaration }] as const);
  const flags = own
    .filter((info) => staticFieldsOf(info).length > 0)
    .map((info) => [info, { name: 'prepared', role: 'local' }] as const);
  return {
    resolved,
    script,
    variables: new Map(earlier?.variables),
    fields: new Map<Variable, core.Field>([...(earlier?.fields ?? []), ...fields]),
    prepared: new Map<ClassInfo, core.Variable>([...(earlier?.prepared ?? []), ...flags]),
    layouts: new Map(earlier?.layouts),
    overloaded,
    typePlan: planTypes(resolved, tree, overloaded, earlier && new Map(earlier.typePlan?.variables)),
    continued: new Set([...jumps].flatMap(([jump, owner]) => (jump.kind === 'continue' ? [owner] : []))),
  };
}

function startAtMain(context: Context, tree: ast.Block): core.Expression {
  const main = mainOf(tree, context.program.resolved.methods);
  if (!main) return NOTHING;
  const args = main.node.parameters.map(() => call(listOf, [operate('array')]));
  return callAmong({ ...context, owner: main.owner }, context.program.script, [main], args, { span: main.node.header });
}

function lowerMembers(
  context: Context,
  forwarders: Forwarders | undefined,
): { methods: Map<string, core.Routine>; aliases: Map<string, string> } {
  const { resolved, script, layouts } = context.program;
  const methods = new Map(forwarders);
  const aliases = new Map<string, string>();
  const inClass = (owner: ClassInfo): Context => ({
    ...context,
    owner,
    scope: owner.scope,
    routine: `class ${owner.type.name}`,
    inOrder: false,
  });
  for (const info of ownClasses(resolved)) {
    methods.set(
      allocatorOf(info),
      syntheticRoutine(allocatorOf(info), 0, () => lowerClass(context, info, layouts)),
    );
    for (const [selector, routine] of staticRoutines(inClass(info), info)) methods.set(selector, routine);
  }
  const groups = new Map<string, Method[]>();
  for (const method of ownMethods(resolved).filter(({ owner, isStatic }) => !owner || isStatic)) {
    methods.set(method.overload.selector, lowerMethod(method.owner ? inClass(method.owner) : context, method));
    groups.set(scriptName(method), [...(groups.get(scriptName(method)) ?? []), method]);
  }
  for (const [name, overloads] of groups) {
    for (const { selector, dispatcher, methods: candidates } of entryPoints(script, name, overloads)) {
      if (dispatcher) methods.set(selector, dispatcher);
      else aliases.set(selector, candidates[0].overload.selector);
    }
  }
  return { methods, aliases };
}

export const lowerProgram = (resolved: Resolved, tree: ast.Block, text: string): Executable => ({
  runtime,
  modules: [lowerScript(resolved, tree, text).module],
});

/** With `entry`, the script is an entry of a prompt: it takes no steps, and its value is that of its last statement. */
export function lowerScript(
  resolved: Resolved,
  tree: ast.Block,
  text: string,
  earlier?: Earlier,
  entry?: Pick<Context, 'owner' | 'self'>,
): LoweredScript {
  const { file } = resolved.names;
  const source: core.Source = { file, lines: new LineMap(text), library: false };
  const self = hiddenParameter('script');
  const program = programOf(resolved, tree, read(self), earlier);
  const statics = ownClasses(resolved).flatMap((info) =>
    staticFieldsOf(info).map((field) => local(program, field, 'local', `${info.type.name}.${field.name}`)),
  );
  const variables = [
    self,
    ...variablesOf(resolved.script).map((each) => local(program, each)),
    ...typeVariablesOf(program, variablesOf(resolved.script)),
    ...statics,
    ...ownClasses(resolved).flatMap((info) => program.prepared.get(info) ?? []),
  ];
  const scope: core.Scope = { lexical: resolved.script, global: true, variables };

  const end: core.Label = { name: 'script' };
  const result: core.Temporary = { kind: 'temporary', reassigned: true };
  const context: Context = {
    ...entry,
    program,
    source,
    scope: resolved.script,
    routine: file,
    instrument: entry ? 'sites' : 'steps',
    outcome: (value) => `is ${value}`,
    depth: 0,
    postponed: [],
    leave: (value) => sequence([entry ? write(result, value) : value, { kind: 'leave', label: end }]),
    exits: new Map(),
    inOrder: true,
  };
  const { methods, aliases } = lowerMembers(context, earlier?.forwarders);
  const written = lowerStatements(context, tree.statements);
  const statements = entry
    ? context.leave(written, undefined)
    : sequence([written, startAtMain(context, tree), context.leave(NOTHING, undefined)]);
  for (const lower of context.postponed) lower();

  const member = (selector: string, original: string): core.Member => ({
    selector,
    original,
    part: 0,
    visibility: 'confidential',
  });
  const members = [
    ...[...methods.keys()].map((selector) => member(selector, selector)),
    ...[...aliases].map((pair) => member(...pair)),
  ];
  const parts: core.ClassLayout[] = [];
  parts.push({ name: file, kind: 'module', scope, fields: [], methods, parts, members });
  const construct: core.Expression = {
    kind: 'construct',
    layout: parts[0],
    body: { kind: 'loop', label: end, body: statements },
  };
  const body: core.Expression = entry
    ? { kind: 'bind', temporary: result, value: NOTHING, body: sequence([construct, result]) }
    : construct;
  return { module: { source, scope, body }, program, layout: parts[0] };
}
