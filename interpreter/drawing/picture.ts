// What a program has put on the screen, as plain data.

export const FIGURE_KINDS = ['rectangle', 'oval', 'arc', 'polygon', 'line', 'text', 'image', 'marker'] as const;

type ComponentKind =
  | 'window'
  | 'container'
  | 'canvas'
  | 'button'
  | 'textBox'
  | 'textField'
  | 'passwordField'
  | 'numberField'
  | 'choice'
  | 'sound';

export type ItemKind = (typeof FIGURE_KINDS)[number] | ComponentKind;

/** The `parent` of windows and sounds. Real items have larger numbers. */
export const SCREEN = 1;

/** The `parent` of an item that is no longer shown anywhere. */
export const NOWHERE = 0;

export type Vertex = readonly [x: number, y: number];

/** A figure or a field on a canvas, or a component of a window. Lengths are in pixels, and y grows downwards. */
export interface Item {
  readonly id: number;
  readonly kind: ItemKind;
  parent: number;
  /** Among its siblings, a larger number is drawn later. */
  layer: number;
  /** The top left corner, the start of a line, or the left end of a text's baseline. */
  x: number;
  y: number;
  /** For a line, these two lead from its start to its end, and may be negative. */
  width: number;
  height: number;
  /** As 0xRRGGBB. */
  colour: number;
  /** Of a figure's colour, from 0 to 1. Without it, the colour is solid. */
  opacity?: number;
  hidden?: boolean;
  filled?: boolean;
  /** The colour of a line around a filled figure. */
  outline?: number;
  thickness?: number;
  /** In degrees, clockwise from the right: where an arc starts, or where a marker points. */
  angle?: number;
  endAngle?: number;
  cornerRadius?: number;
  /** A polygon's corners, measured from its `x` and `y`. */
  vertices?: Vertex[];
  /** How many milliseconds a viewer should take to draw it. */
  duration?: number;
  /** What it says, or what has been entered in it. */
  text?: string;
  fontSize?: number;
  fontFamily?: string;
  bold?: boolean;
  italic?: boolean;
  /** Counts the times that the program has asked for a field to have the focus. */
  focusRequests?: number;
  label?: string;
  /** A choice's options, one to a line. */
  options?: string;
  /** The name of an image's or a sound's file in the project. Without one, an image is a placeholder. */
  file?: string;
  vertical?: boolean;
  flexible?: boolean;
  playing?: boolean;
  looping?: boolean;
  /** Counts the program's own changes to `text` and `playing`, which must override what the user has done. */
  edition?: number;
  /** The types of event that the program wants from it. */
  listens?: readonly string[];
  /** In the watched mode, the step that put it where it is shown. */
  step?: number;
}

/** Every item that has a parent, in no particular order. */
export type Picture = readonly Readonly<Item>[];

export const DEFAULT_FONT_SIZE = 14;

export const isFigure = ({ kind }: Pick<Item, 'kind'>): boolean => (FIGURE_KINDS as readonly string[]).includes(kind);

export const byLayer = (a: Item, b: Item): number => a.layer - b.layer;

export const cssColour = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

const GENERIC_FAMILIES = /^(serif|sans-serif|monospace|cursive|fantasy)$/i;

export function cssFontFamily({ fontFamily = 'sans-serif' }: Item): string {
  return GENERIC_FAMILIES.test(fontFamily) ? fontFamily : `'${fontFamily}', sans-serif`;
}

export interface Drawing {
  readonly canvas: Readonly<Item>;
  /** Bottom first. Markers are not part of a drawing. */
  readonly figures: Picture;
}

/** What can be seen on each canvas that is in a window on the screen, in reading order. */
export function drawingsOf(picture: Picture): Drawing[] {
  const shown = picture.filter(({ hidden, kind }) => !hidden && kind !== 'marker').sort(byLayer);
  const components = shown.filter((item) => !isFigure(item));
  const inside = (parent: number): Drawing[] =>
    components
      .filter((item) => item.parent === parent)
      .flatMap((item) =>
        item.kind === 'canvas'
          ? [{ canvas: item, figures: shown.filter((figure) => figure.parent === item.id && isFigure(figure)) }]
          : inside(item.id),
      );
  return inside(SCREEN);
}
