import { accumulate, array, bind, call, choice, constant, operate, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import {
  cleanupStep,
  conditionStep,
  endingStatement,
  remark,
  siteAt,
  statement,
  withinStack,
} from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import { capitalised } from '../../../source/phrases';
import type { Span } from '../../../source/span';
import { slotOf, type ClassEntity } from '../names/model';
import type { Block, Code, Exit, Statement, Switch, Try } from '../names/typed-tree';
import { caught, exit, throwValue } from '../runtime/exceptions';
import { isA, newResults } from '../runtime/values';
import { lowerAssignment } from './assignments';
import { deeper, nil, scopeOf, unlessNil, type Context } from './context';
import { lowerEach, lowerLoop, lowerRange } from './control';
import { lower, lowerAll } from './expressions';

const isAnyOf = (value: Value, classes: readonly ClassEntity[]): boolean =>
  classes.some((entity) => isA(value, entity));

/** A test, and the step that says what follows from it. */
export const decision = (test: Code, context: Context, ifTrue: string, ifFalse: string): core.Expression =>
  conditionStep(context, test.span, lower(test, context), ifTrue, ifFalse);

export const lowerStatements = (statements: readonly Statement[], context: Context): core.Expression =>
  withinStack(context, (shallow) => sequence([...statements.map((each) => lowerStatement(each, shallow)), nil]));

/** `around` adds to the statements whatever else must run inside their scope. */
export function lowerBlock(
  { scope, statements }: Block,
  outer: Context,
  around = (body: core.Expression, _: Context): core.Expression => body,
): core.Expression {
  const context = deeper(outer, scope);
  const own = scopeOf(scope);
  const body = around(lowerStatements(statements, context), context);
  return own.variables.length > 0 ? { kind: 'enter', scope: own, args: [], body } : body;
}

/** Runs the body once, so that a jump can leave it early. */
export const leavable = (label: Exit, body: core.Expression): core.Expression =>
  label.used ? { kind: 'loop', label, body: sequence([body, { kind: 'leave', label }]) } : body;

function lowerSwitch({ subject, cases, end }: Switch, context: Context): core.Expression {
  const chosen = bind(lower(subject, context), (value) => {
    const choose = (index: number, span: Span, what: string): core.Expression =>
      sequence([remark(context, span, value, (text) => `The value is ${text}, so ${what}`), constant(index)]);
    const arms = cases.flatMap(({ values }, index) =>
      values.map((each) => ({
        test: operate('identical', value, lower(each, context)),
        then: choose(index, each.span, 'this `CASE` runs'),
      })),
    );
    const fallback = cases.findIndex(({ isDefault }) => isDefault);
    return choice(
      arms,
      fallback < 0
        ? choose(-1, subject.span, 'no `CASE` runs')
        : choose(fallback, cases[fallback].span, '`DEFAULT` runs'),
    );
  });
  const bodies = accumulate(chosen, (which) =>
    sequence([
      ...cases.map(({ body, proceeds }, index) =>
        when(
          operate('identical', which, constant(index)),
          sequence([lowerBlock(body, context), ...(proceeds ? [write(which, constant(index + 1))] : [])]),
          nil,
        ),
      ),
      nil,
    ]),
  );
  return leavable(end, bodies);
}

function lowerTry({ span: whole, body, catches, otherwise, cleanup }: Try, context: Context): core.Expression {
  const thrown: core.Temporary = { kind: 'temporary', reassigned: false };
  const handler = bind(call(caught, [thrown]), (exception) =>
    choice(
      catches.map(({ span, classes, variable, body: handling }) => ({
        test: call(isAnyOf, [exception, constant(classes)]),
        then: lowerBlock(handling, context, (statements, inside) =>
          sequence([
            write(slotOf(variable), exception),
            remark(inside, span, exception, (text) => `This \`CATCH\` takes ${text}`),
            statements,
          ]),
        ),
      })),
      { kind: 'rethrow', thrown },
    ),
  );
  const finish =
    cleanup && cleanupStep(context, cleanup.scope.place?.span ?? whole, 'FINALLY', lowerBlock(cleanup, context));
  if (!otherwise)
    return {
      kind: 'try',
      body: lowerBlock(body, context),
      handler: catches.length > 0 ? { thrown, body: handler } : undefined,
      cleanup: finish,
    };
  // ELSE sees the variables of TRY, so it runs inside that scope, but outside the handler's reach.
  const attempt = lowerBlock(body, context, (statements, inside) =>
    accumulate(constant(false), (failed) =>
      sequence([
        {
          kind: 'try',
          body: statements,
          handler: { thrown, body: sequence([write(failed, constant(true)), handler]) },
        },
        when(failed, nil, lowerBlock(otherwise, inside)),
      ]),
    ),
  );
  return finish ? { kind: 'try', body: attempt, cleanup: finish } : attempt;
}

function lowerReturn(values: readonly Code[], span: Span, context: Context): core.Expression {
  const all = lowerAll(values, context);
  const result = all.length > 1 ? call(newResults, [array(all)]) : (all[0] ?? nil);
  // A parameter's default is worked out by a method that has a description in place of a name.
  const subject = context.routine.includes(' ') ? capitalised(context.routine) : `\`${context.routine}\``;
  const value = remark(context, span, result, (text) => `${subject} returns${all.length > 0 ? ` ${text}` : ''}`);
  return { kind: 'return', exit: context.exit, value };
}

function lowerAction(action: Statement, context: Context): core.Expression {
  const { span } = action;
  switch (action.kind) {
    case 'assignment':
      return lowerAssignment(action, context);
    case 'evaluation':
      return endingStatement(context, span, lower(action.value, context));
    case 'return':
      return lowerReturn(action.values, span, context);
    case 'throw':
      return bind(
        remark(context, span, lower(action.value, context), (text) => `The value to throw is ${text}`),
        (value) => unlessNil(value, action.value, context, call(throwValue, [value], siteAt(context, span))),
      );
    case 'exit':
      return call(
        exit,
        [remark(context, span, lower(action.value, context), (text) => `The program ends with exit code ${text}`)],
        siteAt(context, span),
      );
    case 'leave':
      return sequence([remark(context, span, nil, () => action.exit.name), { kind: 'leave', label: action.exit }]);
    case 'block':
      return lowerBlock(action.body, context);
    case 'if': {
      const arms = action.arms.map(({ test, body }) => ({
        test: statement(context, test.span, decision(test, context, 'this branch runs', 'this branch is skipped')),
        then: lowerBlock(body, context),
      }));
      return choice(arms, action.otherwise ? lowerBlock(action.otherwise, context) : nil);
    }
    case 'while':
    case 'do':
      return lowerLoop(action, context);
    case 'range':
      return lowerRange(action, context);
    case 'each':
      return lowerEach(action, context);
    case 'switch':
      return lowerSwitch(action, context);
    case 'try':
      return lowerTry(action, context);
  }
}

export const lowerStatement = (action: Statement, context: Context): core.Expression =>
  statement(context, action.span, lowerAction(action, context));
