// The scopes stand in a column. When it is too tall, those in the middle fold into one line that counts them.
import type { DiagramBox, DiagramRow } from '../../../interpreter';
import type { Rectangle } from '../../components/drawing/camera';
import { codeWidth } from '../../components/drawing/code-text';
import { numeral } from '../../stores/timeline/timeline-store';
import { place, type PlacedBox } from './place-objects';
import { LINE, recordShape } from './shapes';
import type { Boxes } from './structures';

const GAP = 5;

/** The id of the box that stands for the folded scopes. */
export const FOLDED_SCOPES = 'folded scopes';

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

function foldOf(hidden: readonly DiagramBox[], next: DiagramBox): DiagramBox[] {
  const count = [...hidden, next].reduce((sum, { callsBefore = 0 }) => sum + callsBefore, hidden.length);
  return count > 0 ? [{ id: FOLDED_SCOPES, kind: 'scope', title: `${numeral(count)} more…`, rows: [], folded: 0 }] : [];
}

export function placeScopes(scopes: readonly DiagramBox[], objects: Boxes, column: Rectangle): PlacedBox[] {
  const heightOf = (boxes: readonly DiagramBox[]): number =>
    boxes.reduce((sum, { rows, folded }) => sum + (1 + rows.length + (folded > 0 ? 1 : 0)) * LINE + GAP, -GAP);
  const keeping = (first: number, last: number): DiagramBox[] => [
    ...scopes.slice(0, first),
    ...foldOf(scopes.slice(first, last), scopes[last]),
    ...scopes.slice(last),
  ];

  let shown = scopes;
  if (scopes.length > 1) {
    // The calls that were left out before they reached the page share the one fold.
    const gap = scopes.findIndex(({ callsBefore }) => callsBefore);
    let last = Math.max(1, gap);
    while (last < scopes.length - 1 && heightOf(keeping(1, last)) > column.height) last++;
    shown = keeping(1, last);
    if (heightOf(shown) > column.height) shown = keeping(0, last);
  }

  let { y } = column;
  return shown.map((scope) => {
    const rows = scope.rows.map((row) => withPointee(row, objects, column.width));
    const box = place(scope, recordShape({ ...scope, rows }, { widest: column.width }), column.x, y);
    y += box.height + GAP;
    return box;
  });
}
