// Builds the entities that the library declares.
import { NestedScope } from '../../../analysis/name-table';
import type { Value } from '../../../engine/values';
import type {
  ClassEntity,
  ConstantEntity,
  Entity,
  ModuleEntity,
  Named,
  Namespace,
  Scope,
  VariableEntity,
} from './model';
import { STRING, typeName, type Type } from './types';

export const libraryScope: Scope = new NestedScope('library', 'Zimbu');

export const builtIn = (kind: string, name: string, signature: string, owner?: Namespace): Named => ({
  kind,
  name,
  signature,
  topic: { owner: owner?.fullName ?? 'library', name },
  owner,
  template: [name],
  visibility: 'public',
  attributes: new Set(),
});

export function enter<Declared extends Entity>(scope: Scope, declaration: Declared): Declared {
  scope.add({ name: declaration.name, declaration });
  return declaration;
}

export function builtInModule(name: string, owner?: ModuleEntity): ModuleEntity {
  const fullName = owner ? `${owner.fullName}.${name}` : name;
  const named = builtIn('module', name, `MODULE ${fullName}`, owner);
  return enter(owner?.scope ?? libraryScope, {
    ...named,
    role: 'module',
    fullName,
    scope: new NestedScope('module', fullName),
  });
}

export const builtInConstant = (owner: Namespace, name: string, type: Type, value: Value): ConstantEntity =>
  enter(owner.scope, {
    ...builtIn('constant', name, `${typeName(type)} ${owner.fullName}.${name}`, owner),
    role: 'constant',
    type,
    value,
  });

const PARENTS = {
  Exception: undefined,
  Exit: 'Exception',
  Interrupt: 'Exception',
  Error: 'Exception',
  NilAccess: 'Error',
  BadValue: 'Error',
  OutOfRange: 'BadValue',
  KeyNotFound: 'BadValue',
  ItemNotFound: 'BadValue',
  KeyExists: 'BadValue',
  Arithmetic: 'Error',
  DivideByZero: 'Arithmetic',
  Overflow: 'Arithmetic',
  WrongType: 'Error',
  IOError: 'Error',
  Init: 'Error',
  OutOfMemory: 'Error',
  StackOverflow: 'Error',
} as const;

export type ExceptionName = keyof typeof PARENTS;

const exceptionModule = builtInModule('E');

export const exceptions = {} as Record<ExceptionName, ClassEntity>;

for (const [name, parentName] of Object.entries(PARENTS)) {
  const parent = parentName && exceptions[parentName];
  const fullName = `E.${name}`;
  const entity: ClassEntity = {
    ...builtIn('class', name, `CLASS ${fullName}${parent ? ` EXTENDS ${parent.fullName}` : ''}`, exceptionModule),
    role: 'class',
    kind: 'class',
    fullName,
    scope: new NestedScope('shared scope', fullName),
    objectScope: new NestedScope('object scope', fullName),
    parent,
    interfaces: [],
    supertypes: new Set(parent?.supertypes),
    fields: [],
    methods: [],
  };
  entity.supertypes.add(entity);
  exceptions[name as ExceptionName] = enter(exceptionModule.scope, entity);
}

export const messageField: VariableEntity = {
  ...builtIn('field', '$message', 'string $message', exceptions.Exception),
  role: 'variable',
  storage: 'field',
  type: STRING,
};

export const isException = ({ supertypes }: ClassEntity): boolean => supertypes.has(exceptions.Exception);

export const isBuiltIn = ({ place }: Entity): boolean => place === undefined;
