import { writerOf } from '../selectors';
import type * as ast from './ast';

/** The methods that a line of an interface stands for. */
export function methodsIn(signature: ast.Signature): ast.Signature[] {
  const { access, parts, result: type } = signature;
  if (!access) return [signature];
  const [{ name }] = parts;
  const reader = { ...signature, access: undefined };
  const parameters = [{ span: name.span, name: { text: '_', span: name.span }, type }];
  const writer = {
    ...reader,
    selector: writerOf(name.text),
    parts: [{ name: { ...name, text: `${name.text}:=` }, parameters }],
    result: undefined,
  };
  return access === 'readwrite' ? [reader, writer] : [writer];
}
