// A drawing as lines of text, which is how an exercise keeps its model's. The format is in docs/graphics.md.
import * as v from 'valibot';
import { cssColour, FIGURE_KINDS, NOWHERE, type Drawing, type Item } from './picture';

const Measure = v.pipe(v.string(), v.toNumber(), v.finite());

const Extras = v.strictObject({
  filled: v.optional(v.boolean()),
  outline: v.optional(v.number()),
  thickness: v.optional(v.number()),
  angle: v.optional(v.number()),
  endAngle: v.optional(v.number()),
  text: v.optional(v.string()),
  fontSize: v.optional(v.number()),
  file: v.optional(v.string()),
  opacity: v.optional(v.number()),
  cornerRadius: v.optional(v.number()),
  vertices: v.optional(v.array(v.tuple([v.number(), v.number()]))),
});

const Line = v.tuple([
  v.picklist([...FIGURE_KINDS, 'canvas']),
  Measure,
  Measure,
  Measure,
  Measure,
  v.pipe(
    v.string(),
    v.transform((digits) => parseInt(digits, 16)),
  ),
  v.pipe(v.optional(v.string(), '{}'), v.parseJson(), Extras),
]);

const FIELDS = /^(\w+) +(\S+) +(\S+) +(\S+) +(\S+) +#([\da-f]{6})(?: +(.*))?$/is;

const rounded = (measure: number): number => Math.round(measure * 100) / 100;

function lineOf({
  kind,
  x,
  y,
  width,
  height,
  colour,
  filled,
  outline,
  thickness,
  angle,
  endAngle,
  text,
  fontSize,
  file,
  opacity,
  cornerRadius,
  vertices,
}: Item): string {
  const extras = JSON.stringify({
    filled: filled || undefined,
    outline,
    thickness: thickness === 1 ? undefined : thickness,
    ...(kind === 'arc' && { angle, endAngle }),
    text,
    fontSize,
    file,
    opacity,
    cornerRadius,
    vertices: vertices?.map((vertex) => vertex.map(rounded)),
  });
  const measures = [x, y, width, height].map(rounded);
  return [kind, ...measures, cssColour(colour), ...(extras === '{}' ? [] : [extras])].join(' ');
}

export const writeDrawing = ({ canvas, figures }: Drawing): string =>
  `${[canvas, ...figures].map(lineOf).join('\n')}\n`;

/** Returns the number of the first line that cannot be read, if there is one. */
export function readDrawing(listing: string): Drawing | number {
  const items: Item[] = [];
  for (const line of listing.trim().split(/\r?\n/)) {
    const result = v.safeParse(Line, FIELDS.exec(line.trim())?.slice(1));
    if (!result.success || (result.output[0] === 'canvas') !== (items.length === 0)) return items.length + 1;
    const [kind, x, y, width, height, colour, extras] = result.output;
    items.push({
      id: items.length,
      kind,
      parent: NOWHERE,
      layer: items.length,
      x,
      y,
      width,
      height,
      colour,
      ...extras,
    });
  }
  return { canvas: items[0], figures: items.slice(1) };
}
