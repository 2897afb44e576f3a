import { call, choice, constant, operate, read, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter, siteAt, entryStep } from '../../../core/instrumentation';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { checked, matching } from './annotations';
import { inside, openScope, parameterNamed, type Context } from './context';
import { lowerBody } from './statements';

function contents(block: ast.Block, outer: Context, checking: boolean): { scope: core.Scope; body: core.Expression } {
  const context = inside(outer, block);
  const parameters = block.parameters.map((parameter) => parameterNamed(context, parameter.name?.text));
  const scope = openScope(context, parameters);
  const checks = (checking ? block.parameters : []).map(({ name, type, span }, index) => {
    const subject = name ? `the argument \`${name.text}\` of the block` : 'the argument of the block';
    return checked(read(parameters[index]), type, subject, outer, siteAt(outer, span));
  });
  const header = block.parameters.length > 0 && {
    from: block.parameters[0].span.from,
    to: block.parameters[parameters.length - 1].span.to,
  };
  const entry = header ? [entryStep(context, header, 'The block starts', parameters)] : [];
  return { scope, body: sequence([...checks, ...entry, lowerBody(context)]) };
}

/** Runs a block's code where it stands, without making an object of it. `matched` arguments need no check. */
export function inPlace(block: ast.Block, args: core.Expression[], context: Context, matched = false): core.Expression {
  return { kind: 'enter', args, ...contents(block, context, !matched) };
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

export function lowerBlock(block: ast.Block, outer: Context): core.Expression {
  const name = outer.routine.startsWith('a block') ? outer.routine : `a block in ${outer.routine}`;
  const context = { ...outer, routine: name };
  const lambda: core.Expression = { kind: 'lambda', routine: { name, ...contents(block, context, true) } };
  return call(primitives.block, [constant(block.parameters.length), lambda, ...guardOf(block, context)]);
}

/**
 * Whether a block can be lowered both in place and as an object, for a request whose receiver decides which is needed.
 * An object constructor cannot be, because it has one class layout.
 */
export const canBeCopied = (node: ast.Expression, arity: number, context: Context): node is ast.Block =>
  node.kind === 'block' &&
  node.parameters.length === arity &&
  context.copies > 0 &&
  !inside(context, node).scope.holdsObject;

export const quickCopy = (context: Context): Context => ({ ...context, copies: context.copies - 1 });

/** The copy that seldom runs makes no copies of its own, or nested loops would double at every level. */
export const fallbackCopy = (context: Context): Context => ({ ...context, copies: 0 });
