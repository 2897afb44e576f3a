import { perform } from '../../../engine/calls';
import { defineShape, type NativeMethods } from '../../../engine/natives';
import type { Outcome, Shape, Task, Value } from '../../../engine/values';
import { expectBoolean, expectInteger, expectIntegerIn, expectNumber, expectString } from './arguments';
import { collectionMethods, enumerableMethods } from './collections/collection-methods';
import { badIndex, isIndex, ordinalMethods } from './collections/indexing';
import { List, rangeUp, Sequence } from './collections/sequences';
import { elementsOf, StringCursor } from './collections/walking';
import { done } from './done';
import { hostValueMethods } from './equality';
import { hashString } from './hashing';
import { literal, quoted } from './literals';
import { compare } from './numbers';
import { comparisonPatternMethods } from './patterns';
import { apply0, apply1, apply2, textOf } from './requests';
import { checkSize, join, limited } from './size-limit';

function* joinText(text: string, other: Value): Task {
  return join(text, (yield textOf(other)) as string);
}

function repeated(text: string, count: Value): string {
  const times = expectIntegerIn(count, '*(_)', 0);
  checkSize(text.length * times, 'string');
  return text.repeat(times);
}

/** A substring may start just past the end, and is then empty. */
function substring(text: string, start: Value, end: (offset: number) => number): string {
  if (!isIndex(start, text.length + 1)) badIndex(text, text.length, start);
  return text.slice(start - 1, Math.max(0, end(start - 1)));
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
function searchMethods(
  name: string,
  find: (text: string, part: string, from?: number) => number,
): NativeMethods<string> {
  const selector = `${name}(_)`;
  function search(text: string, part: Value, start?: Value): number {
    const from = start === undefined ? undefined : expectNumber(start, `${selector}startingAt(_)`) - 1;
    return find(text, expectString(part, selector), from) + 1;
  }
  return {
    [selector]: (self, part) => search(self, part),
    [`${selector}startingAt(_)`]: search,
    [`${selector}ifAbsent(_)`]: (self, part, absent) => search(self, part) || apply0(absent),
    [`${selector}startingAt(_)ifAbsent(_)`]: (self, part, start, absent) => search(self, part, start) || apply0(absent),
  };
}

const indices = (text: string): Outcome => rangeUp(1, text.length);

export const stringShape: Shape = defineShape<string>('string', {
  ...collectionMethods,
  ...enumerableMethods,
  ...hostValueMethods,
  ...comparisonPatternMethods,
  ...ordinalMethods<string>(
    (self) => self.length,
    (self, offset) => self[offset],
  ),
  ...searchMethods('indexOf', (text, part, from = 0) => (from > text.length ? -1 : text.indexOf(part, from))),
  ...searchMethods('lastIndexOf', (text, part, from = Infinity) => (from < 0 ? -1 : text.lastIndexOf(part, from))),
  size: (self) => self.length,
  isEmpty: (self) => self === '',
  'at(_)': (self, index) => (isIndex(index, self.length) ? self[index - 1] : badIndex(self, self.length, index)),
  'at(_)ifAbsent(_)': (self, index, absent) => (isIndex(index, self.length) ? self[index - 1] : apply0(absent)),
  indices,
  keys: indices,
  '++(_)': (self, other) => (typeof other === 'string' ? join(self, other) : perform(joinText(self, other))),
  *'<<(_)'(self, source) {
    for (const element of yield* elementsOf(source, '<<(_)')) self = join(self, (yield textOf(element)) as string);
    return self;
  },
  '*(_)': repeated,
  'reverseTimesNumber(_)': repeated,
  '<(_)': (self, other) => self < expectString(other, '<(_)'),
  '≤(_)': (self, other) => self <= expectString(other, '≤(_)'),
  '>(_)': (self, other) => self > expectString(other, '>(_)'),
  '≥(_)': (self, other) => self >= expectString(other, '≥(_)'),
  'compare(_)': (self, other) => compare(self, expectString(other, 'compare(_)')),
  'contains(_)': (self, part) => self.includes(expectString(part, 'contains(_)')),
  'startsWith(_)': (self, part) => self.startsWith(expectString(part, 'startsWith(_)')),
  'endsWith(_)': (self, part) => self.endsWith(expectString(part, 'endsWith(_)')),
  startsWithDigit: (self) => /^\p{Nd}/u.test(self),
  startsWithLetter: (self) => /^\p{L}/u.test(self),
  startsWithPeriod: (self) => self.startsWith('.'),
  startsWithSpace: (self) => /^\p{Zs}/u.test(self),
  'substringFrom(_)': (self, start) => substring(self, start, () => self.length),
  'substringFrom(_)to(_)': (self, start, stop) =>
    substring(self, start, () => expectNumber(stop, 'substringFrom(_)to(_)')),
  'substringFrom(_)size(_)': (self, start, size) =>
    substring(self, start, (offset) => offset + expectInteger(size, 'substringFrom(_)size(_)')),
  'replace(_)with(_)'(self, part, replacement) {
    const pieces = self.split(expectString(part, 'replace(_)with(_)'));
    const filler = expectString(replacement, 'replace(_)with(_)');
    checkSize((pieces.length - 1) * filler.length, 'string');
    return limited(pieces.join(filler));
  },
  'split(_)'(self, separator) {
    const splitter = expectString(separator, 'split(_)');
    return new List(self === '' || splitter === '' ? [...self] : self.split(splitter));
  },
  trim: (self) => self.trim(),
  reversed: (self) => [...self].reverse().join(''),
  asLower: (self) => limited(self.toLowerCase()),
  asUpper: (self) => limited(self.toUpperCase()),
  capitalized: (self) => limited(self.replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase())),
  quoted: (self) => limited(quoted(self)),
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
  *'keysAndValuesDo(_)'(self, action) {
    const cursor = new StringCursor(self);
    for (let index = 1; cursor.advance(); index = cursor.offset + 1) yield apply2(action, index, cursor.current);
    return done;
  },
});
