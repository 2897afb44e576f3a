// Partial revelation without static types: what is hidden is hidden by the reference, not by the object.
import { shapeOf } from '../../../../engine/calls';
import { insideKey } from '../../../../engine/mangle';
import { defineClass, type NativeMethods } from '../../../../engine/natives';
import { Instance, type Method, type DebugView, type Task, type Value } from '../../../../engine/values';
import { defaultMethods } from '../default-methods';
import { textOf } from '../requests';
import { check } from './checking';
import { selfType, Type, type Interface, type Signature } from './types';

export class Reference extends Instance {
  constructor(
    readonly target: Value,
    readonly type: Interface,
    /** The module whose client holds it. */
    readonly issuer: Value,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'record', title: `${this.type.name} reference`, fields: { to: this.target } };
  }
}

/** The part of a declared type that says how much of this value is revealed, if it hides anything. */
function revelationIn(type: Value, value: Value): Interface | undefined {
  if (!(type instanceof Type) || !type.interfaces.some(({ flavour }) => flavour === 'partial')) return undefined;
  const fitting = type.interfaces.find((each) => each.matches(value)) ?? type.interfaces[0];
  return fitting.flavour === 'partial' ? fitting : undefined;
}

function* forward({ target, type, issuer }: Reference, selector: string, args: readonly Value[]): Task {
  const signature = type.signatures.get(selector) as Signature;
  const types = yield* signature.types();
  // A module gets the whole of its own object back, when a client passes it as the type that it was given as.
  const given = args.map((each, index) => {
    const isOwn = each instanceof Reference && each.issuer === issuer && index < signature.parameters.length;
    return isOwn && revelationIn(types[index], each) ? each.target : each;
  });
  const result = yield (shapeOf(target).table[insideKey(selector)] as Method)(target, ...given);
  const declared = types[signature.parameters.length];
  if (declared === selfType && result === target) return reference(result, type, issuer);
  const revealed = declared === selfType ? type : revelationIn(declared, result);
  if (!revealed) return result;
  const where = { subject: `the result of \`${selector}\``, written: revealed.name, isTypeParameter: false };
  yield check(result, revealed, where);
  return reference(result, revealed, issuer);
}

/** References to one set of methods share a shape, and so the verdicts of types on it. */
const classes = new Map<string, typeof Reference>();

function classFor({ structure, selectors }: Interface): typeof Reference {
  const known = classes.get(structure);
  if (known) return known;
  const made = class extends Reference {};
  const forwarders = selectors.map((selector): [string, NativeMethods<Reference>[string]] => [
    selector,
    function* (self, ...args): Task {
      return yield* forward(self, selector, args);
    },
  ]);
  const asString = (self: Reference): ReturnType<typeof textOf> => textOf(self.target);
  defineClass(made, 'reference', { ...defaultMethods, asString, ...Object.fromEntries(forwarders) });
  classes.set(structure, made);
  return made;
}

/** The target must have every method of the type. */
export const reference = (target: Value, type: Interface, issuer: Value): Reference =>
  new (classFor(type))(target, type, issuer);
