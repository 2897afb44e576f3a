import { shapeOf } from '../../../engine/calls';
import { defineClass, type NativeMethods } from '../../../engine/natives';
import { world } from '../../../engine/state';
import type { Lambda, Task, Value } from '../../../engine/values';
import { listed } from '../../../source/phrases';
import type { Claim, SignatureInfo } from '../runtime';
import { expectString, wrongArgument } from '../runtime/arguments';
import { Sequence } from '../runtime/collections';
import { Dictionary } from '../runtime/maps';
import { fail, kinds, shown } from '../runtime/exceptions';
import { equalityMethods, patternMethods } from '../runtime/objects';
import { equals, hashString } from '../runtime/protocol';
import { check, reference } from '../runtime/type-checks';
import {
  conforms,
  Interface,
  intersection,
  Signature,
  subtraction,
  Type,
  union,
  Variant,
  variant,
} from '../runtime/types';
import { partsOf } from '../selectors';

/** An annotation or a case is evaluated each time that it is checked, and combining two types is slow. */
function memoised(combine: (left: Type, right: Value) => Value): (left: Type, right: Value) => Value {
  const table = (): WeakMap<Type, WeakMap<Type, Value>> => new WeakMap();
  return (left, right) => {
    if (!(right instanceof Type)) return combine(left, right);
    const results = world().store(table);
    let withLeft = results.get(left);
    if (!withLeft) results.set(left, (withLeft = new WeakMap()));
    if (!withLeft.has(right)) withLeft.set(right, combine(left, right));
    return withLeft.get(right) as Value;
  };
}

export function interfaceType(infos: readonly SignatureInfo[], unfinished: boolean, typeAt: Lambda): Interface {
  const signatures = new Map<string, Signature>();
  for (const { selector, parameters, types } of infos) {
    const typesOfSignature = function* (): Task<Value[]> {
      const values: Value[] = [];
      for (const index of types) values.push(yield typeAt(undefined, index));
      return values;
    };
    signatures.set(selector, new Signature(selector, parameters, typesOfSignature));
  }
  const body = [...signatures.keys(), ...(unfinished ? ['...'] : [])].join('; ');
  return new Interface(`interface { ${body} }`, signatures, unfinished ? 'unfinished' : 'plain');
}

const expectType = (value: Value, selector: string): Type =>
  value instanceof Type ? value : wrongArgument(value, selector, 'a type');

/** An interface literal that no declaration has named is already spelt out by its name. */
const titled = (title: string, { name }: Type): string => (name.startsWith('interface {') ? name : `${title} ${name}`);

const typeMethods: NativeMethods<Type> = {
  ...equalityMethods,
  ...patternMethods,
  name: (self) => self.name,
  isType: () => true,
  isNone: (self) => self.isNone,
  isInterface: (self) => self instanceof Interface,
  interfaces: (self) => new Sequence([...self.interfaces]),
  subject: (self) => self,
  'matches(_)': (self, subject) => self.matches(subject),
  '&(_)': memoised(intersection),
  '|(_)': memoised(variant),
  '+(_)': (self, other) => union(self, expectType(other, '+(_)')),
  '-(_)': subtraction,
  *'<:(_)'(self, other) {
    return yield* conforms(self, expectType(other, '<:(_)'));
  },
  *':>(_)'(self, other) {
    return yield* conforms(expectType(other, ':>(_)'), self);
  },
  *':=:(_)'(self, other) {
    const type = expectType(other, ':=:(_)');
    return (yield* conforms(self, type)) && (yield* conforms(type, self));
  },
  '==(_)': (self, other) => other instanceof Type && self.cacheIndex === other.cacheIndex,
  hash: (self) => hashString(self.structure),
  asString: (self) => titled('type', self),
};

defineClass(Variant, 'type', typeMethods);

const interfaceMethods: NativeMethods<Interface> = {
  ...typeMethods,
  methodNames: (self) => new Sequence(self.selectors),
  methods(self) {
    const methods = new Dictionary();
    for (const [selector, signature] of self.signatures) methods.table.store(selector, signature);
    return methods;
  },
  'methodAt(_)'(self, name) {
    const selector = expectString(name, 'methodAt(_)');
    const message = `the type \`${self.name}\` does not have a method \`${selector}\``;
    const hint = '`methodNames` lists those that it has.';
    return self.signatures.get(selector) ?? fail(kinds.NoSuchObject, 'no-such-signature', message, hint);
  },
  asDebugString: (self) => titled('interface', self),
};

defineClass(Interface, 'type', interfaceMethods);

function* parameterTypes(signature: Signature): Task {
  return new Sequence((yield* signature.types()).slice(0, -1));
}

function* resultType(signature: Signature): Task {
  return (yield* signature.types())[signature.parameters.length];
}

defineClass(Signature, 'signature', {
  ...equalityMethods,
  name: (self) => self.selector,
  numericName: (self) =>
    partsOf(self.selector)
      .map(({ name, arity }) => (arity === 0 ? name : `${name}(${arity})`))
      .join(''),
  parameterNames: (self) =>
    new Sequence(self.parameters.map((name, index) => (name === '_' ? `__${index + 1}` : name))),
  parameterTypes,
  arguments: parameterTypes,
  returnType: resultType,
  result: resultType,
  *'==(_)'(self, other) {
    if (!(other instanceof Signature) || self.selector !== other.selector) return false;
    return yield equals(new Sequence(yield* self.types()), new Sequence(yield* other.types()));
  },
  hash: (self) => hashString(self.selector),
  asString: (self) => self.selector,
});

// `implements`, and the types that a definition module declares.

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
