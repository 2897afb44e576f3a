import { asCheck, bind, callReentrant, constant, operate, shortcut, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { primitives } from '../runtime';

const GIVING_BOOLEAN: readonly core.Operator[] = [
  'identical',
  'not',
  'and',
  'or',
  'less',
  'lessOrEqual',
  'greater',
  'greaterOrEqual',
];

/** An inline comparison gives a boolean, so only its fallback needs checking. Returns undefined for anything else. */
function checkingFallback(
  value: core.Expression | undefined,
  check: (fallback: core.Expression) => core.Expression,
): core.Expression | undefined {
  switch (value?.kind) {
    case 'step':
    case 'statement':
      return checkingFallback(value.body, check);
    case 'bind':
    case 'enter': {
      const body = checkingFallback(value.body, check);
      return body && { ...value, body };
    }
    case 'sequence': {
      const last = checkingFallback(value.items.at(-1), check);
      return last && { ...value, items: value.items.with(-1, last) };
    }
    case 'choice': {
      const givesBoolean = value.arms.every(
        ({ then }) => then.kind === 'operate' && GIVING_BOOLEAN.includes(then.operator),
      );
      return givesBoolean ? { ...value, otherwise: check(value.otherwise) } : undefined;
    }
    default:
      return undefined;
  }
}

/** A JavaScript boolean. */
export function condition(value: core.Expression, role: string, site: core.Site | undefined): core.Expression {
  const check = (unknown: core.Expression): core.Expression =>
    callReentrant(primitives.condition, [unknown, constant(role)], site);
  const general = bind(value, (held) => when(operate('isBoolean', held), held, asCheck(check(held))));
  const fast = checkingFallback(value, check);
  return fast ? shortcut(fast, general) : general;
}
