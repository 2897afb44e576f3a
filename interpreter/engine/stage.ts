// The primitives that every drawing library is built on: items in a tree, listeners and timers.
import { NOWHERE, SCREEN, type Item, type ItemKind } from '../drawing/picture';
import type { WorldEvent } from './host';
import { machine } from './machine';
import { state } from './state';
import type { Outcome, Task } from './values';

export type Handler = (event: WorldEvent) => Outcome;

interface Timer {
  readonly id: number;
  readonly time: number;
  readonly handler: Handler;
  /** The pause between the rounds of one that repeats. */
  readonly period?: number;
}

/** What a viewer needs, to bring its copy of the picture up to date. */
export interface Changes {
  /** Set on a run's first, so that a viewer drops what an earlier attempt at the same run drew. */
  readonly fresh: boolean;
  readonly items: readonly Item[];
}

// With no pause at all, an animation would never let time pass.
const SHORTEST_PAUSE_MS = 1;

export class Stage {
  /** Those that have a parent. The rest are the program's alone to keep or drop. */
  private readonly placed = new Map<number, Item>();
  private readonly changed = new Set<Item>();
  private readonly handlers = new WeakMap<Item, Map<string, Handler[]>>();
  private readonly listeners = new Set<Item>();
  /** Latest first, so that the next is taken from the end. */
  private readonly timers: Timer[] = [];
  /** The timer whose handler is running, unless that has cancelled it. */
  private firing: Timer | undefined;
  private fresh = true;
  /** Numbers items, layers and timers. */
  private count = SCREEN;
  private time = 0;

  /** Without `onChange`, nobody will ask for the changes, so none are kept. */
  constructor(private readonly onChange?: (stage: Stage) => void) {}

  get size(): number {
    return this.placed.size + this.timers.length;
  }

  make(kind: ItemKind): Item {
    return { id: ++this.count, kind, parent: NOWHERE, layer: 0, x: 0, y: 0, width: 0, height: 0, colour: 0 };
  }

  /** To be told after any change to an item. */
  touch(item: Item): void {
    if (item.parent !== NOWHERE) this.report(item);
  }

  /** Puts it above all else in its parent. */
  place(item: Item, parent: number): void {
    item.parent = parent;
    item.layer = ++this.count;
    if (state.mode === 'watched') item.step = machine.steps + 1;
    if (parent === NOWHERE) this.placed.delete(item.id);
    else this.placed.set(item.id, item);
    this.report(item);
  }

  childrenOf(parent: number): Item[] {
    return [...this.placed.values()].filter((item) => item.parent === parent);
  }

  sendToEnd(item: Item, direction: 1 | -1): void {
    item.layer = direction * ++this.count;
    this.touch(item);
  }

  /** Swaps it with its neighbour above or below. */
  sendPast(item: Item, direction: 1 | -1): void {
    const gap = (other: Item): number => direction * (other.layer - item.layer);
    const beyond = this.childrenOf(item.parent).filter((other) => gap(other) > 0);
    if (beyond.length === 0) return;
    const neighbour = beyond.reduce((best, other) => (gap(other) < gap(best) ? other : best));
    [item.layer, neighbour.layer] = [neighbour.layer, item.layer];
    this.touch(item);
    this.touch(neighbour);
  }

  /** Whether `item` is `inner`, or has it somewhere inside. */
  holds(item: Item, inner: Item | undefined): boolean {
    while (inner && inner !== item) inner = this.placed.get(inner.parent);
    return inner === item;
  }

  listen(item: Item, type: string, handler: Handler): void {
    const byType = this.handlers.get(item) ?? new Map<string, Handler[]>();
    this.handlers.set(item, byType.set(type, [...(byType.get(type) ?? []), handler]));
    this.listeners.add(item);
    item.listens = [...byType.keys()];
    this.touch(item);
  }

  stopListening(item: Item): void {
    this.handlers.delete(item);
    this.listeners.delete(item);
    item.listens = undefined;
    this.touch(item);
  }

  /** The pause counts from the event in hand and not from now, so that a slow handler does not slow an animation. */
  after(pause: number, handler: Handler): number {
    return this.schedule({ id: ++this.count, handler }, pause);
  }

  /** It repeats until it is cancelled, or its handler fails. */
  every(period: number, handler: Handler): number {
    return this.schedule({ id: ++this.count, handler, period }, period);
  }

  cancel(id: number): void {
    if (this.firing?.id === id) this.firing = undefined;
    const index = this.timers.findLastIndex((timer) => timer.id === id);
    if (index >= 0) this.timers.splice(index, 1);
  }

  /** The event that the earliest timer is waiting for. */
  get nextTimer(): WorldEvent | undefined {
    const timer = this.timers.at(-1);
    return timer && { type: 'timer', target: timer.id, time: timer.time };
  }

  /** Whether anything can still happen. */
  get listening(): boolean {
    return this.timers.length > 0 || [...this.listeners].some((item) => this.isOnScreen(item));
  }

  *handle(event: WorldEvent): Task {
    this.time = Math.max(this.time, event.time);
    if (event.type === 'timer') return yield* this.fire(event);
    const item = this.placed.get(event.target);
    if (!item) return false;
    if (event.text !== undefined) item.text = event.text;
    if (event.type === 'ended') item.playing = false;
    if (event.text !== undefined || event.type === 'ended') this.touch(item);
    for (const handler of this.handlers.get(item)?.get(event.type) ?? []) yield handler(event);
    return false;
  }

  picture(): Item[] {
    return Array.from(this.placed.values(), (item) => ({ ...item }));
  }

  /** The items are the live ones, so they must be copied or sent before the run goes on. */
  takeChanges(): Changes | undefined {
    if (this.changed.size === 0) return undefined;
    const changes = { fresh: this.fresh, items: [...this.changed] };
    this.changed.clear();
    this.fresh = false;
    return changes;
  }

  private schedule(timer: Omit<Timer, 'time'>, pause: number): number {
    const time = this.time + Math.max(SHORTEST_PAUSE_MS, pause);
    this.timers.splice(this.timers.findLastIndex((other) => other.time > time) + 1, 0, { ...timer, time });
    return timer.id;
  }

  private *fire(event: WorldEvent): Task {
    this.firing = this.timers.pop();
    if (this.firing) yield this.firing.handler(event);
    if (this.firing?.period !== undefined) this.schedule(this.firing, this.firing.period);
    return false;
  }

  private isOnScreen(item: Item | undefined): boolean {
    while (item && !item.hidden && item.parent !== SCREEN) item = this.placed.get(item.parent);
    return item !== undefined && !item.hidden;
  }

  private report(item: Item): void {
    if (!this.onChange) return;
    this.changed.add(item);
    this.onChange(this);
  }
}
