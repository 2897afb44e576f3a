// Tells lists from trees by where their fields point. Names play no part, except to tell one class from another.
import type { DiagramBox, DiagramRow } from '../../../interpreter';

/** What one field has been seen to hold, in any object of its class. */
interface FieldUse {
  readonly data?: boolean;
  readonly marker?: boolean;
  /** The classes of the objects that it has pointed at. */
  readonly classes: readonly string[];
}

/** Kept from step to step, because a half-built structure does not show what it is. Fields are given by index. */
export interface ClassUse {
  readonly fields: readonly FieldUse[];
  /** A field that points back along the other links: to the previous node, or to the parent. */
  readonly back?: number;
}

export interface Form {
  readonly kind: 'chain' | 'tree' | 'record';
  /** The fields that lead onwards. */
  readonly links: readonly number[];
  readonly back?: number;
}

export interface Chain {
  readonly ids: readonly string[];
  readonly isRing: boolean;
}

export type Boxes = ReadonlyMap<string, DiagramBox>;

export const RECORD: Form = { kind: 'record', links: [] };

/** Objects with the same fields count as one class, so that a list may mix a class and its heirs. */
export const classOf = ({ kind, rows }: DiagramBox): string =>
  kind === 'object' ? `(${rows.map(({ label }) => label).join()})` : kind;

const fieldsWhere = (fields: readonly FieldUse[], test: (field: FieldUse) => unknown): number[] =>
  fields.flatMap((field, index) => (test(field) ? [index] : []));

function withRow(use: FieldUse, { text, target, isMarker, beyond }: DiagramRow, boxes: Boxes): FieldUse {
  const pointee = boxes.get(target ?? '');
  if (!pointee) return text === undefined || beyond ? use : { ...use, [isMarker ? 'marker' : 'data']: true };
  if (pointee.kind !== 'object') return { ...use, data: true };
  return { ...use, classes: [...new Set([...use.classes, classOf(pointee)])] };
}

function backField(members: readonly DiagramBox[], links: readonly number[], boxes: Boxes): number | undefined {
  const ages = new Map(members.map(({ id }, index) => [id, index]));
  const tallies = links.map((field) => {
    const pairs = members.flatMap((from) => {
      const to = boxes.get(from.rows[field].target ?? '');
      return to && ages.has(to.id) ? [{ from, to }] : [];
    });
    const mutual = pairs.filter(({ from, to }) => links.some((f) => f !== field && to.rows[f].target === from.id));
    const toOlder = pairs.filter(({ from, to }) => (ages.get(to.id) ?? 0) < (ages.get(from.id) ?? 0));
    const isRing = pairs.length === members.length;
    return { field, all: pairs.length, mutual: mutual.length, toOlder: isRing ? 0 : toOlder.length };
  });
  // A parent field answers every other link. Of a list's two links, the one that leads to older nodes is the way back.
  const [best] = tallies.sort((a, b) => b.mutual - a.mutual || b.toOlder - a.toOlder || b.field - a.field);
  return best && best.mutual > 0 && 2 * best.mutual >= best.all ? best.field : undefined;
}

/** Adds what these boxes show to what is known of each class. */
export function observe(boxes: Boxes, known: ReadonlyMap<string, ClassUse> = new Map()): Map<string, ClassUse> {
  const uses = new Map(known);
  const objects = [...boxes.values()].filter(({ kind }) => kind === 'object');
  for (const name of new Set(objects.map(classOf))) {
    const members = objects.filter((box) => classOf(box) === name);
    const before = known.get(name);
    const fields = members[0].rows.map((_, index) =>
      members.reduce((use, { rows }) => withRow(use, rows[index], boxes), before?.fields[index] ?? { classes: [] }),
    );
    const links = fieldsWhere(fields, ({ classes }) => classes.includes(name));
    uses.set(name, { fields, back: before?.back ?? backField(members, links, boxes) });
  }
  return uses;
}

