// Exceptions, how a message shows a value, and the limit on the size of a value.
import type { Site } from '../../../core/core';
import { raise } from '../../../engine/calls';
import { noteConcatenation } from '../../../engine/characters';
import { tooLarge, withoutBackticks } from '../../../engine/messages';
import type { Explanation } from '../../../engine/runtime';
import { showValue } from '../../../engine/show';
import { Instance, type DebugView, type Value } from '../../../engine/values';
import { MAX_ELEMENTS } from '../../../source/limits';

export class ExceptionKind extends Instance {
  /** The root of the hierarchy is its own parent. */
  readonly parent: ExceptionKind;

  constructor(
    readonly name: string,
    parent?: ExceptionKind,
  ) {
    super();
    this.parent = parent ?? this;
  }

  refine(name: string): ExceptionKind {
    return new ExceptionKind(name, this);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.name };
  }
}

export class ExceptionPacket extends Instance {
  /** The calls that it had left when it was first caught, innermost first. */
  trace: readonly Site[] | undefined;
  /** How many of the program's calls lay beneath the one that caught it. The fast mode does not know. */
  callsBeneath = 0;
  /** The receiver that lacked a method, or whose method gave a wrong result. */
  culprit: Value | undefined;

  /** Only a failure of the language's own has an `explanation`. */
  constructor(
    readonly kind: ExceptionKind,
    readonly message: string,
    readonly data: Value = 'no data',
    readonly explanation?: Explanation,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'exception', fields: { exception: this.kind, message: this.message } };
  }
}

const Exception = new ExceptionKind('Exception');
const ProgrammingError = Exception.refine('ProgrammingError');

export const kinds = {
  Exception,
  ProgrammingError,
  EnvironmentException: Exception.refine('EnvironmentException'),
  ResourceException: Exception.refine('ResourceException'),
  UserException: Exception.refine('UserException'),
  SizeUnknown: Exception.refine('SizeUnknown'),
  BoundsError: ProgrammingError.refine('BoundsError'),
  ConcurrentModification: ProgrammingError.refine('ConcurrentModification'),
  IteratorExhausted: ProgrammingError.refine('IteratorExhausted'),
  MatchError: ProgrammingError.refine('MatchError'),
  NoSuchMethod: ProgrammingError.refine('NoSuchMethod'),
  NoSuchObject: ProgrammingError.refine('NoSuchObject'),
  RequestError: ProgrammingError.refine('RequestError'),
  SubobjectResponsibility: ProgrammingError.refine('SubobjectResponsibility'),
  TypeError: ProgrammingError.refine('TypeError'),
  UnimplementedMethod: ProgrammingError.refine('UnimplementedMethod'),
  UninitializedVariable: ProgrammingError.refine('UninitializedVariable'),
} as const;

/** The message goes on from "Kind: ", so it starts in lower case. The hint is whole sentences. */
export const failure = (kind: ExceptionKind, code: string, message: string, hint?: string): ExceptionPacket =>
  new ExceptionPacket(kind, withoutBackticks(message), undefined, { code, message, hint });

export function fail(kind: ExceptionKind, code: string, message: string, hint?: string): never {
  raise(failure(kind, code, message, hint));
}

/** As code, unless it can only be put in words, as "a block" is. */
export function shown(value: Value): string {
  const text = showValue(value);
  return /^an? \p{L}/u.test(text) ? text : `\`${text}\``;
}

/** A value with its kind, where seeing the value alone may not make the kind plain. */
export const described = (value: Value): string =>
  typeof value === 'number' || typeof value === 'string' ? `the ${typeof value} ${shown(value)}` : shown(value);

function failTooLarge(noun: string): never {
  const { code, message, hint } = tooLarge(noun);
  fail(kinds.ResourceException, code, message, hint);
}

/** Call it before a string or collection grows to this size. */
export function checkSize(size: number, noun: string): void {
  if (size > MAX_ELEMENTS) failTooLarge(noun);
}

export const join = (left: string, right: string): string =>
  left.length + right.length > MAX_ELEMENTS ? failTooLarge('string') : left + right;

/** For a string that can only have grown by a small factor, which is safe to make first and measure afterwards. */
export const limited = (text: string): string => (text.length > MAX_ELEMENTS ? failTooLarge('string') : text);

export const concatenate = (left: string, right: string): string => noteConcatenation(left, right, join(left, right));

export const unfinishedCode = (what: string): ExceptionPacket =>
  failure(
    kinds.ProgrammingError,
    'unfinished-code',
    `${what} is unfinished: it has an ellipsis, \`...\`, where something is still to be written`,
  );

export const blaming = (culprit: Value, packet: ExceptionPacket): ExceptionPacket => Object.assign(packet, { culprit });
