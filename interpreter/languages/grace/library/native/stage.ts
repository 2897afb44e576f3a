// The stage's primitives, as the modules that draw and animate see them.
import type { Member } from '../../../../core/core';
import { readColour, readFont } from '../../../../drawing/css';
import { describeFigure } from '../../../../drawing/description';
import { boxOf, contains, encloses, overlaps, textWidth } from '../../../../drawing/geometry';
import { isFigure, NOWHERE, SCREEN, type Item, type ItemKind } from '../../../../drawing/picture';
import { sender, shapeOf } from '../../../../engine/calls';
import { defineClass, nativeObject, type NativeMethods } from '../../../../engine/natives';
import { Stage } from '../../../../engine/stage';
import { world } from '../../../../engine/state';
import { Instance, type DebugView, type Value } from '../../../../engine/values';
import { resolvePath, UnreadableFile } from '../../../../project/project';
import { MAX_CANVAS_SIDE, MAX_STAGE_ITEMS } from '../../../../source/limits';
import { mediaAddress } from '../../../../source/media';
import { counted } from '../../../../source/phrases';
import { expectBlock, expectBoolean, expectString } from '../../runtime/arguments';
import { checkSize, described, fail, kinds } from '../../runtime/exceptions';
import { apply0 } from '../../runtime/protocol';
import { done } from '../../runtime/values';

const stage = (): Stage => (world().stage ??= new Stage(world().viewer));

/** The program's handle on one item of the stage. */
class Handle extends Instance {
  constructor(readonly item: Item) {
    super();
  }

  override caption(): string | undefined {
    return isFigure(this.item) ? describeFigure(this.item) : undefined;
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `the screen's ${this.item.kind}` };
  }
}

const itemOf = (handle: Value): Item => (handle as Handle).item;

function finite(value: Value, role: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const hint = typeof value === 'number' ? 'Dividing by zero gives such a result.' : undefined;
  fail(
    kinds.RequestError,
    'not-a-finite-number',
    `${role} must be a finite number, but it is ${described(value)}`,
    hint,
  );
}

function checkRoom(): void {
  if (stage().size < MAX_STAGE_ITEMS) return;
  const message = `there would be too much on the screen: the limit is ${counted(MAX_STAGE_ITEMS, 'shape')} and animations`;
  fail(kinds.ResourceException, 'drawing-too-large', message, 'Look for a loop that keeps drawing and never ends.');
}

function change(item: Item): Value {
  stage().touch(item);
  return done;
}

function resize(item: Item, width: number, height: number): Value {
  if (item.kind === 'canvas' && !(Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_CANVAS_SIDE)) {
    const message = `each side of a canvas must be from 1 to ${counted(MAX_CANVAS_SIDE, 'pixel')}, not ${width}@${height}`;
    fail(kinds.RequestError, 'bad-canvas-size', message);
  }
  item.width = width;
  item.height = height;
  return change(item);
}

function place(item: Item, parent: number): Value {
  if (item.parent === NOWHERE && parent !== NOWHERE) checkRoom();
  stage().place(item, parent);
  return done;
}

/** A side stays as it is for a figure that lies past the limit. */
function growToHold(canvas: Item, figure: Item, limit: number): Value {
  const { right, bottom } = boxOf(figure);
  const grown = (side: number, edge: number): number => (edge > side && edge <= limit ? Math.ceil(edge) : side);
  const width = grown(canvas.width, right);
  const height = grown(canvas.height, bottom);
  return width === canvas.width && height === canvas.height ? done : resize(canvas, width, height);
}

const mentioned = (): Set<string> => new Set();

/** For a mistake that the program can go on from, and may repeat in every frame. */
function mentionOnce(message: string): void {
  if (!world().store(mentioned).has(message)) world().write(`${message}\n`, 'error');
  world().store(mentioned).add(message);
}

/** A reader and a writer for each. */
function properties<Key extends keyof Item>(
  keys: readonly Key[],
  absent: Value,
  check: (value: Value, key: Key) => Item[Key],
): NativeMethods<Handle> {
  return Object.fromEntries(
    keys.flatMap((key) => [
      [key, ({ item }: Handle) => item[key] ?? absent],
      [
        `${key}:=(_)`,
        ({ item }: Handle, value: Value) => {
          item[key] = check(value, key);
          if (key === 'text' || key === 'playing') item.edition = (item.edition ?? 0) + 1;
          return change(item);
        },
      ],
    ]),
  );
}

const inWords = (key: string): string => key.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);

const applyToEvent = sender('apply(_,_,_)');

