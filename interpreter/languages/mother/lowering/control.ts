import {
  accumulate,
  bind,
  call,
  callReentrant,
  choice,
  constant,
  loop,
  operate,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import {
  cleanupStep,
  conditionStep,
  entryStep,
  remark,
  siteAt,
  statement,
  turnOfLoop,
  wholeLoop,
} from '../../../core/instrumentation';
import type { Thrown } from '../../../engine/signals';
import type { Value } from '../../../engine/values';
import { advanceLoop, startLoop, walkAsJava } from '../library/iterators';
import { walk, type Cursor } from '../runtime/collections';
import { asJavaException, exceptions } from '../runtime/exceptions';
import { isCaseAsJava } from '../runtime/java-arithmetic';
import { isCase } from '../runtime/operators';
import { iteratedType } from '../runtime/static-types';
import { isA, types } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { NOTHING, type Context, type Exits } from './context';
import { lowerExpression, typeAt } from './expressions';
import { lowerCondition } from './operators';
import { lowerBlock, lowerStatements, scoped } from './statements';
import { lowerType, rememberType } from './static-types';

export const advance = (cursor: Cursor): boolean => cursor.advance();
export const current = (cursor: Cursor): Value => cursor.current;
const caught = (thrown: Thrown): Value => thrown.value;

const decision = (context: Context, test: ast.Node, ifTrue: string, ifFalse: string): core.Expression =>
  conditionStep(context, test.span, lowerCondition(context, test), ifTrue, ifFalse);

export const lowerIf = (context: Context, { arms, otherwise }: ast.If): core.Expression =>
  choice(
    arms.map(({ test, body }) => ({
      test: decision(context, test, 'its body runs', 'its body is skipped'),
      then: lowerBlock(context, body),
    })),
    otherwise ? lowerBlock(context, otherwise) : NOTHING,
  );

const withExits = (context: Context, node: ast.Node, exits: Exits): Context => ({
  ...context,
  exits: new Map(context.exits).set(node, exits),
});

/** One round of a loop. To `continue` is to leave a loop of one round around the body. */
function round(context: Context, node: ast.Loop | ast.ForIn, leave: core.Expression): core.Expression {
  if (!context.program.continued.has(node)) return lowerBlock(withExits(context, node, { break: leave }), node.body);
  return loop((next) =>
    sequence([lowerBlock(withExits(context, node, { break: leave, continue: next }), node.body), next]),
  );
}

export const lowerLoop = (outer: Context, node: ast.Loop): core.Expression =>
  scoped(outer, node, [], (context) => {
    const { test, span } = node;
    const goesOn = test
      ? decision(context, test, 'the loop goes on', 'the loop ends')
      : remark(context, span, constant(true), () => 'The loop goes on');
    const rounds = loop((leave) => {
      const parts = [
        when(statement(context, test?.span ?? span, goesOn), NOTHING, leave),
        turnOfLoop(context, span, round(context, node, leave)),
      ];
      return sequence([...(node.form === 'do' ? parts.reverse() : parts), lowerStatements(context, node.updates)]);
    });
    return sequence([lowerStatements(context, node.start), wholeLoop(context, span, rounds), NOTHING]);
  });

export function lowerForIn(outer: Context, node: ast.ForIn): core.Expression {
  const site = siteAt(outer, node.source.span);
  const variable = outer.program.resolved.variables.get(node.variable.name);
  const source = lowerExpression(outer, node.source);
  // Only an `Iterable` of the program's own makes a loop run the program's code to advance.
  const mayCallBack = outer.program.resolved.classes.some(({ type }) => type.ancestors.has(types.Iterable));
  const start = mayCallBack
    ? call(startLoop, [source, constant(node.java)], site)
    : call(node.java ? walkAsJava : walk, [source], site);
  return bind(start, (cursor) => {
    const advanced = mayCallBack ? callReentrant(advanceLoop, [cursor], site) : call(advance, [cursor], site);
    const each = (leave: core.Expression): core.Expression =>
      scoped(outer, node, [call(current, [cursor])], (context, parameters) =>
        sequence([
          ...rememberType(context, variable, call(iteratedType, [lowerType(context, node.source)])),
          turnOfLoop(
            context,
            node.span,
            sequence([
              entryStep(context, node.variable.span, 'A round of the loop starts', parameters),
              round(context, node, leave),
            ]),
          ),
        ]),
      );
    return sequence([
      wholeLoop(
        outer,
        node.span,
        loop((leave) => sequence([when(advanced, NOTHING, leave), each(leave)])),
      ),
      NOTHING,
    ]);
  });
}

/** The cases are numbered. Each runs if the one that matched is no later than it, and nothing has left by then. */
export function lowerSwitch(context: Context, node: ast.Switch): core.Expression {
  const { cases } = node;
  const chosen = (subject: core.Expression): core.Expression => {
    const arms = cases.flatMap(({ labels }, index) =>
      labels.map((label) => {
        const test = callReentrant(
          node.java ? isCaseAsJava : isCase,
          [subject, lowerExpression(context, label)],
          siteAt(context, label.span),
        );
        return {
          test: remark(
            context,
            label.span,
            test,
            (value) => `This case ${value === 'true' ? 'matches' : 'does not match'}`,
          ),
          then: constant(index),
        };
      }),
    );
    const fallback = cases.findIndex(({ labels }) => labels.length === 0);
    return choice(arms, constant(fallback < 0 ? cases.length : fallback));
  };
  const bodies = (first: core.Expression, result: core.Temporary, leave: core.Expression): core.Expression[] =>
    cases.map(({ body, fallsThrough }, index) => {
      // A closing `break` is set apart, so that the statement before it gives the case its value.
      const breaks = body.statements.at(-1)?.kind === 'break';
      const value = lowerBlock(
        withExits(context, node, { break: leave }),
        body,
        body.statements.slice(0, breaks ? -1 : undefined),
      );
      return when(
        operate('lessOrEqual', first, constant(index)),
        bind(value, (held) => sequence([write(result, held), breaks || !fallsThrough ? leave : NOTHING])),
        NOTHING,
      );
    });
  return bind(bind(lowerExpression(context, node.subject), chosen), (first) =>
    accumulate(NOTHING, (result) =>
      sequence([loop((leave) => sequence([...bodies(first, result, leave), leave])), result]),
    ),
  );
}

export function lowerTry(outer: Context, { body, catches, cleanup, java }: ast.Try): core.Expression {
  const thrown: core.Temporary = { kind: 'temporary', reassigned: false };
  const arm = (exception: core.Expression, clause: ast.Catch): core.Choice['arms'][number] => {
    const wanted = clause.types.length > 0 ? clause.types.map((type) => typeAt(outer, type)) : [exceptions.Exception];
    const handle = (context: Context, parameters: core.Variable[]): core.Expression =>
      sequence([
        entryStep(context, clause.name, 'The exception is caught', parameters),
        lowerStatements(context, clause.body.statements),
      ]);
    return {
      test: wanted
        .map((type) => call(isA, [exception, constant(type)]))
        .reduce((left, right) => operate('or', left, right)),
      then: scoped(outer, clause, [java ? call(asJavaException, [exception]) : exception], handle),
    };
  };
  const handling = bind(call(caught, [thrown]), (exception) =>
    choice(
      catches.map((clause) => arm(exception, clause)),
      { kind: 'rethrow', thrown },
    ),
  );
  return {
    kind: 'try',
    body: lowerBlock(outer, body),
    handler: catches.length > 0 ? { thrown, body: handling } : undefined,
    cleanup: cleanup && cleanupStep(outer, cleanup.span, 'finally', lowerBlock(outer, cleanup)),
  };
}
