// The scopes stand in a column, or in several if there are no objects. When they do not fit, those in the middle fold into one line that counts them.
import type { DiagramBox, DiagramRow } from '../../../interpreter';
import type { Rectangle } from '../../components/drawing/camera';
import { codeWidth } from '../../components/drawing/code-text';
import { numeral } from '../../stores/timeline/timeline-store';
import { place, type PlacedBox } from './place-objects';
import { recordShape, type Shape } from './shapes';
import type { Boxes } from './structures';

const GAP = 5;

/** The id of the box that stands for the folded scopes. */
export const FOLDED_SCOPES = 'folded scopes';
/** Its id when it stands only for calls that the run has left out, and so cannot be unfolded. */
const OMITTED_CALLS = 'omitted calls';

export const isFold = (id: string): boolean => id === FOLDED_SCOPES || id === OMITTED_CALLS;

/** A variable has a tag and no arrow, so its row names the object by its first plain value: "→ node 30". */
function withPointee(row: DiagramRow, objects: Boxes, width: number): DiagramRow {
  const box = objects.get(row.target ?? '');
  if (!box) return row;
  const key = box.kind === 'object' ? box.rows.find(({ text, isMarker }) => text && !isMarker)?.text : undefined;
  const isOneOfMany = [...objects.values()].some((other) => other !== box && other.title === box.title);
  const name = box.kind === 'block' ? 'block' : box.title;
  if (!key || !isOneOfMany) return { ...row, text: `→${name}` };
  const isRoomy = codeWidth(`${row.label}  →${name} ${key}`) <= width;
  return { ...row, text: isRoomy ? `→${name} ${key}` : `→${key}` };
}

/** A call whose arguments are too long to read leaves them to its rows. */
const shortened = (title: string, width: number): string =>
  codeWidth(title) + 2 * GAP > width ? title.replace(/\(.{12,}/, '(…)') : title;

function foldOf(hidden: readonly DiagramBox[], next: DiagramBox): DiagramBox[] {
  const count = [...hidden, next].reduce((sum, { callsBefore = 0 }) => sum + callsBefore, hidden.length);
  const id = hidden.length > 0 ? FOLDED_SCOPES : OMITTED_CALLS;
  return count > 0 ? [{ id, kind: 'scope', title: `${numeral(count)} more…`, rows: [], folded: 0 }] : [];
}

/** `column` is the room for the first of the columns. */
export function placeScopes(
  scopes: readonly DiagramBox[],
  objects: Boxes,
  column: Rectangle,
  columns: number,
): PlacedBox[] {
  const shapes = new Map<DiagramBox, Shape>();
  function shapeOf(scope: DiagramBox): Shape {
    const rows = scope.rows.map((row) => withPointee(row, objects, column.width));
    const shape = recordShape(
      { ...scope, rows, title: shortened(scope.title, column.width) },
      { widest: column.width },
    );
    shapes.set(scope, shape);
    return shape;
  }

  const bottom = column.y + column.height;
  function stack(shown: readonly DiagramBox[]): PlacedBox[] {
    let { x, y } = column;
    let filled = 1;
    return shown.map((scope) => {
      const shape = shapes.get(scope) ?? shapeOf(scope);
      if (y > column.y && y + shape.height > bottom && filled++ < columns) {
        x += column.width + GAP;
        y = column.y;
      }
      const box = place(scope, shape, x, y);
      y += box.height + GAP;
      return box;
    });
  }
  if (scopes.length < 2) return stack(scopes);

  const keeping = (first: number, last: number): PlacedBox[] =>
    stack([...scopes.slice(0, first), ...foldOf(scopes.slice(first, last), scopes[last]), ...scopes.slice(last)]);
  const fits = (boxes: readonly PlacedBox[]): boolean => boxes.every(({ y, height }) => y + height <= bottom);
  // The calls that were left out before they reached the page share the one fold.
  const omitted = scopes.findIndex(({ callsBefore }) => callsBefore);
  for (let last = Math.max(1, omitted); last < scopes.length; last++) {
    const placed = keeping(1, last);
    if (fits(placed)) return placed;
  }
  return keeping(0, scopes.length - 1);
}
