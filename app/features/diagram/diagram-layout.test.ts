import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crosses } from './arrows';
import { withChangedElements } from './changes';
import { describeBoxes } from './describe-boxes';
import { layOutDiagram } from './diagram-layout';
import { overlap } from './tags';

const ROOM = { width: 800, height: 520, leastScale: 0.85 };

/** A string is a reference, null is a marker, and a number is plain data. */
function rowOf([label, value]) {
  if (typeof value === 'string') return { label, target: value };
  return { label, text: String(value), isMarker: value === null };
}
const box = (kind) => (id, fields) => ({ id, kind, title: kind, rows: Object.entries(fields).map(rowOf), folded: 0 });
const [scope, object, list, table] = ['scope', 'object', 'list', 'table'].map(box);

const layOut = (boxes, before = undefined, room = ROOM) => layOutDiagram(boxes, room, before);
const at = (layout) => Object.fromEntries(layout.objects.map((each) => [each.id, each]));
const spots = (layout) => Object.fromEntries(layout.objects.map(({ id, x, y }) => [id, [x, y]]));
const readingOrder = (layout) =>
  layout.objects
    .toSorted((a, b) => a.y - b.y || a.x - b.x)
    .map(({ id }) => id)
    .join('');
const segments = ({ points }) => points.slice(1).map((to, index) => [points[index], to]);
const lengthOf = (arrow) => segments(arrow).reduce((sum, [a, b]) => sum + Math.hypot(a.x - b.x, a.y - b.y), 0);
const links = (nexts) => Object.entries(nexts).map(([id, q]) => object(id, { p: 1, q }));
const chainOf = (length) =>
  Array.from({ length }, (_, n) => object(`n${n}`, { p: n, q: n + 1 < length ? `n${n + 1}` : null }));

describe('a tree', () => {
  const node = (id, p, q, more = {}) => object(id, { key: 1, p, q, ...more });

  it('has parents above children, and the first field to the left', () => {
    const { a, b, c, d } = at(
      layOut([node('d', null, null), node('c', null, null), node('b', null, 'd'), node('a', 'b', 'c')]),
    );
    expect([a.y < b.y, b.y === c.y, b.y < d.y]).toEqual([true, true, true]);
    expect([b.x < a.x, a.x < c.x, b.x < d.x]).toEqual([true, true, true]);
  });

  it('is no chain when each node has one child', () => {
    const { a, b, c } = at(layOut([node('a', 'b', null), node('b', 'c', null), node('c', null, null)]));
    expect([a.y < b.y, b.y < c.y, b.x < a.x, c.x < b.x]).toEqual([true, true, true, true]);
  });

  it('hangs from its root when nodes point at their parents', () => {
    const leaf = (id) => node(id, null, null, { up: 'a' });
    expect(readingOrder(layOut([leaf('c'), leaf('b'), node('a', 'b', 'c', { up: null })]))).toBe('abc');
  });

  it('may keep its children in lists', () => {
    const nodes = [...'abc'].map((id) => object(id, { key: 1, kids: id.toUpperCase() }));
    const layout = layOut([...nodes, list('A', ['b', 'c']), list('B', []), list('C', [])]);
    expect(readingOrder(layout)).toBe('aAbcBC');
    expect(layout.arrows.map(({ target }) => target)).toEqual(['b', 'c']);
  });
});

describe('a chain', () => {
  it('is a row in the order of its links, which wraps', () => {
    const layout = layOut(chainOf(12).reverse());
    expect(readingOrder(layout)).toBe(
      chainOf(12)
        .map(({ id }) => id)
        .join(''),
    );
    expect(new Set(layout.objects.map(({ y }) => y)).size).toBe(2);
  });

  it('stays still while it is reversed', () => {
    const whole = layOut(links({ a: 'b', b: 'c', c: 'd', d: null }));
    const begun = layOut(links({ a: null, b: 'c', c: 'd', d: null }), whole);
    const nearlyDone = layOut(links({ a: null, b: 'a', c: 'b', d: null }), begun);
    expect([spots(begun), spots(nearlyDone)]).toEqual([spots(whole), spots(whole)]);
  });

  it('stays still for a new node, and opens when the node points into it', () => {
    const whole = layOut(links({ a: 'b', b: 'c', c: null }));
    const made = layOut(links({ a: 'b', b: 'c', c: null, x: null }), whole);
    expect(spots(made)).toMatchObject(spots(whole));
    expect(readingOrder(layOut(links({ a: 'b', b: 'c', c: null, x: 'c' }), made))).toBe('abxc');
  });

  it('has short arrows when it is a doubly linked ring', () => {
    const ring = [0, 1, 2, 3, 4, 5].map((n) => object(`n${n}`, { key: n, p: `n${(n + 1) % 6}`, q: `n${(n + 5) % 6}` }));
    expect(Math.max(...layOut(ring).arrows.map(lengthOf))).toBeLessThan(200);
  });
});

