// Unless a run is watched, it runs a literal block in place when the receiver of its request turns out to be a built-in value.
import { bindAll, call, fastOnly, request, sequence, shortcut } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, wholeLoop } from '../../../core/instrumentation';
import { requireRoomForCall } from '../../../engine/machine';
import { deoptimise } from '../../../engine/signals';
import type * as ast from '../syntax/ast';
import { LOOPING } from './calls';
import { DONE, inside, type Context } from './context';
import { lowerExpression } from './expressions';
import { inlinedDo, inlinedMethods } from './inlined-methods';
import { isParameter, passesReturns } from './returns';
import { blockName, inPlace, lowerBlock } from './routines';

const isDeclared = (selector: string, { module }: Context): boolean => module.program?.declares(selector) ?? true;

/**
 * For the request that is made when a receiver is not the expected number or boolean. If no object declares the selector, that
 * request is bound to fail. The fast mode then leaves it out, because its block would move every variable that it uses to the heap.
 */
export const unlessBoundToFail = (selector: string, fallback: core.Expression, context: Context): core.Expression =>
  isDeclared(selector, context) ? fallback : fastOnly(call(deoptimise, []), fallback);

/** Each block that runs in place spends some of this for the code inside it, which bounds the number of copies. */
export const INLINING_BUDGET = 16;

// When a request may really be made, its block is worth optimising in both copies, so the code doubles at each level.
const COST_OF_BRANCH = 1;
const COST_OF_DOUBLING = 4;

/** Returns undefined unless the request is for one of `inlinedMethods`, with literal blocks that suit it. */
export function inlineBlocks(
  node: ast.Request,
  receiver: core.Expression,
  outer: Context,
): core.Expression | undefined {
  const { selector, parts, typeArguments, span } = node;
  const method = inlinedMethods.get(selector);
  const { older, resolved } = outer.module.unit;
  if (!method || typeArguments.length > 0) return undefined;
  if (resolved.meanings.get(node)?.gathered || older?.runtime.olderSender(selector, false)) return undefined;
  const doubles = !method.isBranch || isDeclared(selector, outer);
  const context = { ...outer, inlining: outer.inlining - (doubles ? COST_OF_DOUBLING : COST_OF_BRANCH) };
  const written = parts.map((part) => part.arguments[0]);
  const blocks = written.map((each, index) =>
    each.kind === 'block' && each.parameters.length === method.blocks[index] && !inside(outer, each).scope.holdsObject
      ? each
      : undefined,
  );
  const isSuitable = blocks.every((block, index) => block !== undefined || method.blocks[index] === undefined);
  if (context.inlining < 0 || !isSuitable) return undefined;

  const site = siteAt(outer, span);
  const run = (index: number, ...args: core.Expression[]): core.Expression =>
    sequence([
      // The block still counts against the limit on calls, which the fast mode never reaches.
      fastOnly(DONE, call(requireRoomForCall, [], site)),
      inPlace(blocks[index] as ast.Block, args, { ...context, routine: blockName(outer), inlinedAt: site }),
    ]);
  const values = written.map((each, index) => (blocks[index] ? DONE : lowerExpression(each, outer)));
  return bindAll([receiver, ...values], ([held, ...args]) => {
    const loop = LOOPING.includes(selector) ? span : undefined;
    const objects = blocks.map((block, index) =>
      block ? lowerBlock(block, doubles ? context : { ...outer, inlining: 0 }, { loop }) : args[index],
    );
    const general: core.Request = {
      ...request(held, selector, objects, site),
      passesReturns: passesReturns(node, outer),
    };
    const otherwise = method.isBranch ? unlessBoundToFail(selector, general, outer) : general;
    const fast = method.expand({ receiver: held, args, run, otherwise, selector, site });
    return shortcut(fast, loop ? wholeLoop(outer, span, general) : general);
  });
}

/** For `do` with the method's own parameter as its block. Applying that here lets its `return` come back without being thrown. */
export function inlineDo(general: core.Request, block: ast.Expression, context: Context): core.Expression {
  const { receiver, selector, args, site } = general;
  if (!context.module.program || args.length > 1 || !isParameter(block, context)) return general;
  return bindAll([receiver, ...args], ([held, action]) => {
    const otherwise: core.Request = { ...general, receiver: held, args: [action], passesReturns: 'if passed on' };
    const run = (_: number, element: core.Expression): core.Request => ({
      ...request(action, 'apply(_)', [element], site),
      passesReturns: 'if applied',
    });
    return shortcut(inlinedDo.expand({ receiver: held, args: [], run, otherwise, selector, site }), otherwise);
  });
}
