import { byLayer, isFigure, NOWHERE, type Item, type Picture } from '../../../interpreter';

/** The children of one item. A painter compares `rewrites` to tell whether it need only add to what it has drawn. */
interface Family {
  readonly members: Set<Item>;
  ordered: Item[] | undefined;
  rewrites: number;
}

/** The page's copy of what a program has put on the screen. It changes in place, many times a second. */
export class Scene {
  /** Counts the changes to windows and controls, which React draws. Figures are painted without it. */
  layout = 0;
  /** How many milliseconds of its timed strokes have been shown. */
  played = 0;
  private readonly items = new Map<number, Item>();
  private readonly families = new Map<number, Family>();
  private readonly markers = new Map<number, Item>();
  private readonly listeners = new Set<() => void>();

  static of(picture: Picture): Scene {
    const scene = new Scene();
    scene.apply(picture);
    scene.played = Infinity;
    return scene;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  apply(changed: Picture): void {
    for (const item of changed) this.update(item);
    for (const listener of this.listeners) listener();
  }

  skipToEnd(): void {
    this.played = Infinity;
    this.apply([]);
  }

  /** Lowest first. */
  childrenOf(parent: number): readonly Item[] {
    const family = this.familyOf(parent);
    return (family.ordered ??= [...family.members].sort(byLayer));
  }

  rewritesOf(parent: number): number {
    return this.familyOf(parent).rewrites;
  }

  markerOn(canvas: number): Item | undefined {
    return this.markers.get(canvas);
  }

  get hasCanvas(): boolean {
    return [...this.families.keys()].some((id) => this.items.get(id)?.kind === 'canvas');
  }

  /** Every item, as the interpreter would list them. */
  get picture(): Picture {
    return [...this.items.values()];
  }

  private update(item: Item): void {
    if (item.kind === 'marker') return void this.markers.set(item.parent, item);
    if (!isFigure(item)) {
      this.layout += 1;
      this.familyOf(item.id);
    }
    const known = this.items.get(item.id);
    if (known) {
      const family = this.familyOf(known.parent);
      family.rewrites += 1;
      if (known.parent === item.parent && known.layer === item.layer) return void Object.assign(known, item);
      family.members.delete(known);
      family.ordered = undefined;
      this.items.delete(item.id);
    }
    if (item.parent !== NOWHERE) this.add(item);
  }

  private add(item: Item): void {
    const family = this.familyOf(item.parent);
    this.items.set(item.id, item);
    family.members.add(item);
    if (family.ordered && (family.ordered.at(-1)?.layer ?? -Infinity) < item.layer) family.ordered.push(item);
    else {
      family.ordered = undefined;
      family.rewrites += 1;
    }
  }

  private familyOf(parent: number): Family {
    if (!this.families.has(parent)) this.families.set(parent, { members: new Set(), ordered: [], rewrites: 0 });
    return this.families.get(parent) as Family;
  }
}
