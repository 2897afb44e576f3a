// Finds a way for an arrow around the boxes, by an A* search on a grid. Arrows may cross, but each has its own lane.
import type { Point, Rectangle } from '../../components/drawing/camera';

const STEP = 5;
/** An arrow runs straight for this far out of a box and into one, and otherwise keeps this far from them. */
export const CLEARANCE = 2 * STEP;
const BORDER = 30;

// Costs, in steps of the grid.
const TURN = 5;
const CROSSING = 4;
const ALONGSIDE = 0.6;
const OVER_TAGS = 3;
const SHARED_LANE = 300;
/** Overrating the distance left makes the search far quicker, and its routes only a little longer. */
const HASTE = 1.3;

/** A point on the edge of a box, and the direction that leads out of it. */
export interface Port extends Point {
  readonly dx: number;
  readonly dy: number;
}

const outside = ({ x, y, dx, dy }: Port): Point => ({ x: x + dx * CLEARANCE, y: y + dy * CLEARANCE });

function portsOf({ x, y, width, height }: Rectangle): Port[] {
  const along = (length: number): number[] =>
    Array.from({ length: Math.max(1, Math.floor(length / CLEARANCE) - 1) }, (_, at) => (at + 1) * CLEARANCE);
  return [
    ...along(width).flatMap((at) => [
      { x: x + at, y, dx: 0, dy: -1 },
      { x: x + at, y: y + height, dx: 0, dy: 1 },
    ]),
    ...along(height).flatMap((at) => [
      { x, y: y + at, dx: -1, dy: 0 },
      { x: x + width, y: y + at, dx: 1, dy: 0 },
    ]),
  ];
}

/** A state of the search is a point of the grid and an axis: twice the point's index, plus 1 for the vertical. */
export class Router {
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly blocked: Uint8Array;
  private readonly used: Uint8Array;
  /** Keeps an arrow from running along the strip above a box, because tags go there. */
  private readonly tolls: Uint8Array;

  constructor(boxes: readonly Rectangle[]) {
    this.left = Math.min(...boxes.map(({ x }) => x)) - BORDER;
    this.top = Math.min(...boxes.map(({ y }) => y)) - BORDER;
    this.columns = (Math.max(...boxes.map(({ x, width }) => x + width)) + BORDER - this.left) / STEP + 1;
    const rows = (Math.max(...boxes.map(({ y, height }) => y + height)) + BORDER - this.top) / STEP + 1;
    this.used = new Uint8Array(2 * this.columns * rows);
    // The rim is blocked, so that the search needs no test for the edge.
    this.blocked = new Uint8Array(this.columns * rows).fill(1);
    for (let row = 1; row < rows - 1; row++) this.blocked.fill(0, row * this.columns + 1, (row + 1) * this.columns - 1);
    this.tolls = new Uint8Array(this.columns * rows);
    for (const { x, y, width, height } of boxes) {
      for (let at = y - 2 * CLEARANCE; at < y; at += STEP)
        this.tolls.fill(OVER_TAGS, this.indexOf({ x: x - STEP, y: at }), this.indexOf({ x: x + width, y: at }) + 1);
      for (let at = y - STEP; at <= y + height + STEP; at += STEP)
        this.blocked.fill(1, this.indexOf({ x: x - STEP, y: at }), this.indexOf({ x: x + width + STEP, y: at }) + 1);
    }
  }

  /** Keeps later arrows off this line. */
  occupy(points: readonly Point[]): void {
    for (const [at, to] of points.slice(1).entries()) {
      const from = points[at];
      const steps = Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / STEP);
      const axis = Math.abs(to.y - from.y) > Math.abs(to.x - from.x) ? 1 : 0;
      for (let step = 0; step <= steps; step++) {
        const part = step / (steps || 1);
        const index = this.indexOf({ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part });
        this.used[2 * index + axis] = 1;
      }
    }
  }

  /** Holds the way out of a box for the arrow that will need it, or gives it up when that arrow's turn comes. */
  reserve(port: Port, isHeld: boolean): void {
    const state = this.stateAt(port);
    this.used[state] = isHeld ? this.used[state] | 2 : this.used[state] & 1;
  }

  /** The corners of the cheapest route from one of the ports to the target. */
  route(starts: readonly Port[], target: Rectangle): Point[] | undefined {
    const { used, blocked, columns } = this;
    const goals = new Map(portsOf(target).map((port) => [this.stateAt(port), port]));
    const costs = new Map<number, number>();
    const previous = new Map<number, number>();
    // The queue has a bucket for each whole estimate of the cost.
    const buckets: number[][] = [];
    let lowest = 0;
    const offer = (state: number, from: number, cost: number): void => {
      const total = cost + (state & 1 ? 0 : this.tolls[state >> 1]) + (used[state] ? SHARED_LANE : 0);
      if (blocked[state >> 1] || total >= (costs.get(state) ?? Infinity)) return;
      costs.set(state, total);
      previous.set(state, from);
      const { x, y } = this.pointOf(state);
      const across = Math.max(0, target.x - x, x - target.x - target.width);
      const down = Math.max(0, target.y - y, y - target.y - target.height);
      const estimate = Math.round(total + (HASTE * (across + down)) / STEP);
      (buckets[estimate] ??= []).push(state);
      lowest = Math.min(lowest, estimate);
    };
    for (const start of starts) {
      offer(this.stateAt(start), -1, 0);
      goals.delete(this.stateAt(start));
    }

    const done = new Set<number>();
    while (lowest < buckets.length) {
      const state = buckets[lowest]?.pop();
      if (state === undefined) lowest++;
      if (state === undefined || done.has(state)) continue;
      done.add(state);
      const goal = goals.get(state);
      if (goal) return this.corners(state, previous, starts, goal);
      const cost = costs.get(state) ?? 0;
      const forward = state & 1 ? 2 * columns : 2;
      const sideways = state & 1 ? 2 : 2 * columns;
      offer(state ^ 1, state, cost + TURN);
      for (const next of [state + forward, state - forward]) {
        const isAlongside = used[next + sideways] || used[next - sideways];
        offer(next, state, cost + 1 + (used[next ^ 1] ? CROSSING : 0) + (isAlongside ? ALONGSIDE : 0));
      }
    }
    return undefined;
  }

  private corners(last: number, previous: ReadonlyMap<number, number>, starts: readonly Port[], goal: Port): Point[] {
    const points: Point[] = [{ x: goal.x, y: goal.y }];
    let state = last;
    for (let from = previous.get(state) ?? -1; from >= 0; from = previous.get(state) ?? -1) {
      if (from === (state ^ 1)) points.push(this.pointOf(state));
      state = from;
    }
    const { x, y } = starts.find((start) => this.stateAt(start) === state) as Port;
    return [{ x, y }, ...points.reverse()];
  }

  private stateAt(port: Port): number {
    return 2 * this.indexOf(outside(port)) + (port.dy === 0 ? 0 : 1);
  }

  private indexOf({ x, y }: Point): number {
    return Math.round((y - this.top) / STEP) * this.columns + Math.round((x - this.left) / STEP);
  }

  private pointOf(state: number): Point {
    const index = state >> 1;
    return { x: this.left + (index % this.columns) * STEP, y: this.top + Math.floor(index / this.columns) * STEP };
  }
}
