import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TextBuffer } from './text-buffer';

it('behaves as a plain string does', () => {
  const place = fc.constantFrom(0, 0.3, 0.999, 1, 1);
  const change = fc.record({
    places: fc.tuple(place, place).map((pair) => pair.sort()),
    inserted: fc.constantFrom('', 'a', '😀', '\ud83d', 'bc'.repeat(400), 'déβ'.repeat(3000)),
    reads: fc.constantFrom('nothing', 'part', 'all'),
  });
  const property = fc.property(fc.array(change, { maxLength: 30, size: 'max' }), (changes) => {
    const buffer = new TextBuffer();
    let plain = '';
    for (const { places, inserted, reads } of changes) {
      const [start, end] = places.map((share) => Math.floor(share * plain.length));
      if (reads === 'part') expect(buffer.slice(start, end)).toBe(plain.slice(start, end));
      if (reads === 'all') expect(buffer.toString()).toBe(plain);
      buffer.replace(start, end, inserted);
      plain = plain.slice(0, start) + inserted + plain.slice(end);
      expect(buffer.length).toBe(plain.length);
    }
    expect(buffer.toString()).toBe(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
