// Object constructors and classes, and their layouts.
import { call, callReentrant, constant, operate, read, request, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, statement, step, textAt, withoutSteps } from '../../../core/instrumentation';
import { statementsBeforeParent } from '../grace2016/names';
import type { Unit } from '../modules';
import { parametersOf, qualifiedName } from '../names/declare';
import { installedAs, type Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';
import type { Feature, Scope } from '../names/scope';
import { primitives, type Claim } from '../runtime';
import type * as ast from '../syntax/ast';
import { checked } from './annotations';
import { DONE, inside, type Context } from './context';
import { lowerExpression } from './expressions';
import { lowerMarker, lowerMethod, lowerReader, lowerTypeDeclaration, lowerWriter } from './routines';
import { lowerBody, lowerStatement, store } from './statements';

// A layout refers to those of its parents, which may come later in the file. So each is made on demand and filled in later.

export interface OpenLayout extends core.ClassLayout {
  readonly scope: core.Scope & { readonly variables: core.Variable[] };
  readonly fields: core.Field[];
  readonly methods: Map<string, core.Routine>;
  readonly parts: core.ClassLayout[];
}

const layouts = new WeakMap<Scope, OpenLayout>();

function memberOf(feature: Feature): core.Member {
  const { visibility, part, original, origin, definition, isLate } = feature;
  const selector = installedAs(feature);
  const { header, statement } = definition;
  const parameters = header
    ? parametersOf(header).map(({ name, isVariadic }) => (isVariadic ? '*' : '') + (name?.text ?? '_'))
    : [];
  const typeParameters = (statement?.kind === 'type' ? statement : header)?.typeParameters.map((name) => name.text);
  return { selector, visibility, part, original, origin, isLate, parameters, typeParameters: typeParameters ?? [] };
}

export function layoutOf(object: Scope): OpenLayout {
  const known = layouts.get(object);
  if (known) return known;
  const { features, privates, parts, hasLateParent } = compositionOf(object);
  const global = object.kind === 'module';
  const layout: OpenLayout = {
    name: object.name,
    kind: global ? 'module' : 'object',
    scope: { lexical: object, global, variables: [{ name: 'self', role: 'parameter' }] },
    fields: [],
    methods: new Map(),
    parts: [],
    members: [...features.values(), ...privates].map(memberOf),
    hasLateParent,
  };
  layouts.set(object, layout);
  layout.parts.push(...parts.map(layoutOf));
  return layout;
}

const fields = new WeakMap<Definition, core.Field>();

export function fieldOf(declaration: Definition): core.Field {
  const { selector: name, value } = declaration;
  if (!fields.has(declaration)) fields.set(declaration, { name, declaration, hasInitialiser: value !== undefined });
  return fields.get(declaration) as core.Field;
}

/** The object that an object scope around this code stands for. */
export function objectFor(object: Scope, { module }: Context): core.Expression {
  if (object.kind !== 'dialect') return read(layoutOf(object).scope.variables[0]);
  const { dialect, older } = module.unit;
  const provider = object.provider === dialect?.resolved.scope ? dialect : older?.names;
  return { kind: 'module', module: module.moduleOf(provider as Unit) };
}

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
  const isLate = compositionOf(context.scope).hasLateParent;
  const refuse = (isLate && context.module.unit.older?.runtime.parentNotFresh) || primitives.parentOverridden;
  const refusal = call(refuse, [name], siteAt(context, reuse.parent.span));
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
  if (!parent) return traits;
  const layout = layoutOf(context.scope);
  const buildOnce = layout.hasLateParent && context.module.unit.older?.runtime.buildOnce;
  const guard = buildOnce
    ? [call(buildOnce, [self, constant(layout), constant(layout.name)], siteAt(context, parent.span))]
    : [];
  return [...guard, lowerReuse(parent, sequence([...traits, self]), context)];
}

/** The object or module that is the context's scope. The value of its last statement is written to `result`. */
export function lowerObject(context: Context, heir?: core.Expression, result?: core.Temporary): core.Expression {
  const { scope } = context;
  const layout = layoutOf(scope);
  for (const definition of new Set(scope.definitions.values())) addMethods(definition, layout, context);
  const imports = scope.statements.flatMap((node) => (node.kind === 'import' ? lowerImport(node, context) : []));
  const early = new Set(context.module.unit.older ? statementsBeforeParent(scope) : []);
  const before = [...early].flatMap((node) => lowerStatement(node, context) ?? []);
  const parents = lowerParents(context);
  const rest = lowerBody(context, undefined, early);
  return {
    kind: 'construct',
    layout,
    heir,
    body: sequence([...imports, ...before, ...parents, result ? write(result, rest) : rest]),
  };
}

// What `#pragma modules` checks and hides as the program runs.

/** A module's definitions decide what clients see, so they can list a feature that is confidential only by default. */
function revealable(node: ast.Method, { scope }: Context): string[] {
  const object = scope.module.scopes.get(node.body?.statements[0] as ast.Statement) as Scope;
  return [...compositionOf(object).features.values()]
    .filter(
      ({ definition, origin, part }) =>
        part !== undefined && !definition.annotated('confidential') && !origin?.startsWith('alias'),
    )
    .map(({ selector }) => selector);
}

/** Checks a class's or module's new object against what it implements, and returns what the client gets. */
export function implementing(node: ast.Method, made: core.Expression, context: Context): core.Expression {
  const { implemented, signature, spelling } = node;
  if (!implemented) return made;
  const span = { from: implemented[0].span.from, to: implemented[implemented.length - 1].span.to };
  const claim: Claim = {
    maker: `the ${spelling ?? 'class'} \`${signature.selector}\``,
    written: implemented.map((type) => textAt(context, type.span)),
    revealable: spelling === 'module' ? revealable(node, context) : undefined,
  };
  const types = operate('array', ...implemented.map((type) => lowerExpression(type, withoutSteps(context))));
  const checked = callReentrant(primitives.implement, [made, types, constant(claim)], siteAt(context, span));
  const listed = `The new object has all that \`${textAt(context, span)}\` lists`;
  const sentence = (): string => (claim.revealable ? `${listed}, and the client's reference reveals no more` : listed);
  return step(context, span, checked, { sentence, showsValue: false });
}

/** The value of a type declaration, which for a partial revelation or a definition module also hides what it omits. */
export function revealing(node: ast.TypeDeclaration, type: core.Expression, context: Context): core.Expression {
  if (node.spelling !== 'extends' && node.spelling !== 'definition') return type;
  const interfaces = node.interfaces ?? [];
  const self = objectFor(context.scope.self, context);
  const types = operate('array', ...interfaces.map((each) => request(self, qualifiedName(node, each), [])));
  const names = interfaces.map(({ name }) => name.text);
  return call(primitives.revelation, [type, constant(node.name.text), constant(names), types]);
}