it('lines up a list of lists as a grid', () => {
  const { a, b } = at(layOut([list('g', ['a', 'b']), list('a', [1, 2, 3]), list('b', [100, 200, 300])]));
  const columns = ({ x, shape }) => shape.cells.map((cell) => x + cell.x);
  expect(columns(a)).toEqual(columns(b));
  expect(b.y - a.y - a.height).toBe(5);
});

it('folds the middle of a deep stack, and counts it', () => {
  const calls = Array.from({ length: 24 }, (_, n) => ({ ...scope(`s${n}`, { n }), callsBefore: n === 0 ? 100 : 0 }));
  const { scopes, height } = layOut([scope('main', { a: 'x' }), ...calls, list('x', [])]);
  expect([scopes[0].id, scopes.at(-1).id]).toEqual(['main', 's23']);
  expect(parseInt(scopes[1].title) + scopes.length - 2).toBe(124);
  expect(height).toBeLessThanOrEqual(ROOM.height + 10);
});

it('follows the running call through a structure that is too large', () => {
  const room = { ...ROOM, width: 400, height: 200 };
  const layout = layOut([{ ...scope('main', { cur: 'n59' }), isRunning: true }, ...chainOf(60)], undefined, room);
  for (const { y, height } of [at(layout).n59, layout.scopes[0]]) {
    expect(layout.camera.y + y * layout.camera.scale).toBeGreaterThanOrEqual(0);
    expect(layout.camera.y + (y + height) * layout.camera.scale).toBeLessThanOrEqual(room.height);
  }
});

describe('any heap', () => {
  const ids = [...'abcdefghij'];
  const value = fc.oneof(fc.constantFrom(...ids), fc.constantFrom(...ids), fc.constant(null), fc.nat(999));
  const contents = fc.oneof(
    value.map((q) => (id) => object(id, { p: 1, q })),
    fc.record({ x: value, y: value }).map((fields) => (id) => object(id, fields)),
    fc.array(value, { maxLength: 3 }).map((values) => (id) => list(id, values)),
    fc.array(value, { maxLength: 2 }).map((values) => (id) => table(id, values)),
  );
  const heaps = fc.tuple(...ids.map((id) => contents.map((make) => make(id))));
  const variables = fc.dictionary(fc.constantFrom('cur', 'previous', 'n'), value).map((rows) => scope('main', rows));
  const always = (check) =>
    fc.assert(
      fc.property(heaps, heaps, variables, fc.integer({ min: 300, max: 1200 }), (earlier, heap, main, width) => {
        const room = { ...ROOM, width };
        check(layOut([main, ...heap], layOut(earlier, undefined, room), room), heap, room);
      }),
      { seed: 1, numRuns: 100 },
    );

  it('has every object drawn, with no box or tag over another', () =>
    always(({ scopes, objects, tags }) => {
      const parts = [...scopes, ...objects, ...tags];
      expect(objects.map(({ id }) => id).sort()).toEqual(ids);
      expect(parts.filter((a) => parts.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }));

  it('has no arrow through a box', () =>
    always(({ scopes, objects, arrows }) => {
      const isBlocked = ([from, to]) => [...scopes, ...objects].some((each) => crosses(from, to, each));
      expect(arrows.filter((arrow) => segments(arrow).some(isBlocked))).toEqual([]);
    }));

  it('has no two arrows on one line', () =>
    always(({ arrows }) => {
      const shareAlong = (along, across, first, second) =>
        [...first, ...second].every((point) => point[across] === first[0][across]) &&
        Math.min(...[first, second].map(([a, b]) => Math.max(a[along], b[along]))) >
          Math.max(...[first, second].map(([a, b]) => Math.min(a[along], b[along])));
      const merge = (a, b) =>
        segments(a).some((one) =>
          segments(b).some((two) => shareAlong('x', 'y', one, two) || shareAlong('y', 'x', one, two)),
        );
      expect(arrows.filter((a) => arrows.some((b) => a !== b && merge(a, b)))).toEqual([]);
    }));

  it('stays still while only variables change', () =>
    always((layout, heap, room) => {
      const later = layOut([scope('main', { other: 'j' }), scope('call', { aLongerName: 'c' }), ...heap], layout, room);
      expect([spots(later), later.camera.scale]).toEqual([spots(layout), layout.camera.scale]);
    }));
});

it('marks the element that the step changed, but not after a jump', () => {
  const before = { step: 4, boxes: [list('a', [1, 2])] };
  const changed = (step) =>
    withChangedElements({ step, boxes: [list('a', [1, 7, 3])] }, before)[0].rows.map((row) => !!row.changed);
  expect([changed(5), changed(9)]).toEqual([
    [false, true, true],
    [false, false, false],
  ]);
});

it('puts sharing and cycles into words', () => {
  const words = describeBoxes([scope('main', { v0: 'a', v1: 'b' }), list('a', { v0: 'a' }), list('b', {})]);
  expect([...words.values()]).toEqual([
    'scope: v0 points to list number 1; v1 points to list number 2.',
    'list number 1: v0 points to this same box. Shared by v0 in scope and v0 in list number 1.',
    'list number 2: empty.',
  ]);
});
