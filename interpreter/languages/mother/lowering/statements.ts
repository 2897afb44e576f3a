import { absent, bind, call, callReentrant, constant, sequence, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { endingStatement, assignmentStep, remark, siteAt, statement, textAt } from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import type { Variable } from '../names/model';
import { elementsOf } from '../runtime/collections';
import { assertionFailed, throwValue } from '../runtime/messages';
import { textOf } from '../runtime/protocol';
import { defaultOf, NULL, promoted } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { isIncrement } from '../syntax/ast';
import { prepared, valueToStore, writeVariable } from './assignments';
import { converted, inside, NOTHING, openScope, variablesOf, type Context } from './context';
import { lowerForIn, lowerIf, lowerLoop, lowerSwitch, lowerTry } from './control';
import { lowerExpression } from './expressions';
import { lowerCondition } from './operators';
import { lowerType, rememberType } from './static-types';

export function lowerDeclarator(
  context: Context,
  node: ast.Variables,
  { name, value }: ast.Declarator,
  element?: core.Expression,
): core.Expression {
  const variable = context.program.resolved.variables.get(name) as Variable;
  const first = value
    ? valueToStore(context, value, lowerExpression(context, value), variable.type, node.java)
    : (element ?? constant(defaultOf(variable.type)));
  return bind(first, (held) =>
    sequence([
      writeVariable(context, variable, held, value?.span ?? name),
      ...rememberType(context, variable, value ? lowerType(context, value) : absent),
      assignmentStep(context, node.span, name, held),
    ]),
  );
}

const elementAt = (elements: readonly Value[], index: number): Value => elements[index] ?? NULL;

/** As in Groovy, a variable for which no element is left gets `null`. */
const lowerUnpacking = (context: Context, node: ast.Variables, list: ast.Node): core.Expression =>
  bind(call(elementsOf, [lowerExpression(context, list)], siteAt(context, list.span)), (elements) =>
    sequence(
      node.declarators.map((each, index) =>
        lowerDeclarator(context, node, each, call(elementAt, [elements, constant(index)])),
      ),
    ),
  );

function lowerCommand(context: Context, node: ast.Command): core.Expression {
  const { kind, operands, span } = node;
  const site = siteAt(context, span);
  const operand = (index: number): core.Expression =>
    operands[index] ? lowerExpression(context, operands[index]) : NOTHING;
  switch (kind) {
    case 'return':
      return context.leave(
        remark(
          context,
          span,
          operands[0] ? converted(context, operands[0], operand(0), context.javaResult) : NOTHING,
          (value) => `\`return\` gives back ${value}`,
        ),
        site,
      );
    case 'throw':
      return call(throwValue, [remark(context, span, operand(0), (value) => `The value to throw is ${value}`)], site);
    case 'assert': {
      const message = operands[1]
        ? callReentrant(textOf, [operand(1)], site)
        : constant(`\`${textAt(context, operands[0].span)}\` is not true`);
      return when(
        lowerCondition(context, operands[0]),
        remark(context, span, NOTHING, () => 'The assertion holds'),
        call(assertionFailed, [message], site),
      );
    }
    default: {
      const owner = context.program.resolved.jumps.get(node);
      const sentence =
        kind === 'break'
          ? `\`break\` leaves the ${owner?.kind === 'switch' ? '`switch`' : 'loop'}`
          : '`continue` goes on to the next round';
      return sequence([
        remark(context, span, NOTHING, () => sentence),
        context.exits.get(owner)?.[kind] as core.Expression,
      ]);
    }
  }
}

/** For the kinds of node that take their own steps. Each has a value, as every statement does. */
export function lowerStatement(context: Context, node: ast.Node): core.Expression {
  switch (node.kind) {
    case 'block':
      return lowerBlock(context, node);
    case 'variables':
      if (node.unpacked) return lowerUnpacking(context, node, node.unpacked);
      return sequence(node.declarators.map((declarator) => lowerDeclarator(context, node, declarator)));
    case 'if':
      return lowerIf(context, node);
    case 'loop':
      return lowerLoop(context, node);
    case 'forIn':
      return lowerForIn(context, node);
    case 'switch':
      return lowerSwitch(context, node);
    case 'try':
      return lowerTry(context, node);
    default:
      return 'operands' in node ? lowerCommand(context, node) : NOTHING;
  }
}

const ENDS_ITSELF = [
  'block',
  'variables',
  'assignment',
  'if',
  'loop',
  'forIn',
  'switch',
  'try',
  'return',
  'throw',
  'assert',
  'break',
  'continue',
];

function lowerOne(context: Context, node: ast.Node): core.Expression {
  if (node.kind === 'class')
    return prepared(
      context,
      context.program.resolved.classes.find((info) => info.node === node),
      siteAt(context, node.name),
    );
  if (node.kind === 'method' || node.kind === 'import') return NOTHING;
  const value = lowerExpression(context, node);
  return statement(
    context,
    node.span,
    ENDS_ITSELF.includes(node.kind) || isIncrement(node) ? value : ended(context, node, value),
  );
}

/** The last step of a chain lies inside the temporary that the chain goes through. */
function ended(context: Context, node: ast.Node, value: core.Expression): core.Expression {
  if (value.kind !== 'bind' || value.body.kind !== 'sequence') return endingStatement(context, node.span, value);
  const { items } = value.body;
  return { ...value, body: sequence(items.with(-1, endingStatement(context, node.span, items[items.length - 1]))) };
}

export const lowerStatements = (context: Context, nodes: readonly ast.Node[]): core.Expression =>
  nodes.length > 0 ? sequence(nodes.map((node) => lowerOne(context, node))) : NOTHING;

/** Enters the node's scope, if it has one. `args` are the values of that scope's parameters. */
export function scoped(
  outer: Context,
  node: ast.Node,
  args: core.Expression[],
  body: (context: Context, parameters: core.Variable[]) => core.Expression,
): core.Expression {
  const context = inside(outer, node);
  if (context.scope === outer.scope) return body(outer, []);
  const { scope, prologue, parameters } = openScope(context, {
    blame: node.kind === 'forIn' ? node.variable.span : node.span,
    converts: node.kind === 'forIn' && node.java && promoted(variablesOf(context.scope)[0].type) !== undefined,
  });
  return { kind: 'enter', scope, args, body: sequence([...prologue, body(context, parameters)]) };
}

export const lowerBlock = (context: Context, block: ast.Block, nodes = block.statements): core.Expression =>
  scoped(context, block, [], (inner) => lowerStatements(inner, nodes));
