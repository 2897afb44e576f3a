// All that a name can stand for.
import type { NestedScope } from '../../../analysis/name-table';
import { commaSeparated, declaredHoles, type Declaration } from '../../../analysis/names';
import type { Template } from '../../../analysis/views';
import type { Field, Native, Variable } from '../../../core/core';
import type { Value } from '../../../engine/values';
import { typeName, type Type } from './types';

export type Scope = NestedScope<Entity>;

export type Visibility = 'public' | 'directory' | 'file' | 'local' | 'protected' | 'private';

export interface Named extends Declaration {
  /** With its `$`, if it has one. */
  readonly name: string;
  /** Set again when the type of a `VAR` is found. */
  signature: string;
  readonly owner?: Namespace;
  readonly visibility: Visibility;
  /** Who may read a variable, if that is more than those who may write it. */
  readonly readers?: Visibility;
  readonly attributes: ReadonlySet<string>;
}

export interface VariableEntity extends Named {
  readonly role: 'variable';
  readonly storage: 'local' | 'parameter' | 'global' | 'field';
  /** A `VAR` has none until it is first assigned. */
  type: Type | undefined;
  /** For a local or a parameter, the method that it belongs to. */
  readonly method?: MethodEntity;
}

export interface ConstantEntity extends Named {
  readonly role: 'constant';
  readonly type: Type;
  readonly value: Value;
}

export interface Parameter {
  readonly name: string;
  /** For one with `...`, that of each argument. */
  readonly type: Type;
  readonly repeated: boolean;
  /** The method that works out its default value. */
  readonly fallback?: MethodEntity;
  /** Whether the library refuses `NIL` for it. */
  readonly required?: boolean;
}

export interface MethodEntity extends Named {
  readonly role: 'method';
  readonly form: 'static' | 'object' | 'constructor';
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** The library's methods have this in place of a body. */
  readonly native?: Native;
}

interface Container extends Named {
  readonly fullName: string;
  /** What is reached through its name. For a class, that is what it shares. */
  readonly scope: Scope;
}

export interface ModuleEntity extends Container {
  readonly role: 'module';
  /** The class that a pragma lets it share its name with. */
  companion?: ClassEntity;
}

export interface EnumEntity extends Container {
  readonly role: 'enum';
  readonly values: Value[];
}

export interface ClassEntity extends Container {
  readonly role: 'class';
  readonly kind: 'class' | 'interface';
  readonly objectScope: Scope;
  parent?: ClassEntity;
  /** The module or namespace that a pragma lets it share its name with. Its children do not inherit that. */
  companion?: ModuleEntity;
  readonly interfaces: ClassEntity[];
  /** `X.I`, if another class implements it. Otherwise `X.I` holds just what `X` holds. */
  classInterface?: ClassEntity;
  /** Itself, and every class and interface that its objects can stand for. */
  readonly supertypes: Set<ClassEntity>;
  /** Its own, without those that it inherits. */
  readonly fields: VariableEntity[];
  readonly methods: MethodEntity[];
}

export type Namespace = ModuleEntity | EnumEntity | ClassEntity;

export type Entity = VariableEntity | ConstantEntity | MethodEntity | Namespace;

export const isNamespace = (entity: Entity): entity is Namespace => 'scope' in entity;

/** All that may follow its name and a dot. */
export const entriesThrough = (entity: Namespace): Scope['entries'] => [
  ...entity.scope.entries,
  ...(entity.role === 'enum' ? [] : (entity.companion?.scope.entries ?? [])),
];

/** Tells apart entities of the same name by where they are declared, so it is the same in every compilation. */
export function uniqueName(entity: MethodEntity | Namespace): string {
  const name = isNamespace(entity) ? entity.fullName : entity.name;
  return entity.place ? `${name}@${entity.place.file}:${entity.place.span.from}` : name;
}

/** The class and its ancestors, itself first. */
export function lineage(entity: ClassEntity): ClassEntity[] {
  const classes: ClassEntity[] = [];
  for (let each: ClassEntity | undefined = entity; each; each = each.parent) classes.push(each);
  return classes;
}

export const bareName = (name: string): string => name.replace(/^\$/, '');

/** Overloads differ in it, and a method shares it with the one that it replaces. */
export function selectorOf({ name, parameters }: MethodEntity): string {
  const types = parameters.map(({ type, repeated }) => typeName(type, uniqueName) + (repeated ? '...' : ''));
  return `${bareName(name)}(${types.join(',')})`;
}

export const methodsNamed = (scope: Scope, name: string): MethodEntity[] =>
  scope.own(name).flatMap(({ declaration }) => (declaration.role === 'method' ? [declaration] : []));

/** The `$Equal` or `$Compare` of a class that takes an object of the class `other`. */
export const hookOf = (entity: ClassEntity, name: string, other = entity): MethodEntity | undefined =>
  methodsNamed(entity.objectScope, name).find(
    ({ parameters: [first] }) => first?.type.kind === 'object' && other.supertypes.has(first.type.entity),
  );

const slots = new WeakMap<VariableEntity, Variable & Field>();

/** Where a run keeps the variable. */
export function slotOf(entity: VariableEntity): Variable & Field {
  const slot = slots.get(entity) ?? {
    name: entity.name,
    role: entity.storage === 'parameter' ? 'parameter' : 'local',
    declaration: entity,
  };
  slots.set(entity, slot);
  return slot;
}

/** What to insert for a method: its name, and a hole for each argument that it needs. */
function argumentTemplate({ name, type }: Parameter): Template {
  if (type.kind !== 'callback') return [{ hole: name }];
  const count = type.parameters.length;
  const names = type.parameters.map((_, index) => (count === 1 ? 'item' : `item${index + 1}`));
  return ['{ ', ...declaredHoles(names), count > 0 ? ' => ' : '=> ', { hole: 'result' }, ' }'];
}

export const callTemplate = (name: string, parameters: readonly Parameter[]): Template => [
  `${name}(`,
  ...commaSeparated(parameters.filter(({ fallback }) => !fallback).map(argumentTemplate)),
  ')',
];
