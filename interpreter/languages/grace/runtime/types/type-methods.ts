import { defineClass, type NativeMethods } from '../../../../engine/natives';
import type { Lambda, Task, Value } from '../../../../engine/values';
import { partsOf } from '../../selectors';
import { expectString, wrongArgument } from '../arguments';
import { Dictionary } from '../collections/keyed';
import { Sequence } from '../collections/sequences';
import { equalityMethods } from '../equality';
import { fail, kinds } from '../exceptions';
import { hashString } from '../hashing';
import { patternMethods } from '../patterns';
import type { SignatureInfo } from '../primitives';
import { equals } from '../requests';
import { conforms } from './conformance';
import { intersection, subtraction, union, variant } from './operators';
import { Interface, Signature, Type, Variant } from './types';

export function interfaceType(infos: readonly SignatureInfo[], unfinished: boolean, types: Lambda): Interface {
  const signatures = new Map<string, Signature>();
  for (const [index, { selector, parameters }] of infos.entries()) {
    const typesOfSignature = function* (): Task<Value[]> {
      return ((yield types(undefined, index)) as Sequence).elements;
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
  '&(_)': intersection,
  '|(_)': variant,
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
  '==(_)': (self, other) => other instanceof Type && self.verdictIndex === other.verdictIndex,
  hash: (self) => hashString(self.structure),
  asString: (self) => titled('type', self),
};

defineClass(Variant, 'type', typeMethods);

export const interfaceMethods: NativeMethods<Interface> = {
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
