import { perform } from '../../../engine/calls';
import {
  characterAt,
  compareStrings,
  firstIndexOf,
  lastIndexOf,
  reversed,
  sizeOf,
  sliceCharacters,
  splitOn,
} from '../../../engine/characters';
import { defineShape, type NativeMethods } from '../../../engine/natives';
import type { Outcome, Shape, Task, Value } from '../../../engine/values';
import {
  expectBoolean,
  expectComparable,
  expectInteger,
  expectIntegerIn,
  expectNumber,
  expectString,
} from '../runtime/arguments';
import { List, rangeUp, Sequence } from '../runtime/collections';
import { checkSize, concatenate, join, limited } from '../runtime/exceptions';
import { elementsOf } from '../runtime/iteration';
import { comparisonPatternMethods, primitiveMethods } from '../runtime/objects';
import { apply0, apply1, hashString, textOf } from '../runtime/protocol';
import { literal } from '../runtime/values';
import { escaped } from '../syntax/literals';
import { badIndex, collectionMethods, enumerableMethods, isIndex, ordinalMethods } from './collections';

function* joinText(text: string, other: Value): Task {
  return concatenate(text, (yield textOf(other)) as string);
}

function repeated(text: string, count: Value): string {
  const times = expectIntegerIn(count, '*(_)', 0);
  checkSize(text.length * times, 'string');
  return text.repeat(times);
}

/** Counts from 0. A substring may start just past the end, and is then empty. */
function startOffset(text: string, start: Value): number {
  const size = sizeOf(text);
  return isIndex(start, size + 1) ? start - 1 : badIndex(text, size, start);
}

function substringMethods(word: string): NativeMethods<string> {
  const withStop = `${word}(_)to(_)`;
  const withSize = `${word}(_)size(_)`;
  return {
    [`${word}(_)`]: (self, start) => sliceCharacters(self, startOffset(self, start), Infinity),
    [withStop]: (self, start, stop) =>
      sliceCharacters(self, startOffset(self, start), Math.max(0, expectNumber(stop, withStop))),
    [withSize](self, start, size) {
      const offset = startOffset(self, start);
      return sliceCharacters(self, offset, Math.max(0, offset + expectInteger(size, withSize)));
    },
  };
}

function parseNumber(text: string): number {
  const numeral = text.trim();
  if (/^[-+]?infinity$/i.test(numeral)) return numeral.startsWith('-') ? -Infinity : Infinity;
  const [, sign, radixText, digits] = /^([-+]?)(\d+)x([\da-z]+)$/i.exec(numeral) ?? [];
  if (digits === undefined) return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(numeral) ? Number(numeral) : NaN;
  const radix = Number(radixText) || 16;
  return [...digits].every((digit) => parseInt(digit, 36) < radix) ? parseInt(sign + digits, radix) : NaN;
}

/** The four forms of a search: with or without a place to start, and with or without a block for failure. */
function searchMethods(name: 'indexOf' | 'lastIndexOf'): NativeMethods<string> {
  const selector = `${name}(_)`;
  const forwards = name === 'indexOf';
  function search(text: string, part: Value, start: Value = forwards ? 1 : Infinity): number {
    const sought = expectString(part, selector);
    const bound = expectNumber(start, `${selector}startingAt(_)`);
    const skipped = (forwards ? Math.ceil(bound) : Math.floor(bound)) - 1;
    if (forwards ? skipped > sizeOf(text) : skipped < 0) return 0;
    return (forwards ? firstIndexOf : lastIndexOf)(text, sought, Math.max(0, skipped)) + 1;
  }
  return {
    [selector]: (self, part) => search(self, part),
    [`${selector}startingAt(_)`]: search,
    [`${selector}ifAbsent(_)`]: (self, part, absent) => search(self, part) || apply0(absent),
    [`${selector}startingAt(_)ifAbsent(_)`]: (self, part, start, absent) => search(self, part, start) || apply0(absent),
  };
}

