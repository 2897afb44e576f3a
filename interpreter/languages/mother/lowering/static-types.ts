// Gives lowered code the static type of an expression: as a constant, or from the slot that the type plan gave it.
import { absent, bind, call, constant, read, sequence, write } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Value } from '../../../engine/values';
import type { TypeRule, Variable } from '../names/model';
import { guessed, isSpecific, observedType, simple, type MaybeTypes, type StaticType } from '../runtime/static-types';
import { typeOf } from '../runtime/types';
import type * as ast from '../syntax/ast';
import type { Context } from './context';
import { variableOf } from './type-plan';

/** It may be read only after the node has been evaluated, and only by the node around it. */
export const lowerType = ({ program }: Context, node: ast.Node): core.Expression =>
  program.typePlan.slots.get(node) ?? constant(program.resolved.declared.get(node));

export function lowerTypes(context: Context, nodes: readonly ast.Node[]): core.Expression {
  const { typePlan, resolved } = context.program;
  return nodes.some((node) => typePlan.slots.has(node))
    ? { kind: 'operate', operator: 'array', operands: nodes.map((node) => lowerType(context, node)) }
    : constant(nodes.map((node) => resolved.declared.get(node)));
}

export const withTypeSlots = (
  { program }: Context,
  readers: readonly ast.Node[],
  code: core.Expression,
): core.Expression =>
  readers
    .flatMap((reader) => program.typePlan.slotsReadBy.get(reader) ?? [])
    .reduce((body, temporary): core.Expression => ({ kind: 'bind', temporary, value: absent, body }), code);

function derivedType(value: Value, rule: TypeRule, inputs: MaybeTypes, receiver?: Value): StaticType | undefined {
  const expected = rule.derive(inputs);
  // The receiver's own class may declare a member that its declared type does not have.
  const asksClass = !isSpecific(expected) && receiver !== undefined;
  return observedType(value, asksClass ? rule.derive(inputs.with(0, simple(typeOf(receiver)))) : expected);
}

/** Records the type of the value that a variable has just been given, if the plan follows that variable. */
export function rememberType(
  { program }: Context,
  variable: Variable | undefined,
  type: core.Expression,
): core.Expression[] {
  const hidden = variable && program.typePlan.variables.get(variable);
  return hidden ? [write(hidden, call(guessed, [type]))] : [];
}

/** Lowers a node, and then fills its slot if it has one. `left` is its left operand or its receiver. */
export function notingType(
  context: Context,
  node: ast.Node,
  left: core.Expression,
  lower: (left: core.Expression) => core.Expression,
): core.Expression {
  const { typePlan, resolved } = context.program;
  const slot = typePlan.slots.get(node);
  const rule = resolved.typeRules.get(node);
  const assigned = node.kind === 'assignment' ? variableOf(resolved, node.target) : undefined;
  if (!slot || !rule) return lower(left);
  const variable = variableOf(resolved, node);
  const hidden = variable && typePlan.variables.get(variable);
  const noted = (receiver?: core.Expression): core.Expression =>
    bind(lower(receiver ?? left), (value) => {
      const type = hidden
        ? call(observedType, [value, read(hidden)])
        : variable && !variable.owner
          ? call(observedType, [value, absent])
          : call(derivedType, [value, constant(rule), lowerTypes(context, rule.inputs), receiver ?? absent]);
      return sequence([write(slot, type), ...rememberType(context, assigned, slot), value]);
    });
  return rule.hasReceiver ? bind(left, noted) : noted();
}
