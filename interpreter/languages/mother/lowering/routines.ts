// Closures, methods and constructors.
import { call, callReentrant, constant, operate, read, requestInside, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import {
  anonymousSignature,
  entryStep,
  hiddenParameter,
  signatureOf,
  siteAt,
  statement,
  turnOfLoop,
} from '../../../core/instrumentation';
import { constructorCallOf } from '../names/references';
import type { ClassInfo, Method } from '../names/model';
import { makeClosure } from '../runtime/closures';
import { dispatch, takes } from '../runtime/dispatch';
import { initialiseException } from '../runtime/exceptions';
import { isSpecific } from '../runtime/static-types';
import { types } from '../runtime/types';
import { selectorOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { callAmong, styleOf } from './calls';
import { inside, NOTHING, openScope, stored, type Context } from './context';
import { lowerAll, lowerExpression } from './expressions';
import { lowerStatements } from './statements';
import { withTypeSlots } from './static-types';

const argumentsOf = ({ variables }: core.Scope): core.Variable[] =>
  variables.filter(({ role }) => role === 'parameter');

const LOOPING = ['each', 'forEach', 'eachWithIndex', 'times', 'upto', 'downto'];

/** Whether the call is a loop to a student. */
export const isLooping = ({ callee, args }: ast.Call): boolean =>
  callee.kind === 'member' && LOOPING.includes(callee.name.text) && args.at(-1)?.kind === 'closure';

export function lowerClosure(outer: Context, node: ast.Closure): core.Expression {
  const name = outer.routine.startsWith('a closure') ? outer.routine : `a closure in ${outer.routine}`;
  const exit: core.Label = { name };
  const context: Context = {
    ...inside(outer, node),
    routine: name,
    javaResult: node.isLambda ? types.Object : undefined,
    leave: (value, site) => ({ kind: 'return', exit, value, site }),
  };
  const { scope, prologue, parameters } = openScope(context, { blame: node.span, of: 'the closure' });
  const opening = { from: node.span.from, to: node.parameters?.at(-1)?.span.to ?? node.span.from + 1 };
  const run = sequence([
    entryStep(context, opening, 'The closure starts', parameters),
    lowerStatements(context, node.body.statements),
  ]);
  const loop = outer.looping?.args.at(-1) === node ? outer.looping : undefined;
  const body = sequence([...prologue, loop ? turnOfLoop(context, loop.span, run) : run]);
  const signature = loop ? undefined : anonymousSignature('closure', argumentsOf(scope));
  return call(makeClosure, [
    {
      kind: 'lambda',
      routine: { name, scope, exit, body, signature },
    },
    constant(parameters.length),
    constant(!node.parameters),
  ]);
}

export const fieldValuesOf = ({ type }: ClassInfo): string => `fields of ${type.name}`;

const hasFieldValues = ({ fields, type }: ClassInfo): boolean =>
  [...fields.values()].some(({ owner, isStatic, initialised }) => owner?.type === type && initialised && !isStatic);

/** As in Java: the constructor that this one hands over to, and then the values of the class's own fields. */
function constructorOpening(context: Context, method: Method, owner: ClassInfo): core.Expression[] {
  const self = context.self as core.Expression;
  const handover = constructorCallOf(method);
  const written = handover?.args ?? [];
  const span = handover?.span ?? method.node.header;
  const args = lowerAll(context, written);
  const areTyped = written.every((each) => isSpecific(context.program.resolved.declared.get(each)));
  const style = styleOf(context, span, written, handover?.java === true && areTyped);
  const next = handover?.callee.kind === 'this' ? owner : owner.parent;
  const ofLibrary = owner.foundation === 'exception' ? call(initialiseException, [self, ...args]) : NOTHING;
  const handed = next ? callAmong(context, self, next.constructors, args, style) : ofLibrary;
  const fields =
    next !== owner && hasFieldValues(owner)
      ? [requestInside(self, fieldValuesOf(owner), [], siteAt(context, span))]
      : [];
  return [handover ? statement(context, span, withTypeSlots(context, [handover], handed)) : handed, ...fields];
}

export function lowerMethod(outer: Context, method: Method): core.Routine {
  const { node, owner, result } = method;
  const name = node.form === 'constructor' ? `new ${method.name}` : node.name.text;
  const exit: core.Label = { name };
  const asResult = (value: core.Expression, site: core.Site | undefined): core.Expression =>
    result === types.void ? sequence([value, NOTHING]) : stored(value, result, `the result of \`${name}\``, site);
  const context: Context = {
    ...inside(outer, node),
    routine: name,
    inOrder: false,
    javaResult: node.java ? result : undefined,
    leave: (value, site) => ({ kind: 'return', exit, value: asResult(value, site), site }),
  };
  const fallback = (index: number): (() => core.Expression) | undefined => {
    const written = node.parameters[index].fallback;
    return written && (() => lowerExpression(context, written));
  };
  const { scope, prologue, parameters } = openScope(context, { of: `\`${name}\``, fallback });
  const statements = node.body?.statements.slice(constructorCallOf(method) ? 1 : 0) ?? [];
  const entry = node.body?.form === 'bare' ? [] : [entryStep(context, node.header, `\`${name}\` starts`, parameters)];
  const opening = owner && node.form === 'constructor' ? constructorOpening(context, method, owner) : [];
  const value = asResult(lowerStatements(context, statements), siteAt(context, statements.at(-1)?.span ?? node.header));
  const hidesReceiver = node.form === 'constructor';
  const signature = {
    ...signatureOf(name, argumentsOf(scope)),
    hidesReceiver,
    hidesResult: hidesReceiver || result === types.void,
  };
  return { name, scope, exit, signature, body: sequence([...prologue, ...entry, ...opening, value]) };
}

/** A routine that no program wrote. It has no place of its own, so its caller is blamed for what goes wrong in it. */
export function syntheticRoutine(
  name: string,
  arity: number,
  body: (args: core.Expression[]) => core.Expression,
): core.Routine {
  const variables = Array.from({ length: arity }, () => hiddenParameter('argument'));
  return { name, scope: { variables }, body: body(variables.map(read)) };
}

export interface EntryPoint {
  readonly selector: string;
  readonly methods: readonly Method[];
  /** Chooses among the methods, if there are several. */
  readonly dispatcher?: core.Routine;
}

/** What handles a call of this name, for each number of arguments that one of the overloads takes. */
export function entryPoints(receiver: core.Expression, name: string, overloads: readonly Method[]): EntryPoint[] {
  const most = Math.max(...overloads.map(({ overload }) => overload.parameters.length));
  return Array.from({ length: most + 1 }, (_, arity) => {
    const methods = overloads.filter(({ overload, node }) => node.body && takes(overload, arity));
    const candidates = constant(methods.map(({ overload }) => overload));
    const dispatcher =
      methods.length > 1
        ? syntheticRoutine(name, arity, (args) =>
            callReentrant(dispatch, [receiver, candidates, operate('array', ...args)]),
          )
        : undefined;
    return { selector: selectorOf(name, arity), methods, dispatcher };
  }).filter(({ methods }) => methods.length > 0);
}
