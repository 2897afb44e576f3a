import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compacted, insertAt, removeAt } from './deque';

it('behaves as a plain array does', () => {
  const change = fc.record({ adds: fc.boolean(), where: fc.constantFrom(0, 0, 0.5, 1), times: fc.nat(40) });
  const property = fc.property(fc.array(change), (changes) => {
    const deque = { slots: [], start: 0 };
    const plain = [];
    let next = 1;
    for (const { adds, where, times } of changes) {
      for (let round = 0; round < times && (adds || plain.length > 0); round++) {
        const offset = Math.floor(where * (adds ? plain.length : plain.length - 1));
        if (adds) {
          plain.splice(offset, 0, next);
          insertAt(deque, offset, next++);
        } else expect(removeAt(deque, offset)).toBe(plain.splice(offset, 1)[0]);
      }
      expect(deque.slots.slice(deque.start)).toEqual(plain);
    }
    expect(compacted(deque)).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
