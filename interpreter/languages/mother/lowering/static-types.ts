// Finds the expressions whose static type is needed, but hidden behind a `def` until the program runs. The type of each
// is kept in a temporary beside its value, so the rest of a program pays nothing for it.
import { absent, array, bind, call, constant, operate, read, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Value } from '../../../engine/values';
import { variableOf, type Resolved, type TypeRule, type Variable } from '../names/model';
import {
  guessed,
  isCharacterType,
  isInt,
  isIntType,
  isSpecific,
  observedType,
  simple,
  type MaybeTypes,
  type StaticType,
} from '../runtime/static-types';
import { isWholeType, promoted, typeOf, types } from '../runtime/types';
import { GETTER, propertyOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { arithmeticOf, callsAsJava, isIncrement } from '../syntax/ast';
import { childrenOf, nodesOf } from '../syntax/walk';
import type { Context, Program } from './context';
import { steadyTypes } from './steady-types';

export interface TypePlan {
  /** Holds the type of the expression once it has been evaluated. */
  readonly slots: Map<ast.Node, core.Temporary>;
  /** The types that turn out to need no slot, because they never change. */
  readonly steady: Map<ast.Node, StaticType>;
  /** The slots that each node reads, which must be bound around it. */
  readonly slotsReadBy: Map<ast.Node, core.Temporary[]>;
  /** For a variable with no type of its own, a hidden one that holds the type of its present value. */
  readonly variables: Map<Variable, core.Variable>;
}

/** A node that reads the types of some of its children. */
interface Demand {
  readonly reader: ast.Node;
  readonly inputs: readonly ast.Node[];
}

/** These plain operators can take a `long` past the size at which other numbers are rounded. */
const GROWS_QUICKLY = ['*', '**', '<<'];

function isOverloaded(resolved: Resolved, overloaded: ReadonlySet<string>, node: ast.Node): boolean {
  const named = node.kind === 'call' ? node.callee : node;
  const meaning = resolved.meanings.get(named);
  if (meaning && 'methods' in meaning) return meaning.methods.length > 1;
  if (named.kind === 'name') return overloaded.has(named.text);
  if (named.kind === 'member') return overloaded.has(named.name.text);
  const constructs = ['new', 'constant', 'this', 'super'].includes(named.kind);
  return constructs && resolved.classes.some(({ constructors }) => constructors.length > 1);
}

const holdsLong = (known: StaticType | undefined): boolean =>
  promoted(known?.type) === types.long || (known?.args?.some(holdsLong) ?? false);

/** The names of the fields and methods that give a `long`, or a collection of them, in any class. */
const longMembersOf = ({ classes, methods }: Resolved): Set<string> =>
  new Set(
    [
      ...classes.flatMap(({ fields }) => [...fields.values()]).filter(({ staticType }) => holdsLong(staticType)),
      ...methods.filter(({ overload }) => holdsLong(overload.result)),
    ].flatMap(({ name }) => [name, propertyOf(name, GETTER) ?? name]),
  );

/** `total` for `box.total`, `box.total()` or `box.total[i]`. */
function memberNameOf(operand: ast.Node): string {
  let node = operand;
  while (node.kind === 'index') node = node.receiver;
  const named = node.kind === 'call' ? node.callee : node;
  return named.kind === 'member' ? named.name.text : '';
}

/** The children whose types decide what the node does. */
function decidingChildren(resolved: Resolved, node: ast.Node, longMembers: ReadonlySet<string>): readonly ast.Node[] {
  switch (node.kind) {
    case 'infix':
    case 'assignment': {
      const arithmetic = arithmeticOf(node);
      const mayOutgrow =
        GROWS_QUICKLY.includes(arithmetic?.symbol ?? '') &&
        childrenOf(node).some((each) => longMembers.has(memberNameOf(each)));
      const isDouble = node.kind === 'infix' && resolved.declared.get(node)?.type === types.double;
      return (arithmetic?.java || mayOutgrow) && !isDouble ? childrenOf(node) : [];
    }
    case 'prefix':
    case 'postfix':
      return node.java && (isIncrement(node) || node.operator.text !== '!') ? [node.operand] : [];
    case 'template':
      return node.java ? node.values : [];
    case 'cast':
      return node.java && isWholeType(resolved.types.get(node.type)) ? [node.operand] : [];
    case 'typeTest':
      return isCharacterType(resolved.types.get(node.type)) ? [node.operand] : [];
    default:
      return [];
  }
}

/** For each variable, the demands that following its type would make wherever it is given a value. */
function sourcesOf(resolved: Resolved, nodes: readonly ast.Node[]): Map<Variable | undefined, Demand[]> {
  const sources = new Map<Variable | undefined, Demand[]>();
  const add = (variable: Variable | undefined, reader: ast.Node, input: ast.Node | undefined): void => {
    if (!sources.has(variable)) sources.set(variable, []);
    if (input) sources.get(variable)?.push({ reader, inputs: [input] });
  };
  for (const node of nodes) {
    if (node.kind === 'variables')
      for (const { name, value } of node.declarators) add(resolved.variables.get(name), node, value);
    else if (node.kind === 'forIn') add(resolved.variables.get(node.variable.name), node, node.source);
    else if (node.kind === 'assignment') add(variableOf(resolved, node.target), node, node);
  }
  return sources;
}

/** A prompt may need the type of any variable, so with `forPrompt` all are followed. It holds those of the earlier text. */
export function planTypes(
  resolved: Resolved,
  tree: ast.Block,
  overloaded: ReadonlySet<string>,
  forPrompt?: TypePlan['variables'],
): TypePlan {
  const plan: TypePlan = { slots: new Map(), steady: new Map(), slotsReadBy: new Map(), variables: new Map() };
  const nodes = nodesOf(tree);
  const sources = sourcesOf(resolved, nodes);
  const longMembers = longMembersOf(resolved);
  const demands = nodes.map((reader): Demand => {
    const args = 'args' in reader ? reader.args : 'by' in reader && reader.by.added ? childrenOf(reader) : undefined;
    if (!args) return { reader, inputs: decidingChildren(resolved, reader, longMembers) };
    return { reader, inputs: callsAsJava(reader) || isOverloaded(resolved, overloaded, reader) ? args : [] };
  });

  function follow(variable: Variable | undefined): void {
    if (!variable || variable.owner || plan.variables.has(variable) || !sources.has(variable)) return;
    plan.variables.set(variable, forPrompt?.get(variable) ?? { name: `type of ${variable.name}`, role: 'local' });
    for (const demand of sources.get(variable) ?? []) demands.push(demand);
  }

  if (forPrompt) {
    for (const variable of sources.keys()) if (!isSpecific(variable?.staticType)) follow(variable);
    for (const [variable, hidden] of forPrompt) plan.variables.set(variable, hidden);
  }

  // An entry at a prompt may give a variable a value of any type.
  const isDemanded = demands.some(({ inputs }) => inputs.length > 0);
  const steady = isDemanded && !forPrompt ? steadyTypes(resolved, nodes) : undefined;
  const readers = new Map<ast.Node, ast.Node>();
  for (const { reader, inputs } of demands) {
    for (const input of inputs) {
      if (isSpecific(resolved.declared.get(input))) continue;
      const type = steady?.get(input);
      if (type) {
        plan.steady.set(input, type);
        continue;
      }
      // An assignment reads its own type, but the node around it may need that too, and for longer.
      if (input !== reader || !readers.has(input)) readers.set(input, reader);
      if (plan.slots.has(input)) continue;
      plan.slots.set(input, { kind: 'temporary', reassigned: true });
      demands.push({ reader: input, inputs: resolved.typeRules.get(input)?.inputs ?? [] });
      follow(variableOf(resolved, input));
    }
  }
  for (const [input, reader] of readers) {
    if (!plan.slotsReadBy.has(reader)) plan.slotsReadBy.set(reader, []);
    plan.slotsReadBy.get(reader)?.push(plan.slots.get(input) as core.Temporary);
  }
  return plan;
}

// Gives lowered code the static type of an expression: as a constant, or from the slot that the type plan gave it.

const typeBeforeRun = ({ typePlan, resolved }: Program, node: ast.Node): StaticType | undefined =>
  typePlan.steady.get(node) ?? resolved.declared.get(node);

/** It may be read only after the node has been evaluated, and only by the node around it. */
export const lowerType = ({ program }: Context, node: ast.Node): core.Expression =>
  program.typePlan.slots.get(node) ?? constant(typeBeforeRun(program, node));

/** An array of the types, which is made only once if all are known before the run. */
export const typeList = (all: readonly core.Expression[]): core.Expression =>
  all.every((type) => type.kind === 'constant') ? constant(all.map(({ value }) => value)) : array(all);

export const withTypeSlots = (
  { program }: Context,
  readers: readonly ast.Node[],
  code: core.Expression,
): core.Expression =>
  readers
    .flatMap((reader) => program.typePlan.slotsReadBy.get(reader) ?? [])
    .reduce((body, temporary): core.Expression => ({ kind: 'bind', temporary, value: absent, body }), code);

const INT = types.int.asGuessed;

/** Tests whether these static types are all `int`. Undefined if one is known before the run not to be. */
export function areIntTypes(all: readonly core.Expression[], also: core.Expression): core.Expression | undefined {
  if (all.some((type) => type.kind === 'constant' && !isIntType(type.value as StaticType))) return undefined;
  return all.reduce(
    (test, type) => (type.kind === 'constant' ? test : operate('and', test, call(isIntType, [type]))),
    also,
  );
}

/** Skips the general way of finding a type, where the value is an `int` and so are the types that it comes from. */
function unlessInt(
  value: core.Expression,
  sources: readonly core.Expression[],
  general: core.Expression,
): core.Expression {
  const test = areIntTypes(sources, call(isInt, [value]));
  return test ? when(test, constant(INT), general) : general;
}

function derivedType(value: Value, rule: TypeRule, inputs: MaybeTypes, receiver?: Value): StaticType | undefined {
  const expected = rule.derive(inputs);
  // The receiver's own class may declare a member that its declared type does not have.
  const asksClass = !isSpecific(expected) && receiver !== undefined;
  return observedType(value, asksClass ? rule.derive(inputs.with(0, simple(typeOf(receiver)))) : expected);
}

/** What a rule with one or two inputs last derived. In a loop, the types at one place seldom change. */
interface Derivation {
  readonly rule: TypeRule;
  first: StaticType | undefined;
  second: StaticType | undefined;
  expected: StaticType | undefined;
}

function rederivedType(
  value: Value,
  last: Derivation,
  first?: StaticType,
  second?: StaticType,
): StaticType | undefined {
  if (first !== last.first || second !== last.second) derive(last, first, second);
  return observedType(value, last.expected);
}

function derive(last: Derivation, first?: StaticType, second?: StaticType): Derivation {
  return Object.assign(last, {
    first,
    second,
    expected: last.rule.derive([first, second].slice(0, last.rule.inputs.length)),
  });
}

function lowerDerivation(
  context: Context,
  rule: TypeRule,
  value: core.Expression,
  receiver?: core.Expression,
): core.Expression {
  const inputs = rule.inputs.map((input) => lowerType(context, input));
  if (receiver || inputs.length > 2)
    return call(derivedType, [value, constant(rule), typeList(inputs), receiver ?? absent]);
  const last = derive({ rule, first: undefined, second: undefined, expected: undefined });
  const general = call(rederivedType, [value, constant(last), ...inputs]);
  const keepsInts = inputs.length > 0 && isIntType(rule.derive(inputs.map(() => INT)));
  return keepsInts ? unlessInt(value, inputs, general) : general;
}

/** Records the type of the value that a variable has just been given, if the plan follows that variable. */
export function rememberType(
  { program }: Context,
  variable: Variable | undefined,
  type: core.Expression,
): core.Expression[] {
  const hidden = variable && program.typePlan.variables.get(variable);
  if (!hidden) return [];
  if (type.kind === 'constant') return [write(hidden, constant(guessed(type.value as StaticType | undefined)))];
  return [bind(type, (held) => write(hidden, when(call(isIntType, [held]), constant(INT), call(guessed, [held]))))];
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
  if (!slot || !rule) {
    const steady = typePlan.steady.get(node);
    const remembered = steady ? rememberType(context, assigned, constant(steady)) : [];
    return remembered.length > 0 ? bind(lower(left), (value) => sequence([...remembered, value])) : lower(left);
  }
  const variable = variableOf(resolved, node);
  const hidden = variable && typePlan.variables.get(variable);
  const noted = (receiver?: core.Expression): core.Expression =>
    bind(lower(receiver ?? left), (value) => {
      const type = hidden
        ? unlessInt(value, [read(hidden)], call(observedType, [value, read(hidden)]))
        : variable && !variable.owner
          ? unlessInt(value, [], call(observedType, [value, absent]))
          : lowerDerivation(context, rule, value, receiver);
      return sequence([write(slot, type), ...rememberType(context, assigned, slot), value]);
    });
  return rule.hasReceiver ? bind(left, noted) : noted();
}
