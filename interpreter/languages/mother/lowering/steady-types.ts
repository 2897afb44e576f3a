// Finds the `def` variables that Java's arithmetic can treat as declared, because every value that they are given has one type.
import { variableOf, type Resolved, type Variable } from '../names/model';
import { guessed, type StaticType } from '../runtime/static-types';
import { promoted } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { arithmeticOf, isIncrement } from '../syntax/ast';

// Each pass rules out some variables, and so perhaps others that were given their values.
const MOST_PASSES = 8;

/** Whether the type of its result follows from those of its operands, whatever their values are. */
function keepsToTypes(node: ast.Node): boolean {
  if ('by' in node && node.by.added) return false;
  if (node.kind === 'prefix' || node.kind === 'postfix') return node.java || isIncrement(node);
  if (node.kind !== 'infix' && node.kind !== 'assignment') return false;
  const arithmetic = arithmeticOf(node);
  return arithmetic ? arithmetic.java && arithmetic.symbol !== '**' : node.kind === 'assignment';
}

/** Supposes that each variable keeps the type of its first value, and adds to `changing` those that do not. */
function pass(resolved: Resolved, nodes: readonly ast.Node[], changing: Set<Variable>): Map<ast.Node, StaticType> {
  const supposed = new Map<Variable | undefined, StaticType | undefined>();
  const found = new Map<ast.Node, StaticType>();
  const typeOf = (node: ast.Node): StaticType | undefined => {
    const known = found.get(node) ?? resolved.declared.get(node);
    const isIntLongOrDouble = known && promoted(known.type) === known.type;
    return isIntLongOrDouble ? known : undefined;
  };
  for (const node of nodes) {
    const rule = keepsToTypes(node) ? resolved.typeRules.get(node) : undefined;
    const inputs = rule?.inputs.map(typeOf);
    const type = inputs?.every(Boolean) ? rule?.derive(inputs) : supposed.get(variableOf(resolved, node));
    if (type) found.set(node, type);
    if (node.kind === 'variables') {
      for (const { name, value } of node.declarators) {
        const variable = resolved.variables.get(name);
        if (!variable || !value || variable.type || variable.owner || changing.has(variable)) continue;
        supposed.set(variable, guessed(typeOf(value)));
      }
    }
    const assigned = node.kind === 'assignment' && variableOf(resolved, node.target);
    if (assigned && (!type || type.type !== supposed.get(assigned)?.type)) changing.add(assigned);
  }
  return found;
}

/** The types of the expressions that depend on such variables alone. `nodes` has each node before its children. */
export function steadyTypes(resolved: Resolved, nodes: readonly ast.Node[]): ReadonlyMap<ast.Node, StaticType> {
  const childrenFirst = nodes.toReversed().sort((a, b) => a.span.to - b.span.to);
  const changing = new Set<Variable>();
  for (let count = 0; count < MOST_PASSES; count++) {
    const before = changing.size;
    const found = pass(resolved, childrenFirst, changing);
    if (changing.size === before) return found;
  }
  return new Map();
}