export function formOf(name: string, { fields, back }: ClassUse): Form {
  const linked = new Set(fields.flatMap(({ classes }) => (classes.includes(name) ? classes : [])));
  // A field that has held only markers may be a link that is not yet in use, as in a tree with one child.
  const isLink = ({ classes, marker, data }: FieldUse): boolean =>
    classes.some((each) => linked.has(each)) || (!!marker && !data && classes.length === 0);
  const links = fieldsWhere(fields, isLink).filter((field) => field !== back);
  const pointers = fieldsWhere(fields, ({ classes, data }) => classes.length > 0 && !data);
  if (links.length > 1) return { kind: 'tree', links, back };
  if (linked.size === 0 && pointers.length > 1) return { kind: 'tree', links: pointers };
  return links.length === 1 ? { kind: 'chain', links, back } : RECORD;
}

/** The sets of ids that the pairs join, in the order of `ids`. */
function components(ids: readonly string[], pairs: readonly (readonly string[])[]): string[][] {
  const groups = new Map(ids.map((id) => [id, [id]]));
  for (const [a, b] of pairs) {
    const first = groups.get(a);
    const second = groups.get(b);
    if (!first || !second || first === second) continue;
    first.push(...second);
    for (const id of second) groups.set(id, first);
  }
  return [...new Set(groups.values())].map((group) => ids.filter((id) => groups.get(id) === group));
}

/** Follows the links from each head. A node that leads into the middle of the row stands just before its successor. */
function rowOf(ids: readonly string[], next: ReadonlyMap<string, string>): string[] {
  const targets = new Set(ids.map((id) => next.get(id)));
  const row: string[] = [];
  for (const head of [...ids.filter((id) => !targets.has(id)), ...ids]) {
    const run = new Set<string>();
    let at: string | undefined = head;
    for (; at !== undefined && !run.has(at) && !row.includes(at); at = next.get(at)) run.add(at);
    const joins = at === undefined ? -1 : row.indexOf(at);
    row.splice(joins < 0 ? row.length : joins, 0, ...run);
  }
  return row;
}

/** Puts the nodes of linked lists in order. A list that is in pieces, as in a reversal, keeps the order that it had. */
export function findChains(boxes: Boxes, form: (box: DiagramBox) => Form, before: readonly Chain[] = []): Chain[] {
  const nodes = [...boxes.values()].filter((box) => form(box).kind === 'chain');
  const linksBy = (field: (box: DiagramBox) => number | undefined): [string, string][] =>
    nodes.flatMap((box) => {
      const to = boxes.get(box.rows[field(box) ?? -1]?.target ?? '');
      return to && classOf(to) === classOf(box) ? [[box.id, to.id]] : [];
    });
  const next = new Map(linksBy((box) => form(box).links[0]));
  const links = [...next, ...linksBy((box) => form(box).back)];
  const all = nodes.map(({ id }) => id);

  const surviving = before.map((chain) => ({ ...chain, ids: chain.ids.filter((id) => all.includes(id)) }));
  const recognisable = surviving.filter(({ ids }) => {
    const strides = ids.map((id, at) => Math.abs(at - ids.indexOf(next.get(id) ?? id)));
    return strides.filter((stride) => stride > 1).length <= 2;
  });
  const neighbours = recognisable.flatMap(({ ids }) => ids.map((id) => [ids[0], id]));

  return components(all, [...links, ...neighbours]).flatMap((members): Chain[] => {
    const targets = members.flatMap((id) => next.get(id) ?? []);
    const merges = targets.length - new Set(targets).size;
    // Many nodes that lead to one are a graph, not a list in the middle of a change.
    if (merges > 2) return [];
    const ids = rowOf(members, next);
    const isWhole = ids.slice(1).every((id, at) => next.get(ids[at]) === id);
    const closes = next.get(ids[ids.length - 1]) === ids[0];
    if (isWhole) return [{ ids, isRing: closes }];
    const old = recognisable.find((chain) => members.includes(chain.ids[0]));
    const isRing = old?.isRing ?? closes;
    if (!old) return [{ ids, isRing }];
    const kept = [...old.ids];
    for (const id of ids.toReversed().filter((each) => !old.ids.includes(each))) {
      const successor = kept.indexOf(next.get(id) ?? '');
      kept.splice(successor < 0 || (isRing && successor === 0) ? kept.length : successor, 0, id);
    }
    return [{ ids: kept, isRing }];
  });
}
