// The library's methods are declared in Zimbu's own syntax, and read by its own parser.
import type { Native } from '../../../core/core';
import { callable } from '../../../engine/natives';
import type { Outcome } from '../../../engine/values';
import { builtIn } from '../names/built-in';
import { callTemplate, type MethodEntity, type Namespace, type Parameter } from '../names/model';
import { BASIC, canBeNil, resultOf, TYPE, typeName, type Type } from '../names/types';
import type * as ast from '../syntax/ast';
import { readFile } from '../syntax/parser';

/** A signature, what the method is for, and its code. A receiver is the first argument. */
export type Row = readonly [signature: string, comment: string, native: Native];

/** What `T`, `K` and `Self` stand for in the signatures of one type. */
export type Bindings = Readonly<Record<string, Type>>;

const SPECIAL: Bindings = { any: { kind: 'any' }, R: { kind: 'open' }, type: TYPE };

const headers = new Map<string, ast.Method>();

function headerOf(signature: string): ast.Method {
  const keyword = signature.startsWith('NEW(') ? '' : signature.endsWith(')') ? 'PROC' : 'FUNC';
  if (!headers.has(signature))
    headers.set(signature, readFile(`${keyword} ${signature}\n}`).tree.statements[0] as ast.Method);
  return headers.get(signature) as ast.Method;
}

function typeOf({ path: [{ text }], args = [], results = [] }: ast.Type, bindings: Bindings): Type {
  const inner = args.map((each) => typeOf(each, bindings));
  if (text === 'list') return { kind: 'list', item: inner[0] };
  if (text !== 'func' && text !== 'proc') return bindings[text] ?? SPECIAL[text] ?? BASIC.get(text);
  return { kind: 'callback', parameters: inner, result: resultOf(results.map((each) => typeOf(each, bindings))) };
}

export function libraryMethod(
  [signature, comment, native]: Row,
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
    ...builtIn('method', name, shown, comment, owner),
    template: callTemplate(name, parameters),
    role: 'method',
    form,
    parameters,
    result,
    native: callable(native as () => Outcome),
  };
}
