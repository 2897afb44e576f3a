// The tree as a file for slides.
import type { Size } from '../drawing/camera';
import { codeWidth } from '../drawing/code-text';
import { PAPER, svgText, TEXT_FONT, type SlidePicture } from '../drawing/slide-picture';
import { edgeTo, valueLabel, type PlacedBox, type TreeLayout } from './tree-layout';

export interface TreePicture {
  readonly layout: TreeLayout;
  readonly kinds: boolean;
  /** The statement with its grouping made explicit, as the picture's text alternative. */
  readonly reading: string;
  readonly values?: ReadonlyMap<number, string>;
  /** The index of a node to make stand out. */
  readonly marked?: number;
}

const rectangleAt = (y: number, { width, height }: Size, paint: string): string =>
  `<rect x="${-width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="7" ${paint}/>`;

function svgOfBox(box: PlacedBox, { kinds, values, marked }: TreePicture): string {
  const { x, y, height, role, kind, label, index } = box;
  const isError = kind === 'error';
  const plainFill = role === 'open' || role === 'folded' ? PAPER.tint : '#fff';
  const fill = index === marked && role !== 'gap' ? '#ffd966' : plainFill;
  const dashes = role === 'gap' || isError ? ' stroke-dasharray="4 3"' : '';
  const parts = [
    rectangleAt(0, box, `fill="${fill}" stroke="${isError ? PAPER.error : PAPER.line}" stroke-width="1.25"${dashes}`),
    svgText(kinds && kind ? -6 : 0, label, isError ? PAPER.error : PAPER.ink),
  ];
  if (kinds) parts.push(svgText(10, kind, PAPER.muted, 10.5, TEXT_FONT));
  if (role === 'folded') parts.push(svgText(height / 2 + 6, '…', PAPER.ink));
  const value = role === 'gap' ? undefined : values?.get(index);
  if (value !== undefined) {
    const text = valueLabel(box, value);
    const middle = -height / 2 - 11;
    parts.push(rectangleAt(middle, { width: codeWidth(text) + 10, height: 18 }, `fill="${PAPER.highlight}"`));
    parts.push(svgText(middle, text, PAPER.value));
  }
  return `<g transform="translate(${x} ${y})">${parts.join('')}</g>`;
}

export function pictureOf(tree: TreePicture): SlidePicture {
  const { width, height, boxes } = tree.layout;
  const edges = `<path d="${boxes.map(edgeTo).join('')}" fill="none" stroke="${PAPER.line}" stroke-width="1.5"/>`;
  const elements = [edges, ...boxes.map((box) => svgOfBox(box, tree))];
  return { width, height, title: `Parse tree of ${tree.reading}`, elements };
}
