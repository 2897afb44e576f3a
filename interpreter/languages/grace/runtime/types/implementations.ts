// `implements`, and the types that a definition module declares.
import { shapeOf } from '../../../../engine/calls';
import { defineClass } from '../../../../engine/natives';
import type { Task, Value } from '../../../../engine/values';
import { listed } from '../../../../source/phrases';
import { fail, kinds } from '../exceptions';
import type { Claim } from '../primitives';
import { shown } from '../phrases';
import { check } from './checking';
import { reference } from './references';
import { interfaceMethods } from './type-methods';
import { Interface } from './types';

export function revelation(type: Interface, name: string, innerNames: readonly string[], inner: Value[]): Interface {
  const Revelation = class extends Interface {};
  const getters = Object.fromEntries(innerNames.map((each, index) => [each, (): Value => inner[index]]));
  defineClass(Revelation, 'type', { ...interfaceMethods, ...getters });
  const flavour = type.flavour === 'plain' ? 'partial' : type.flavour;
  return Object.assign(new Revelation(name, type.signatures, flavour), { declared: true });
}

function requireAll(object: Value, type: Interface, written: string, { maker, revealable = [] }: Claim): void {
  const shape = shapeOf(object);
  const lacking = type.lackedBy(shape).filter((selector) => !revealable.includes(selector));
  if (lacking.length === 0) return;
  const declared = shape.layout?.members.map(({ selector, original, visibility }) =>
    visibility === 'private' ? original : selector,
  );
  const hidden = lacking.filter((selector) => declared?.includes(selector));
  fail(
    kinds.TypeError,
    'not-implemented',
    `${maker} says that it implements \`${written}\`, but has no public method ${listed(lacking, 'or')}`,
    hidden.length > 0
      ? `Declare ${listed(hidden, 'and')} \`is public\`.`
      : `Add what is missing, or take it out of \`${written}\`.`,
  );
}

export function* implement(object: Value, types: Value[], claim: Claim): Task {
  for (const [index, type] of types.entries()) {
    const written = claim.written[index];
    if (type instanceof Interface) requireAll(object, type, written, claim);
    else if (claim.revealable) {
      const message = `\`${written}\` is ${shown(type)}, which does not list one set of methods for a module to reveal`;
      fail(kinds.TypeError, 'not-a-definition', message, 'Declare it with `definition module`.');
    } else yield check(object, type, { subject: `the object made by ${claim.maker}`, written, isTypeParameter: false });
  }
  if (!claim.revealable) return object;
  // Where two definitions list one method, the first says what its result reveals.
  const signatures = (types as Interface[]).toReversed().flatMap((type) => [...type.signatures]);
  return reference(object, new Interface(claim.written.join(' & '), new Map(signatures)), object);
}
