import type { Field } from '../../../core/core';
import { raise } from '../../../engine/calls';
import { fieldKey } from '../../../engine/keys';
import { tooLarge, withoutBackticks } from '../../../engine/messages';
import type { Explanation } from '../../../engine/runtime';
import { fieldValue, showValue } from '../../../engine/show';
import type { DebugView, Instance, Value } from '../../../engine/values';
import { MAX_ELEMENTS } from '../../../source/limits';
import { withArticle } from '../../../source/phrases';
import { Native, NULL, Type, typeOf, types } from './types';

const FAMILY = {
  Throwable: 'Exception Error',
  Error: 'AssertionError StackOverflowError OutOfMemoryError',
  Exception: 'RuntimeException IOException',
  RuntimeException:
    'ArithmeticException ClassCastException ConcurrentModificationException IllegalArgumentException IllegalStateException ' +
    'IndexOutOfBoundsException MissingMethodException MissingPropertyException NoSuchElementException NullPointerException ' +
    'UnsupportedOperationException EmptyStackException NegativeArraySizeException',
  IllegalArgumentException: 'NumberFormatException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException',
  NoSuchElementException: 'InputMismatchException',
};

export const exceptions: Record<string, Type> = { Throwable: new Type('Throwable', [types.Object]) };
for (const [parent, heirs] of Object.entries(FAMILY))
  for (const name of heirs.split(' ')) exceptions[name] = new Type(name, [exceptions[parent]]);

/** A field that the library gives to objects of a program's own classes. */
export const libraryField = (name: string): Field => ({
  name,
  declaration: { kind: 'field', signature: name, template: [name] },
});

export const MESSAGE = libraryField('message');

export const CAUSE: Field = { name: 'cause' };

/** The library's exceptions keep their parts where a program's own do, so that one set of methods serves both. */
export function initialiseException(exception: Instance, message: Value = NULL, cause: Value = NULL): Instance {
  const isCause = typeOf(message).ancestors.has(exceptions.Throwable);
  const text = isCause ? fieldValue(message as Instance, MESSAGE) : message;
  const reason = isCause ? message : cause;
  return Object.assign(exception, { [fieldKey(MESSAGE)]: text, [fieldKey(CAUSE)]: reason });
}

export class Failure extends Native {
  /** Whether Java's code has made or caught it. It then has Java's name and words. */
  isJava = false;

  /** Only a failure of the language's own has an `explanation`. */
  constructor(
    readonly type: Type,
    readonly explanation?: Explanation,
    readonly javaMessage?: string,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'record', title: this.type.name, fields: { message: fieldValue(this, MESSAGE) ?? NULL } };
  }
}

/** The message goes on from "Kind: ", so it starts in lower case. A program reads it without the backticks. */
export const failure = (kind: string, code: string, message: string, hint?: string, inJava?: string): Instance =>
  initialiseException(new Failure(exceptions[kind], { code, message, hint }, inJava), withoutBackticks(message));

export function fail(kind: string, code: string, message: string, hint?: string, inJava?: string): never {
  raise(failure(kind, code, message, hint, inJava));
}

const OF_COLLECTIONS = /^(ConcurrentModification|NoSuchElement|InputMismatch|EmptyStack)/;

/** The name of a class with its package, as Java gives it. */
export function qualifiedName({ name, binaryName }: Type, isOfLibrary: boolean): string {
  if (!isOfLibrary) return binaryName ?? name;
  return `java.${OF_COLLECTIONS.test(name) ? 'util' : name === 'IOException' ? 'io' : 'lang'}.${name}`;
}

/** Gives an exception of the library the message that Java's has. */
export function asJavaException(exception: Value): Value {
  if (!(exception instanceof Failure) || exception.isJava) return exception;
  const { explanation, javaMessage, type } = exception;
  const hasNoMessage = OF_COLLECTIONS.test(type.name) || type === exceptions.UnsupportedOperationException;
  exception.isJava = true;
  return explanation && (javaMessage || hasNoMessage) ? initialiseException(exception, javaMessage) : exception;
}

export const shown = (value: Value): string => `\`${showValue(value).replaceAll('`', "'")}\``;

/** A value with its class. */
export function described(value: Value): string {
  const { name } = typeOf(value);
  if (value === NULL) return '`null`';
  if (typeOf(value) === types.Closure) return showValue(value);
  const text = showValue(value);
  if (text === name) return withArticle(name);
  return text.startsWith(name) ? shown(value) : `the ${name} ${shown(value)}`;
}

/** Call it before a string or collection grows to this size. */
export function checkSize(size: number, noun: string): void {
  if (size <= MAX_ELEMENTS) return;
  const { code, message, hint } = tooLarge(noun);
  fail('OutOfMemoryError', code, message, hint);
}

export function join(left: string, right: string): string {
  checkSize(left.length + right.length, 'string');
  return left + right;
}
