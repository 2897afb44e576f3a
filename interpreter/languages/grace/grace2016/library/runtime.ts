// The older methods of built-in objects, which answer only requests written in a 2016 file, and that file's blocks.
import { missing, respondsTo, sender, shapeOf } from '../../../../engine/calls';
import { insideKey } from '../../../../engine/keys';
import { callable, defineClass } from '../../../../engine/natives';
import {
  Instance,
  type DebugView,
  type Lambda,
  type Method,
  type Outcome,
  type Task,
  type Value,
} from '../../../../engine/values';
import { counted } from '../../../../source/phrases';
import { addAllToSet, addBindings } from '../../library/maps';
import { factories } from '../../library/native/standard';
import { applySelector, expectBoolean } from '../../runtime/arguments';
import { List, Sequence } from '../../runtime/collections';
import { Dictionary, HashSet } from '../../runtime/maps';
import { checkSize, ExceptionKind, fail, kinds } from '../../runtime/exceptions';
import { elementsOf, isCollection } from '../../runtime/iteration';
import { defaultMethods, identityMethods, patternMethods } from '../../runtime/objects';
import { apply2, equals } from '../../runtime/protocol';
import { Binding, done } from '../../runtime/values';
import { arityOf, selectorOf } from '../../selectors';
import { variadicMethod } from '../variadic';
import { withOlderMethods } from './iterators';

const send = (receiver: Value, selector: string, ...args: Value[]): Outcome => sender(selector)(receiver, ...args);

type Test = (receiver: Value) => boolean;

const having =
  (selector: string): Test =>
  (receiver) =>
    respondsTo(receiver, selector);

const isIterator: Test = (receiver) => respondsTo(receiver, 'hasNext') && respondsTo(receiver, 'next');
const hasElements: Test = (receiver) => isCollection(receiver) || isIterator(receiver);
const isBoolean: Test = (receiver) => typeof receiver === 'boolean';
const isFactory: Test = (receiver) =>
  Object.values(factories).includes(receiver as Instance) && respondsTo(receiver, 'empty');
const isSys: Test = (receiver) => shapeOf(receiver).kind === 'module' && shapeOf(receiver).name === 'sys';
const isMutable: Test = (receiver) => [List, HashSet, Dictionary].some((kind) => receiver instanceof kind);

function* elements(source: Value): Task<Value[]> {
  if (isCollection(source)) return yield* elementsOf(source, 'iterator');
  const found: Value[] = [];
  while (expectBoolean(yield send(source, 'hasNext'), 'the result of `hasNext`')) {
    checkSize(found.push(yield send(source, 'next')), 'collection');
  }
  return found;
}

function* into(source: Value, target: Value): Task {
  const isCopy = source instanceof Dictionary && target instanceof Dictionary;
  if (isCopy) return yield* addBindings(target, source, 'into(_)');
  for (const element of yield* elements(source)) yield send(target, 'add(_)', element);
  return target;
}

function* onto(source: Value, factory: Value): Task {
  // A sequence cannot be added to.
  if (factory === factories.sequence) return new Sequence(yield* elements(source));
  return yield* into(source, yield send(factory, 'empty'));
}

function* reduce(source: Value, result: Value, combine: Value): Task {
  for (const element of yield* elements(source)) result = yield apply2(combine, result, element);
  return result;
}

function* asDictionary(source: Value): Task {
  if (source instanceof Dictionary) return source;
  const bindings = (yield* elements(source)).map((element, offset) => new Binding(offset + 1, element));
  return yield* addBindings(new Dictionary(), new Sequence(bindings), 'asDictionary');
}

function stringHashcode(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 23 + text.charCodeAt(index)) >>> 0;
  return hash;
}

type Native = (receiver: Value, ...args: Value[]) => Outcome | Task;

interface OlderMethod {
  readonly selectors: RegExp;
  readonly answers: Test;
  /** Given the selector that was requested. */
  readonly method: (selector: string) => Native;
}

const row = (selectors: RegExp, answers: Test, native: Native): OlderMethod => ({
  selectors,
  answers,
  method: () => native,
});

const renamed = (selectors: RegExp, today: string, answers: Test = having(today)): OlderMethod =>
  row(selectors, (receiver) => answers(receiver) && respondsTo(receiver, today), sender(today));

