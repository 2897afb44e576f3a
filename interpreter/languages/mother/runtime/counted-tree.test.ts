import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CountedTree } from './counted-tree';

it('behaves as a plain array does, through three levels and back to none', () => {
  const change = fc.record({
    adds: fc.boolean(),
    where: fc.constantFrom(0, 0.3, 0.7, 1),
    times: fc.constantFrom(1, 300, 6000),
  });
  const property = fc.property(fc.array(change), (changes) => {
    const tree = new CountedTree();
    const plain = [];
    let next = 1;
    for (const { adds, where, times } of changes) {
      let agrees = true;
      for (let round = 0; round < times && (adds || plain.length > 0); round++) {
        const index = Math.floor(where * (adds ? plain.length : plain.length - 1));
        if (adds) {
          plain.splice(index, 0, next);
          tree.insert(index, next++);
        } else if (tree.remove(index) !== plain.splice(index, 1)[0]) agrees = false;
      }
      agrees &&= tree.at(plain.length - 1) === plain.at(-1);
      agrees &&= plain.every((item, index) => tree.at(index) === item) && [...tree].join() === plain.join();
      expect(agrees).toBe(true);
      expect([tree.size, tree.at(-1), tree.at(plain.length)]).toEqual([plain.length, undefined, undefined]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
