import { missing, perform, respondsTo, sender } from '../../../engine/calls';
import { insideKey } from '../../../engine/keys';
import type { DebugView, Lambda, MethodTable, Outcome, Task, Value } from '../../../engine/values';
import { counted } from '../../../source/phrases';
import { selectorOf } from '../selectors';
import { wrongArgument } from './arguments';
import { Entry, List } from './collections';
import { chooseMethod, runOverride, type CallSite } from './dispatch';
import { fail } from './exceptions';
import { Native, NULL, types, type Type } from './types';

export class Closure extends Native {
  constructor(
    readonly lambda: Lambda,
    /** Undefined for a method, which takes whatever one of its overloads does. */
    readonly arity: number | undefined,
    /** Whether its one parameter is `it`, which may be left out. */
    private readonly implicit = false,
  ) {
    super();
  }

  get type(): Type {
    return types.Closure;
  }

  call(args: readonly Value[]): Outcome {
    const { arity, lambda } = this;
    if (arity === args.length || arity === undefined) return lambda(0, ...args);
    const [only] = args;
    if (this.implicit && only === undefined) return lambda(0, NULL);
    // A map gives `inject` a total and an entry, which may be taken as a key and a value.
    if (arity === 3 && args.length === 2 && args[1] instanceof Entry)
      return lambda(0, only, args[1].key, args[1].value);
    const parts = only instanceof Entry ? [only.key, only.value] : only instanceof List ? only.items : [];
    if (arity > 1 && parts.length === arity - args.length + 1 && (args.length === 1 || only instanceof Entry))
      return lambda(0, ...parts, ...args.slice(1));
    const hint = this.implicit
      ? 'Without an arrow a closure has one parameter, `it`. Name them for more: `{ a, b -> … }`.'
      : undefined;
    fail(
      'MissingMethodException',
      'wrong-argument-count',
      `this closure takes ${counted(arity, 'argument')}, but is given ${args.length}`,
      hint,
    );
  }

  override debugView(): DebugView {
    return { kind: 'block', lambda: this.lambda, noun: 'a closure' };
  }
}

class MethodValue extends Closure {
  constructor(
    receiver: Value,
    private readonly name: string,
    site?: CallSite,
  ) {
    super((_, ...args) => {
      const choice = site && chooseMethod(receiver, site, args);
      if (choice) return runOverride(receiver, choice, args);
      const selector = selectorOf(name, args.length);
      return ((receiver as unknown as MethodTable)[insideKey(selector)] ?? missing(selector))(receiver, ...args);
    }, undefined);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `the method ${this.name}` };
  }
}

/** The receiver is an object, never a number, string or boolean. A `site` lets the value reach a private method. */
export const methodValue = (receiver: Value, name: string, site?: CallSite): Closure =>
  new MethodValue(receiver, name, site);

export const makeClosure = (lambda: Lambda, arity: number, implicit: boolean): Closure =>
  new Closure(lambda, arity, implicit);

function* callInTurn(first: Closure, next: Closure, args: readonly Value[]): Task {
  return yield next.call([yield first.call(args)]);
}

export const composed = (first: Closure, next: Closure): Closure =>
  new Closure((_, ...args) => perform(callInTurn(first, next, args)), undefined);

export const aClosure = (value: Value, method: string): Closure =>
  value instanceof Closure ? value : wrongArgument(value, 'a closure, such as `{ x -> … }`', method);

const requestComparison = sender('compare/2');

/** Where a closure may compare, so may an object with a method `compare`. */
export const aComparison = (value: Value, method: string): Closure =>
  value instanceof Closure || !respondsTo(value, 'compare/2')
    ? aClosure(value, method)
    : new Closure((_, left, right) => requestComparison(value, left, right), 2);
