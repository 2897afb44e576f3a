import { defineShape } from '../../../engine/natives';
import type { Runtime } from '../../../engine/runtime';
import type { Value } from '../../../engine/values';
import { MAX_CALL_DEPTH } from '../../../source/limits';
import { escaped } from '../syntax/literals';
import { failure } from './exceptions';
import { explain } from './messages';
import { NIL } from './values';

function ruledOut(what: string): Value {
  throw new Error(`The checker should have ruled out this use of ${what}.`);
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
  tooDeep: (routine) =>
    failure('StackOverflow', {
      code: 'too-deep',
      message: `\`${routine}\` is more than ${MAX_CALL_DEPTH.toLocaleString('en')} calls deep`,
      hint: 'A recursion needs a case that returns without calling again, and each call must get closer to it.',
    }),
  outOfMemory: (explanation) => failure('OutOfMemory', explanation),
  explain,
  literal: (value) =>
    typeof value === 'string'
      ? `"${escaped(value)}"`
      : typeof value === 'boolean'
        ? String(value).toUpperCase()
        : String(value),
};
