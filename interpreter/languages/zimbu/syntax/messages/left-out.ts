// What the real Zimbu has and this one does not. Each is refused by name.
import type { Diagnostic } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Token } from '../tokens';

export const leftOut = (span: Span, what: string, hint?: string): Diagnostic =>
  error('left-out', span, `${what} is not in this playground's Zimbu.`, hint);

const INSTEAD: Readonly<Record<string, string>> = {
  BITS: 'Use a class with a field for each part.',
  USE: 'Pass the value as a parameter. A lambda needs no `USE` here, and a FOR loop declares its own variable.',
  DEFER: 'Put the call in the `FINALLY` of a `TRY`.',
  STATIC: 'Declare the variable outside the method: in the file, a module or a `SHARED` section.',
  IFNIL: 'Test for `NIL` before the call, or call with `?.`.',
};

export const leftOutKeyword = (token: Token): Diagnostic => leftOut(token, `\`${token.kind}\``, INSTEAD[token.kind]);

const TYPES: readonly (readonly [RegExp, string])[] = [
  [
    /^(u?int(8|16|32|64)|nat(8|16|32|64)?|byte|float(32|64|80|128)|fixed\d+)$/,
    'It has no sized numbers: use `int` or `float`.',
  ],
  [/^tuple$/, 'A FUNC can return several values, and a class can hold them.'],
  [/^array$/, 'Use a `list`.'],
  [/^(set|multiSet|multiDict|sortedList)$/, 'Use a `dict` or a `list`.'],
  [/^(varString|byteString|varByteString)$/, 'Use a `string`, and add to it with `..=`.'],
  [/^dyn$/, 'Give the variable one type, or use an interface.'],
  [/^(thread|pipe|lock|cond|evalThread)$/, 'It has no threads.'],
];

export function leftOutType(name: string, span: Span): Diagnostic | undefined {
  const found = TYPES.find(([pattern]) => pattern.test(name));
  return found && leftOut(span, `The type \`${name}\``, found[1]);
}

const MODULES = /^(THREAD|SYS|TIME|ARG|HTTP|ZUT|ZWT|LOG|RPC|SORT|CHECK|GC|PROTO|INFO|CTX|Z)$/;

export const leftOutModule = (name: string, span: Span): Diagnostic | undefined =>
  MODULES.test(name) ? leftOut(span, `The module \`${name}\``, 'It has `IO`, `E` and `T`.') : undefined;
