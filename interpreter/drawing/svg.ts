import { boxOf, cornerRadiusOf, cornersOf, radians, sweepOf, type Box } from './geometry';
import { cssColour, cssFontFamily, DEFAULT_FONT_SIZE, type Drawing, type Item } from './picture';

/** Returns a `data:` address for one of the project's files. */
export type MediaFinder = (file: string) => string | undefined;

export const PLACEHOLDER = { fill: '#eeeeee', stroke: '#888888' };

type Attributes = Readonly<Record<string, string | number | undefined>>;

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** XML has no way to write most control characters, or half of a surrogate pair. */
export const asXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : asXml(value as string)}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function arcPath(arc: Item, cx: number, cy: number, rx: number, ry: number): string {
  const at = (degrees: number): string =>
    `${rounded(cx + rx * Math.cos(radians(degrees)))} ${rounded(cy + ry * Math.sin(radians(degrees)))}`;
  const start = arc.angle ?? 0;
  const sweep = sweepOf(arc);
  // In two halves, because one piece cannot make a whole turn.
  const curve = [0.5, 1].map((share) => `A ${rounded(rx)} ${rounded(ry)} 0 0 1 ${at(start + share * sweep)}`).join(' ');
  return arc.filled ? `M ${rounded(cx)} ${rounded(cy)} L ${at(start)} ${curve} Z` : `M ${at(start)} ${curve}`;
}

function figureElement(figure: Item, findMedia: MediaFinder): string {
  const { left: x, top: y, right, bottom } = boxOf(figure);
  const box = { x, y, width: right - x, height: bottom - y };
  const rx = box.width / 2;
  const ry = box.height / 2;
  const colour = cssColour(figure.colour);
  const outline = figure.outline === undefined ? undefined : cssColour(figure.outline);
  const paint = figure.filled
    ? { fill: colour, stroke: outline, 'fill-opacity': figure.opacity }
    : { stroke: colour, 'stroke-width': figure.thickness, 'stroke-opacity': figure.opacity };
  switch (figure.kind) {
    case 'line':
      return element('line', {
        x1: figure.x,
        y1: figure.y,
        x2: figure.x + figure.width,
        y2: figure.y + figure.height,
        ...paint,
      });
    case 'oval':
      return element('ellipse', { cx: x + rx, cy: y + ry, rx, ry, ...paint });
    case 'arc':
      return element('path', { d: arcPath(figure, x + rx, y + ry, rx, ry), ...paint });
    case 'polygon': {
      const points = cornersOf(figure).map((corner) => corner.map(rounded).join());
      return element('polygon', { points: points.join(' '), ...paint });
    }
    case 'text': {
      const attributes = {
        x: figure.x,
        y: figure.y,
        fill: colour,
        'font-size': figure.fontSize ?? DEFAULT_FONT_SIZE,
        'font-family': figure.fontFamily && cssFontFamily(figure),
        'font-weight': figure.bold ? 'bold' : undefined,
        'font-style': figure.italic ? 'italic' : undefined,
        'fill-opacity': figure.opacity,
      };
      return element('text', attributes, asXml(figure.text ?? ''));
    }
    case 'image': {
      const href = figure.file && findMedia(figure.file);
      return href
        ? element('image', { ...box, href, preserveAspectRatio: 'none' })
        : element('rect', { ...box, ...PLACEHOLDER });
    }
    default:
      return element('rect', { ...box, rx: cornerRadiusOf(figure) || undefined, ...paint });
  }
}

/** One file that holds the canvases, each below the one before. With a `view`, that part is enlarged to fill it. */
export function svgOf(drawings: readonly Drawing[], findMedia: MediaFinder, view?: Box): string {
  let height = 0;
  const parts = drawings.map(({ canvas, figures }) => {
    const size = { width: canvas.width, height: canvas.height };
    const content = [
      element('rect', { ...size, fill: '#ffffff' }),
      ...figures.map((each) => figureElement(each, findMedia)),
    ];
    height += canvas.height;
    return element('svg', { y: height - canvas.height, ...size }, `\n${content.join('\n')}\n`);
  });
  const width = Math.max(0, ...drawings.map(({ canvas }) => canvas.width));
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: (view
      ? [view.left, view.top, view.right - view.left, view.bottom - view.top]
      : [0, 0, width, height]
    ).join(' '),
    fill: 'none',
    'stroke-linecap': 'round',
    'font-family': 'sans-serif',
    style: 'white-space: pre',
  };
  return `${element('svg', attributes, `\n${parts.join('\n')}\n`)}\n`;
}
