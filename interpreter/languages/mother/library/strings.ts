import { reversed } from '../../../engine/characters';
import type { DebugView, Instance, Task, Value } from '../../../engine/values';
import { capitalised } from '../../../source/phrases';
import { aCount, aString, aWhole, bounds, isNumeral, parseNumber, position } from '../runtime/arguments';
import { elementsOf, List, Range, walk } from '../runtime/collections';
import { definePrimitiveType, defineMethods, defineStatics } from '../runtime/defining';
import { checkSize, fail, join, shown } from '../runtime/exceptions';
import { format } from '../runtime/formats';
import { objectMethods } from '../runtime/objects';
import { send } from '../runtime/operators';
import { compare, joinedText, text, textOf } from '../runtime/protocol';
import { TextBuffer } from '../runtime/text-buffer';
import { Native, types } from '../runtime/types';
import { iterationMethods } from './collections';
import { stretchOf } from './lists';
import { compiled, replacementOf } from './patterns';

function pattern(source: Value, method: string, whole = false): RegExp {
  const written = aString(source, method);
  try {
    return compiled(written, whole);
  } catch {
    fail(
      'IllegalArgumentException',
      'wrong-argument',
      `\`${method}\` needs a regular expression, and ${shown(written)} is not one`,
      'Put `\\\\` before a symbol that is to stand for itself.',
    );
  }
}

function replaced(self: string, wanted: string | RegExp, replacement: string): string {
  const count = typeof wanted === 'string' ? self.split(wanted).length - 1 : (self.match(wanted)?.length ?? 0);
  checkSize(count * replacement.length, 'string');
  return join(
    typeof wanted === 'string' ? self.replaceAll(wanted, () => replacement) : self.replace(wanted, replacement),
    '',
  );
}

/** As in Java, empty parts at the end are dropped. */
function split(self: string, separator: Value | undefined): List {
  if (separator === undefined) return new List(self.split(/\s+/).filter(Boolean));
  const parts = self.split(pattern(separator, 'split'));
  while (self !== '' && parts.at(-1) === '') parts.pop();
  return new List(parts);
}

/** With a limit, empty parts are kept. One above 0 is the most parts that there may be. */
function splitAtMost(self: string, separator: Value, limit: Value): List {
  const most = aWhole(limit, 'split');
  if (most === 0) return split(self, separator);
  const parts: string[] = [];
  let from = 0;
  for (const { index, 0: found } of self.matchAll(pattern(separator, 'split'))) {
    if (parts.length === most - 1) break;
    if (index + found.length > 0) parts.push(self.slice(from, index));
    from = index + found.length;
  }
  return new List([...parts, self.slice(from)]);
}

/** Java's `compareTo`: how far apart the first characters that differ are, or else the lengths. */
export function difference(left: string, right: string): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++)
    if (left[index] !== right[index]) return left.charCodeAt(index) - right.charCodeAt(index);
  return left.length - right.length;
}

function padding(self: string, width: Value, filler: Value, method: string): string {
  checkSize(aWhole(width, method), 'string');
  return ''.padEnd(Number(width) - self.length, aString(filler, method));
}

/** As in Groovy, they may overlap. */
function occurrences(self: string, part: string): number {
  let count = 0;
  for (let at = self.indexOf(part); at >= 0; at = self.indexOf(part, at + 1)) count++;
  return count;
}

function slice(self: string, range: Range): string {
  const [start, end, isReversed] = stretchOf(range, self.length, 'string');
  const part = self.slice(start, end);
  return isReversed ? part.split('').reverse().join('') : part;
}

const shifted = (self: string, by: number): string =>
  self.slice(0, -1) + String.fromCharCode(self.charCodeAt(self.length - 1) + by);

