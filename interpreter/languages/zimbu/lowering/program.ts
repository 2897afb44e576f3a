// The whole program is one module of core, so its files may import one another in a circle.
import { call, constant, operate, requestInside, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Forwarders } from '../../../core/forwarding';
import { entryStep, hiddenParameter, remark, signatureOf, siteAt, statement } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import { world } from '../../../engine/state';
import { isBuiltIn } from '../names/built-in';
import { methodsNamed, type ClassEntity, type MethodEntity, type Scope, type VariableEntity } from '../names/model';
import type { Entry, Initialiser, Program, Routine } from '../names/typed-tree';
import { NOTHING, UNKNOWN } from '../names/types';
import { runtime } from '../runtime';
import { finishOnExit } from '../runtime/exceptions';
import { initFailed, noMain, ranOffTheEnd } from '../runtime/messages';
import { defaultOf, FAIL } from '../runtime/values';
import { allocation, completeLayout, initialiserOf, layoutFor, type Layouts } from './classes';
import { allocator, directSelector, nil, scopeOf, sendToProgram, type Context } from './context';
import { lower } from './expressions';
import { lowerStatement, lowerStatements } from './statements';

const finish = (status: number): never => world().exit(status);

const titleOf = ({ owner, name }: MethodEntity): string =>
  owner ? `${owner.fullName}.${name.replace('$', '')}` : name;

function lowerRoutine(
  method: MethodEntity,
  { source, scope, statements, header, end }: Routine,
  outer: Context,
): core.Routine {
  const name = titleOf(method);
  const context: Context = { ...outer, source, scope, routine: name, exit: { name } };
  const body = lowerStatements(statements, context);
  if (!end) return { name, scope: { variables: [] }, exit: context.exit, body };
  const own = scopeOf(scope);
  const parameters = own.variables.filter(({ role }) => role === 'parameter');
  const entry = entryStep(context, header, `\`${name}\` starts`, parameters);
  const signature = {
    ...signatureOf(name, parameters),
    hidesReceiver: method.name === 'NEW',
    hidesResult: method.result === NOTHING,
  };
  const ending =
    method.result === NOTHING
      ? statement(
          context,
          end,
          remark(context, end, nil, () => `\`${name}\` ends`),
        )
      : call(ranOffTheEnd, [constant(name)], siteAt(context, end));
  return { name, scope: own, exit: context.exit, signature, body: sequence([entry, body, ending]) };
}

const lowerInitialisers = (all: readonly Initialiser[], context: Context): core.Expression =>
  sequence([
    ...all.map(({ source, scope, variable, statement: each }) =>
      lowerStatement(each, { ...context, source, scope, routine: `the value of ${variable.name}` }),
    ),
    nil,
  ]);

/** Adds the layouts of the program's classes to the `earlier` ones, which they may extend. */
function lowerClasses(
  program: Program,
  earlier: Layouts | undefined,
  context: Context,
): { own: ClassEntity[]; layouts: Layouts } {
  const own = program.classes.filter((entity) => entity.kind === 'class' && !isBuiltIn(entity));
  const made = own.map((entity) => [entity, layoutFor(entity)] as const);
  for (const [entity, { scope, methods }] of made) {
    const inside = { ...context, self: scope.variables[0] };
    for (const method of entity.methods)
      methods.set(directSelector(method), lowerRoutine(method, program.routines.get(method) as Routine, inside));
    const initialisers = program.initialisers.filter(
      ({ variable }) => variable.storage === 'field' && variable.owner === entity,
    );
    if (initialisers.length === 0) continue;
    methods.set(initialiserOf(entity), {
      name: entity.fullName,
      scope: { lexical: entity.objectScope, variables: [] },
      body: lowerInitialisers(initialisers, inside),
    });
  }
  const layouts = new Map([...(earlier ?? []), ...made]);
  for (const entity of own) completeLayout(entity, layouts);
  return { own, layouts };
}

/** Gives the variables their first values, and then runs each `Init`. */
function startUp(program: Program, context: Context): core.Expression {
  const hooks = [...program.routines].flatMap(([method, { source, scope, header }]) => {
    if (method.name !== 'Init') return [];
    const site = siteAt({ ...context, source, scope, routine: 'the start' }, header);
    return [
      when(
        operate('identical', sendToProgram(context, directSelector(method), [], site), constant(FAIL)),
        call(initFailed, [constant(titleOf(method))], site),
        nil,
      ),
    ];
  });
  return sequence([
    lowerInitialisers(
      program.initialisers.filter(({ variable }) => variable.storage === 'global'),
      context,
    ),
    ...hooks,
  ]);
}

