// A drawing as a file for slides. Slide programs know no style sheets, variables or web fonts, so everything is an attribute.
import { asXml } from '../../../interpreter';
import { withDirectionMarks } from '../bidi';
import type { Size } from './camera';
import { CODE_SIZE } from './code-text';

export interface SlidePicture extends Size {
  /** Its text alternative. */
  readonly title: string;
  /** SVG markup. Text is centred unless it says otherwise. */
  readonly elements: readonly string[];
}

/** The light theme's colours. */
export const PAPER = {
  ink: '#1f2430',
  muted: '#454c5c',
  line: '#6b7488',
  error: '#b3261e',
  value: '#7d4e00',
  accent: '#4048c9',
  tint: '#eaecff',
  highlight: '#fff1c7',
};

const CODE_FONT = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
export const TEXT_FONT = "'Segoe UI', Helvetica, Arial, sans-serif";

const SLIDE: Size = { width: 1920, height: 1080 };
const MIN_SCALE = 2;
const MAX_SCALE = 6;
/** Some browsers refuse a canvas with a longer side. */
const MAX_SIDE = 4096;

export const svgText = (y: number, text: string, fill: string, size = CODE_SIZE, font = CODE_FONT): string =>
  `<text y="${y + size * 0.35}" fill="${fill}" font-size="${size}" font-family="${font}">${asXml(withDirectionMarks(text))}</text>`;

/** As large as fits a slide, within reason. */
function pixelsOf({ width, height }: Size): Size {
  const fitted = Math.min(SLIDE.width / width, SLIDE.height / height, MAX_SCALE);
  const scale = Math.min(Math.max(fitted, MIN_SCALE), MAX_SIDE / Math.max(width, height));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

export function svgOf(picture: SlidePicture): string {
  const { width, height, title, elements } = picture;
  const pixels = pixelsOf(picture);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels.width}" height="${pixels.height}" viewBox="0 0 ${width} ${height}" role="img" text-anchor="middle" xml:space="preserve">`,
    `<title>${asXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}