/** Makes today's request once for each argument. A block after `ifAbsent` goes with each. */
function forEachArgument(selector: string): Native {
  const one = selector.replace(/^(\w+)(\([_,]+\))?/, '$1(_)');
  return function* (receiver, ...args) {
    const rest = selector.includes('ifAbsent') ? args.splice(-1) : [];
    for (const each of one === 'addFirst(_)' ? args.reverse() : args) yield send(receiver, one, each, ...rest);
    return receiver;
  };
}

const METHODS: readonly OlderMethod[] = [
  row(
    /^==\(_\)$/,
    () => true,
    (self, other) => self === other,
  ),
  row(
    /^≠\(_\)$/,
    () => true,
    function* (self, other) {
      return respondsTo(self, '==(_)') ? !(yield equals(self, other)) : self !== other;
    },
  ),
  renamed(/^andAlso\(_\)$/, '&&(_)', isBoolean),
  renamed(/^orElse\(_\)$/, '||(_)', isBoolean),
  row(/^hashcode$/, having('hash'), (self) => (typeof self === 'string' ? stringHashcode(self) : send(self, 'hash'))),
  renamed(/^\[\]\(_\)$/, 'at(_)', isCollection),
  renamed(/^\[\]:=\(_,_\)$/, 'at(_)put(_)', isCollection),
  renamed(/^iter$/, 'iterator'),
  row(/^iter(ator)?$/, isIterator, (self) => self),
  renamed(/^havemore$/, 'hasNext'),
  renamed(/^match\(_\)$/, 'matches(_)'),
  renamed(/^length$/, 'size', (receiver) => typeof receiver === 'string'),
  renamed(/^truncate$/, 'truncated', (receiver) => typeof receiver === 'number'),
  renamed(/^extend\(_\)$/, 'addAll(_)', isMutable),
  renamed(/^includes\(_\)$/, 'anySatisfy(_)', (receiver) => receiver instanceof HashSet),
  renamed(/^raiseWith\(_,_\)$/, 'raise(_)with(_)'),
  renamed(/^elapsed$/, 'elapsedTime', isSys),
  row(/^onto\(_\)$/, hasElements, onto),
  row(/^into\(_\)$/, hasElements, into),
  row(/^reduce\(_,_\)$/, hasElements, reduce),
  row(/^asList$/, hasElements, function* (self) {
    return new List(yield* elements(self));
  }),
  row(/^asSequence$/, hasElements, function* (self) {
    return new Sequence(yield* elements(self));
  }),
  row(/^asSet$/, hasElements, function* (self) {
    return yield* addAllToSet(new HashSet(), new Sequence(yield* elements(self)));
  }),
  row(/^asDictionary$/, isCollection, asDictionary),
  {
    selectors: /^(add(First|Last)?|remove(Key|Value)?)(\(_(,_)+\)(ifAbsent\(_\))?)?$/,
    answers: isMutable,
    method: forEachArgument,
  },
  row(/^(with(\(_(,_)+\))?|\[\]\(_\))$/, isFactory, (self, ...args) => send(self, 'withAll(_)', new Sequence(args))),
  row(
    /^at\(_\)put\(_\)$/,
    (receiver) => receiver === factories.dictionary,
    (self, key, value) => send(self, 'with(_)', new Binding(key, value)),
  ),
  row(
    /^raise$/,
    (receiver) => receiver instanceof ExceptionKind,
    (self) => send(self, 'raise(_)', ''),
  ),
  row(/^exit$/, isSys, (self) => send(self, 'exit(_)', 0)),
  renamed(/^setSize\(_\)$/, 'size:=(_)', having('moveTo(_)')),
  row(/^setSize\(_,_\)$/, having('size:=(_)'), function* (self, width, height) {
    return send(self, 'size:=(_)', yield send(width, '@(_)', height));
  }),
];

/** A function that makes the request, and falls back on an older method. Undefined if none has this selector. */
export function olderSender(selector: string, isInside: boolean): Method | undefined {
  const request = fallingBack(selector, isInside);
  if (!request || !/^iter(ator)?$/.test(selector)) return request;
  const enriched = callable(function* (receiver: Value): Task {
    return withOlderMethods(yield request(receiver));
  });
  // An object of the program's own may be building a parent, and so must be passed its heir.
  return (receiver, ...args) => (shapeOf(receiver).kind === 'native' ? enriched(receiver) : request(receiver, ...args));
}

