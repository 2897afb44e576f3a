import { constant, read, requestInside, sequence, writeField } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter } from '../../../core/instrumentation';
import { isBuiltIn, messageField } from '../names/built-in';
import {
  bareName,
  lineage,
  selectorOf,
  slotOf,
  uniqueName,
  type ClassEntity,
  type MethodEntity,
  type VariableEntity,
} from '../names/model';
import { UNKNOWN } from '../names/types';
import { classesByLayout, defaultOf } from '../runtime/values';
import { directSelector } from './context';

export interface OpenLayout extends core.ClassLayout {
  readonly methods: Map<string, core.Routine>;
  readonly parts: core.ClassLayout[];
  readonly members: core.Member[];
}

export type Layouts = ReadonlyMap<ClassEntity, OpenLayout>;

/** The selector of the method that runs a class's own field initialisers. */
export const initialiserOf = (entity: ClassEntity): string => `fields ${uniqueName(entity)}`;

/** The library's classes have no class layout, so the first class below one of them holds the message. */
const fieldsOf = ({ parent, fields }: ClassEntity): VariableEntity[] =>
  parent && isBuiltIn(parent) ? [messageField, ...fields] : fields;

const partsOf = (entity: ClassEntity): ClassEntity[] => lineage(entity).filter((each) => !isBuiltIn(each));

export function layoutFor(entity: ClassEntity): OpenLayout {
  const scope = { lexical: entity.objectScope, variables: [hiddenParameter('THIS')] };
  const layout: OpenLayout = {
    name: entity.fullName,
    kind: 'object',
    scope,
    fields: fieldsOf(entity).map(slotOf),
    methods: new Map(),
    parts: [],
    members: [],
  };
  classesByLayout.set(layout, entity);
  return layout;
}

/** Every method can be reached directly. The nearest of each signature is also reached by its signature. */
export function completeLayout(entity: ClassEntity, layouts: Layouts): void {
  const { parts, members } = layouts.get(entity) as OpenLayout;
  const taken = new Set<string>();
  partsOf(entity).forEach((owner, part) => {
    const layout = layouts.get(owner) as OpenLayout;
    const origin = part > 0 ? `from \`${owner.fullName}\`` : undefined;
    const add = (selector: string, original: string): void => {
      if (!taken.has(selector)) members.push({ selector, original, part, origin, visibility: 'public' });
      taken.add(selector);
    };
    parts.push(layout);
    for (const selector of layout.methods.keys()) add(selector, selector);
    for (const method of owner.methods.filter((each) => each.form === 'object')) {
      add(selectorOf(method), directSelector(method));
      // The stepper looks a method up by its bare name, to say which class it came from.
      if (entity.objectScope.own(method.name).length === 1) add(bareName(method.name), directSelector(method));
    }
  });
}

/** Defaults first, then the initialisers of the fields, then each `$Init`. Parents come before their children. */
export function allocation(entity: ClassEntity, layouts: Layouts): core.Routine {
  const layout = layouts.get(entity) as OpenLayout;
  const object = read(layout.scope.variables[0]);
  const classes = partsOf(entity).reverse();
  const defaults = classes
    .flatMap(fieldsOf)
    .map((field) => writeField(object, slotOf(field), constant(defaultOf(field.type ?? UNKNOWN))));
  const initialisers = classes.filter((each) => layouts.get(each)?.methods.has(initialiserOf(each))).map(initialiserOf);
  const hooks = classes
    .flatMap(({ methods }) => methods.filter(({ name }: MethodEntity) => name === '$Init'))
    .map(directSelector);
  const body = sequence([
    ...defaults,
    ...[...initialisers, ...hooks].map((selector) => requestInside(object, selector, [])),
    object,
  ]);
  return { name: entity.fullName, scope: { variables: [] }, body: { kind: 'construct', layout, body } };
}
