import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBoxes } from './describe-boxes';
import { layOutDiagram } from './diagram-layout';

const box = (id: string, kind, ...targets: string[]) => ({
  id,
  kind,
  title: kind === 'scope' ? id : 'list',
  rows: targets.map((target, at) => ({ label: `v${at}`, target })),
  folded: 0,
});
const spot = (layout, id: string) => layout.boxes.filter((placed) => placed.id === id).map(({ x, y }) => [x, y]);

it('leaves a box where it was when others come and go', () => {
  const first = layOutDiagram([box('module', 'scope', 'a', 'b'), box('a', 'object'), box('b', 'object')], 3);
  const second = layOutDiagram(
    [box('module', 'scope', 'c', 'b'), box('c', 'object', 'b'), box('b', 'object')],
    3,
    first,
  );
  expect(spot(second, 'b')).toEqual(spot(first, 'b'));
  expect(spot(layOutDiagram(first.boxes, 3, second), 'a')).toEqual(spot(first, 'a'));
});

it('never puts one box over another, through any series of diagrams', () => {
  const ids = fc.constantFrom(...'abcdefgh');
  const boxes = fc.uniqueArray(fc.tuple(ids, fc.array(ids)), { selector: ([id]) => id });
  const property = fc.property(fc.array(boxes), (series) => {
    let layout;
    for (const diagram of series) {
      layout = layOutDiagram(
        diagram.map(([id, targets]) => box(id, id < 'c' ? 'scope' : 'object', ...targets)),
        3,
        layout,
      );
      const overlap = (a, b) => a !== b && a.x === b.x && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(layout.boxes.filter((a) => layout.boxes.some((b) => overlap(a, b)))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1 });
});

it('puts sharing and cycles into words', () => {
  const words = describeBoxes([box('module', 'scope', 'a', 'b'), box('a', 'object', 'a'), box('b', 'object')]);
  expect([...words.values()]).toEqual([
    'module: v0 points to list number 1; v1 points to list number 2.',
    'list number 1: v0 points to this same box. Shared by v0 in module and v0 in list number 1.',
    'list number 2: empty.',
  ]);
});
