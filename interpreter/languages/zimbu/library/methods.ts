// The methods that a value has because of its type.
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';
import type { ClassEntity, EnumEntity, MethodEntity } from '../names/model';
import type { DictType, ListType, Type } from '../names/types';
import { badValue } from '../runtime/exceptions';
import { text } from '../runtime/text';
import { classOf, typeValue, type Atom } from '../runtime/values';
import { dictConstructors, dictRows } from './dicts';
import { isOrdered, listConstructors, listRows, sortRows } from './lists';
import { floatRows, intRows } from './numbers';
import { libraryMethod, type Bindings, type Row } from './signatures';
import { stringRows } from './strings';

function rowsOf(type: Type): readonly Row[] {
  switch (type.kind) {
    case 'int':
      return intRows;
    case 'float':
      return floatRows;
    case 'string':
      return stringRows;
    case 'list':
      return isOrdered(type.item) ? [...listRows, ...sortRows] : listRows;
    case 'dict':
      return dictRows;
    case 'enum':
      return [['value() int', 'Its place in the enum, from 0.', ({ ordinal }: Atom) => ordinal]];
    case 'object':
      return [
        [
          'Type() type',
          'The class of the object, for a SWITCH.',
          (object: Value) => typeValue(classOf(object) as ClassEntity),
        ],
      ];
    default:
      return [];
  }
}

const bindingsOf = (type: Type): Bindings => ({
  Self: type,
  ...('item' in type && { T: type.item }),
  ...('key' in type && { K: type.key }),
});

const known = new WeakMap<Type, Map<string, MethodEntity>>();

/** With a name, only the methods of that name, so that a use does not pay for reading every signature. */
export function libraryMethodsOf(type: Type, name?: string): readonly MethodEntity[] {
  const toString: Row = ['ToString() string', 'Its text.', (value: Value) => text(value, type)];
  const made = known.get(type) ?? new Map<string, MethodEntity>();
  known.set(type, made);
  return [...rowsOf(type), toString]
    .filter(([signature]) => name === undefined || signature.startsWith(`${name}(`))
    .map((row) => {
      const method = made.get(row[0]) ?? libraryMethod(row, 'object', bindingsOf(type));
      made.set(row[0], method);
      return method;
    });
}

export const acceptsNil = ({ native, name, parameters }: MethodEntity, receiver: Type): boolean =>
  native !== undefined && receiver.kind !== 'object' && parameters.length === 0 && /^(Size|size|ToString)$/.test(name);

export const collectionConstructors = (type: ListType | DictType): MethodEntity[] =>
  (type.kind === 'list' ? listConstructors(type) : dictConstructors(type)).map((row) =>
    libraryMethod(row, 'static', bindingsOf(type)),
  );

export function enumMethods(entity: EnumEntity): MethodEntity[] {
  const find = (name: string): Value | undefined => entity.values.find((value) => (value as Atom).name === name);
  const rows: Row[] = [
    [
      'FromString(string name) Self',
      'The value with this name, or else the first.',
      (name: string) => find(name) ?? entity.values[0],
    ],
    [
      'FromStringOrThrow(string name) Self',
      'The value with this name. Throws E.BadValue if there is none.',
      (name: string) => find(name) ?? badValue(`\`${entity.fullName}\` has no value called \`${showValue(name)}\``),
    ],
  ];
  return rows.map((row) => libraryMethod(row, 'static', { Self: { kind: 'enum', entity } }, entity));
}
