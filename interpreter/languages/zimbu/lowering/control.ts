import { accumulate, bindAll, call, constant, operate, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { remark, siteAt, statement, turnOfLoop, wholeLoop } from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import type { Span } from '../../../source/span';
import { slotOf, type VariableEntity } from '../names/model';
import type { Each, Looping, Range, Statement } from '../names/typed-tree';
import { Cursor } from '../runtime/collections';
import { badValue } from '../runtime/exceptions';
import { nil, type Context } from './context';
import { lower, lowerAll } from './expressions';
import { decision, leavable, lowerBlock } from './statements';

const newCursor = (source: Value): Cursor => new Cursor(source);
const advance = (cursor: Cursor): boolean => cursor.advance();
const itemOf = (cursor: Cursor): Value => cursor.item;
const keyOf = (cursor: Cursor): Value => cursor.key;
const checkStep = (step: number): number => step || badValue('a `STEP` of 0 would never reach the end');

/** Each round is a statement, so that a breakpoint on the loop's line stops at every one. */
const rounds = (
  loop: Looping & { readonly span: Span },
  span: Span,
  context: Context,
  round: core.Expression,
): core.Expression =>
  wholeLoop(context, loop.span, { kind: 'loop', label: loop.end, body: statement(context, span, round) });

const leave = ({ end }: Looping): core.Expression => ({ kind: 'leave', label: end });

export function lowerLoop(loop: Extract<Statement, { kind: 'while' | 'do' }>, context: Context): core.Expression {
  const { test, body, next } = loop;
  if (loop.kind === 'while') {
    const round = turnOfLoop(context, loop.span, leavable(next, lowerBlock(body, context)));
    const check = when(decision(test, context, 'the body runs', 'the loop ends'), nil, leave(loop));
    return rounds(loop, test.span, context, sequence([check, round]));
  }
  const round = lowerBlock(body, context, (statements, inside) =>
    sequence([
      turnOfLoop(inside, loop.span, leavable(next, statements)),
      when(
        statement(inside, test.span, decision(test, inside, 'the loop ends', 'the body runs again')),
        leave(loop),
        nil,
      ),
    ]),
  );
  return rounds(loop, loop.span, context, round);
}

function forRound(
  loop: Range | Each,
  hasMore: core.Expression,
  values: (readonly [VariableEntity, core.Expression])[],
  context: Context,
): core.Expression {
  const sentence: core.Step['sentence'] = (_, valueOf) =>
    `The body runs with ${values.map(([each]) => `\`${each.name}\` = ${valueOf(slotOf(each))}`).join(', ')}`;
  const round = lowerBlock(loop.body, context, (statements, inside) =>
    turnOfLoop(
      inside,
      loop.span,
      sequence([
        ...values.map(([variable, value]) => write(slotOf(variable), value)),
        remark(inside, loop.header, nil, sentence),
        leavable(loop.next, statements),
      ]),
    ),
  );
  // The body follows the test, and is not inside it, because JavaScript limits how deeply its code may nest.
  return sequence([
    when(
      hasMore,
      nil,
      sequence([remark(context, loop.header, nil, () => 'There is nothing left, so the loop ends'), leave(loop)]),
    ),
    round,
  ]);
}

export function lowerRange(loop: Range, context: Context): core.Expression {
  const { step, inclusive } = loop;
  const stride = !step
    ? constant(1)
    : step.kind === 'constant' && step.value !== 0
      ? constant(step.value)
      : call(checkStep, [lower(step, context)], siteAt(context, step.span));
  return bindAll([lower(loop.from, context), lower(loop.to, context), stride], ([from, to, by]) =>
    accumulate(from, (counter) => {
      const isRising = by.kind === 'constant' ? constant(Number(by.value) > 0) : operate('greater', by, constant(0));
      const hasMore = when(
        isRising,
        operate(inclusive ? 'lessOrEqual' : 'less', counter, to),
        operate(inclusive ? 'greaterOrEqual' : 'greater', counter, to),
      );
      return rounds(
        loop,
        loop.header,
        context,
        sequence([
          forRound(loop, hasMore, [[loop.variable, counter]], context),
          write(counter, operate('add', counter, by)),
        ]),
      );
    }),
  );
}

export function lowerEach(loop: Each, context: Context): core.Expression {
  const begun = lowerAll(loop.sources, context).map((source) => call(newCursor, [source]));
  return bindAll(begun, (cursors) => {
    const hasMore = cursors.reduce(
      (soFar, cursor) => when(soFar, call(advance, [cursor]), constant(false)),
      constant(true),
    );
    const values = loop.variables.map((variable, index) => [variable, call(itemOf, [cursors[index]])] as const);
    return rounds(
      loop,
      loop.header,
      context,
      forRound(loop, hasMore, loop.key ? [[loop.key, call(keyOf, [cursors[0]])], ...values] : values, context),
    );
  });
}
