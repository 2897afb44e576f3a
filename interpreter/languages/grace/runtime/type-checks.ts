// The checks that annotations and type arguments get as a program runs.
import { perform, respondsTo, sender, shapeOf } from '../../../engine/calls';
import { insideKey } from '../../../engine/keys';
import { defineClass, type NativeMethods } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { Instance, type DebugView, type Method, type Outcome, type Task, type Value } from '../../../engine/values';
import { counted, listed } from '../../../source/phrases';
import type { Annotated, NamedAnnotation } from '.';
import type { Sequence } from './collections';
import { described, fail, kinds, shown } from './exceptions';
import { defaultMethods, matches } from './objects';
import { textOf } from './protocol';
import { fitsStructure } from './structures';
import { Interface, selfType, Type, unknownType, type Signature } from './types';
import { done } from './values';

// A value that lacks more methods than this is plainly of another kind, so listing them would not help.
const MOST_METHODS_LISTED = 5;

function mismatchHint(value: Value, type: Value): string | undefined {
  if (value === done)
    return '`done` is the value of an assignment, a declaration, a `print` or an `if` with no `else`.';
  if (!(type instanceof Interface)) return undefined;
  if (type.name === 'Number' && typeof value === 'string') return '`asNumber` reads a string of digits as a number.';
  if (type.name === 'String') return '`asString` turns any value into a string.';
  const shape = shapeOf(value);
  if (type.name === 'List' && shape.kind === 'native' && /^(sequence|range|lazy collection)$/.test(shape.name))
    return `It is a ${shape.name}, which cannot be changed. \`list(…)\` around it makes a list of its elements.`;
  if (type.name === 'Point' && typeof value === 'number') return 'Two numbers make a point with `@`, as in `40 @ 30`.';
  const lacking = type.lackedBy(shape);
  const hidden = lacking.filter((selector) => shape.features.has(selector));
  if (hidden.length > 0) {
    return `A type counts only public features, and here ${listed(hidden, 'and')} must be declared \`is public\`.`;
  }
  return lacking.length > MOST_METHODS_LISTED ? undefined : `It has no method ${listed(lacking, 'or')}.`;
}

function mismatch(value: Value, type: Value, { subject, written, isTypeParameter }: Annotated): never {
  const isType = type instanceof Type;
  const actual = isTypeParameter ? ` (= \`${isType ? type.name : showValue(type)}\`)` : '';
  const verdict = `${isType ? 'does not have type' : 'does not match'} \`${written}\`${actual}`;
  const message = `${subject} is ${described(value)}, which ${verdict}`;
  fail(kinds.TypeError, 'type-mismatch', message, mismatchHint(value, type));
}

function* checkPattern(value: Value, pattern: Value, where: Annotated): Task {
  if (!respondsTo(pattern, 'matches(_)')) {
    const message = `\`${where.written}\` is ${shown(pattern)}, which is neither a type nor a pattern`;
    fail(
      kinds.TypeError,
      'not-a-pattern',
      message,
      'A class is not a type. Declare one with `type T = interface { … }`.',
    );
  }
  return (yield matches(pattern, value)) ? value : mismatch(value, pattern, where);
}

/** Of all values, only a type has a `cacheIndex`. Reading it is quicker than climbing the prototypes. */
const isType = (value: Value): value is Type => (value as Partial<Type>).cacheIndex !== undefined;

export function check(value: Value, type: Value, where: Annotated): Outcome {
  if (!isType(type)) return perform(checkPattern(value, type, where));
  return type.matches(value) ? value : mismatch(value, type, where);
}

function* fetchAndCheck(value: Value, provider: Value, where: NamedAnnotation): Task {
  return check(value, yield sender(where.selector)(provider), where);
}

/** Checks against the type that `provider` declares under this name. Mostly the type itself is needed only for the message. */
export const checkByName = (value: Value, provider: Value, where: NamedAnnotation): Outcome =>
  where.structure && fitsStructure(value, where.structure) ? value : perform(fetchAndCheck(value, provider, where));

export const hasType = (value: Value, type: Value): boolean => isType(type) && type.matches(value);

export const matchesPattern = (pattern: Value, subject: Value): Outcome =>
  isType(pattern) ? pattern.matches(subject) : matches(pattern, subject);

export function checkTypeArguments(receiver: Value, selector: string, count: number): Value {
  const shape = shapeOf(receiver);
  const feature = shape.features.get(selector);
  const wanted = feature?.typeParameters?.length ?? 0;
  if (shape.kind === 'native' || feature === undefined || wanted === count) return receiver;
  fail(
    kinds.RequestError,
    'type-argument-count',
    `\`${selector}\` requires ${counted(wanted, 'type argument')}, but was given ${count}`,
    'Give one type for each type parameter, or leave the brackets out altogether.',
  );
}

export const typeArgument = (given: Value | Value[] | undefined, index: number): Value =>
  (Array.isArray(given) ? given : (given as Sequence | undefined)?.elements)?.[index] ?? unknownType;

// Partial revelation without static types: what is hidden is hidden by the reference, not by the object.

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
  // When a client passes a reference back to the module that issued it, the module gets the whole object.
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

/** References to one set of methods share a shape, and so share its match cache. */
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
