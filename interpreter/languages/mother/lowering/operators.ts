// Arithmetic on numbers is JavaScript's own, behind a test of the operands. All else goes to the runtime.
import {
  absent,
  asCheck,
  bind,
  bindAll,
  call,
  callReentrant,
  constant,
  operate,
  sequence,
  when,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { assignmentStep, siteAt, step, textAt } from '../../../core/instrumentation';
import type { Span } from '../../../source/span';
import { withoutFraction } from '../runtime/arguments';
import {
  compareAsJava,
  equalsAsJava,
  narrowed,
  operateAsJava,
  operateOnAsJava,
  quickOperation,
} from '../runtime/java-arithmetic';
import { toFloat } from '../runtime/java-values';
import * as operators from '../runtime/operators';
import { compare, equals, isTrue } from '../runtime/protocol';
import { areFloats, operationType, simple, type StaticType } from '../runtime/static-types';
import { isNumeric, isWholeType, types } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { arithmeticOf } from '../syntax/ast';
import { valueToStore, withPlace } from './assignments';
import { NOTHING, type Context } from './context';
import { lowerExpression } from './expressions';
import { areIntTypes, lowerType } from './static-types';

type Table = Partial<Record<string, core.Operator>>;

const ARITHMETIC: Table = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' };
const ORDER: Table = { '<': 'less', '<=': 'lessOrEqual', '>': 'greater', '>=': 'greaterOrEqual' };

const areNumbers = (left: core.Expression, right: core.Expression): core.Expression =>
  operate('and', operate('isNumber', left), operate('isNumber', right));

function givesBoolean(node: ast.Node): boolean {
  if (node.kind === 'literal') return typeof node.value === 'boolean';
  return 'operator' in node && !node.by.added && /^([<>!=]=|[<>!]|&&|\|\||in|instanceof)$/.test(node.operator.text);
}

/** A JavaScript boolean, given the node's lowered value. */
const truthOf = (node: ast.Node, value: core.Expression): core.Expression =>
  givesBoolean(node) ? value : bind(value, (held) => when(operate('isBoolean', held), held, call(isTrue, [held])));

export const lowerCondition = (context: Context, node: ast.Node): core.Expression =>
  truthOf(node, lowerExpression(context, node));

interface Operand {
  readonly value: core.Expression;
  /** Gives its static type. */
  readonly type: core.Expression;
}

const ONE: Operand = { value: constant(1), type: constant(simple(types.int)) };

const operandOf = (context: Context, node: ast.Node, value: core.Expression): Operand => ({
  value,
  type: lowerType(context, node),
});

/** The static type, if it is known before the run. */
const knownType = ({ type }: Operand): StaticType | undefined =>
  type.kind === 'constant' ? (type.value as StaticType | undefined) : undefined;

function arithmetic(
  context: Context,
  span: Span,
  operation: ast.Arithmetic,
  left: Operand,
  right: Operand,
): core.Expression {
  const result = unroundedArithmetic(context, span, operation, left, right);
  return operation.java && areFloats([left, right].map(knownType))
    ? bind(result, (held) => call(toFloat, [held]))
    : result;
}

function unroundedArithmetic(
  context: Context,
  span: Span,
  { symbol, java }: ast.Arithmetic,
  left: Operand,
  right: Operand,
): core.Expression {
  const site = siteAt(context, span);
  const values = [left.value, right.value];
  if (symbol === '<<' && !java) return callReentrant(operators.shiftLeft, [...values, left.type], site);
  const general = callReentrant(
    java ? operateAsJava : operators.operate,
    [...values, constant(symbol), left.type, right.type],
    site,
  );
  const type = operationType(symbol, knownType(left), knownType(right));
  const numbers = areNumbers(left.value, right.value);
  const inlined = ARITHMETIC[symbol];
  if (java && type !== types.double) {
    const work = quickOperation(type, symbol);
    if (work) return when(numbers, call(work, values, site), general);
    // Behind a `def` the type is known only as the program runs, and is nearly always `int`.
    const forInts = !type && quickOperation(types.int, symbol);
    const areInts = areIntTypes([left.type, right.type], numbers);
    return forInts && areInts ? when(areInts, call(forInts, values, site), general) : general;
  }
  if (!inlined) return general;
  const quick = operate(inlined, ...values);
  const divides = symbol === '/' || symbol === '%';
  if (divides ? java : type === types.double) return when(numbers, quick, general);
  const isSafe = divides ? operate('not', operate('identical', right.value, constant(0))) : operate('isSafe', quick);
  return when(operate('and', numbers, isSafe), quick, general);
}

/** The arithmetic of `+=` or `++`, whose result Java casts to the type of the target. */
function update(
  context: Context,
  span: Span,
  operation: ast.Arithmetic,
  target: Operand,
  by: Operand,
): core.Expression {
  const result = arithmetic(context, span, operation, target, by);
  const declared = knownType(target)?.type;
  const keepsType = declared && declared === operationType(operation.symbol, knownType(target), knownType(by));
  if (!operation.java)
    return isWholeType(declared) && (operation.symbol === '/' || !keepsType)
      ? asCheck(call(withoutFraction, [result]))
      : result;
  if (keepsType) return result;
  const areInts = areIntTypes([target.type, by.type], constant(true)) ?? constant(false);
  return bind(result, (held) => when(areInts, held, call(narrowed, [held, target.type, by.type])));
}

function strict(context: Context, node: ast.Binary, left: core.Expression, right: core.Expression): core.Expression {
  const { operator, span } = node;
  const symbol = operator.text;
  const site = siteAt(context, span);
  const order = ORDER[symbol];
  if (order)
    return when(
      areNumbers(left, right),
      operate(order, left, right),
      operate(order, callReentrant(node.java ? compareAsJava : compare, [left, right], site), constant(0)),
    );
  switch (symbol) {
    case '==':
    case '!=': {
      const isPlain = left === NOTHING || right === NOTHING ? constant(true) : areNumbers(left, right);
      // Java has no literals for collections, so one keeps its plain meaning.
      const isJava = node.java && ![node.left, node.right].some(({ kind }) => kind === 'list' || kind === 'map');
      const same = when(
        isPlain,
        operate('identical', left, right),
        callReentrant(isJava ? equalsAsJava : equals, [left, right], site),
      );
      return symbol === '==' ? same : operate('not', same);
    }
    case '<=>':
      return callReentrant(compare, [left, right], site);
    case 'in':
      return callReentrant(operators.isIn, [left, right], site);
    case '..':
    case '..<':
      return call(operators.range, [left, right, constant(symbol === '..<')], site);
    default: {
      // Two literals such as `"c" - "a"` are a difference of characters, whichever quotes they have.
      const isText = node.left.kind === 'literal' && typeof node.left.value === 'string';
      const first =
        isText && !arithmeticOf(node)?.java ? { value: left, type: absent } : operandOf(context, node.left, left);
      return arithmetic(
        context,
        span,
        arithmeticOf(node) as ast.Arithmetic,
        first,
        operandOf(context, node.right, right),
      );
    }
  }
}

export function lowerInfix(context: Context, node: ast.Binary, left: core.Expression): core.Expression {
  const right = lowerExpression(context, node.right);
  switch (node.operator.text) {
    case '&&':
      return when(truthOf(node.left, left), truthOf(node.right, right), constant(false));
    case '||':
      return when(truthOf(node.left, left), constant(true), truthOf(node.right, right));
    case '?:':
      return bind(left, (held) => when(call(isTrue, [held]), held, right));
    default:
      return bindAll([left, right], (held) => strict(context, node, held[0], held[1]));
  }
}

export function lowerPrefix(context: Context, { operator, operand, java, span }: ast.Unary): core.Expression {
  if (operator.text === '!') return operate('not', lowerCondition(context, operand));
  return bind(lowerExpression(context, operand), (held) => {
    const symbol = constant(operator.text);
    const site = siteAt(context, span);
    if (java) return callReentrant(operateOnAsJava, [held, symbol, lowerType(context, operand)], site);
    const general = callReentrant(operators.operateOn, [held, symbol], site);
    return operator.text === '-' ? when(operate('isNumber', held), operate('negate', held), general) : general;
  });
}

/** The step after an assignment, which says so if it went through a setter. */
function assigned(context: Context, { span }: ast.Node, target: ast.Node, value: core.Expression): core.Expression {
  const meaning = context.program.resolved.meanings.get(target);
  const lookup = target.kind === 'name' ? target.span : target.kind === 'member' ? target.name : undefined;
  if (meaning?.kind !== 'accessors') return assignmentStep(context, span, target.span, value, lookup);
  const sentence = (text: string): string =>
    `There is no variable named \`${textAt(context, target.span)}\`, so its setter was called with ${text}`;
  return step(context, span, value, { sentence, lookup, showsValue: false, endsStatement: true });
}

function incremented(context: Context, { operator, java, span }: ast.Unary, old: Operand): core.Expression {
  const symbol = operator.text[0];
  const other = callReentrant(
    operators.increment,
    [old.value, constant(operator.text), old.type],
    siteAt(context, span),
  );
  const isNumber = operate('isNumber', old.value);
  if (java)
    return when(
      when(isNumber, constant(true), call(isNumeric, [old.value])),
      update(context, span, { symbol, java }, old, ONE),
      other,
    );
  const quick = operate(symbol === '+' ? 'add' : 'subtract', old.value, ONE.value);
  return when(operate('and', isNumber, operate('isSafe', quick)), quick, other);
}

export function lowerIncrement(context: Context, node: ast.Unary): core.Expression {
  const { operand, span } = node;
  return withPlace(context, operand, span, (place) =>
    bind(place.read(), (old) => {
      const next = incremented(context, node, operandOf(context, operand, old));
      return bind(next, (value) =>
        sequence([place.write(value), assigned(context, node, operand, value), node.kind === 'prefix' ? value : old]),
      );
    }),
  );
}

export function lowerAssignment(context: Context, node: ast.Assignment): core.Expression {
  const { target, span } = node;
  const operation = arithmeticOf(node);
  return withPlace(context, target, span, (place) => {
    const right = lowerExpression(context, node.value);
    const combined = (by: ast.Arithmetic): core.Expression =>
      bindAll([place.read(), right], ([old, value]) =>
        update(context, span, by, operandOf(context, target, old), operandOf(context, node.value, value)),
      );
    const meaning = context.program.resolved.meanings.get(target);
    const type =
      meaning?.kind === 'variable' ? meaning.variable.type : context.program.resolved.declared.get(target)?.type;
    return bind(operation ? combined(operation) : valueToStore(context, node.value, right, type, node.java), (value) =>
      sequence([place.write(value), assigned(context, node, target, value)]),
    );
  });
}
