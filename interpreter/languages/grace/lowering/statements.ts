import { bind, bindAll, sequence, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { endingStatement, assignmentStep, siteAt, statement, step, withinStack } from '../../../core/instrumentation';
import { lateHeirsBefore, unlessInherited } from '../grace2016/late-names';
import { installedAs, type Definition } from '../names/definition';
import type { Found } from '../names/lookup';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { foundInSelf, inlinePublicWriter, inlineWriter } from './accessors';
import { checked } from './annotations';
import { isInside } from './calls';
import { fieldOf, objectFor } from './classes';
import { DONE, type Context } from './context';
import { lowerExpression } from './expressions';

export const subjectOf = ({ kind, selector }: Definition): string =>
  `the ${kind === 'var' ? 'variable' : 'constant'} \`${selector}\``;

/** Stores a value in a temporary, or in a field of the object under construction. */
export function store(definition: Definition, value: core.Expression, context: Context): core.Expression {
  const { scope } = definition;
  if (!scope?.isObject) return write(context.module.variables.get(definition) as core.Variable, value);
  return { kind: 'writeField', object: objectFor(scope, context), field: fieldOf(definition), value };
}

function lowerVariable(node: ast.Variable, context: Context): core.Expression {
  if (!node.value) return DONE;
  const value = lowerExpression(node.value, context);
  const definition = context.scope.definitions.get(node.name.text);
  if (!definition) return sequence([value, DONE]);
  const fitting = checked(value, node.type, subjectOf(definition), context, siteAt(context, node.value.span));
  return bind(fitting, (held) =>
    sequence([store(definition, held, context), assignmentStep(context, node.span, node.name.span, held), DONE]),
  );
}

function lowerAssignment(node: ast.Assignment, context: Context): core.Expression {
  const { receiver, name, span } = node;
  const site = siteAt(context, span);
  const found = context.module.unit.resolved.meanings.get(node)?.found;
  const shown = (value: core.Expression): core.Expression =>
    assignmentStep(context, node.span, { from: span.from, to: name.span.to }, value, name.span);
  const lateHeirs = found && !receiver ? lateHeirsBefore(found, context) : [];
  const unlessWriterInherited = (value: core.Expression, enclosing: core.Expression): core.Expression =>
    unlessInherited(lateHeirs, { selector: writerOf(name.text), args: [value], site }, enclosing, context);
  if (found && !found.feature) {
    const { definition } = found;
    // An entry of a prompt can assign to a variable whose type is written in another text.
    const declaring = { ...context, source: found.scope.module.source };
    const value = checked(
      lowerExpression(node.value, context),
      definition.type,
      subjectOf(definition),
      declaring,
      site,
    );
    return bind(value, (held) =>
      sequence([unlessWriterInherited(held, store(definition, held, context)), shown(held), DONE]),
    );
  }
  const object = receiver ? lowerExpression(receiver, context) : objectFor((found as Found).scope, context);
  const inside = receiver ? isInside(receiver, context) : found?.scope.kind !== 'dialect';
  const selector = found?.feature ? installedAs(found.feature) : writerOf(name.text);
  return bindAll([object, lowerExpression(node.value, context)], ([target, value]) => {
    const general: core.Request = { kind: 'request', receiver: target, selector, args: [value], inside, site };
    const writing = inside
      ? inlineWriter(general, found ?? foundInSelf(receiver, selector, context), context)
      : inlinePublicWriter(general, context);
    return bind(unlessWriterInherited(value, writing), (result) => sequence([shown(value), result]));
  });
}

function lowerReturn(node: ast.Return, context: Context, heir?: core.Expression): core.Expression {
  const value = node.value ? lowerExpression(node.value, context, heir) : DONE;
  const sentence = (text: string): string => `The method returns ${text}`;
  const shown = step(context, node.span, value, { sentence, endsStatement: true });
  return context.leave?.(shown, siteAt(context, node.span)) ?? shown;
}

/** Returns undefined for a statement that does nothing when it is reached. */
export function lowerStatement(
  node: ast.Statement,
  context: Context,
  heir?: core.Expression,
): core.Expression | undefined {
  switch (node.kind) {
    case 'method':
    case 'type':
    case 'import':
    case 'reuse':
      return undefined;
    case 'variable':
      return statement(context, node.span, lowerVariable(node, context));
    case 'assignment':
      return statement(context, node.span, lowerAssignment(node, context));
    case 'return':
      return statement(context, node.span, lowerReturn(node, context, heir));
    default:
      return statement(context, node.span, endingStatement(context, node.span, lowerExpression(node, context, heir)));
  }
}

/** The statements of the context's scope. `heir` goes to the last of them. Those in `lowered` have been lowered already. */
export const lowerBody = (
  context: Context,
  heir?: core.Expression,
  lowered?: ReadonlySet<ast.Statement>,
): core.Expression => withinStack(context, (shallow) => lowerStatements(shallow, heir, lowered), withOwnVariables);

/** A second copy of a block gives its names new variables, so those of this copy are set aside. */
const withOwnVariables = (context: Context): Context => ({
  ...context,
  module: { ...context.module, variables: new Map(context.module.variables) },
});

function lowerStatements(
  context: Context,
  heir: core.Expression | undefined,
  skipped?: ReadonlySet<ast.Statement>,
): core.Expression {
  const { statements } = context.scope;
  const lowered: core.Expression[] = [];
  for (const node of statements) {
    if (skipped?.has(node)) continue;
    const expression = lowerStatement(node, context, node === statements.at(-1) ? heir : undefined);
    if (expression) lowered.push(expression);
  }
  return lowered.length > 0 ? sequence(lowered) : DONE;
}
