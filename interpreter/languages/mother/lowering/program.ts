import { call, operate, read, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import { LineMap } from '../../../source/span';
import { mainOf } from '../names/methods';
import type { ClassInfo, Method, Resolved } from '../names/model';
import { runtime } from '../runtime';
import { listOf } from '../runtime/collections';
import type * as ast from '../syntax/ast';
import { allocatorOf, callAmong, scriptName } from './calls';
import { instanceFieldsOf, lowerClass, staticFieldsOf, staticRoutines } from './classes';
import { local, NOTHING, typeVariablesOf, variablesOf, type Context, type Program } from './context';
import { syntheticRoutine, entryPoints, lowerMethod } from './routines';
import { lowerStatements } from './statements';
import { planTypes } from './static-types';

function programOf(resolved: Resolved, tree: ast.Block, script: core.Expression): Program {
  const { classes, jumps } = resolved;
  const overloaded = new Set(
    classes.flatMap(({ methods }) => [...methods].flatMap(([name, overloads]) => (overloads.length > 1 ? [name] : []))),
  );
  return {
    resolved,
    script,
    variables: new Map(),
    fields: new Map(
      classes.flatMap(instanceFieldsOf).map((declaration) => [declaration, { name: declaration.name, declaration }]),
    ),
    prepared: new Map(
      classes
        .filter((info) => staticFieldsOf(info).length > 0)
        .map((info) => [info, { name: 'prepared', role: 'local' }]),
    ),
    overloaded,
    typePlan: planTypes(resolved, tree, overloaded),
    continued: new Set([...jumps].flatMap(([jump, owner]) => (jump.kind === 'continue' ? [owner] : []))),
  };
}

function startAtMain(context: Context, tree: ast.Block): core.Expression {
  const main = mainOf(tree, context.program.resolved.methods);
  if (!main) return NOTHING;
  const args = main.node.parameters.map(() => call(listOf, [operate('array')]));
  return callAmong({ ...context, owner: main.owner }, context.program.script, [main], args, { span: main.node.header });
}

function lowerMembers(context: Context): { methods: Map<string, core.Routine>; aliases: Map<string, string> } {
  const { resolved, script } = context.program;
  const methods = new Map<string, core.Routine>();
  const aliases = new Map<string, string>();
  const inClass = (owner: ClassInfo): Context => ({
    ...context,
    owner,
    scope: owner.scope,
    routine: `class ${owner.type.name}`,
    inOrder: false,
  });
  const layouts = new Map<ClassInfo, core.ClassLayout>();
  for (const info of resolved.classes) {
    methods.set(
      allocatorOf(info),
      syntheticRoutine(allocatorOf(info), 0, () => lowerClass(context, info, layouts)),
    );
    for (const [selector, routine] of staticRoutines(inClass(info), info)) methods.set(selector, routine);
  }
  const groups = new Map<string, Method[]>();
  for (const method of resolved.methods.filter(({ owner, isStatic }) => !owner || isStatic)) {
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

export function lowerProgram(resolved: Resolved, tree: ast.Block, text: string): Executable {
  const { file } = resolved.names;
  const source: core.Source = { file, lines: new LineMap(text), library: false };
  const self = hiddenParameter('script');
  const program = programOf(resolved, tree, read(self));
  const statics = resolved.classes.flatMap((info) =>
    staticFieldsOf(info).map((field) => local(program, field, 'local', `${info.type.name}.${field.name}`)),
  );
  const variables = [
    self,
    ...variablesOf(resolved.script).map((each) => local(program, each)),
    ...typeVariablesOf(program, variablesOf(resolved.script)),
    ...statics,
    ...program.prepared.values(),
  ];
  const scope: core.Scope = { lexical: resolved.script, global: true, variables };

  const end: core.Label = { name: 'script' };
  const context: Context = {
    program,
    source,
    scope: resolved.script,
    routine: file,
    instrument: 'steps',
    outcome: (value) => `is ${value}`,
    depth: 0,
    postponed: [],
    leave: (value) => sequence([value, { kind: 'leave', label: end }]),
    exits: new Map(),
    inOrder: true,
  };
  const { methods, aliases } = lowerMembers(context);
  const statements = sequence([
    lowerStatements(context, tree.statements),
    startAtMain(context, tree),
    context.leave(NOTHING, undefined),
  ]);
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
  const body: core.Expression = {
    kind: 'construct',
    layout: parts[0],
    body: { kind: 'loop', label: end, body: statements },
  };
  return { runtime, modules: [{ source, scope, body }] };
}
