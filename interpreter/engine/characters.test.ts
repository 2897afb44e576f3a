import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  characterAt,
  firstIndexOf,
  lastIndexOf,
  noteConcatenation,
  reversed,
  sizeOf,
  sliceCharacters,
  splitOn,
} from './characters';

it('counts, indexes, cuts and searches the same whatever was asked, cut or joined before', () => {
  const long = ['x'.repeat(40), 'y'.repeat(300), 'a😀'.repeat(150)];
  const step = fc.record({
    source: fc.nat(5),
    target: fc.option(fc.nat(5)),
    change: fc.constantFrom('append', 'prepend', 'cut'),
    piece: fc.constantFrom('', 'a', 'é', '😀', '\ud83d', '\ude00', ...long),
    margins: fc.tuple(fc.nat(4), fc.integer({ min: -1, max: 4 })),
    asks: fc.constantFrom('nothing', 'size', 'all'),
  });
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const texts = Array(6).fill('x');
    for (const { source, target, change, piece, margins, asks } of steps) {
      const old = texts[source];
      const [from, fromEnd] = margins;
      const to = Math.max(0, [...old].length - fromEnd);
      const [left, right] = change === 'append' ? [old, piece] : [piece, old];
      const text = change === 'cut' ? sliceCharacters(old, from, to) : noteConcatenation(left, right, left + right);
      if (change === 'cut') expect(text).toBe([...old].slice(from, to).join(''));
      texts[target ?? source] = text;
      const characters = [...text];
      if (asks !== 'nothing') expect(sizeOf(text)).toBe(characters.length);
      if (asks !== 'all') continue;
      const indices = [-1, 0, 0.5, from, characters.length - 1, characters.length];
      expect(indices.map((index) => characterAt(text, index))).toEqual(indices.map((index) => characters[index]));
      expect(firstIndexOf(text, 'a', from)).toBe(characters.indexOf('a', from));
      expect(lastIndexOf(text, 'a', to)).toBe(characters.lastIndexOf('a', to));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('searches, splits and reverses by character', () => {
  const text = '😀a😀a';
  expect([0, 2, 4].map((from) => firstIndexOf(text, 'a', from))).toEqual([1, 3, -1]);
  expect([undefined, 2, 0].map((from) => lastIndexOf(text, 'a', from))).toEqual([3, 1, -1]);
  expect(splitOn(text, '')).toEqual(['😀', 'a', '😀', 'a']);
  expect(reversed(text)).toBe('a😀a😀');
});
