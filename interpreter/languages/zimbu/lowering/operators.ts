// The static types choose each operation, so most are a single JavaScript operator.
import { bind, bindAll, call, callReentrant, constant, operate, requestInside, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt } from '../../../core/instrumentation';
import { selectorOf, type MethodEntity } from '../names/model';
import type { Binary, Code } from '../names/typed-tree';
import { isNumber } from '../names/types';
import { equal } from '../runtime/collections';
import { exactly, floatOperators, intOperators, MAX_INT } from '../runtime/numbers';
import { compareOrNil, concatenate } from '../runtime/strings';
import { defaultOf, type Atom } from '../runtime/values';
import { isNil, unlessNil, type Context } from './context';
import { lower } from './expressions';

const ARITHMETIC: Readonly<Record<string, core.Operator>> = { '+': 'add', '-': 'subtract', '*': 'multiply' };
const ORDERINGS: Readonly<Record<string, core.Operator>> = {
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
};
const ZERO = constant(0);

const ordinal = (value: Atom): number => value.ordinal;

/** Adding or subtracting a constant can overflow at only one end. Returns its sign, or 0 if both ends need a test. */
const direction = (operator: string, right: core.Expression): number =>
  right.kind !== 'constant' || operator === '*' ? 0 : Math.sign(Number(right.value)) * (operator === '+' ? 1 : -1);

function intArithmetic(operator: string, operands: core.Expression[], site: core.Site | undefined): core.Expression {
  return bindAll(operands, (held) => {
    const raw = operate(ARITHMETIC[operator], ...held);
    // Adding 0 turns JavaScript's negative zero into zero.
    return bind(operator === '*' ? operate('add', raw, ZERO) : raw, (result) => {
      const notAbove = operate('less', result, constant(MAX_INT));
      const notBelow = operate('greater', result, constant(-MAX_INT));
      const way = direction(operator, held[1]);
      const isExact = way > 0 ? notAbove : way < 0 ? notBelow : operate('and', notAbove, notBelow);
      return when(isExact, result, call(exactly, [constant(operator), ...held], site));
    });
  });
}

export function lowerUnary(
  operator: string,
  operand: core.Expression,
  { type, span }: Code,
  context: Context,
): core.Expression {
  if (operator === '!') return operate('not', operand);
  if (operator === '~') return intArithmetic('-', [constant(-1), operand], siteAt(context, span));
  return type.kind === 'int' ? operate('subtract', ZERO, operand) : operate('negate', operand);
}

const askHook = (
  hook: MethodEntity,
  [left, right]: core.Expression[],
  { span }: Code,
  context: Context,
): core.Expression => requestInside(left, selectorOf(hook), [right], siteAt(context, span));

function equality(code: Binary, operands: core.Expression[], context: Context): core.Expression {
  const { hook, left, operator } = code;
  if (hook) {
    return bindAll(operands, (held) =>
      when(
        operate('or', isNil(held[0]), isNil(held[1])),
        operate('identical', ...held),
        askHook(hook, held, code, context),
      ),
    );
  }
  const byContents = !operator.startsWith('IS') && (left.type.kind === 'list' || left.type.kind === 'dict');
  return byContents
    ? callReentrant(equal, [...operands, constant(left.type)], siteAt(context, code.span))
    : operate('identical', ...operands);
}

function ordering(code: Binary, operands: core.Expression[], context: Context): core.Expression {
  const { hook, left, right } = code;
  const operator = ORDERINGS[code.operator];
  if (isNumber(left.type)) return operate(operator, ...operands);
  if (left.type.kind === 'enum') return operate(operator, ...operands.map((operand) => call(ordinal, [operand])));
  const sign = hook
    ? bindAll(operands, (held) =>
        unlessNil(held[0], left, context, unlessNil(held[1], right, context, askHook(hook, held, code, context))),
      )
    : call(compareOrNil, operands);
  return operate(operator, sign, ZERO);
}

export function lowerBinary(code: Binary, context: Context): core.Expression {
  const { operator, type } = code;
  const operands = [lower(code.left, context), lower(code.right, context)];
  const [left, right] = operands;
  const site = siteAt(context, code.span);
  switch (operator) {
    case '&&':
      return when(left, right, constant(false));
    case '||':
      return when(left, constant(true), right);
    case '?:':
      return bind(left, (held) => when(operate('identical', held, constant(defaultOf(code.left.type))), right, held));
    case '..':
      return call(concatenate, operands, site);
    case '==':
    case 'IS':
      return equality(code, operands, context);
    case '!=':
    case 'ISNOT':
      return operate('not', equality(code, operands, context));
    default:
      if (operator in ORDERINGS) return ordering(code, operands, context);
      if (!(operator in ARITHMETIC))
        return call((type.kind === 'int' ? intOperators : floatOperators)[operator], operands, site);
      return type.kind === 'int' ? intArithmetic(operator, operands, site) : operate(ARITHMETIC[operator], ...operands);
  }
}
