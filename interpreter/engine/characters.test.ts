import fc from 'fast-check';
import { expect, it } from 'vitest';
import { charactersOf, firstIndexOf, lastIndexOf, noteConcatenation, reversed, splitOn } from './characters';

it('counts characters the same whatever was asked or joined before', () => {
  const piece = fc.constantFrom('', 'a', 'é', '😀', '\ud83d', '\ude00', 'x'.repeat(40), 'y'.repeat(300));
  const step = fc.record({ slot: fc.nat(5), piece, atFront: fc.boolean(), asks: fc.boolean() });
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const texts = Array(6).fill('x');
    for (const { slot, piece, atFront, asks } of steps) {
      const left = atFront ? piece : texts[slot];
      const right = atFront ? texts[slot] : piece;
      texts[slot] = noteConcatenation(left, right, left + right);
      if (asks) expect(charactersOf(texts[slot]).length).toBe([...texts[slot]].length);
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
