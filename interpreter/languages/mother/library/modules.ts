// Input, output, the clock and chance.
import type { Stream } from '../../../engine/host';
import type { NativeMethods } from '../../../engine/natives';
import { world } from '../../../engine/state';
import type { DebugView, Instance, Task, Value } from '../../../engine/values';
import { aWhole, isNumeral, parseNumber, wrongArgument } from '../runtime/arguments';
import { List } from '../runtime/collections';
import { defineMethods, defineObject, defineStatics } from '../runtime/defining';
import { fail, shown } from '../runtime/exceptions';
import { format } from '../runtime/formats';
import { objectMethods } from '../runtime/objects';
import { send } from '../runtime/operators';
import { equals, text, textOf } from '../runtime/protocol';
import { Native, NULL, types, type Type } from '../runtime/types';
import { selectorOf } from '../selectors';

/** An object of the library whose insides are not the student's concern. */
class Opaque extends Native {
  constructor(readonly type: Type) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.type.name };
  }
}

class PrintStream extends Opaque {
  constructor(readonly stream: Stream) {
    super(types.PrintStream);
  }
}

function write(target: Instance, written: string): Value {
  world().write(written, target instanceof PrintStream ? target.stream : 'output');
  return NULL;
}

const printing: NativeMethods<Instance> = {
  *'print(value)'(self, value) {
    return write(self, yield* text(value));
  },
  *'println(value?)'(self, value = '') {
    return write(self, `${yield* text(value)}\n`);
  },
  *'printf(format, ...)'(self, pattern, ...values) {
    return write(self, yield* format(pattern, values));
  },
};

/** The methods that need no receiver. */
export const globals = defineObject('the library', {
  ...printing,
  *'sprintf(format, ...)'(_, pattern, ...values) {
    return yield* format(pattern, values);
  },
  *'readLine(prompt?)'(self, prompt = ''): Task {
    write(self, yield* text(prompt));
    return world().readLine() ?? NULL;
  },
});

defineMethods(types.PrintStream, PrintStream, { ...objectMethods, ...printing });

class Scanner extends Opaque {
  /** What has been read from the input and not yet taken, each line with its ending. */
  pending = '';

  /** Reads lines until the pattern matches what is pending, or the input ends. */
  find(pattern: RegExp): string | undefined {
    for (;;) {
      const found = pattern.exec(this.pending)?.[0];
      const line = found === undefined ? world().readLine() : null;
      if (line === null) return found;
      this.pending += `${line}\n`;
    }
  }

  take(pattern: RegExp, whole?: boolean): string {
    const found =
      this.find(pattern) ??
      fail(
        'NoSuchElementException',
        'no-such-element',
        'there is no more input',
        'Test first with `hasNext()` or `hasNextLine()`.',
      );
    if (whole !== undefined && !isNumeral(found, whole))
      fail(
        'InputMismatchException',
        'not-a-number',
        `the input ${shown(found.trim())} is not ${whole ? 'a whole number' : 'a number'}`,
      );
    this.pending = this.pending.slice(found.length);
    return found;
  }
}

const LINE = /^[^\n]*\n/;
const TOKEN = /^\s*\S+/;

defineMethods(types.Scanner, Scanner, {
  ...objectMethods,
  'nextLine()': (self) => self.take(LINE).slice(0, -1),
  'next()': (self) => self.take(TOKEN).trim(),
  'nextInt|nextLong()': (self) => parseNumber(self.take(TOKEN, true), types.long),
  'nextDouble()': (self) => Number(self.take(TOKEN, false)),
  'hasNextLine()': (self) => self.find(LINE) !== undefined,
  'hasNext()': (self) => self.find(TOKEN) !== undefined,
  'hasNextInt()': (self) => isNumeral(self.find(TOKEN) ?? '', true),
  'close()': () => NULL,
});

const standardInput = (): Scanner => new Scanner(types.Scanner);

defineStatics(types.Scanner, {
  'new(source)': (_, source) =>
    source instanceof Scanner ? source : wrongArgument(source, '`System.in`', 'new Scanner'),
});

defineStatics(types.System, {
  '.out': () => new PrintStream('output'),
  '.err': () => new PrintStream('error'),
  '.in': () => world().store(standardInput),
  'currentTimeMillis()': () => world().now(),
  'exit(status)': (_, status) => world().exit(aWhole(status, 'exit')),
});

class Random extends Opaque {
  constructor(private seed: number | undefined) {
    super(types.Random);
  }

  /** With a seed, this is Park and Miller's generator, so that the same seed gives the same numbers. */
  next(): number {
    if (this.seed === undefined) return world().random();
    const modulus = 2 ** 31 - 1;
    this.seed = ((this.seed % modulus || 1) * 48271) % modulus;
    return this.seed / modulus;
  }
}

defineMethods(types.Random, Random, {
  ...objectMethods,
  'nextInt(from?, bound)'(self, ...args) {
    const from = aWhole(args.at(-2) ?? 0, 'nextInt');
    const bound = aWhole(args[args.length - 1], 'nextInt');
    if (bound <= from) wrongArgument(bound, `a bound above ${from}`, 'nextInt');
    return from + Math.floor(self.next() * (bound - from));
  },
  'nextDouble()': (self) => self.next(),
  'nextBoolean()': (self) => self.next() < 0.5,
});

defineStatics(types.Random, {
  // Small seeds are spread out, or their first numbers would all be near zero.
  'new(seed?)': (_, seed) =>
    new Random(seed === undefined ? seed : Math.imul(aWhole(seed, 'new Random') + 1, 0x9e3779b1) >>> 1),
});

// Java's helper classes, which here pass the work on to the lists' own methods.

const itemsOf = (list: Value, method: string): Value[] =>
  list instanceof List ? list.items : wrongArgument(list, 'a list', method);

const passedOn =
  (name: string) =>
  (_: Value, list: Value, ...args: Value[]) =>
    send(list, selectorOf(name, args.length), ...args);

defineStatics(types.Collections, {
  'sort(list, by?)': passedOn('sort'),
  'shuffle(list)': passedOn('shuffle'),
  'swap(list, i, j)': passedOn('swap'),
  'min(list)': passedOn('min'),
  'max(list)': passedOn('max'),
  'reverse(list)'(_, list) {
    itemsOf(list, 'reverse').reverse();
    return NULL;
  },
});

defineStatics(types.Arrays, {
  'sort(array)': passedOn('sort'),
  'toString|deepToString(array)': (_, array) => textOf(array),
  'equals(a, b)': (_, left, right) => equals(left, right),
  'asList(...)': (_, ...elements) => new List(elements),
  'fill(array, value)'(_, array, value) {
    itemsOf(array, 'fill').fill(value);
    return NULL;
  },
});
