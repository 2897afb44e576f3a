import { call, constant, operate, sequence, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, statement, textAt } from '../../../core/instrumentation';
import type { Definition } from '../names/definition';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { checked } from './annotations';
import { layoutOf, fieldOf, objectFor, type OpenLayout } from './class-layouts';
import { DONE, inside, type Context } from './context';
import { lowerExpression } from './expressions';
import { lowerMarker, lowerMethod, lowerReader, lowerTypeDeclaration, lowerWriter } from './methods';
import { lowerBody, store } from './statements';

function addMethods(definition: Definition, { fields, methods }: OpenLayout, context: Context): void {
  const { selector, statement: node, marker } = definition;
  if (marker) methods.set(selector, lowerMarker(definition, marker, context));
  else if (node?.kind === 'method') methods.set(selector, lowerMethod(definition, node, context));
  else if (node?.kind === 'type') methods.set(selector, lowerTypeDeclaration(node, context));
  else {
    const field = fieldOf(definition);
    fields.push(field);
    methods.set(selector, lowerReader(field, context));
    if (definition.kind === 'var') methods.set(definition.writer, lowerWriter(definition, context));
  }
}

function lowerImport(node: ast.Import, context: Context): core.Expression[] {
  const { unit, moduleOf } = context.module;
  const definition = context.scope.definitions.get(node.name.text);
  const imported = unit.imports.get(node);
  const value: core.Expression = imported
    ? { kind: 'module', module: moduleOf(imported) }
    : constant(unit.nativeImports.get(node));
  const fitting = checked(value, node.type, `the module \`${node.name.text}\``, context, siteAt(context, node.span));
  return definition ? [store(definition, fitting, context)] : [];
}

/**
 * Requests a parent or trait with the object under construction as its heir. If an override has put another constructor
 * in its place, that one makes an object of its own instead.
 */
function lowerReuse(reuse: ast.Reuse, heir: core.Expression, context: Context): core.Expression {
  const built = lowerExpression(reuse.parent, inside(context, reuse), heir);
  const name = constant(textAt(context, reuse.parent.span));
  const refusal = call(primitives.parentOverridden, [name], siteAt(context, reuse.parent.span));
  return statement(
    context,
    reuse.span,
    when(operate('identical', built, objectFor(context.scope, context)), DONE, refusal),
  );
}

/**
 * The parent's initialisers run as soon as it is requested, and may request the traits' methods. So the traits are
 * applied after the parent's arguments have been evaluated but before it is entered, as part of its last argument.
 */
function lowerParents(context: Context): core.Expression[] {
  const self = objectFor(context.scope, context);
  const { reuses } = context.scope;
  const traits = reuses.filter((reuse) => reuse.form === 'use').map((reuse) => lowerReuse(reuse, self, context));
  const parent = reuses.find((reuse) => reuse.form === 'inherit');
  return parent ? [lowerReuse(parent, sequence([...traits, self]), context)] : traits;
}

/** The object or module that is the context's scope. */
export function lowerObject(context: Context, heir?: core.Expression): core.Expression {
  const { scope } = context;
  const layout = layoutOf(scope);
  for (const definition of new Set(scope.definitions.values())) addMethods(definition, layout, context);
  const imports = scope.statements.flatMap((node) => (node.kind === 'import' ? lowerImport(node, context) : []));
  return {
    kind: 'construct',
    layout,
    heir,
    body: sequence([...imports, ...lowerParents(context), lowerBody(context)]),
  };
}
