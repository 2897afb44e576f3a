import type { Site } from '../../../core/core';
import { raise } from '../../../engine/calls';
import { fieldKey } from '../../../engine/keys';
import { tooLarge, withoutBackticks } from '../../../engine/messages';
import { defineClass } from '../../../engine/natives';
import type { Explanation } from '../../../engine/runtime';
import { fieldValue } from '../../../engine/show';
import type { Thrown } from '../../../engine/signals';
import { world } from '../../../engine/state';
import { Instance, type DebugView, type Value } from '../../../engine/values';
import { MAX_ELEMENTS } from '../../../source/limits';
import { exceptions, messageField, type ExceptionName } from '../names/built-in';
import { slotOf, type ClassEntity } from '../names/model';
import { classOf, isA, isExactly, NIL } from './values';

export const messageOf = (exception: Value): Value => fieldValue(exception as Instance, slotOf(messageField)) ?? NIL;

export const setMessage = (exception: Value, message: Value): Value =>
  Object.assign(exception, { [fieldKey(slotOf(messageField))]: message });

/** An object of one of the library's classes. Its message is the same field that a program's own exceptions have. */
export class Exception extends Instance {
  /** Set when the language itself threw it. */
  explanation?: Explanation;
  status = 0;

  constructor(
    readonly entity: ClassEntity,
    message: Value = NIL,
  ) {
    super();
    setMessage(this, message);
  }

  override debugView(): DebugView {
    return { kind: 'record', title: this.entity.fullName, fields: { $message: messageOf(this) } };
  }
}

defineClass(Exception, 'exception', {});

export function failure(name: ExceptionName, explanation: Explanation): Exception {
  return Object.assign(new Exception(exceptions[name], withoutBackticks(explanation.message)), { explanation });
}

export const fail = (name: ExceptionName, explanation: Explanation): never => raise(failure(name, explanation));

export const badValue = (message: string, hint?: string): never =>
  fail('BadValue', { code: 'bad-value', message, hint });

/** `what` is the source of the expression that turned out to be NIL. */
export const nilAccess = (
  what: string,
  hint = 'A string, list, dict or object is `NIL` until it is given a value, such as `NEW()`.',
): never => fail('NilAccess', { code: 'nil-access', message: `${what} is \`NIL\``, hint });

/** Call it before a string or a collection grows to this size. */
export function checkSize(size: number, noun: string): void {
  if (size > MAX_ELEMENTS) fail('OutOfMemory', tooLarge(noun, 'items'));
}

export function cast(value: Value, entity: ClassEntity, exact: boolean): Value {
  if (value === NIL || (exact ? isExactly : isA)(value, entity)) return value;
  return fail('WrongType', {
    code: 'wrong-class',
    message: `this object's class is \`${classOf(value)?.fullName}\`, and here it must be ${exact ? 'exactly ' : ''}\`${entity.fullName}\``,
    hint: `Test it first, with \`ISA ${entity.fullName}${exact ? '.C' : ''}\`.`,
  });
}

export const throwValue = (value: Value): never =>
  raise(typeof value === 'string' ? new Exception(exceptions.Exception, value) : value);

export const exit = (status: number): never =>
  raise(Object.assign(new Exception(exceptions.Exit, `exit code ${status}`), { status }));

/** What is left when `Main` has been thrown out of. An EXIT that nothing caught is no failure. */
export function finishOnExit({ value }: Thrown): Value {
  return value instanceof Exception && value.entity === exceptions.Exit ? world().exit(value.status) : NIL;
}

const origins = new WeakMap<Instance, Site>();

export function caught({ value, trace }: Thrown): Value {
  if (trace[0] && !origins.has(value as Instance)) origins.set(value as Instance, trace[0]);
  return value;
}

export function describeException(exception: Value): string {
  const site = origins.get(exception as Instance);
  const position = site?.source.lines.position(site.span.from);
  const message = messageOf(exception);
  const where = position ? `${site?.source.file} line ${position.line} col ${position.column}: ` : '';
  return `${where}Exception: ${typeof message === 'string' ? message : ''}`;
}
