// The whole program is one module of core, so its files may import one another in a circle.
import { call, constant, operate, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { entryStep, hiddenParameter, remark, signatureOf, siteAt, statement } from '../../../core/instrumentation';
import type { Executable } from '../../../engine/execution';
import { world } from '../../../engine/state';
import { isBuiltIn } from '../names/built-in';
import { methodsNamed, type MethodEntity, type Scope, type VariableEntity } from '../names/model';
import type { Initialiser, Program, Routine } from '../names/typed-tree';
import { NOTHING, UNKNOWN } from '../names/types';
import { runtime } from '../runtime';
import { finishOnExit } from '../runtime/exceptions';
import { initFailed, noMain, ranOffTheEnd } from '../runtime/messages';
import { defaultOf, FAIL } from '../runtime/values';
import { allocation, completeLayout, initialiserOf, layoutFor, type Layouts } from './classes';
import { allocator, directSelector, nil, scopeOf, sendToProgram, type Context } from './context';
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

function lowerClasses(program: Program, layouts: Layouts, context: Context): void {
  for (const [entity, { scope, methods }] of layouts) {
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
  for (const entity of layouts.keys()) completeLayout(entity, layouts);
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

function runMain(file: Scope, context: Context): core.Expression {
  const [main] = methodsNamed(file, 'Main');
  const thrown: core.Temporary = { kind: 'temporary', reassigned: false };
  const body = sequence([
    sendToProgram(context, 'start', []),
    main ? call(finish, [sendToProgram(context, directSelector(main), [])]) : call(noMain, []),
  ]);
  return {
    kind: 'try',
    body,
    handler: { thrown, body: sequence([call(finishOnExit, [thrown]), { kind: 'rethrow', thrown }]) },
  };
}

export function lowerProgram(program: Program, source: core.Source, file: Scope): Executable {
  const self = hiddenParameter('program');
  const context: Context = {
    source,
    scope: file,
    routine: source.file,
    instrument: 'steps',
    outcome: (value) => `is ${value}`,
    depth: 0,
    postponed: [],
    program: self,
    exit: { name: '' },
    held: new Map(),
  };
  const layouts = new Map(
    program.classes
      .filter((entity) => entity.kind === 'class' && !isBuiltIn(entity))
      .map((entity) => [entity, layoutFor(entity)]),
  );
  lowerClasses(program, layouts, context);

  const methods = new Map<string, core.Routine>([
    ['start', { name: 'start', scope: { variables: [] }, body: startUp(program, context) }],
  ]);
  for (const entity of layouts.keys()) methods.set(allocator(entity), allocation(entity, layouts));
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
  const run = sequence([...defaults, { kind: 'construct', layout, body: runMain(file, context) }]);
  const body = scopes.reduceRight(
    (inner, scope): core.Expression => ({ kind: 'enter', scope, args: [], body: inner }),
    run,
  );
  return { runtime, modules: [{ source, scope: scopes.find(({ lexical }) => lexical === file) as core.Scope, body }] };
}
