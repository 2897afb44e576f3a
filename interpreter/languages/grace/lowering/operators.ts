// Operators on numbers, strings and booleans run inline, behind a test of the operands. Other operands get the request.
import { bind, bindAll, call, constant, operate, request, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import { olderRequest } from '../grace2016/lowering';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { condition } from './conditions';
import type { Context } from './context';
import { lowerExpression } from './expressions';
import { unlessBoundToFail } from './inlining';
import { canBeCopied, fallbackCopy, inPlace, lowerBlock, quickCopy } from './routines';

type Operands = readonly core.Expression[];

interface Shortcut {
  test(operands: Operands): core.Expression;
  result(operands: Operands, site: core.Site | undefined): core.Expression;
}

const all = (tests: Operands): core.Expression => tests.reduce((left, right) => operate('and', left, right));

const each =
  (test: core.Operator): Shortcut['test'] =>
  (operands) =>
    all(operands.map((operand) => operate(test, operand)));

const inline = (test: core.Operator, operator: core.Operator): Shortcut => ({
  test: each(test),
  result: (operands) => operate(operator, ...operands),
});

// A number, a string or a boolean is equal to itself alone, whatever the other operand is.
const equal: Shortcut = {
  test: ([left]) =>
    left.kind === 'constant' ? constant(typeof left.value !== 'object') : operate('not', operate('isObject', left)),
  result: (operands) => operate('identical', ...operands),
};

const unequal: Shortcut = { ...equal, result: (operands) => operate('not', operate('identical', ...operands)) };

// Grace's remainder is never negative, so JavaScript's `%` gives it only for these operands.
const remainder: Shortcut = {
  test: ([left, right]) =>
    all([
      each('isNumber')([left, right]),
      operate('greaterOrEqual', left, constant(0)),
      operate('greater', right, constant(0)),
    ]),
  result: (operands) => operate('remainder', ...operands),
};

const shortcuts: ReadonlyMap<string, Shortcut> = new Map([
  ['+(_)', inline('isNumber', 'add')],
  ['-(_)', inline('isNumber', 'subtract')],
  ['*(_)', inline('isNumber', 'multiply')],
  ['/(_)', inline('isNumber', 'divide')],
  ['%(_)', remainder],
  ['<(_)', inline('isNumber', 'less')],
  ['≤(_)', inline('isNumber', 'lessOrEqual')],
  ['>(_)', inline('isNumber', 'greater')],
  ['≥(_)', inline('isNumber', 'greaterOrEqual')],
  ['==(_)', equal],
  ['≠(_)', unequal],
  ['&&(_)', inline('isBoolean', 'and')],
  ['||(_)', inline('isBoolean', 'or')],
  ['++(_)', { test: each('isString'), result: (operands, site) => call(primitives.join, [...operands], site) }],
  ['prefix-', inline('isNumber', 'negate')],
  ['prefix!', inline('isBoolean', 'not')],
  ['not', inline('isBoolean', 'not')],
]);

function shortCircuit(
  node: ast.Request,
  receiver: core.Expression,
  block: ast.Block,
  context: Context,
): core.Expression {
  const site = siteAt(context, node.span);
  const role = `the block after \`${node.parts[0].name.text}\``;
  return bind(receiver, (left) => {
    const right = condition(inPlace(block, [], quickCopy(context)), role, site);
    const decided = node.selector === '&&(_)' ? when(left, right, left) : when(left, left, right);
    const fallback = request(left, node.selector, [lowerBlock(block, fallbackCopy(context))], site);
    return when(operate('isBoolean', left), decided, unlessBoundToFail(node.selector, fallback, context));
  });
}

/** Returns undefined for a request that has no shortcut. */
export function lowerOperator(
  node: ast.Request,
  receiver: core.Expression,
  context: Context,
): core.Expression | undefined {
  const { selector, parts, typeArguments, span } = node;
  const way = shortcuts.get(selector);
  if (!way || typeArguments.length > 0) return undefined;
  const [argument] = parts[0].arguments;
  if ((selector === '&&(_)' || selector === '||(_)') && canBeCopied(argument, 0, context)) {
    return shortCircuit(node, receiver, argument, context);
  }
  const site = siteAt(context, span);
  return bindAll([receiver, ...parts[0].arguments.map((each) => lowerExpression(each, context))], (operands) => {
    // Equality is often asked of objects.
    const outOfLine = way === equal || way === unequal ? 'own' : 'shared';
    const general: core.Request = { ...request(operands[0], selector, operands.slice(1), site), outOfLine };
    return when(way.test(operands), way.result(operands, site), olderRequest(general, context) ?? general);
  });
}
