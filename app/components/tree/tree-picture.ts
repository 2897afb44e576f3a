// The tree as a file for slides.
import { asXml } from '../../../interpreter';
import { notify } from '../../stores/notice-store';
import { withDirectionMarks } from '../bidi';
import type { Size } from '../drawing/camera';
import { CODE_SIZE, codeWidth } from '../drawing/code-text';
import { download } from '../files';
import { edgeTo, valueLabel, type PlacedBox, type TreeLayout } from './tree-layout';

export interface TreePicture {
  readonly layout: TreeLayout;
  readonly kinds: boolean;
  /** The statement with its grouping made explicit, as the picture's text alternative. */
  readonly reading: string;
  readonly values?: ReadonlyMap<number, string>;
}

// Slide programs know no style sheets, variables or web fonts, so everything is an attribute.
const CODE_FONT = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const TEXT_FONT = "'Segoe UI', Helvetica, Arial, sans-serif";
const INK = '#1f2430';
const MUTED = '#454c5c';
const LINE = '#6b7488';
const ERROR = '#b3261e';
const VALUE = '#7d4e00';

const SLIDE: Size = { width: 1920, height: 1080 };
const MIN_SCALE = 2;
const MAX_SCALE = 6;
/** Some browsers refuse a canvas with a longer side. */
const MAX_SIDE = 4096;

const textAt = (y: number, text: string, fill: string, size = CODE_SIZE, font = CODE_FONT): string =>
  `<text y="${y + size * 0.35}" fill="${fill}" font-size="${size}" font-family="${font}">${asXml(withDirectionMarks(text))}</text>`;

const rectangleAt = (y: number, { width, height }: Size, paint: string): string =>
  `<rect x="${-width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="7" ${paint}/>`;

function svgOfBox(box: PlacedBox, { kinds, values }: TreePicture): string {
  const { x, y, height, role, kind, label, index } = box;
  const isError = kind === 'error';
  const fill = role === 'open' || role === 'folded' ? '#eaecff' : '#fff';
  const dashes = role === 'gap' || isError ? ' stroke-dasharray="4 3"' : '';
  const parts = [
    rectangleAt(0, box, `fill="${fill}" stroke="${isError ? ERROR : LINE}" stroke-width="1.25"${dashes}`),
    textAt(kinds && kind ? -6 : 0, label, isError ? ERROR : INK),
  ];
  if (kinds) parts.push(textAt(10, kind, MUTED, 10.5, TEXT_FONT));
  if (role === 'folded') parts.push(textAt(height / 2 + 6, '…', INK));
  const value = role === 'gap' ? undefined : values?.get(index);
  if (value !== undefined) {
    const text = valueLabel(box, value);
    const middle = -height / 2 - 11;
    parts.push(rectangleAt(middle, { width: codeWidth(text) + 10, height: 18 }, 'fill="#fff1c7"'));
    parts.push(textAt(middle, text, VALUE));
  }
  return `<g transform="translate(${x} ${y})">${parts.join('')}</g>`;
}

/** As large as fits a slide, within reason. */
function pixelsOf({ width, height }: Size): Size {
  const fitted = Math.min(SLIDE.width / width, SLIDE.height / height, MAX_SCALE);
  const scale = Math.min(Math.max(fitted, MIN_SCALE), MAX_SIDE / Math.max(width, height));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

export function svgOf(picture: TreePicture): string {
  const { layout, reading } = picture;
  const { width, height } = pixelsOf(layout);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${layout.width} ${layout.height}" role="img" text-anchor="middle" xml:space="preserve">`,
    `<title>Parse tree of ${asXml(reading)}</title>`,
    `<rect width="${layout.width}" height="${layout.height}" fill="#fff"/>`,
    `<path d="${layout.boxes.map(edgeTo).join('')}" fill="none" stroke="${LINE}" stroke-width="1.5"/>`,
    ...layout.boxes.map((box) => svgOfBox(box, picture)),
    '</svg>\n',
  ].join('\n');
}

export const saveSvg = (picture: TreePicture): void => download('parse-tree.svg', svgOf(picture));

export async function savePng(picture: TreePicture): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(picture))}`;
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    download('parse-tree.png', await canvas.convertToBlob());
  } catch {
    notify({ topic: 'picture', text: 'This browser could not make the PNG. Save the tree as SVG instead.' });
  }
}
