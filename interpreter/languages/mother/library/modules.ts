// Input, output, the clock and chance.
import type { Stream } from '../../../engine/host';
import type { NativeMethods } from '../../../engine/natives';
import { world } from '../../../engine/state';
import type { DebugView, Instance, Task, Value } from '../../../engine/values';
import { anInteger, aWhole, isNumeral, parseNumber, wrongArgument } from '../runtime/arguments';
import { defineMethods, defineObject, defineStatics } from '../runtime/defining';
import { fail, shown } from '../runtime/exceptions';
import { format } from '../runtime/formats';
import { fromBigInt, toBigInt } from '../runtime/integers';
import { objectMethods } from '../runtime/objects';
import { text } from '../runtime/protocol';
import { Native, NULL, types, type Type } from '../runtime/types';
import { copyElements } from './java-helpers';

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

defineMethods(types.PrintStream, PrintStream, {
  ...objectMethods,
  ...printing,
  'format(format, ...)': printing['printf(format, ...)'],
});

class Scanner extends Opaque {
  /** What has been read from the input and not yet taken, each line with its ending. */
  pending = '';
  /** One that was given a string reads nothing else. */
  readsInput = true;

  /** Reads lines until the pattern matches what is pending, or the input ends. */
  find(pattern: RegExp): string | undefined {
    for (;;) {
      const found = pattern.exec(this.pending)?.[0];
      const line = found === undefined && this.readsInput ? world().readLine() : null;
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
  'hasNextDouble()': (self) => isNumeral(self.find(TOKEN) ?? '', false),
  'close()': () => NULL,
});

const standardInput = (): Scanner => new Scanner(types.Scanner);

defineStatics(types.Scanner, {
  'new(source)': (_, source) => {
    if (source instanceof Scanner) return source;
    const all = typeof source === 'string' ? source : wrongArgument(source, '`System.in` or a string', 'new Scanner');
    return Object.assign(standardInput(), { pending: all.replace(/[^\n]$/, '$&\n'), readsInput: false });
  },
});

defineStatics(types.System, {
  '.out': () => new PrintStream('output'),
  '.err': () => new PrintStream('error'),
  '.in': () => world().store(standardInput),
  'currentTimeMillis()': () => world().now(),
  'nanoTime()': () => fromBigInt(BigInt(Math.trunc(world().now())) * 1_000_000n),
  'lineSeparator()': () => '\n',
  'arraycopy(source, from, target, to, count)': (_, ...args) => copyElements(args),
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

  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  between(from: number, bound: number): number {
    return from + this.below(bound - from);
  }

  anyInt(): number {
    return this.below(2 ** 32) | 0;
  }

  flip(): boolean {
    return this.next() < 0.5;
  }
}

/** The generator that Java specifies for `java.util.Random`, so that a seed gives Java's numbers. */
class JavaRandom extends Random {
  constructor(private state: bigint) {
    super(undefined);
  }

  private bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count));
  }

  override next(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }

  override below(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.bits(31)) / 2 ** 31);
    return this.unbiased(bound);
  }

  override between(from: number, bound: number): number {
    const size = bound - from;
    return from + ((size & (size - 1)) === 0 ? this.anyInt() & (size - 1) : this.unbiased(size));
  }

  override anyInt(): number {
    return this.bits(32) | 0;
  }

  override flip(): boolean {
    return this.bits(1) === 1;
  }

  private unbiased(bound: number): number {
    for (;;) {
      const drawn = this.bits(31);
      if (bound > 2 ** 31 || drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }
}

const MULTIPLIER = 0x5deece66dn;

export const javaRandom = (seed: Value): Value => new JavaRandom(toBigInt(anInteger(seed, 'new Random')) ^ MULTIPLIER);

defineMethods(types.Random, Random, {
  ...objectMethods,
  'nextInt(from?, bound)'(self, ...args) {
    const from = aWhole(args.at(-2) ?? 0, 'nextInt');
    const bound = aWhole(args[args.length - 1], 'nextInt');
    if (bound <= from) wrongArgument(bound, `a bound above ${from}`, 'nextInt');
    return args.length > 1 ? self.between(from, bound) : self.below(bound);
  },
  'nextInt()': (self) => self.anyInt(),
  'nextDouble()': (self) => self.next(),
  'nextBoolean()': (self) => self.flip(),
});

defineStatics(types.Random, {
  // Small seeds are spread out, or their first numbers would all be near zero.
  'new(seed?)': (_, seed) =>
    new Random(seed === undefined ? seed : Math.imul(aWhole(seed, 'new Random') + 1, 0x9e3779b1) >>> 1),
});
