// Arithmetic on numbers is the host's own, behind a test of the operands. All else goes to the runtime.
import { bind, bindAll, call, callReentrant, constant, operate, sequence, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { given, siteAt, step, textAt } from '../../../core/marking';
import type { Span } from '../../../source/span';
import { isFloating } from '../names/declared-types';
import * as operators from '../runtime/operators';
import { compare, equals, isTrue } from '../runtime/protocol';
import type * as ast from '../syntax/ast';
import { NOTHING, type Context } from './context';
import { lowerExpression } from './expressions';
import { withPlace } from './places';

type Table = Partial<Record<string, core.Operator>>;

const ARITHMETIC: Table = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' };
const ORDER: Table = { '<': 'less', '<=': 'lessOrEqual', '>': 'greater', '>=': 'greaterOrEqual' };

const areNumbers = (left: core.Expression, right: core.Expression): core.Expression =>
  operate('and', operate('isNumber', left), operate('isNumber', right));

function givesBoolean(node: ast.Node): boolean {
  if (node.kind === 'literal') return typeof node.value === 'boolean';
  return 'operator' in node && !node.by.added && /^([<>!=]=|[<>!]|&&|\|\||in|instanceof)$/.test(node.operator.text);
}

/** A host boolean, given the node's lowered value. */
const truthOf = (node: ast.Node, value: core.Expression): core.Expression =>
  givesBoolean(node) ? value : bind(value, (held) => when(operate('isBoolean', held), held, call(isTrue, [held])));

export const lowerCondition = (context: Context, node: ast.Node): core.Expression =>
  truthOf(node, lowerExpression(context, node));

interface Arithmetic {
  readonly symbol: string;
  readonly java: boolean;
  readonly operands: readonly ast.Node[];
  readonly span: Span;
}

function arithmetic(
  context: Context,
  left: core.Expression,
  right: core.Expression,
  { symbol, java, operands, span }: Arithmetic,
): core.Expression {
  const [site, host] = [siteAt(context, span), ARITHMETIC[symbol]];
  if (symbol === '<<') return callReentrant(operators.shiftLeft, [left, right], site);
  const general = callReentrant(operators.operate, [left, right, constant(symbol)], site);
  if (!host) return general;
  const [numbers, quick] = [areNumbers(left, right), operate(host, left, right)];
  if (java) {
    const floats = operands.some((operand) => isFloating(context.program.resolved.declared.get(operand)));
    return when(numbers, floats ? quick : call(operators.JAVA_ARITHMETIC[symbol], [left, right], site), general);
  }
  const divides = symbol === '/' || symbol === '%';
  return when(
    divides ? operate('and', numbers, operate('not', operate('identical', right, constant(0)))) : numbers,
    quick,
    general,
  );
}

function strict(context: Context, node: ast.Binary, left: core.Expression, right: core.Expression): core.Expression {
  const { operator, java, span } = node;
  const [symbol, site] = [operator.text, siteAt(context, span)];
  const order = ORDER[symbol];
  if (order)
    return when(
      areNumbers(left, right),
      operate(order, left, right),
      operate(order, callReentrant(compare, [left, right], site), constant(0)),
    );
  switch (symbol) {
    case '==':
    case '!=': {
      const isPlain = left === NOTHING || right === NOTHING ? constant(true) : operate('isNumber', left);
      const same = when(isPlain, operate('identical', left, right), callReentrant(equals, [left, right], site));
      return symbol === '==' ? same : operate('not', same);
    }
    case '<=>':
      return callReentrant(compare, [left, right], site);
    case 'in':
      return callReentrant(operators.isIn, [left, right], site);
    case '..':
    case '..<':
      return call(operators.range, [left, right, constant(symbol === '..<')], site);
    default:
      return arithmetic(context, left, right, {
        symbol: symbol.replace('J', ''),
        java: java || symbol.endsWith('J'),
        operands: [node.left, node.right],
        span,
      });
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

export function lowerPrefix(context: Context, { operator, operand, span }: ast.Unary): core.Expression {
  if (operator.text === '!') return operate('not', lowerCondition(context, operand));
  return bind(lowerExpression(context, operand), (held) => {
    const general = callReentrant(operators.operateOn, [held, constant(operator.text)], siteAt(context, span));
    return operator.text === '-' ? when(operate('isNumber', held), operate('negate', held), general) : general;
  });
}

/** The step after an assignment, which says so if it went through a setter. */
function assigned(context: Context, { span }: ast.Node, target: ast.Node, value: core.Expression): core.Expression {
  const meaning = context.program.resolved.meanings.get(target);
  const lookup = target.kind === 'name' ? target.span : target.kind === 'member' ? target.name : undefined;
  if (meaning?.kind !== 'accessors') return given(context, span, target.span, value, lookup);
  const sentence = (text: string): string =>
    `No variable is called \`${textAt(context, target.span)}\`, so its setter was called with ${text}`;
  return step(context, span, value, { sentence, lookup, answers: false, endsStatement: true });
}

export function lowerIncrement(context: Context, node: ast.Unary): core.Expression {
  const { operator, operand, java, span } = node;
  return withPlace(context, operand, span, (place) =>
    bind(place.read(), (old) => {
      const counted = arithmetic(context, old, constant(1), {
        symbol: operator.text[0],
        java,
        operands: [operand],
        span,
      });
      const next = when(
        operate('isNumber', old),
        counted,
        callReentrant(operators.operateOn, [old, constant(operator.text)], siteAt(context, span)),
      );
      return bind(next, (value) =>
        sequence([place.write(value), assigned(context, node, operand, value), node.kind === 'prefix' ? value : old]),
      );
    }),
  );
}

export function lowerAssignment(context: Context, node: ast.Assignment): core.Expression {
  const { operator, target, java, span } = node;
  return withPlace(context, target, span, (place) => {
    const right = lowerExpression(context, node.value);
    const combine = (held: core.Expression[]): core.Expression =>
      arithmetic(context, held[0], held[1], {
        symbol: operator.text.slice(0, -1),
        java,
        operands: [target, node.value],
        span,
      });
    return bind(operator.text === '=' ? right : bindAll([place.read(), right], combine), (value) =>
      sequence([place.write(value), assigned(context, node, target, value)]),
    );
  });
}
