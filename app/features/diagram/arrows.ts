// An arrow is a straight line where there is a clear one, and otherwise goes around the boxes.
import { clamp, type Point, type Rectangle } from '../../components/drawing/camera';
import type { PlacedBox } from './place-objects';
import { CLEARANCE, Router, type Port } from './router';
import { LINE, type Cell } from './shapes';

export interface Arrow {
  readonly source: string;
  readonly row: number;
  readonly target: string;
  /** From the edge of the source, by each corner, to the edge of the target. */
  readonly points: readonly Point[];
  /** The dot that it starts from. */
  readonly dot: Point;
}

const HEAD = 7;
const CORNER = 8;
/** A straight arrow that is flatter than this would graze the boxes that it joins. */
const FLATTEST = 6;

/** Whether the line passes through the inside of the rectangle, grown by the margin. */
export function crosses(from: Point, to: Point, area: Rectangle, margin = 0): boolean {
  const within = (start: number, end: number, low: number, high: number): [number, number] => {
    if (start === end) return start > low && start < high ? [0, 1] : [1, 0];
    const first = (low - start) / (end - start);
    const second = (high - start) / (end - start);
    return [Math.min(first, second), Math.max(first, second)];
  };
  const across = within(from.x, to.x, area.x - margin, area.x + area.width + margin);
  const down = within(from.y, to.y, area.y - margin, area.y + area.height + margin);
  return Math.max(0, across[0], down[0]) < Math.min(1, across[1], down[1]);
}

function exitsOf(box: PlacedBox, cell: Cell): Port[] {
  if (cell.exit === 'bottom') return [{ x: box.x + cell.x + cell.width / 2, y: box.y + box.height, dx: 0, dy: 1 }];
  const y = box.y + cell.y + LINE / 2;
  return [
    { x: box.x + box.width, y, dx: 1, dy: 0 },
    { x: box.x, y, dx: -1, dy: 0 },
  ];
}

/** Where a straight arrow from the port could end, best first. */
function tipsFor(port: Port, { x, y, width, height }: Rectangle): Point[] {
  if (port.dy === 0) {
    const edge = port.dx > 0 ? x : x + width;
    const isLevel = port.y > y && port.y < y + height && (edge - port.x) * port.dx > 0;
    return isLevel ? [{ x: edge, y: port.y }] : [];
  }
  const nearest = clamp(port.x, x + Math.min(LINE, width / 2), x + width - Math.min(LINE, width / 2));
  return [nearest, nearest - CLEARANCE, nearest + CLEARANCE]
    .filter((at) => at > x && at < x + width && Math.abs(at - port.x) < FLATTEST * (y - port.y))
    .map((at) => ({ x: at, y }));
}

export function routeArrows(boxes: readonly PlacedBox[]): Arrow[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  const links = boxes.flatMap((source) =>
    source.shape.cells.flatMap((cell) => {
      const target = byId.get(source.rows[cell.row]?.target ?? '');
      return target && cell.exit !== 'none' ? [{ source, target, row: cell.row, exits: exitsOf(source, cell) }] : [];
    }),
  );
  type Link = (typeof links)[number];
  const routes = new Map<Link, readonly Point[]>();

  const ends: Point[] = [];
  const isFree = (point: Point): boolean => ends.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) >= CLEARANCE);
  for (const link of links) {
    const isClear = ([from, to]: Point[]): boolean =>
      isFree(from) &&
      isFree(to) &&
      !boxes.some((box) => box !== link.source && box !== link.target && crosses(from, to, box, 4));
    const line = link.exits.flatMap((exit) => tipsFor(exit, link.target).map((tip) => [exit, tip])).find(isClear);
    if (!line) continue;
    routes.set(link, line);
    ends.push(...line);
  }

  const length = ({ source, target }: Link): number => Math.abs(source.x - target.x) + Math.abs(source.y - target.y);
  const winding = links.filter((link) => !routes.has(link)).sort((a, b) => length(a) - length(b));
  if (winding.length > 0) {
    const router = new Router(boxes);
    for (const line of routes.values()) router.occupy(line);
    for (const { exits } of winding) for (const exit of exits) router.reserve(exit, true);
    for (const link of winding) {
      for (const exit of link.exits) router.reserve(exit, false);
      const route = router.route(link.exits, link.target) ?? [link.exits[0], link.target];
      router.occupy(route);
      routes.set(link, route);
    }
  }

  return links.map((link) => {
    const points = routes.get(link) ?? [];
    const { x, y, dx, dy } = link.exits.find((exit) => exit.x === points[0].x) ?? link.exits[0];
    // At the left edge the field's name is in the way, so the dot stays on the edge.
    const inset = dx < 0 ? 0 : LINE / 2;
    const dot = { x: x - dx * inset, y: y - dy * inset };
    return { source: link.source.id, target: link.target.id, row: link.row, points, dot };
  });
}

/** The arrow's line and its head, as SVG paths. */
export function pathsOf({ dot, points }: Arrow): { line: string; head: string } {
  const towards = (from: Point, to: Point, most: number, share = 0.5): Point => {
    const part = Math.min(share, most / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
    return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
  };
  const at = ({ x, y }: Point): string => `${+x.toFixed(1)} ${+y.toFixed(1)}`;
  const tip = points[points.length - 1];
  const base = towards(tip, points[points.length - 2], HEAD, 1);
  const stops = [...points.slice(0, -1), base];
  const bends = stops.slice(1, -1).map((corner, index) => {
    const entry = towards(corner, stops[index], CORNER);
    return `L${at(entry)}Q${at(corner)} ${at(towards(corner, stops[index + 2], CORNER))}`;
  });
  const wing = (side: number): Point => ({
    x: base.x + (side * (tip.y - base.y)) / 2,
    y: base.y - (side * (tip.x - base.x)) / 2,
  });
  return {
    line: `M${at(dot)}L${at(points[0])}${bends.join('')}L${at(base)}`,
    head: `M${at(tip)}L${at(wing(1))}L${at(wing(-1))}z`,
  };
}
