// The library as Java's code sees it: each `double` that it is given keeps its type, and some methods differ.
import { perform, sender, shapeOf } from '../../../engine/calls';
import type { Method, Outcome, Task, Value } from '../../../engine/values';
import { outOfBounds, parseNumber, isNumeral } from '../runtime/arguments';
import { elementsOf, List, type MapValue } from '../runtime/collections';
import { asJavaException, exceptions, fail, qualifiedName } from '../runtime/exceptions';
import { toBigInt } from '../runtime/integers';
import { assignedAs, boxed, codeOf } from '../runtime/java-values';
import { send } from '../runtime/operators';
import { text } from '../runtime/protocol';
import { elementType, isCharacterType, type MaybeTypes, type StaticType } from '../runtime/static-types';
import { BoxedDouble, defaultOf, isA, isIntegral, isNumeric, isWhole, types, type Type } from '../runtime/types';
import { selectorOf } from '../selectors';
import { MapView } from './iterators';
import { copyOfRange } from './java-helpers';
import { javaRandom } from './modules';
import { notANumber } from './numbers';
import { difference } from './strings';

interface Call {
  readonly self: Value;
  readonly args: readonly Value[];
  readonly known: MaybeTypes;
  /** Calls the ordinary method, perhaps with other arguments. */
  readonly plain: (args?: readonly Value[]) => Outcome;
}

type Form = (call: Call) => Outcome;

function* changed(outcome: () => Outcome, change: (result: Value) => Value): Task {
  return change(yield outcome());
}

const withResult =
  (change: (result: Value) => Value): Form =>
  ({ plain }) =>
    perform(changed(plain, change));

/** An index never counts from the end. */
const indexed: Form = ({ self, args: [index], plain }) => {
  if (!isWhole(index) || index >= 0) return plain();
  return typeof self === 'string'
    ? outOfBounds(index, self.length, 'string')
    : outOfBounds(index, (self as List).size, 'list');
};

/** A `char[]` is written as the text that it spells. */
const spelling: Form = ({ args, known, plain }) =>
  args[0] instanceof List && elementType(known[0])?.type === types.char && args[0].form === 'array'
    ? plain([(args[0].items as string[]).join('')])
    : plain();

/** An array's elements are not boxed until it is printed, since its static type says what they are. */
const withBoxedElements = (value: Value, known: StaticType | undefined): Value =>
  value instanceof List && known?.args
    ? new List(elementsOf(value).map((each) => withBoxedElements(each, elementType(known))))
    : boxed(value, known);

const parsing =
  (type: Type, bits: number): Form =>
  ({ args, plain }) => {
    const [digits] = args;
    if (typeof digits !== 'string' || args.length > 1) return plain();
    const number = digits === digits.trim() && isNumeral(digits, true) ? parseNumber(digits, type) : NaN;
    return isIntegral(number) && BigInt.asIntN(bits, toBigInt(number)) === toBigInt(number)
      ? number
      : notANumber(digits);
  };

const ofStack: Form = ({ self, plain }) =>
  self instanceof List && self.form === 'list' && self.size === 0
    ? fail('EmptyStackException', 'no-such-element', 'this stack is empty', 'Test it first with `isEmpty()`.')
    : plain();

/** These cannot change their size, as arrays cannot, but are equal if their elements are. */
const fixedLists = new WeakSet<List>();

function fixedList(items: Value[]): List {
  const list = new List(items, 'array');
  fixedLists.add(list);
  return list;
}

const asArray = (list: Value): Value => new List(elementsOf(list), 'array');
const fillerOf = (known: MaybeTypes): Value | undefined => known[0]?.args && defaultOf(elementType(known[0])?.type);

const viewOf =
  (part: MapView['part']): Form =>
  ({ self }) =>
    new MapView(self as MapValue, part);

/** An exception that is made from another alone has the whole text of that one as its message. */
function* newException({ args, plain }: Call): Task {
  const wraps = args.length === 1 && isA(args[0], exceptions.Throwable);
  const given = wraps ? [yield* text(args[0]), args[0]] : args;
  return asJavaException(yield plain(given));
}