function fallingBack(selector: string, isInside: boolean): Method | undefined {
  const candidates = METHODS.filter(({ selectors }) => selectors.test(selector)).map(({ answers, method }) => ({
    answers,
    method: callable(method(selector)),
  }));
  if (candidates.length === 0) return undefined;
  const key = insideKey(selector);
  const arity = arityOf(selector);
  const absent = missing(selector);
  return (receiver, ...args) => {
    const { features, table } = shapeOf(receiver);
    const own = features.get(selector);
    if (own) return (isInside || own.visibility === 'public' ? (table[key] as Method) : absent)(receiver, ...args);
    const older = !variadicMethod(receiver, selector) && candidates.find(({ answers }) => answers(receiver));
    // Type arguments and an heir may follow the request's own arguments.
    return older ? older.method(receiver, ...args.slice(0, arity)) : absent(receiver, ...args);
  };
}

const iteratorSelector = (source: Value): string | undefined =>
  ['iterator', 'iter'].find((selector) => respondsTo(source, selector));

class IteratorLoop extends Instance {
  constructor(readonly source: Value) {
    super();
  }
}

defineClass(IteratorLoop, 'loop', {
  *'do(_)'({ source }: IteratorLoop, action: Value): Task {
    const selector = iteratorSelector(source);
    const iterator = selector ? yield send(source, selector) : source;
    const hasNext = respondsTo(iterator, 'havemore') ? 'havemore' : 'hasNext';
    while (expectBoolean(yield send(iterator, hasNext), `the result of \`${hasNext}\``)) {
      yield send(action, 'apply(_)', yield send(iterator, 'next'));
    }
    return done;
  },
});

/** What `for` requests `do(_)` of. An iterator, or an object that has only an iterator, gets a stand-in. */
export function loopSource(source: Value): Value {
  const hasDo = respondsTo(source, 'do(_)') || variadicMethod(source, 'do(_)');
  return !hasDo && (isIterator(source) || iteratorSelector(source)) ? new IteratorLoop(source) : source;
}

export const list = (values: Value[]): Value => new List(values);

export function parentNotFresh(name: string): never {
  fail(
    kinds.ProgrammingError,
    'parent-not-fresh',
    `\`${name}\` is used as a parent, but its method does not end by making a new object`,
    'Inherit from a class, or from a method whose last line is `object { … }`.',
  );
}

const builders = new WeakMap<Instance, Set<object>>();

/** A class has one set of slots in an object, so it cannot be among its own ancestors. */
export function buildOnce(object: Instance, layout: object, name: string): void {
  const earlier = builders.get(object) ?? new Set<object>();
  if (earlier.has(layout))
    fail(kinds.ProgrammingError, 'parent-not-fresh', `\`${name}\` would be its own ancestor here`);
  builders.set(object, earlier.add(layout));
}

// A block takes this many arguments beyond its parameters, and ignores them.
const MOST_SURPLUS = 12;

class OlderBlock extends Instance {
  constructor(
    readonly body: Lambda,
    readonly guard?: Lambda,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'block', lambda: this.body };
  }
}

function blockClass(arity: number): typeof OlderBlock {
  class BlockOfArity extends OlderBlock {}
  const methods = Array.from({ length: MOST_SURPLUS + 1 }, (_, surplus) => arity + surplus).flatMap((count) => {
    const apply = (self: OlderBlock, ...args: Value[]): Outcome => self.body(self, ...args);
    const matches = (self: OlderBlock, ...args: Value[]): Outcome => self.guard?.(self, ...args) ?? true;
    const isPattern = count === Math.max(arity, 1);
    return [
      [applySelector(count), apply] as const,
      ...(isPattern ? [[selectorOf([{ name: 'matches', arity: count }]), matches] as const] : []),
    ];
  });
  defineClass(BlockOfArity, 'block', {
    ...defaultMethods,
    ...identityMethods,
    ...(arity === 1 && patternMethods),
    ...Object.fromEntries(methods),
    asString: () => (arity === 0 ? 'a block' : `a block with ${counted(arity, 'parameter')}`),
  });
  return BlockOfArity;
}

const blockClasses: (typeof OlderBlock)[] = [];

export const block = (arity: number, body: Lambda, guard?: Lambda): Instance =>
  new (blockClasses[arity] ??= blockClass(arity))(body, guard);
