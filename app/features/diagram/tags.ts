// A variable that points at an object is a tag on its box. Tags take what room is left, so they never move a box.
import type { DiagramBox } from '../../../interpreter';
import type { Point, Rectangle } from '../../components/drawing/camera';
import { clipCode, codeWidth } from '../../components/drawing/code-text';
import { crosses, type Arrow } from './arrows';
import type { PlacedBox } from './place-objects';

export interface Tag extends Rectangle {
  /** The same for one variable at every step. */
  readonly key: string;
  readonly text: string;
  readonly scope: string;
  readonly target: string;
  /** The variable belongs to a call that is waiting. */
  readonly isWaiting: boolean;
  readonly changed: boolean;
}

const HEIGHT = 16;
const WIDEST = 130;

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The places that touch the box or another of its tags, best first. */
function spotsAround(box: Rectangle, others: readonly Rectangle[], width: number): Point[] {
  const right = box.x + box.width;
  const top = box.y - HEIGHT - 1;
  const bottom = box.y + box.height + 1;
  const beside = Array.from({ length: Math.floor(box.height / 20) }, (_, row) => box.y + 2 + row * 20);
  const next = others.flatMap((tag) => [
    { x: tag.x + tag.width + 2, y: tag.y },
    { x: tag.x - width - 2, y: tag.y },
  ]);
  return [
    { x: box.x, y: top },
    ...next.filter(({ x }) => x >= box.x && x + width <= right + 20),
    { x: right - width, y: top },
    ...beside.map((y) => ({ x: right + 2, y })),
    ...beside.map((y) => ({ x: box.x - width - 2, y })),
    { x: box.x, y: bottom },
    { x: right - width, y: bottom },
    ...others.map((tag) => ({ x: tag.x, y: tag.y - HEIGHT - 1 })),
    ...next,
  ];
}

/** A variable for which no room is left has no tag. Its row in its scope still says what it points at. */
export function placeTags(
  scopes: readonly DiagramBox[],
  objects: readonly PlacedBox[],
  arrows: readonly Arrow[],
  bounds: Rectangle,
): Tag[] {
  const lines = arrows.flatMap(({ points }) => points.slice(1).map((to, at) => ({ from: points[at], to })));
  const isInBounds = ({ x, y, width }: Rectangle): boolean =>
    x >= bounds.x && y >= bounds.y && x + width <= bounds.x + bounds.width;
  const tags: Tag[] = [];
  // The outermost variables choose first, so that their tags stay still. Then the running call does.
  for (const scope of [...scopes.slice(0, 1), ...scopes.slice(1).reverse()]) {
    for (const { label, target, changed = false } of scope.rows) {
      const box = objects.find(({ id }) => id === target);
      if (!box) continue;
      const text = clipCode(label, WIDEST);
      const others = tags.filter((tag) => tag.target === target);
      if (others.some((tag) => tag.text === text)) continue;
      const width = Math.ceil(codeWidth(text)) + 8;
      const spots = spotsAround(box, others, width).map((spot) => ({ ...spot, width, height: HEIGHT }));
      const isOpen = (spot: Rectangle): boolean =>
        isInBounds(spot) && !objects.some((each) => overlap(spot, each)) && !tags.some((each) => overlap(spot, each));
      const hidesArrow = (spot: Rectangle): boolean => lines.some(({ from, to }) => crosses(from, to, spot, 2));
      // A tag that touched two boxes could be read as either's.
      const isAmbiguous = ({ x, y }: Rectangle): boolean =>
        objects.some(
          (each) => each !== box && overlap({ x: x - 5, y: y - 5, width: width + 10, height: HEIGHT + 10 }, each),
        );
      const open = spots.filter(isOpen);
      const spot =
        open.find((each) => !hidesArrow(each) && !isAmbiguous(each)) ??
        open.find((each) => !hidesArrow(each)) ??
        open[0];
      const isWaiting = !scope.isRunning && scope !== scopes[0];
      if (spot)
        tags.push({ ...spot, key: `${scope.id} ${label}`, text, scope: scope.id, target: box.id, isWaiting, changed });
    }
  }
  return tags;
}