const characterNumbered = (text: string, index: Value): string | undefined =>
  typeof index === 'number' ? characterAt(text, index - 1) : undefined;

const indices = (text: string): Outcome => rangeUp(1, sizeOf(text));

export const stringShape: Shape = defineShape<string>('string', {
  ...collectionMethods,
  ...enumerableMethods,
  ...primitiveMethods,
  ...comparisonPatternMethods,
  ...ordinalMethods<string>(sizeOf, (self, offset) => characterAt(self, offset) as string),
  ...searchMethods('indexOf'),
  ...searchMethods('lastIndexOf'),
  size: sizeOf,
  isEmpty: (self) => self === '',
  'at(_)': (self, index) => characterNumbered(self, index) ?? badIndex(self, sizeOf(self), index),
  'at(_)ifAbsent(_)': (self, index, absent) => characterNumbered(self, index) ?? apply0(absent),
  indices,
  keys: indices,
  '++(_)': (self, other) => (typeof other === 'string' ? concatenate(self, other) : perform(joinText(self, other))),
  *'<<(_)'(self, source) {
    for (const element of yield* elementsOf(source, '<<(_)')) self = join(self, (yield textOf(element)) as string);
    return self;
  },
  '*(_)': repeated,
  'reverseTimesNumber(_)': repeated,
  '<(_)': (self, other) => self < expectComparable(self, other, '<(_)'),
  '≤(_)': (self, other) => self <= expectComparable(self, other, '≤(_)'),
  '>(_)': (self, other) => self > expectComparable(self, other, '>(_)'),
  '≥(_)': (self, other) => self >= expectComparable(self, other, '≥(_)'),
  'compare(_)': (self, other) => compareStrings(self, expectComparable(self, other, 'compare(_)')),
  'contains(_)': (self, part) => self.includes(expectString(part, 'contains(_)')),
  'startsWith(_)': (self, part) => self.startsWith(expectString(part, 'startsWith(_)')),
  'endsWith(_)': (self, part) => self.endsWith(expectString(part, 'endsWith(_)')),
  startsWithDigit: (self) => /^\p{Nd}/u.test(self),
  startsWithLetter: (self) => /^\p{L}/u.test(self),
  startsWithPeriod: (self) => self.startsWith('.'),
  startsWithSpace: (self) => /^\p{Zs}/u.test(self),
  ...substringMethods('substringFrom'),
  // Older teaching material spells it with a capital.
  ...substringMethods('subStringFrom'),
  'replace(_)with(_)'(self, part, replacement) {
    const sought = expectString(part, 'replace(_)with(_)');
    const pieces = splitOn(self, sought);
    const filler = expectString(replacement, 'replace(_)with(_)');
    checkSize((pieces.length - 1) * filler.length, 'string');
    return limited(pieces.join(filler));
  },
  'split(_)'(self, separator) {
    const splitter = expectString(separator, 'split(_)');
    return new List(self === '' ? [] : splitOn(self, splitter));
  },
  trim: (self) => self.trim(),
  reversed,
  asLower: (self) => limited(self.toLowerCase()),
  asUpper: (self) => limited(self.toUpperCase()),
  capitalized: (self) => limited(self.replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase())),
  quoted: (self) => limited(escaped(self)),
  asNumber: parseNumber,
  ord: (self) => self.codePointAt(0) ?? NaN,
  hash: hashString,
  asString: (self) => self,
  asDebugString: (self) => limited(literal(self)),
  *'map(_)'(self, transform) {
    const results: Value[] = [];
    for (const character of self) results.push(yield apply1(transform, character));
    return new Sequence(results);
  },
  *'filter(_)'(self, test) {
    let kept = '';
    for (const character of self) {
      if (expectBoolean(yield apply1(test, character), 'the result of the `filter` block')) kept += character;
    }
    return kept;
  },
});