export const stringShape = definePrimitiveType<string>(types.String, {
  ...objectMethods,
  ...iterationMethods,
  'size|length()': (self) => self.length,
  '.size|length': (self) => self.length,
  'compareTo(other)': compare,
  'charAt|getAt(index)': (self, index) =>
    index instanceof Range ? slice(self, index) : self[position(index, self.length, 'string')],
  'substring(from, to?)': (self, from, to = self.length) => self.slice(...bounds(from, to, self.length, 'string')),
  'take(count)': (self, count) => self.slice(0, aCount(count, 'take')),
  'drop(count)': (self, count) => self.slice(aCount(count, 'drop')),
  'indexOf(part, from?)': (self, part, from = 0) => self.indexOf(aString(part, 'indexOf'), aWhole(from, 'indexOf')),
  'lastIndexOf(part)': (self, part) => self.lastIndexOf(aString(part, 'lastIndexOf')),
  'contains(part)': (self, part) => self.includes(aString(part, 'contains')),
  'startsWith(part)': (self, part) => self.startsWith(aString(part, 'startsWith')),
  'endsWith(part)': (self, part) => self.endsWith(aString(part, 'endsWith')),
  'count(partOrTest)': (self, wanted) =>
    typeof wanted === 'string' && wanted !== ''
      ? occurrences(self, wanted)
      : send(new List(elementsOf(self)), 'count/1', wanted),
  'readLines()': (self) => split(self, '\r?\n'),
  'equalsIgnoreCase(other)': (self, other) => typeof other === 'string' && self.toLowerCase() === other.toLowerCase(),
  'toUpperCase()': (self) => join(self.toUpperCase(), ''),
  'toLowerCase()': (self) => join(self.toLowerCase(), ''),
  'capitalize()': capitalised,
  'trim|strip()': (self) => self.trim(),
  'isBlank()': (self) => self.trim() === '',
  'reverse()': reversed,
  'concat(other)': (self, other) => join(self, aString(other, 'concat')),
  'minus(part)': (self, part) => self.replace(aString(part, '-'), ''),
  'repeat|multiply(times)'(self, times) {
    checkSize(self.length * aCount(times, 'repeat'), 'string');
    return self && self.repeat(Number(times));
  },
  'replace(part, replacement)': (self, part, replacement) =>
    replaced(self, aString(part, 'replace'), aString(replacement, 'replace')),
  'replaceAll(pattern, replacement)': (self, source, replacement) =>
    replaced(self, pattern(source, 'replaceAll'), replacementOf(aString(replacement, 'replaceAll'))),
  'replaceFirst(pattern, replacement)'(self, source, replacement) {
    const everywhere = pattern(source, 'replaceFirst');
    const once = new RegExp(everywhere, everywhere.flags.replace('g', ''));
    return join(self.replace(once, replacementOf(aString(replacement, 'replaceFirst'))), '');
  },
  'compareToIgnoreCase(other)': (self, other) =>
    difference(self.toLowerCase(), aString(other, 'compareToIgnoreCase').toLowerCase()),
  *'formatted(...)'(self, ...values) {
    return yield* format(self, values);
  },
  'split(pattern, limit)': splitAtMost,
  'matches(pattern)': (self, source) => pattern(source, 'matches', true).test(self),
  'split(pattern?)': split,
  'tokenize(separators?)'(self, separators = ' \t\r\n') {
    const [first = '', ...rest] = aString(separators, 'tokenize');
    return new List(
      rest
        .reduce((all, other) => all.replaceAll(other, () => first), self)
        .split(first)
        .filter(Boolean),
    );
  },
  'toCharArray()': (self) => new List(elementsOf(self), 'array'),
  'padLeft(width, filler?)': (self, width, filler = ' ') => padding(self, width, filler, 'padLeft') + self,
  'padRight(width, filler?)': (self, width, filler = ' ') => self + padding(self, width, filler, 'padRight'),
  'center(width, filler?)'(self, width, filler = ' ') {
    const spare = padding(self, width, filler, 'center');
    return spare.slice(0, spare.length >> 1) + self + spare.slice(0, spare.length - (spare.length >> 1));
  },
  'toInteger()': (self) => parseNumber(self, types.int),
  'toLong()': (self) => parseNumber(self, types.long),
  'toDouble|toFloat()': (self) => parseNumber(self, types.double),
  'isInteger()': (self) => isNumeral(self, true),
  'isNumber()': (self) => isNumeral(self, false),
  'next()': (self) => shifted(self, 1),
  'previous()': (self) => shifted(self, -1),
});

defineStatics(types.String, {
  *'new(characters?)'(_, characters = '') {
    return yield* joinedText(walk(characters), '');
  },
  'valueOf(value)': (_, value) => textOf(value),
  *'format(format, ...)'(_, written, ...values) {
    return yield* format(written, values);
  },
  *'join(separator, elements, ...)'(_, separator, elements, ...more) {
    return yield* joinedText(more.length > 0 ? [elements, ...more] : walk(elements), aString(separator, 'join'));
  },
});

