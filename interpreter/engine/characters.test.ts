import fc from 'fast-check';
import { expect, it } from 'vitest';
import { charactersOf, noteConcatenation } from './characters';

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
