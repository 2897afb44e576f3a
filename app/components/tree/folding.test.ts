import fc from 'fast-check';
import { expect, it } from 'vitest';
import { foldToFit, MAX_TREE_BOXES } from './folding';
import { shapeOf } from './tree-shape';

const ROOM = { width: 520, height: 520 };
const ENDLESS = { width: Infinity, height: Infinity };

const shape = (parents: (number | undefined)[]) =>
  shapeOf(
    parents.map((parent, at) => ({
      kind: 'node',
      label: `n${at}`,
      span: { from: 0, to: 0 },
      rule: '',
      reading: '',
      parent,
    })),
  );
const chain = (length: number) => shape(Array.from({ length }, (_, at) => (at ? at - 1 : undefined)));
const fan = (leaves: number) => shape([undefined, ...Array(leaves).fill(0)]);
const draw = (tree, anchor: number, room = ROOM, choices = new Map()) =>
  foldToFit(tree, { anchor, choices, room }, { kinds: false, values: false });
const labels = (layout) => layout.boxes.map(({ label }) => label);

it('draws a small tree whole, in pre-order', () =>
  expect(labels(draw(shape([undefined, 0, 1, 1, 0]), 4))).toEqual(['n0', 'n1', 'n2', 'n3', 'n4']));

it('shows a window on a very deep tree, and counts what lies above it', () => {
  const layout = draw(chain(50_000), 25_000);
  const [gap, top] = labels(layout);
  // In a chain, a node's number is also its count of ancestors.
  expect(gap).toBe(`${Number(top.slice(1)).toLocaleString('en')} levels above`);
  expect(labels(layout)).toContain('n25000');
  expect(layout.height).toBeLessThanOrEqual(ROOM.height);
});

it('shows a window on a very wide tree, and counts what lies to each side', () => {
  const [, first, ...rest] = labels(draw(fan(10_000), 5_000));
  const last = rest.pop();
  const counted = (gap: string) => Number(gap.replace(/\D/g, ''));
  expect(rest).toContain('n5000');
  expect(counted(first) + rest.length + counted(last)).toBe(10_000);
});

it('stops unfolding at the limit, however much room there is', () => {
  expect(draw(chain(MAX_TREE_BOXES), 0, ENDLESS).boxes).toHaveLength(MAX_TREE_BOXES);
  expect(draw(chain(MAX_TREE_BOXES + 1), 0, ENDLESS).boxes).toHaveLength(MAX_TREE_BOXES);
});

it('keeps a node folded when the user folded it', () =>
  expect(labels(draw(shape([undefined, 0, 1, 0]), 0, ROOM, new Map([[1, false]])))).toEqual(['n0', 'n1', 'n3']));

it('always draws the anchor, and never one box over another', () => {
  const picks = fc.array(fc.nat(), { maxLength: 120, size: 'max' });
  const property = fc.property(picks, fc.nat(), (numbers, pick) => {
    const tree = shape([undefined, ...numbers.map((number, at) => number % (at + 1))]);
    const anchor = pick % tree.nodes.length;
    const { boxes } = draw(tree, anchor);
    expect(boxes.find(({ index }) => index === anchor)?.label).toBe(`n${anchor}`);
    const overlap = (a, b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