defineClass(Handle, 'element', {
  ...properties(
    ['colour', 'outline', 'thickness', 'angle', 'endAngle', 'cornerRadius', 'duration', 'fontSize', 'focusRequests'],
    0,
    (value, key) => (Number.isFinite(value) ? (value as number) : finite(value, `the ${inWords(key)}`)),
  ),
  ...properties(['text', 'label', 'options', 'file'], '', (value, key) => expectString(value, `${key}:=(_)`)),
  ...properties(['hidden', 'filled', 'vertical', 'flexible', 'playing', 'looping'], false, (value, key) =>
    expectBoolean(value, `\`${key}\``),
  ),
  x: ({ item }) => item.x,
  y: ({ item }) => item.y,
  width: ({ item }) => (item.kind === 'text' ? textWidth(item) : item.width),
  height: ({ item }) => item.height,
  'moveTo(_,_)'({ item }, x, y) {
    const left = finite(x, 'an x coordinate');
    const top = finite(y, 'a y coordinate');
    item.x = left;
    item.y = top;
    return change(item);
  },
  'resize(_,_)': ({ item }, width, height) =>
    item.kind === 'line'
      ? resize(item, finite(width, 'an x coordinate'), finite(height, 'a y coordinate'))
      : resize(item, finite(width, 'a width'), finite(height, 'a height')),
  'contains(_,_)': ({ item }, x, y) => contains(item, finite(x, 'an x coordinate'), finite(y, 'a y coordinate')),
  'encloses(_,_)': ({ item }, x, y) => encloses(item, finite(x, 'an x coordinate'), finite(y, 'a y coordinate')),
  'overlaps(_)': ({ item }, other) => overlaps(item, itemOf(other)),
  'growToHold(_)': ({ item }, figure) => growToHold(item, itemOf(figure), MAX_CANVAS_SIDE),
  'growToHold(_)upTo(_)': ({ item }, figure, limit) => growToHold(item, itemOf(figure), Number(limit)),

  clearVertices({ item }) {
    item.vertices = [];
    return change(item);
  },
  'addVertex(_,_)'({ item }, x, y) {
    const vertices = (item.vertices ??= []);
    checkSize(vertices.length + 1, 'polygon');
    vertices.push([finite(x, 'an x coordinate'), finite(y, 'a y coordinate')]);
    return change(item);
  },
  'paintWith(_)'({ item }, written) {
    const css = expectString(written, 'colored(_)');
    const colour = readColour(css);
    if (!colour) mentionOnce(`"${css}" is not a colour, so black is used. Write one like "skyblue" or "#87ceeb".`);
    return change(Object.assign(item, colour ?? readColour('black')));
  },
  'writeIn(_)'({ item }, written) {
    const css = expectString(written, 'setFont(_)');
    const font = readFont(css);
    if (!font)
      mentionOnce(`The font "${css}" has no size, so "12px Arial" is used. Write one like "bold 20px Georgia".`);
    return change(Object.assign(item, font ?? readFont('12px Arial')));
  },

  'placeIn(_)'({ item }, parent) {
    if (!isFigure(item) && stage().holds(item, itemOf(parent)))
      fail(kinds.RequestError, 'container-in-itself', 'a container cannot be put inside itself');
    return place(item, itemOf(parent).id);
  },
  'isIn(_)': ({ item }, parent) => item.parent === itemOf(parent).id,
  placeOnScreen: ({ item }) => place(item, SCREEN),
  remove: ({ item }) => place(item, NOWHERE),
  clear({ item }) {
    for (const child of stage().childrenOf(item.id)) place(child, NOWHERE);
    return done;
  },
  'sendToEnd(_)'({ item }, direction) {
    stage().sendToEnd(item, direction === 1 ? 1 : -1);
    return done;
  },
  'sendPast(_)'({ item }, direction) {
    stage().sendPast(item, direction === 1 ? 1 : -1);
    return done;
  },
  'on(_)do(_)'({ item }, type, block) {
    stage().listen(item, String(type), ({ x = 0, y = 0, code = 0 }) => applyToEvent(block, x, y, code));
    return done;
  },
  stopListening({ item }) {
    stage().stopListening(item);
    return done;
  },
});

/** Why the project cannot supply this image or sound, if it cannot. */
function obstacle(address: string, name: string | undefined): string | undefined {
  if (/^(https?:|\/\/|www\.)/i.test(address)) return 'programs here cannot reach the web';
  if (name === undefined) return 'it is outside the project';
  try {
    const text = world().readFile(name);
    if (text === undefined) return 'the project has no file of that name';
    return mediaAddress(name, text) ? undefined : 'it is not an image or a sound';
  } catch (error) {
    if (error instanceof UnreadableFile) return 'it could not be read';
    throw error;
  }
}

/** Returns the file's name in the project. If there is none, it says why, once, and returns the empty string. */
function media(address: string): string {
  const name = resolvePath(address);
  const reason = obstacle(address, name);
  if (!reason) return name as string;
  const advice = 'Add the file to the project, and give its name. The program goes on with a placeholder.';
  mentionOnce(`"${address}" was not loaded, because ${reason}. ${advice}`);
  return '';
}

const SOUND_ENDINGS = ['', '.mp3', '.wav', '.ogg', '.m4a'];

export const module: Instance = nativeObject('stage', {
  'make(_)': (_, kind) => new Handle(stage().make(kind as ItemKind)),
  'finite(_)called(_)': (_, value, role) => finite(value, String(role)),
  'block(_)taking(_)for(_)': (_, block, arity, selector) => expectBlock(block, Number(arity), String(selector)),

  'after(_)do(_)'(_, pause, block) {
    checkRoom();
    return stage().after(finite(pause, 'a pause'), () => apply0(block));
  },
  'every(_)do(_)'(_, pause, block) {
    checkRoom();
    return stage().every(finite(pause, 'a pause'), () => apply0(block));
  },
  'cancel(_)'(_, timer) {
    stage().cancel(Number(timer));
    return done;
  },

  'media(_)': (_, address) => media(expectString(address, 'url(_)')),

  /** The name may leave out the file's ending. */
  'sound(_)'(_, written) {
    const name = expectString(written, 'play(_)');
    const files = SOUND_ENDINGS.map((ending) => name + ending);
    return media(files.find((file) => !obstacle(file, resolvePath(file))) ?? name);
  },

  /** Whether the object's method is the student's, so that an event for it is worth waiting for. */
  'hasOwn(_,_)'(_, object, selector) {
    const { features, layout } = shapeOf(object);
    const { part } = (features.get(String(selector)) ?? {}) as Partial<Member>;
    return part !== undefined && layout?.parts[part].scope.lexical?.place !== undefined;
  },
});
