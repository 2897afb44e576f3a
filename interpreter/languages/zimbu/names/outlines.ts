// `X.I`: the methods of a class as an interface, which an unrelated class may implement.
import { NestedScope } from '../../../analysis/name-table';
import { enter } from './built-in';
import { selectorOf, type ClassEntity } from './model';

/** It is empty until `fillOutline`, because parents are found before any method is declared. */
export function outlineOf(entity: ClassEntity): ClassEntity {
  if (entity.outline) return entity.outline;
  const fullName = `${entity.fullName}.I`;
  entity.outline = {
    ...entity,
    kind: 'interface',
    fullName,
    attributes: new Set(),
    scope: new NestedScope('shared scope', fullName),
    objectScope: new NestedScope('object scope', fullName),
    parent: undefined,
    interfaces: [],
    supertypes: new Set(),
    fields: [],
    methods: [],
  };
  entity.outline.supertypes.add(entity.outline);
  return entity.outline;
}

export function fillOutline({ outline, supertypes }: ClassEntity): void {
  if (!outline) return;
  const taken = new Set<string>();
  for (const method of [...supertypes].flatMap(({ methods }) => methods)) {
    const isOffered =
      method.form === 'object' && method.name !== '$Init' && !/private|protected/.test(method.visibility);
    if (isOffered && !taken.has(selectorOf(method)))
      enter(outline.objectScope, { ...method, owner: outline, attributes: new Set<string>() });
    taken.add(selectorOf(method));
  }
}
