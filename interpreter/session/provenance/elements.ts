// The library keeps no origins, so those of one collection's elements are found by seeing what each request of it changes.
import { firstOf } from '../../engine/show';
import { keepingSerials } from '../../engine/state';
import type { Instance, Value } from '../../engine/values';
import { inserted, type Origin, type Send } from './origins';

// The collection is read twice for each request, so a large or busy one is given up on.
const MOST_ELEMENTS = 200;
const MOST_READ = 5_000_000;

/** An entry of a mapping is known by its key, and an element by its value. */
type Slot = readonly [identity: Value | undefined, value: Value | undefined];

export function slotsOf(collection: Instance, most: number): Slot[] {
  return keepingSerials(() => {
    const view = collection.debugView();
    if (view?.kind === 'mapping') return firstOf(view.entries, most);
    return view?.kind === 'collection' ? firstOf(view.elements, most).map((each): Slot => [each, each]) : [];
  });
}

export class ElementOrigins {
  private readonly origins = new Map<unknown, Origin | undefined>();
  private contents = new Map<unknown, Value | undefined>();
  private isWhole = true;
  private read = 0;

  constructor(
    readonly collection: Instance,
    { site }: Origin,
  ) {
    for (const [identity, value] of this.look()) this.origins.set(identity, inserted(value, site, undefined));
  }

  /** Forgets the origins of what has changed or is no longer one of a kind, and returns the slots that are new. */
  look(): Slot[] {
    const slots = this.read < MOST_READ ? slotsOf(this.collection, MOST_ELEMENTS + 1) : [];
    const before = this.contents;
    const wasWhole = this.isWhole;
    this.isWhole = slots.length <= MOST_ELEMENTS;
    this.read += slots.length;
    this.contents = new Map();
    const repeated = new Set<unknown>();
    for (const [identity, value] of slots) {
      if (this.contents.has(identity) || !this.isWhole) repeated.add(identity);
      this.contents.set(identity, value);
    }
    const isKept = (identity: unknown): boolean =>
      before.has(identity) && Object.is(before.get(identity), this.contents.get(identity));
    for (const identity of this.origins.keys())
      if (!isKept(identity) || repeated.has(identity)) this.origins.delete(identity);
    return slots.filter(([identity]) => wasWhole && !isKept(identity) && !repeated.has(identity));
  }

  /** Call `look` before the request, and this after it. */
  answered({ operation, values, origins }: Send): void {
    const args = values.slice(1);
    // It may have replaced an element with an equal one.
    for (const arg of args) if (args.includes(this.contents.get(arg))) this.origins.delete(arg);
    for (const [identity, value] of this.look()) {
      const isSoleSource = args.every((each, at) =>
        each === value ? args.indexOf(value) === at : typeof each !== 'object',
      );
      const source = isSoleSource && args.includes(value) ? origins[values.indexOf(value, 1)] : undefined;
      // A block or a collection among the arguments may have been run or read, so then only the request is named.
      this.origins.set(identity, inserted(value, operation.near, source));
    }
  }

  originOf([identity]: Slot): Origin | undefined {
    this.look();
    return this.origins.get(identity);
  }
}
