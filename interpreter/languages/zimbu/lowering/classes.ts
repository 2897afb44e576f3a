import { constant, read, sequence } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter } from '../../../core/marking';
import { isBuiltIn, messageField } from '../model/built-in';
import {
  bareName,
  lineage,
  selectorOf,
  slotOf,
  type ClassEntity,
  type MethodEntity,
  type VariableEntity,
} from '../model/entities';
import { UNKNOWN } from '../model/types';
import { classesByBlueprint, defaultOf } from '../runtime/values';
import { directSelector, send } from './context';

export interface OpenBlueprint extends core.Blueprint {
  readonly methods: Map<string, core.Routine>;
  readonly parts: core.Blueprint[];
  readonly members: core.Member[];
}

export type Blueprints = ReadonlyMap<ClassEntity, OpenBlueprint>;

/** The selector of the method that runs a class's own field initialisers. */
export const initialiserOf = ({ id }: ClassEntity): string => `fields #${id}`;

/** The library's classes have no blueprint, so the first class below one of them holds the message. */
const fieldsOf = ({ parent, fields }: ClassEntity): VariableEntity[] =>
  parent && isBuiltIn(parent) ? [messageField, ...fields] : fields;

const partsOf = (entity: ClassEntity): ClassEntity[] => lineage(entity).filter((each) => !isBuiltIn(each));

export function blueprintFor(entity: ClassEntity): OpenBlueprint {
  const scope = { lexical: entity.objectScope, variables: [hiddenParameter('THIS')] };
  const blueprint: OpenBlueprint = {
    name: entity.fullName,
    kind: 'object',
    scope,
    fields: fieldsOf(entity).map(slotOf),
    methods: new Map(),
    parts: [],
    members: [],
  };
  classesByBlueprint.set(blueprint, entity);
  return blueprint;
}

/** Every method can be reached directly. The nearest of each signature is also reached by its signature. */
export function completeBlueprint(entity: ClassEntity, blueprints: Blueprints): void {
  const { parts, members } = blueprints.get(entity) as OpenBlueprint;
  const taken = new Set<string>();
  partsOf(entity).forEach((owner, part) => {
    const blueprint = blueprints.get(owner) as OpenBlueprint;
    const origin = part > 0 ? `from \`${owner.fullName}\`` : undefined;
    const add = (selector: string, original: string): void => {
      if (!taken.has(selector)) members.push({ selector, original, part, origin, visibility: 'public' });
      taken.add(selector);
    };
    parts.push(blueprint);
    for (const selector of blueprint.methods.keys()) add(selector, selector);
    for (const method of owner.methods.filter((each) => each.form === 'object')) {
      add(selectorOf(method), directSelector(method));
      // The stepper looks a method up by its bare name, to say which class it came from.
      if (entity.objectScope.own(method.name).length === 1) add(bareName(method.name), directSelector(method));
    }
  });
}

/** Defaults first, then the initialisers of the fields, then each `$Init`. Parents come before their children. */
export function allocation(entity: ClassEntity, blueprints: Blueprints): core.Routine {
  const blueprint = blueprints.get(entity) as OpenBlueprint;
  const object = read(blueprint.scope.variables[0]);
  const classes = partsOf(entity).reverse();
  const defaults = classes.flatMap(fieldsOf).map((field): core.Expression => ({
    kind: 'writeField',
    object,
    field: slotOf(field),
    value: constant(defaultOf(field.type ?? UNKNOWN)),
  }));
  const initialisers = classes
    .filter((each) => blueprints.get(each)?.methods.has(initialiserOf(each)))
    .map(initialiserOf);
  const hooks = classes
    .flatMap(({ methods }) => methods.filter(({ name }: MethodEntity) => name === '$Init'))
    .map(directSelector);
  const body = sequence([
    ...defaults,
    ...[...initialisers, ...hooks].map((selector) => send(object, selector, [])),
    object,
  ]);
  return { name: entity.fullName, scope: { variables: [] }, body: { kind: 'construct', blueprint, body } };
}