/** Each key lists some classes, and after a dot some of their methods. */
const FORMS: Readonly<Record<string, Form>> = {
  'the library,PrintStream,StringBuilder,String.print,println,append,valueOf': spelling,
  'List.get,set': indexed,
  'List.remove': (call) =>
    call.known[0]?.type === types.Integer || call.known[0]?.type === types.Long
      ? send(call.self, 'removeElement/1', call.args[0])
      : indexed(call),
  'List.pop,peek': ofStack,
  'List.equals': ({ self, args, plain }) =>
    self instanceof List && self.form === 'array' && !fixedLists.has(self) ? self === args[0] : plain(),
  // Neither can change its size, so an attempt fails and is never lost on a copy.
  'List.of,subList': withResult((list) => fixedList(elementsOf(list))),
  'Set.equals': ({ self, args, plain }) => (args[0] instanceof MapView ? send(args[0], 'equals/1', self) : plain()),
  'Map.keySet': viewOf('keySet'),
  'Map.values': viewOf('values'),
  'Map.entrySet': viewOf('entrySet'),
  'Map.of': withResult((map) => Object.assign(map, { isJava: true })),
  'String.charAt': indexed,
  'String.split': withResult(asArray),
  'String.compareTo': ({ self, args, plain }) =>
    typeof args[0] === 'string' ? difference(self as string, args[0]) : plain(),
  'String.join': ({ args, plain }) => (args.length === 2 && typeof args[1] === 'string' ? args[1] : plain()),
  'StringBuilder.new': ({ args, plain }) => plain(isWhole(args[0]) ? [] : args),
  'Integer.parseInt,valueOf': parsing(types.int, 32),
  'Long.parseLong,valueOf': parsing(types.long, 64),
  'Double.toString': ({ args, plain }) => plain([boxed(args[0], types.double.asDeclared)]),
  'Number.equals': ({ self, args, plain }) => self instanceof BoxedDouble === args[0] instanceof BoxedDouble && plain(),
  'Math.min,max,pow,sqrt': ({ args, known, plain }) =>
    plain(args.map((each, index) => (isCharacterType(known[index]?.type) ? codeOf(each) : each))),
  'Math.abs': ({ args, known, plain }) => (args[0] === -(2 ** 31) && known[0]?.type === types.int ? args[0] : plain()),
  'Arrays.toString,deepToString': ({ args, known, plain }) => plain([withBoxedElements(args[0], known[0])]),
  'Arrays.asList': ({ args, known }) => {
    const [only] = args;
    const isArray =
      args.length === 1 && only instanceof List && only.form === 'array' && !elementType(known[0])?.type.isPrimitive;
    return fixedList(isArray ? only.items : [...args]);
  },
  'Arrays.fill': ({ args, known, plain }) =>
    plain([args[0], assignedAs(args[1], known[1], elementType(known[0])?.type ?? types.Object)]),
  'Arrays.copyOf': ({ args, known }) => copyOfRange(args[0], 0, args[1], fillerOf(known)),
  'Arrays.copyOfRange': ({ args, known }) => copyOfRange(args[0], args[1], args[2], fillerOf(known)),
  'Random.new': ({ args, plain }) => (args.length > 0 ? javaRandom(args[0]) : plain()),
  'Class.getName': ({ self }) => {
    const type = self as Type;
    return qualifiedName(type, exceptions[type.name] === type || type.accepts !== undefined);
  },
  [`${Object.keys(exceptions).join()}.new`]: (call) => perform(newException(call)),
};

/** One call in Java's code, as far as it is known before the run. */
export interface LibraryCall {
  readonly name: string;
  readonly selector: string;
  /** By the name of the receiver's class. */
  readonly forms: ReadonlyMap<string, Form>;
  readonly receiver: StaticType | undefined;
  readonly send: Method;
  /** Whether its forms differ from the ordinary methods only for a negative index. */
  readonly isIndexed: boolean;
}

export function libraryCall(name: string, arity: number, receiver?: Type): LibraryCall {
  const forms = Object.entries(FORMS).flatMap(([key, form]) => {
    const [owners, names] = key.split('.').map((part) => part.split(','));
    return names.includes(name) ? owners.map((owner) => [owner, form] as const) : [];
  });
  const selector = selectorOf(name, arity);
  const isIndexed = arity > 0 && forms.every(([, form]) => form === indexed);
  return { name, selector, forms: new Map(forms), receiver: receiver?.asDeclared, send: sender(selector), isIndexed };
}

export function sendAsJava(
  receiver: Value,
  call: LibraryCall,
  given: readonly Value[],
  known: MaybeTypes = [],
): Outcome {
  const self = isNumeric(receiver) ? boxed(receiver, call.receiver) : receiver;
  const args = given.map((value, index) => boxed(value, known[index]));
  const shape = shapeOf(self);
  const form = shape.kind === 'native' && shape.features.has(call.selector) ? call.forms.get(shape.name) : undefined;
  if (!form) return call.send(self, ...args);
  return form({
    self,
    args,
    known,
    plain: (others = args) =>
      others.length === args.length
        ? call.send(self, ...others)
        : send(self, selectorOf(call.name, others.length), ...others),
  });
}
