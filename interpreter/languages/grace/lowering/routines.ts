// Methods and blocks.
import { bind, call, callReentrant, choice, constant, operate, read, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import {
  anonymousSignature,
  blamingCaller,
  entryStep,
  hiddenParameter,
  siteAt,
  turnOfLoop,
  withoutSteps,
} from '../../../core/instrumentation';
import type { Span } from '../../../source/span';
import { endsInRequestOfSelf } from '../grace2016/names';
import { restParameter } from '../grace2016/variadic';
import { parametersOf } from '../names/declare';
import type { Definition } from '../names/definition';
import { isFresh, resultOf } from '../names/manifest';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { checked, matching } from './annotations';
import { implementing, layoutOf, objectFor, revealing } from './classes';
import { DONE, inside, openScope, parameterNamed, type Context } from './context';
import { lowerExpression } from './expressions';
import { lowerBody, store, subjectOf } from './statements';

/** Gives each type parameter its argument. */
function typeBindings(names: readonly ast.Name[], given: core.Variable, context: Context): core.Expression[] {
  return names.flatMap(({ text }, index) => {
    const definition = context.scope.definitions.get(text);
    return definition
      ? [store(definition, call(primitives.typeArgument, [read(given), constant(index)]), context)]
      : [];
  });
}

/** Runs `compute` at most once for each object and list of arguments. */
function memoised(compute: core.Routine, keys: core.Expression[], context: Context): core.Expression {
  const object = context.scope.self;
  const self = objectFor(object, context);
  const lambda: core.Expression = { kind: 'lambda', routine: compute };
  const lookUp = callReentrant(primitives.once, [self, constant(compute), operate('array', ...keys), lambda]);
  if (keys.length > 0) return lookUp;
  // These stand for constants, so they are read often, and a field is quicker than the table.
  const field: core.Field = { name: compute.name };
  layoutOf(object).fields.push(field);
  return bind({ kind: 'readField', object: self, field }, (known) =>
    when(
      operate('isPresent', known),
      known,
      bind(lookUp, (value) => sequence([{ kind: 'writeField', object: self, field, value }, value])),
    ),
  );
}

const typeParameterValues = (names: readonly ast.Name[], { scope, module }: Context): core.Expression[] =>
  names.flatMap(({ text }) => {
    const definition = scope.definitions.get(text);
    return definition ? [read(module.variables.get(definition) as core.Variable)] : [];
  });

/** Puts the arguments in the places that a selector keeps for them. */
function withArguments(selector: string, args: readonly string[]): string {
  let next = 0;
  return selector.replace(
    /(?<=[(,])_(?=[,)])/g,
    (_, at: number) => (selector[at - 1] === ',' ? ' ' : '') + args[next++],
  );
}

export function lowerMethod(definition: Definition, node: ast.Method, outer: Context): core.Routine {
  const { signature, once } = node;
  const name = definition.selector;
  const exit: core.Label = { name };
  const checkResult = (value: core.Expression, site: core.Site | undefined): core.Expression =>
    checked(value, signature.result, `the result of \`${name}\``, context, site);
  const context: Context = {
    ...inside(outer, node),
    routine: name,
    leave: (value, site) => ({ kind: 'return', exit, value: checkResult(value, site), site }),
  };

  const declared = parametersOf(signature);
  const named = declared.map(({ name, isVariadic }) =>
    parameterNamed(context, name?.text, isVariadic ? 'local' : 'parameter'),
  );
  // A `*` parameter is a local, which is given a sequence of the arguments that were passed in its place.
  const parameters = named.map((variable) => (variable.role === 'local' ? hiddenParameter(variable.name) : variable));
  const collecting = named.filter(({ role }) => role === 'local');
  const typeArguments = hiddenParameter('typeArguments');
  const heir = hiddenParameter('heir');
  const fresh = isFresh(resultOf(definition)) || (!once && endsInRequestOfSelf(context.scope));
  const hidden = fresh ? [typeArguments, heir] : signature.typeParameters.length > 0 ? [typeArguments] : [];
  const scope = openScope(context, [...parameters, ...hidden, ...collecting]);
  const prologue = [
    ...typeBindings(signature.typeParameters, typeArguments, context),
    ...declared.map(({ type }, index) => {
      if (named[index].role === 'local') return write(named[index], call(restParameter, [read(parameters[index])]));
      const subject = `the argument \`${parameters[index].name}\` of \`${name}\``;
      return checked(read(parameters[index]), type, subject, blamingCaller(context), undefined);
    }),
  ];

  const lastSite = siteAt(context, (context.scope.statements.at(-1) ?? signature).span);
  const result = checkResult(implementing(node, lowerBody(context, fresh ? read(heir) : undefined), context), lastSite);
  const body = sequence([entryStep(context, signature.span, `\`${name}\` starts`, named), result]);
  const shown: core.Signature = { parameters, write: (args) => withArguments(name, args) };
  if (!once) return { name, scope, exit, signature: shown, body: sequence([...prologue, body]) };
  const keys = [...named.map(read), ...typeParameterValues(signature.typeParameters, context)];
  const remembered = memoised({ name, scope: { variables: [] }, exit, signature: shown, body }, keys, context);
  return { name, scope, body: sequence([...prologue, remembered]) };
}

/** A type is worked out when it is first requested, so that types can name one another in any order. */
export function lowerTypeDeclaration(node: ast.TypeDeclaration, outer: Context): core.Routine {
  const name = node.name.text;
  const context = { ...withoutSteps(inside(outer, node)), routine: name };
  const typeArguments = hiddenParameter('typeArguments');
  const scope = openScope(context, [typeArguments]);
  const bindings = typeBindings(node.typeParameters, typeArguments, context);
  const body = call(
    primitives.nameType,
    [revealing(node, lowerExpression(node.value, context), context), constant(name)],
    siteAt(context, node.span),
  );
  const keys = typeParameterValues(node.typeParameters, context);
  return {
    name,
    scope,
    body: sequence([...bindings, memoised({ name, scope: { variables: [] }, body }, keys, context)]),
  };
}

export function lowerMarker({ selector }: Definition, marker: string, context: Context): core.Routine {
  const body = call(primitives.unimplemented, [
    objectFor(context.scope, context),
    constant(selector),
    constant(marker),
  ]);
  return { name: selector, scope: { variables: [] }, body };
}

export function lowerReader(field: core.Field, context: Context): core.Routine {
  const body: core.Expression = { kind: 'readField', object: objectFor(context.scope, context), field, checked: true };
  return { name: field.name, scope: { variables: [] }, body };
}

export function lowerWriter(definition: Definition, context: Context): core.Routine {
  const value = hiddenParameter('value');
  const fitting = checked(read(value), definition.type, subjectOf(definition), blamingCaller(context), undefined);
  return {
    name: definition.writer,
    scope: { variables: [value] },
    body: sequence([store(definition, fitting, context), DONE]),
  };
}

/** What a block is to the control structure that runs it. */
export interface BlockRole {
  /** The span of the loop whose body it is. */
  readonly loop?: Span;
  readonly catches?: boolean;
  /** Whether its arguments are known to match, and so need no check. */
  readonly matched?: boolean;
}

function contents(
  block: ast.Block,
  outer: Context,
  role: BlockRole,
): Pick<core.Routine, 'scope' | 'body' | 'signature'> {
  const context = inside(outer, block);
  const parameters = block.parameters.map((parameter) => parameterNamed(context, parameter.name?.text));
  const scope = openScope(context, parameters);
  const checks = (role.matched ? [] : block.parameters).map(({ name, type, span }, index) => {
    const subject = name ? `the argument \`${name.text}\` of the block` : 'the argument of the block';
    return checked(read(parameters[index]), type, subject, outer, siteAt(outer, span));
  });
  const header = block.parameters.length > 0 && {
    from: block.parameters[0].span.from,
    to: block.parameters[parameters.length - 1].span.to,
  };
  const opening = role.catches ? 'The exception is caught' : 'The block starts';
  const entry = header ? [entryStep(context, header, opening, parameters)] : [];
  const body = sequence([...checks, ...entry, lowerBody(context)]);
  if (role.loop) return { scope, body: turnOfLoop(context, role.loop, body) };
  return { scope, body, signature: anonymousSignature('block', parameters) };
}

/** Runs a block's code where it stands, without making an object of it. */
export function inPlace(
  block: ast.Block,
  args: core.Expression[],
  context: Context,
  role: BlockRole = {},
): core.Expression {
  const { scope, body } = contents(block, context, role);
  return { kind: 'enter', args, scope, body };
}

function guardOf(block: ast.Block, context: Context): core.Expression[] {
  if (!block.parameters.some((parameter) => parameter.type)) return [];
  const variables = block.parameters.map(() => hiddenParameter('argument'));
  const arms = block.parameters.map(({ type }, index) => ({
    test: operate('not', matching(type, read(variables[index]), context)),
    then: constant(false),
  }));
  const routine = { name: context.routine, scope: { variables }, body: choice(arms, constant(true)) };
  return [{ kind: 'lambda', routine }];
}

export const blockName = ({ routine }: Context): string =>
  routine.startsWith('a block') ? routine : `a block in ${routine}`;

export function lowerBlock(block: ast.Block, outer: Context, role: BlockRole = {}): core.Expression {
  const name = blockName(outer);
  const context = { ...outer, routine: name, inlinedAt: undefined };
  const lambda: core.Expression = { kind: 'lambda', routine: { name, ...contents(block, context, role) } };
  const make = outer.module.unit.older?.runtime.block ?? primitives.block;
  // Making a block can use up the memory, so it has a site.
  const site = siteAt(outer, block.span);
  return call(make, [constant(block.parameters.length), lambda, ...guardOf(block, context)], site);
}

/**
 * Whether a block can be lowered both in place and as an object, for a request whose receiver decides which is needed.
 * A block that holds an object constructor cannot be, because a constructor has only one layout.
 */
export const canBeCopied = (node: ast.Expression, arity: number, context: Context): node is ast.Block =>
  node.kind === 'block' &&
  node.parameters.length === arity &&
  context.copies > 0 &&
  !inside(context, node).scope.holdsObject;

export const quickCopy = (context: Context): Context => ({ ...context, copies: context.copies - 1 });

/** The copy that seldom runs makes no copies of its own, or nested loops would double at every level. */
export const fallbackCopy = (context: Context): Context => ({ ...context, copies: 0 });
