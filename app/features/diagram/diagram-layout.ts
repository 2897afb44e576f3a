// Lays out a whole diagram for the room that it has: scopes at the left, and objects with their arrows and tags.
import type { DiagramBox } from '../../../interpreter';
import { bringIntoView, clamp, type Camera, type Rectangle, type Size } from '../../components/drawing/camera';
import { routeArrows, type Arrow } from './arrows';
import { moved, placeObjects, type Block, type PlacedBox, type Structures } from './place-objects';
import { placeScopes } from './place-scopes';
import { classOf, findChains, formOf, observe, RECORD, type Chain, type ClassUse, type Form } from './structures';
import { placeTags, type Tag } from './tags';

export interface Room extends Size {
  /** The scale below which the text would be too small to read. */
  readonly leastScale: number;
  /** The user has asked for the folded scopes. */
  readonly showsAllScopes?: boolean;
}

export interface DiagramLayout extends Size {
  readonly scopes: readonly PlacedBox[];
  readonly objects: readonly PlacedBox[];
  readonly arrows: readonly Arrow[];
  readonly tags: readonly Tag[];
  /** Shows it all, or if it is too large, the part where the program is at work. */
  readonly camera: Camera;
  readonly focus?: Rectangle;
  /** What the next layout needs, in order to look like this one. */
  readonly memory: {
    readonly uses: ReadonlyMap<string, ClassUse>;
    readonly chains: readonly Chain[];
    readonly level: number;
    readonly wiring: string;
  };
}

const MARGIN = 10;
/** Around the objects there is room for tags, and for arrows that go round. */
const RIM = 25;
/** A roomier level must fit with this much to spare, so that a node that comes and goes does not flip the drawing. */
const SLACK = 0.8;

/** In a pane that is larger than this, the drawing is enlarged. */
const AMPLE: Size = { width: 750, height: 400 };
const MOST_SCALE = 1.5;

interface Fitting {
  readonly level: number;
  readonly scale: number;
  readonly columnWidth: number;
  readonly block: Block;
  /** How much of the room it takes: at most 1 if it fits. */
  readonly share: number;
}

/** Tries smaller text, and then boxes without their names, until the objects fit. */
function fitObjects(structures: Structures, room: Room, before = 0): Fitting {
  const least = Math.min(1, room.leastScale);
  // Text that the user has enlarged, as for a projector, gives up most of that only as a last resort.
  const smaller = Math.max(least, 0.75);
  const levels = [false, true].flatMap((isCompact) => [1, smaller].map((scale) => ({ isCompact, scale })));
  if (least < smaller) levels.push({ isCompact: true, scale: least });
  const most = Math.min(MOST_SCALE, room.width / AMPLE.width, room.height / AMPLE.height);
  if (most > 1.1) levels.unshift({ isCompact: false, scale: most });
  const fitAt = (level: number): Fitting => {
    const { scale, isCompact } = levels[level];
    const columnWidth = clamp(Math.round((room.width / scale) * 0.027) * 10, 120, 240);
    const width = room.width / scale - MARGIN - columnWidth - 2 * RIM;
    const block = placeObjects(structures, width, isCompact);
    const share = Math.max(block.width / Math.max(1, width), (block.height + 2 * RIM) / (room.height / scale));
    return { level, scale, columnWidth, block, share: block.isCramped ? Infinity : share };
  };
  // Starting from the last level keeps the drawing steady, and is quick.
  let fitting = fitAt(Math.min(before, levels.length - 1));
  while (fitting.share > 1 && fitting.level < levels.length - 1) fitting = fitAt(fitting.level + 1);
  while (fitting.level > 0 && fitting.share < SLACK) {
    const roomier = fitAt(fitting.level - 1);
    if (roomier.share > SLACK) break;
    fitting = roomier;
  }
  return fitting;
}

/** The box that has just changed, or else the one that the running call is working on. */
function focusOf(scopes: readonly DiagramBox[], objects: readonly PlacedBox[]): PlacedBox | undefined {
  const variables = scopes.filter(({ isRunning }) => isRunning).flatMap(({ rows }) => rows);
  const pointers = variables.filter(({ target }) => target);
  const target = (pointers.find(({ changed }) => changed) ?? pointers.at(-1))?.target;
  return objects.find(({ rows }) => rows.some(({ changed }) => changed)) ?? objects.find(({ id }) => id === target);
}

export function layOutDiagram(all: readonly DiagramBox[], room: Room, before?: DiagramLayout): DiagramLayout {
  const boxes = new Map(all.filter(({ kind }) => kind !== 'scope').map((box) => [box.id, box]));
  const uses = observe(boxes, before?.memory.uses);
  const classForms = new Map([...uses].map(([name, use]) => [name, formOf(name, use)]));
  const forms = new Map([...boxes.values()].map((box) => [box.id, classForms.get(classOf(box))]));
  const form = ({ id }: DiagramBox): Form => forms.get(id) ?? RECORD;
  const chains = findChains(boxes, form, before?.memory.chains);

  const { level, scale, columnWidth, block } = fitObjects({ boxes, chains, form }, room, before?.memory.level);
  const left = MARGIN + columnWidth;
  const objects = moved(block, left + RIM, RIM);
  // Routing is the dearest part, and most steps change nothing that it depends on.
  const wiring = JSON.stringify(
    objects.map(({ id, x, y, width, height, rows, shape }) => [
      [id, x, y, width, height],
      shape.cells.map((cell) => [cell.x, cell.y, cell.width, cell.exit, rows[cell.row]?.target]),
    ]),
  );
  const arrows = before?.memory.wiring === wiring ? before.arrows : routeArrows(objects);

  const view = { width: room.width / scale, height: room.height / scale };
  const heap = { width: left + block.width + 2 * RIM, height: block.height + 2 * RIM };
  const allScopes = all.filter(({ kind }) => kind === 'scope');
  const focus = focusOf(allScopes, objects);
  const last = { x: before?.camera.x ?? 0, y: before?.camera.y ?? 0, scale };
  const around = focus && {
    x: focus.x - RIM,
    y: focus.y - RIM,
    width: focus.width + 2 * RIM,
    height: focus.height + 2 * RIM,
  };
  const { x, y } = around ? bringIntoView(last, around, room) : last;
  const camera = {
    x: clamp(x, Math.min(0, room.width - heap.width * scale), 0),
    y: clamp(y, Math.min(0, room.height - heap.height * scale), 0),
    scale,
  };

  // The scopes stay in view when the camera goes down a tall structure.
  const top = MARGIN - camera.y / scale;
  const height = room.showsAllScopes ? Infinity : view.height - MARGIN;
  const columns = objects.length > 0 ? 1 : Math.max(1, Math.floor(view.width / (columnWidth + MARGIN)));
  const scopes = placeScopes(allScopes, boxes, { x: MARGIN, y: top, width: columnWidth, height }, columns);
  const bounds = { x: left + 2, y: 0, width: Math.max(view.width, heap.width) - left - 4, height: heap.height };
  const tags = placeTags(allScopes, objects, arrows, bounds);
  const parts = [...scopes, ...tags];
  return {
    scopes,
    objects,
    arrows,
    tags,
    camera,
    focus: around,
    width: Math.max(objects.length > 0 ? heap.width : 0, ...parts.map((part) => part.x + part.width + MARGIN)),
    height: Math.max(heap.height, ...parts.map((part) => part.y + part.height + MARGIN)),
    memory: { uses, chains, level, wiring },
  };
}