const CLASSES = {
  Digit: /^\p{Nd}$/u,
  Letter: /^\p{L}$/u,
  Alphabetic: /^\p{Alphabetic}$/u,
  LetterOrDigit: /^[\p{L}\p{Nd}]$/u,
  UpperCase: /^\p{Lu}$/u,
  LowerCase: /^\p{Ll}$/u,
  Whitespace: /^\s$/,
};

defineStatics(types.Character, {
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([name, members]) => [
      `is${name}(character)`,
      (_: Instance, character: Value) => members.test(aString(character, `is${name}`)),
    ]),
  ),
  'toString(character)': (_, character) => aString(character, 'toString'),
  'getNumericValue(character)': (_, character) =>
    '0123456789abcdefghijklmnopqrstuvwxyz'.indexOf(aString(character, 'getNumericValue').toLowerCase()),
  'toUpperCase(character)': (_, character) => aString(character, 'toUpperCase').toUpperCase(),
  'toLowerCase(character)': (_, character) => aString(character, 'toLowerCase').toLowerCase(),
});

class StringBuilder extends Native {
  readonly type = types.StringBuilder;
  readonly buffer = new TextBuffer();

  override debugView(): DebugView {
    return { kind: 'record', title: 'StringBuilder', fields: { contents: this.buffer.toString() } };
  }
}

function replace(self: StringBuilder, start: number, end: number, inserted: string): StringBuilder {
  checkSize(self.buffer.length - (end - start) + inserted.length, 'string');
  self.buffer.replace(start, end, inserted);
  return self;
}

function* append(self: StringBuilder, value: Value): Task {
  const more = yield* text(value);
  return replace(self, self.buffer.length, self.buffer.length, more);
}

/** As in Java, the end may lie past the last character. */
function splice(self: StringBuilder, from: Value, to: Value, inserted: string): StringBuilder {
  const { length } = self.buffer;
  return replace(self, ...bounds(from, Math.min(aWhole(to, 'StringBuilder'), length), length, 'string'), inserted);
}

function spliceOne(self: StringBuilder, index: Value, inserted: string): StringBuilder {
  const at = position(aCount(index, 'StringBuilder'), self.buffer.length, 'string');
  return replace(self, at, at + 1, inserted);
}

defineMethods(types.StringBuilder, StringBuilder, {
  ...objectMethods,
  'toString()': ({ buffer }) => buffer.toString(),
  'append|leftShift(value)': append,
  'size|length()': ({ buffer }) => buffer.length,
  'isEmpty()': ({ buffer }) => buffer.length === 0,
  'indexOf(part)': ({ buffer }, part) => buffer.toString().indexOf(aString(part, 'indexOf')),
  'substring(from, to?)': ({ buffer }, from, to = buffer.length) =>
    buffer.slice(...bounds(from, to, buffer.length, 'string')),
  'delete(from, to)': (self, from, to) => splice(self, from, to, ''),
  'replace(from, to, text)': (self, from, to, inserted) => splice(self, from, to, aString(inserted, 'replace')),
  'deleteCharAt(index)': (self, index) => spliceOne(self, index, ''),
  'setCharAt(index, character)': (self, index, character) => spliceOne(self, index, aString(character, 'setCharAt')),
  'setLength(length)'(self, length) {
    const size = aCount(length, 'setLength');
    checkSize(size, 'string');
    const kept = Math.min(size, self.buffer.length);
    return replace(self, kept, self.buffer.length, '\0'.repeat(size - kept));
  },
  'charAt(index)'({ buffer }, index) {
    const at = position(index, buffer.length, 'string');
    return buffer.slice(at, at + 1);
  },
  *'insert(index, value)'(self, index, value) {
    const more = yield* text(value);
    const [at] = bounds(index, self.buffer.length, self.buffer.length, 'string');
    return replace(self, at, at, more);
  },
  'reverse()': (self) => replace(self, 0, self.buffer.length, reversed(self.buffer.toString())),
});

defineStatics(types.StringBuilder, {
  *'new(text?)'(_, start = '') {
    return yield* append(new StringBuilder(), start);
  },
});
