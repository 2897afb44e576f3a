import { withArticle } from '../../../source/phrases';
import type { ClassEntity, EnumEntity } from './model';

export type ListType = { readonly kind: 'list'; readonly item: Type };
export type DictType = { readonly kind: 'dict'; readonly key: Type; readonly item: Type };
export type CallbackType = { readonly kind: 'callback'; readonly parameters: readonly Type[]; readonly result: Type };
/** An `exact` one, written `X.C`, leaves out the children of the class. */
export type ObjectType = { readonly kind: 'object'; readonly entity: ClassEntity; readonly exact?: boolean };

export type Type =
  | { readonly kind: 'int' | 'float' | 'bool' | 'status' | 'string' | 'nil' | 'type' }
  | { readonly kind: 'any' } // A parameter of the library that takes the text of any value.
  | { readonly kind: 'open' } // In a signature of the library, a type that the arguments settle.
  | { readonly kind: 'unknown' } // The type of code with a reported mistake. It fits everywhere, to avoid cascading errors.
  | ListType
  | DictType
  | CallbackType
  | ObjectType
  | { readonly kind: 'enum'; readonly entity: EnumEntity }
  | { readonly kind: 'results'; readonly types: readonly Type[] }; // What a method gives if not exactly one value.

export const INT: Type = { kind: 'int' };
export const FLOAT: Type = { kind: 'float' };
export const BOOL: Type = { kind: 'bool' };
export const STATUS: Type = { kind: 'status' };
export const STRING: Type = { kind: 'string' };
export const NIL_TYPE: Type = { kind: 'nil' };
export const TYPE: Type = { kind: 'type' };
export const UNKNOWN: Type = { kind: 'unknown' };
export const NOTHING: Type = { kind: 'results', types: [] };

export const BASIC: ReadonlyMap<string, Type> = new Map(
  [INT, FLOAT, BOOL, STATUS, STRING].map((type) => [type.kind, type]),
);

export const resultOf = (types: readonly Type[]): Type =>
  types.length === 1 ? types[0] : types.length === 0 ? NOTHING : { kind: 'results', types };

export const resultsIn = (type: Type): readonly Type[] => (type.kind === 'results' ? type.types : [type]);

export const isNumber = ({ kind }: Type): boolean => kind === 'int' || kind === 'float';

/** Whether it becomes a string by itself where one is wanted. */
export const isTextual = (type: Type): boolean => BASIC.has(type.kind);

export const canBeNil = ({ kind }: Type): boolean => /^(string|list|dict|callback|object|nil)$/.test(kind);

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'list') return [type.item];
  if (type.kind === 'dict') return [type.key, type.item];
  if (type.kind === 'callback') return [...type.parameters, type.result];
  return type.kind === 'results' ? type.types : [];
}

export const mentions = (type: Type, kind: Type['kind']): boolean =>
  type.kind === kind || partsOf(type).some((part) => mentions(part, kind));

export function sameType(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'unknown' || b.kind === 'unknown') return true;
  if (a.kind !== b.kind) return false;
  if ('entity' in a && 'entity' in b) return a.entity === b.entity && 'exact' in a === 'exact' in b;
  const left = partsOf(a);
  const right = partsOf(b);
  return left.length === right.length && left.every((part, index) => sameType(part, right[index]));
}

/** Whether a method with the first result can take the place of one with the second. */
export const canStandFor = (own: Type, theirs: Type): boolean =>
  sameType(own, theirs) ||
  (own.kind === 'object' && theirs.kind === 'object' && own.entity.supertypes.has(theirs.entity));

/** As a program would write it. `nameOf` names a class or an enum. */
export function typeName(type: Type, nameOf = (entity: ClassEntity | EnumEntity): string => entity.fullName): string {
  const all = (types: readonly Type[]): string => types.map((each) => typeName(each, nameOf)).join(', ');
  switch (type.kind) {
    case 'list':
    case 'dict':
      return `${type.kind}<${all(partsOf(type))}>`;
    case 'callback':
      return type.result === NOTHING
        ? `proc<${all(type.parameters)}>`
        : `func<${all(type.parameters)} => ${all([type.result])}>`;
    case 'object':
      return nameOf(type.entity) + (type.exact ? '.C' : '');
    case 'enum':
      return nameOf(type.entity);
    case 'results':
      return all(type.types);
    case 'nil':
      return 'NIL';
    case 'open':
    case 'unknown':
      return '…';
    default:
      return type.kind;
  }
}

/** "an `int`", for a sentence. */
export function aType(type: Type): string {
  if (type.kind === 'nil') return '`NIL`';
  const name = typeName(type);
  return `${withArticle(name).split(' ')[0]} \`${name}\``;
}
