import { defineShape } from '../../../engine/natives';
import type { Runtime } from '../../../engine/runtime';
import type { Value } from '../../../engine/values';
import { escaped } from '../syntax/literals';
import { failure } from './exceptions';
import { explain, tooDeep } from './messages';
import { NIL } from './values';

function ruledOut(what: string): Value {
  throw new Error(`The checker should have ruled out this use of ${what}.`);
}

function literal(value: number | string | boolean): string {
  if (typeof value === 'string') return `"${escaped(value)}"`;
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value);
}

export const runtime: Runtime = {
  number: defineShape('number', {}),
  string: defineShape('string', {}),
  boolean: defineShape('bool', {}),
  base: defineShape('object', {}),
  nothing: NIL,
  notUnderstood: (_, selector) => ruledOut(selector),
  uninitialised: ruledOut,
  returnedTwice: ruledOut,
  tooDeep,
  outOfMemory: (explanation) => failure('OutOfMemory', explanation),
  explain,
  raises: 'throws',
  literal,
};
