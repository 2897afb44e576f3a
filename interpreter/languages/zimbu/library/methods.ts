// The methods that a value has because of its type.
import type { Native } from '../../../core/core';
import { callable } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import type { Outcome, Value } from '../../../engine/values';
import { builtIn } from '../names/built-in';
import {
  callTemplate,
  type ClassEntity,
  type EnumEntity,
  type MethodEntity,
  type Namespace,
  type Parameter,
} from '../names/model';
import { BASIC, canBeNil, resultOf, TYPE, typeName, type DictType, type ListType, type Type } from '../names/types';
import { badValue } from '../runtime/exceptions';
import { text } from '../runtime/protocol';
import { classOf, typeValue, type Atom } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { parseQuickly } from '../syntax/parser';
import { isOrdered, listConstructors, listRows, sortRows } from './lists';
import { dictConstructors, dictRows } from './maps';
import { floatRows, intRows } from './numbers';
import { stringRows } from './strings';

// The library's methods are declared in Zimbu's own syntax, and read by its own parser.

/** A signature and its code. A receiver is the first argument. */
export type Row = readonly [signature: string, native: Native];

/** What `T`, `K` and `Self` stand for in the signatures of one type. */
export type Bindings = Readonly<Record<string, Type>>;

const SPECIAL: Bindings = { any: { kind: 'any' }, R: { kind: 'open' }, type: TYPE };

const headers = new Map<string, ast.Method>();

function headerOf(signature: string): ast.Method {
  const keyword = signature.startsWith('NEW(') ? '' : signature.endsWith(')') ? 'PROC' : 'FUNC';
  if (!headers.has(signature))
    headers.set(signature, parseQuickly(`${keyword} ${signature}\n}`).tree.statements[0] as ast.Method);
  return headers.get(signature) as ast.Method;
}

function typeOf({ path: [{ text }], args = [], results = [] }: ast.Type, bindings: Bindings): Type {
  const inner = args.map((each) => typeOf(each, bindings));
  if (text === 'list') return { kind: 'list', item: inner[0] };
  if (text !== 'func' && text !== 'proc') return bindings[text] ?? SPECIAL[text] ?? BASIC.get(text);
  return { kind: 'callback', parameters: inner, result: resultOf(results.map((each) => typeOf(each, bindings))) };
}

export function libraryMethod(
  [signature, native]: Row,
  form: MethodEntity['form'],
  bindings: Bindings = {},
  owner?: Namespace,
): MethodEntity {
  const header = headerOf(signature);
  const name = header.name.text;
  const parameters = header.parameters.map(({ name: { text }, type: written, repeated }): Parameter => {
    const type = typeOf(written, bindings);
    return { name: text, type, repeated, required: canBeNil(type) && written.path[0].text.length > 1 };
  });
  const result = resultOf(header.results.map((each) => typeOf(each, bindings)));
  const listed = parameters
    .map((each) => `${typeName(each.type)}${each.repeated ? ' ...' : ''} ${each.name}`)
    .join(', ');
  const shown = `${name === 'NEW' ? '' : `${header.keyword.text} `}${name}(${listed}) ${typeName(result)}`.trimEnd();
  return {
    ...builtIn('method', name, shown, owner),
    topic: { owner: bindings.Self?.kind ?? owner?.fullName ?? 'library', name: signature },
    template: callTemplate(name, parameters),
    role: 'method',
    form,
    parameters,
    result,
    native: callable(native as () => Outcome),
  };
}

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
      return [['value() int', ({ ordinal }: Atom) => ordinal]];
    case 'object':
      return [['Type() type', (object: Value) => typeValue(classOf(object) as ClassEntity)]];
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
  const toString: Row = ['ToString() string', (value: Value) => text(value, type)];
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
    ['FromString(string name) Self', (name: string) => find(name) ?? entity.values[0]],
    [
      'FromStringOrThrow(string name) Self',
      (name: string) => find(name) ?? badValue(`\`${entity.fullName}\` has no value called \`${showValue(name)}\``),
    ],
  ];
  return rows.map((row) => libraryMethod(row, 'static', { Self: { kind: 'enum', entity } }, entity));
}
