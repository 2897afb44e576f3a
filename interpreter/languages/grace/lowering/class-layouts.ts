// An heir's class layout names its parents', which may come later in the file, so each is made on demand and filled in later.
import { read } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Unit } from '../modules';
import { compositionOf } from '../names/inheritance';
import { parametersOf } from '../names/declare';
import type { Definition } from '../names/definition';
import type { Feature, Scope } from '../names/scope';
import { installedAs } from '../names/visibility';
import type { Context } from './context';

export interface OpenLayout extends core.ClassLayout {
  readonly scope: core.Scope & { readonly variables: core.Variable[] };
  readonly fields: core.Field[];
  readonly methods: Map<string, core.Routine>;
  readonly parts: core.ClassLayout[];
}

const layouts = new WeakMap<Scope, OpenLayout>();

function memberOf(feature: Feature): core.Member {
  const { visibility, part, original, origin, definition } = feature;
  const selector = installedAs(feature);
  const { header, statement } = definition;
  const parameters = header ? parametersOf(header).map((parameter) => parameter.name?.text ?? '_') : [];
  const typeParameters = (statement?.kind === 'type' ? statement : header)?.typeParameters.map((name) => name.text);
  return { selector, visibility, part, original, origin, parameters, typeParameters: typeParameters ?? [] };
}

export function layoutOf(object: Scope): OpenLayout {
  const known = layouts.get(object);
  if (known) return known;
  const { features, privates, parts } = compositionOf(object);
  const global = object.kind === 'module';
  const layout: OpenLayout = {
    name: object.name,
    kind: global ? 'module' : 'object',
    scope: { lexical: object, global, variables: [{ name: 'self', role: 'parameter' }] },
    fields: [],
    methods: new Map(),
    parts: [],
    members: [...features.values(), ...privates].map(memberOf),
  };
  layouts.set(object, layout);
  layout.parts.push(...parts.map(layoutOf));
  return layout;
}

const fields = new WeakMap<Definition, core.Field>();

export function fieldOf(declaration: Definition): core.Field {
  if (!fields.has(declaration)) fields.set(declaration, { name: declaration.selector, declaration });
  return fields.get(declaration) as core.Field;
}

/** The object that an object scope around this code stands for. */
export function objectFor(object: Scope, { module }: Context): core.Expression {
  if (object.kind === 'dialect') return { kind: 'module', module: module.moduleOf(module.unit.dialect as Unit) };
  return read(layoutOf(object).scope.variables[0]);
}