/** EXIT throws, so that each FINALLY runs, and ends the run when it gets this far. */
function withExit(body: core.Expression): core.Expression {
  const thrown: core.Temporary = { kind: 'temporary', reassigned: false };
  return {
    kind: 'try',
    body,
    handler: { thrown, body: sequence([call(finishOnExit, [thrown]), { kind: 'rethrow', thrown }]) },
  };
}

function runMain(file: Scope, context: Context): core.Expression {
  const [main] = methodsNamed(file, 'Main');
  const ending = main ? call(finish, [sendToProgram(context, directSelector(main), [])]) : call(noMain, []);
  return withExit(sequence([sendToProgram(context, 'start', []), ending]));
}

/** An entry of a prompt, with what the text before it has left. */
export interface PlacedEntry extends Entry {
  readonly self: core.Variable | undefined;
  readonly layouts: Layouts;
  readonly forwarders: Forwarders;
}

export interface LoweredProgram {
  readonly module: core.Module;
  readonly layout: core.ClassLayout;
  readonly layouts: Layouts;
}

/** It is a routine of its own, so that RETURN can leave it. */
function runEntry({ statements, value, self }: PlacedEntry, outer: Context): core.Routine {
  const context = { ...outer, self };
  const body = sequence([
    sendToProgram(context, 'start', []),
    lowerStatements(statements, context),
    value ? lower(value, context) : nil,
  ]);
  return { name: context.routine, scope: { variables: [] }, exit: context.exit, body: withExit(body) };
}

export const lowerProgram = (program: Program, source: core.Source, file: Scope): Executable => ({
  runtime,
  modules: [lowerModule(program, source, file).module],
});

export function lowerModule(program: Program, source: core.Source, file: Scope, entry?: PlacedEntry): LoweredProgram {
  const self = hiddenParameter('program');
  const context: Context = {
    source,
    scope: file,
    routine: source.file,
    instrument: entry ? 'sites' : 'steps',
    outcome: (value) => `is ${value}`,
    depth: 0,
    postponed: [],
    program: self,
    exit: { name: '' },
    held: new Map(),
  };
  const { own, layouts } = lowerClasses(program, entry?.layouts, context);

  const methods = new Map<string, core.Routine>([
    ...(entry?.forwarders ?? []),
    ['start', { name: 'start', scope: { variables: [] }, body: startUp(program, context) }],
  ]);
  if (entry) methods.set('entry', runEntry(entry, context));
  for (const entity of own) methods.set(allocator(entity), allocation(entity, layouts));
  for (const [method, routine] of program.routines)
    if (method.form === 'static') methods.set(directSelector(method), lowerRoutine(method, routine, context));
  const parts: core.ClassLayout[] = [];
  const members = [...methods.keys()].map((selector): core.Member => ({
    selector,
    original: selector,
    part: 0,
    visibility: 'confidential',
  }));
  const layout: core.ClassLayout = {
    name: source.file,
    kind: 'module',
    scope: { global: true, variables: [self] },
    fields: [],
    methods,
    parts,
    members,
  };
  parts.push(layout);
  for (const lowerLater of context.postponed) lowerLater();

  const scopes = program.globalScopes
    .map((scope) => scopeOf(scope, true))
    .filter(({ lexical, variables }) => lexical === file || variables.length > 0);
  const defaults = scopes
    .flatMap(({ variables }) => variables)
    .map((variable) => write(variable, constant(defaultOf((variable.declaration as VariableEntity).type ?? UNKNOWN))));
  const construct: core.Expression = { kind: 'construct', layout, body: entry ? nil : runMain(file, context) };
  const run = sequence([...defaults, entry ? requestInside(construct, 'entry', []) : construct]);
  const body = scopes.reduceRight(
    (inner, scope): core.Expression => ({ kind: 'enter', scope, args: [], body: inner }),
    run,
  );
  const scope = scopes.find(({ lexical }) => lexical === file) as core.Scope;
  return { module: { source, scope, body }, layout, layouts };
}
