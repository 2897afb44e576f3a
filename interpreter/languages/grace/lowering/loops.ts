// `for` means a request of `do`, but a range or a built-in collection can be walked without one.
import {
  accumulate,
  bind,
  bindAll,
  call,
  constant,
  loop,
  operate,
  request,
  sequence,
  shortcut,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, valueStep } from '../../../core/instrumentation';
import type { Span } from '../../../source/span';
import { loopSource } from '../grace2016/lowering';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { DONE, type Context } from './context';
import { lowerExpression } from './expressions';
import { unlessBoundToFail } from './inlining';
import { holdsReturn } from './returns';
import { canBeCopied, fallbackCopy, inPlace, lowerBlock, quickCopy } from './routines';

export const increment = (counter: core.Temporary, by = 1): core.Expression =>
  write(counter, operate('add', counter, constant(by)));

export const whileLoop = (test: core.Expression, body: core.Expression[]): core.Expression =>
  sequence([loop((leave) => when(test, sequence(body), leave)), DONE]);

export interface Turn {
  readonly element: core.Expression;
  /** Only for a walk that `startKeyedWalk` began. */
  readonly key: core.Expression;
  readonly isFirst: core.Expression;
  readonly leave: core.Expression;
}

/** Goes through a collection whose elements can be read without running the program's code. `start` is what began the walk. */
export function walk(
  collection: core.Expression,
  start: core.Expression,
  each: (turn: Turn) => core.Expression,
  site: core.Site | undefined,
): core.Expression {
  const isIndexed = operate('isNumber', start);
  return accumulate(constant(0), (offset) => {
    const byIndex = call(primitives.elementOnWalk, [collection, offset, start], site);
    const next = when(isIndexed, byIndex, call(primitives.nextElement, [start], site));
    const key = when(isIndexed, operate('add', offset, constant(1)), call(primitives.currentKey, [start]));
    const isFirst = operate('identical', offset, constant(0));
    const round = (leave: core.Expression): core.Expression =>
      bind(next, (element) =>
        when(
          operate('isPresent', element),
          sequence([each({ element, key, isFirst, leave }), increment(offset)]),
          leave,
        ),
      );
    return sequence([loop(round), DONE]);
  });
}

/** Begins a walk with one of the primitives that do so, or else does `otherwise`. */
export const ifWalkable = (
  begin: core.Native,
  collection: core.Expression,
  then: (start: core.Expression) => core.Expression,
  otherwise: core.Expression,
): core.Expression =>
  bind(call(begin, [collection]), (start) => when(operate('isPresent', start), then(start), otherwise));

const ungrouped = (node: ast.Expression): ast.Expression => (node.kind === 'group' ? ungrouped(node.inner) : node);

const RANGE_STEPS: ReadonlyMap<string, number> = new Map([
  ['..(_)', 1],
  ['downTo(_)', -1],
]);

/** Returns undefined if the block cannot run in place. */
export function lowerFor(
  source: ast.Expression,
  block: ast.Expression,
  span: Span,
  context: Context,
): core.Expression | undefined {
  const range = ungrouped(source);
  const step = range.kind === 'request' && RANGE_STEPS.get(range.selector);
  // A range that starts with a numeral needs no second copy of the block, for a receiver that is not a number.
  const isSureRange = step && range.receiver?.kind === 'number';
  if (block.kind !== 'block' || !(isSureRange ? block.parameters.length === 1 : canBeCopied(block, 1, context)))
    return undefined;
  const site = siteAt(context, source.span);
  const each = (element: core.Expression): core.Expression =>
    inPlace(block, [element], isSureRange ? context : quickCopy(context), { loop: span });
  const requestDo = (collection: core.Expression): core.Expression => ({
    kind: 'request',
    receiver: loopSource(collection, context),
    selector: 'do(_)',
    args: [lowerBlock(block, fallbackCopy(context), { loop: span })],
    inside: false,
    site,
    passesReturns: holdsReturn(block, context.scope) ? 'always' : undefined,
  });

  // A request of `self` or `outer` can reach a confidential method, and is never made of a number.
  if (!step || !range.receiver || range.receiver.kind === 'self' || range.receiver.kind === 'outer')
    return bind(lowerExpression(source, context), (collection) =>
      ifWalkable(
        primitives.startWalk,
        collection,
        (start) => walk(collection, start, ({ element }) => each(element), site),
        requestDo(collection),
      ),
    );

  const { selector } = range;
  const bounds = [range.receiver, range.parts[0].arguments[0]].map((bound) => lowerExpression(bound, context));
  return bindAll(bounds, ([first, last]) => {
    const counted = bind(call(primitives.rangeEnd, [first, last, constant(selector)], site), (end) =>
      accumulate(first, (counter) => {
        const isWithin = operate(step > 0 ? 'lessOrEqual' : 'greaterOrEqual', counter, end);
        return whileLoop(isWithin, [each(counter), increment(counter, step)]);
      }),
    );
    if (!canBeCopied(block, 1, context)) {
      // Links name a step by its number, and in such a loop the range takes one.
      const shown = valueStep(context, range.span, request(first, selector, [last], site));
      return sequence([shortcut(DONE, shown), counted]);
    }
    const isNumber = operate('isNumber', first);
    if (isNumber.kind === 'constant' && isNumber.value) return counted;
    return when(
      isNumber,
      counted,
      unlessBoundToFail(selector, requestDo(request(first, selector, [last], site)), context),
    );
  });
}
