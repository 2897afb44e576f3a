// The methods that all objects have, and those that exceptions and enums add.
import type { Field } from '../../../core/core';
import { sender } from '../../../engine/calls';
import { identityHash, type NativeMethods } from '../../../engine/natives';
import { fieldValue, showValue } from '../../../engine/show';
import { world } from '../../../engine/state';
import type { DebugView, Instance, Task, Value } from '../../../engine/values';
import { wrongArgument } from './arguments';
import { aClosure, Closure, composed } from './closures';
import { defineMethodTable, defineMethods, defineStatics } from './defining';
import { CAUSE, exceptions, Failure, initialiseException, libraryField, MESSAGE, qualifiedName } from './exceptions';
import { hashOfText, text } from './protocol';
import { Native, NULL, Null, NULL_TYPE, Type, typeOf, types } from './types';

function hashCode(self: Value): number {
  if (typeof self === 'boolean') return self ? 1231 : 1237;
  if (typeof self !== 'object') return Number.isInteger(self) ? Number(self) | 0 : hashOfText(String(self));
  return identityHash(self);
}

export const objectMethods: NativeMethods<Value> = {
  'toString()': (self) => (typeof self === 'object' ? showValue(self) : String(self)),
  'equals(other)': (self, other) => self === other,
  'is(other)': (self, other) => self === other,
  'hashCode()': hashCode,
  'getClass()': typeOf,
};

const fieldOf = (self: Value, field: Field): Value => fieldValue(self as Instance, field) ?? NULL;

const requestMessage = sender('getMessage/0');

function* exceptionText(self: Value): Task<string> {
  const message = yield requestMessage(self);
  const name = qualifiedName(typeOf(self), self instanceof Failure && self.isJava);
  return message === NULL ? name : `${name}: ${yield* text(message)}`;
}

const exceptionMethods: NativeMethods<Value> = {
  ...objectMethods,
  'toString()': exceptionText,
  'getMessage()': (self) => fieldOf(self, MESSAGE),
  'getCause()': (self) => fieldOf(self, CAUSE),
  *'printStackTrace()'(self) {
    world().write(`${yield* text(self)}\n`, 'error');
    return NULL;
  },
};

export const ENUM_NAME = libraryField('name');

export const ORDINAL: Field = { name: 'ordinal' };

const enumMethods: NativeMethods<Value> = {
  ...objectMethods,
  'toString|name()': (self) => fieldOf(self, ENUM_NAME),
  'ordinal()': (self) => fieldOf(self, ORDINAL),
  'compareTo(other)': (self, other) =>
    typeOf(other) === typeOf(self)
      ? Number(fieldOf(self, ORDINAL)) - Number(fieldOf(other, ORDINAL))
      : wrongArgument(other, 'a value of the same enum', 'compareTo'),
};

/** What a program's own objects start with, by the kind of class. */
export const FOUNDATIONS = {
  object: defineMethodTable('Object', objectMethods),
  exception: defineMethodTable('Exception', exceptionMethods),
  enum: defineMethodTable('Enum', enumMethods),
};

defineMethods(exceptions.Throwable, Failure, exceptionMethods);

for (const type of Object.values(exceptions))
  defineStatics(type, {
    'new(message?, cause?)': (_, message, cause) => initialiseException(new Failure(type), message, cause),
  });

class PlainObject extends Native {
  readonly type = types.Object;

  override debugView(): DebugView {
    return { kind: 'record', title: 'Object', fields: {} };
  }
}

// They are not registered as the methods of the type `Object`, whose values may have any others too.
defineMethods(new Type('Object'), PlainObject, objectMethods);
defineStatics(types.Object, { 'new()': () => new PlainObject() });

defineMethods(NULL_TYPE, Null, {
  'toString()': () => 'null',
  'equals|is(other)': (_, other) => other === NULL,
  'hashCode()': () => 0,
});

defineMethods(types.Class, Type, { ...objectMethods, 'getName|getSimpleName()': (self) => self.name });

defineMethods(types.Closure, Closure, {
  ...objectMethods,
  'call(...)': (self, ...args) => self.call(args),
  'compare(a, b)': (self, a, b) => self.call([a, b]),
  'reversed()': (self) => new Closure((_, a, b) => self.call([b, a]), 2),
  'rightShift(next)': (self, next) => composed(self, aClosure(next, '>>')),
  'leftShift(first)': (self, first) => composed(aClosure(first, '<<'), self),
});
