// The fast mode runs a literal block in place when the receiver of its request turns out to be a built-in value.
import { bind, call, constant, operate, shortcut, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, wholeLoop } from '../../../core/instrumentation';
import { deoptimise } from '../../../engine/signals';
import type * as ast from '../syntax/ast';
import { passesReturns } from './calls';
import { DONE, inside, type Context } from './context';
import { walk } from './loops';
import { blockName, inPlace, lowerBlock } from './routines';

const isDeclared = (selector: string, { module }: Context): boolean => module.program?.declared.has(selector) ?? true;

/**
 * For the request that is made when a receiver is not the expected number or boolean. If no object declares the selector, that
 * request is bound to fail. The fast mode then leaves it out, because its block would move every variable that it uses to the heap.
 */
export const unlessBoundToFail = (selector: string, fallback: core.Expression, context: Context): core.Expression =>
  isDeclared(selector, context) ? fallback : shortcut(call(deoptimise, []), fallback);

/** Each block that runs in place spends some of this for the code inside it, which bounds the number of copies. */
export const INLINING_BUDGET = 16;

// When a request may really be made, its block is worth optimising in both copies, so the code doubles at each level.
const COST_OF_BRANCH = 1;
const COST_OF_DOUBLING = 4;

/** For each block of a boolean's method, the receiver that runs it. */
const BRANCHES: ReadonlyMap<string, readonly boolean[]> = new Map([
  ['ifTrue(_)', [true]],
  ['ifFalse(_)', [false]],
  ['ifTrue(_)ifFalse(_)', [true, false]],
  ['ifFalse(_)ifTrue(_)', [false, true]],
]);

/** `ifTrue` and its kin on a boolean, and `do` on a built-in collection. Returns undefined for any other request. */
export function inlineBlocks(
  node: ast.Request,
  receiver: core.Expression,
  outer: Context,
): core.Expression | undefined {
  const { selector, parts, typeArguments, span } = node;
  const branches = BRANCHES.get(selector);
  if ((!branches && selector !== 'do(_)') || typeArguments.length > 0) return undefined;
  const doubles = !branches || isDeclared(selector, outer);
  const context = { ...outer, inlining: outer.inlining - (doubles ? COST_OF_DOUBLING : COST_OF_BRANCH) };
  const blocks = parts.map((part) => part.arguments[0]);
  const fits = (block: ast.Expression): block is ast.Block =>
    block.kind === 'block' && block.parameters.length === (branches ? 0 : 1) && !inside(outer, block).scope.holdsObject;
  if (context.inlining < 0 || !blocks.every(fits)) return undefined;

  const site = siteAt(outer, span);
  const run = (block: ast.Block | undefined, ...args: core.Expression[]): core.Expression =>
    block ? inPlace(block, args, { ...context, routine: blockName(outer), inlinedAt: site }) : DONE;
  return bind(receiver, (held) => {
    const role = branches ? {} : { loop: span };
    const objects = blocks.map((block) => lowerBlock(block, doubles ? context : { ...outer, inlining: 0 }, role));
    const general: core.Request = {
      kind: 'request',
      receiver: held,
      selector,
      args: objects,
      inside: false,
      site,
      passesReturns: passesReturns(node, outer),
    };
    if (!branches)
      return shortcut(
        walk(held, (element) => run(blocks[0], element), general, site),
        wholeLoop(outer, span, general),
      );
    const isTrue = operate('identical', held, constant(true));
    const chosen = when(isTrue, run(blocks[branches.indexOf(true)]), run(blocks[branches.indexOf(false)]));
    return shortcut(when(operate('isBoolean', held), chosen, unlessBoundToFail(selector, general, outer)), general);
  });
}
