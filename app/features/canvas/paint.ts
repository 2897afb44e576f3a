import {
  boxOf,
  cornerRadiusOf,
  cornersOf,
  cssColour,
  cssFontFamily,
  DEFAULT_FONT_SIZE,
  PLACEHOLDER,
  radians,
  sweepOf,
  type Item,
} from '../../../interpreter';

/** Returns an image once it has loaded. */
export type ImageFinder = (file: string) => CanvasImageSource | undefined;

// One path of many strokes is far quicker than many paths, until it is long enough to be slow to outline.
const STROKES_PER_PATH = 200;

const inkOf = ({ colour, opacity }: Item): string =>
  cssColour(colour) +
  (opacity === undefined
    ? ''
    : Math.round(opacity * 255)
        .toString(16)
        .padStart(2, '0'));

function paintImage(context: CanvasRenderingContext2D, figure: Item, findImage: ImageFinder): void {
  const { left, top, right, bottom } = boxOf(figure);
  const box = [left, top, right - left, bottom - top] as const;
  const image = figure.file && findImage(figure.file);
  if (image) return context.drawImage(image, ...box);
  context.fillStyle = PLACEHOLDER.fill;
  context.strokeStyle = PLACEHOLDER.stroke;
  context.fillRect(...box);
  context.strokeRect(...box);
}

function paintShape(context: CanvasRenderingContext2D, figure: Item): void {
  const { left, top, right, bottom } = boxOf(figure);
  const rx = (right - left) / 2;
  const ry = (bottom - top) / 2;
  context.beginPath();
  if (figure.kind === 'polygon') {
    for (const [x, y] of cornersOf(figure)) context.lineTo(x, y);
    context.closePath();
  } else if (figure.cornerRadius) context.roundRect(left, top, 2 * rx, 2 * ry, cornerRadiusOf(figure));
  else if (figure.kind === 'rectangle') context.rect(left, top, 2 * rx, 2 * ry);
  else {
    const [start, sweep] = figure.kind === 'arc' ? [figure.angle ?? 0, sweepOf(figure)] : [0, 360];
    if (figure.kind === 'arc' && figure.filled) context.moveTo(left + rx, top + ry);
    context.ellipse(left + rx, top + ry, rx, ry, 0, radians(start), radians(start + sweep));
  }
  if (!figure.filled) return context.stroke();
  context.fill();
  if (figure.outline === undefined) return;
  context.closePath();
  context.strokeStyle = cssColour(figure.outline);
  context.stroke();
}

/** Paints the figures in order, over whatever is there. */
export function paint(context: CanvasRenderingContext2D, figures: readonly Item[], findImage: ImageFinder): void {
  context.lineCap = 'round';
  for (let index = 0; index < figures.length; index++) {
    const figure = figures[index];
    const { kind, colour, thickness = 1 } = figure;
    if (figure.hidden || thickness <= 0 || kind === 'textField') continue;
    context[figure.filled || kind === 'text' ? 'fillStyle' : 'strokeStyle'] = inkOf(figure);
    context.lineWidth = thickness;
    if (kind === 'image') paintImage(context, figure, findImage);
    else if (kind === 'text') {
      const style = `${figure.italic ? 'italic ' : ''}${figure.bold ? 'bold ' : ''}`;
      context.font = `${style}${figure.fontSize ?? DEFAULT_FONT_SIZE}px ${cssFontFamily(figure)}`;
      context.fillText(figure.text ?? '', figure.x, figure.y);
    } else if (kind !== 'line') paintShape(context, figure);
    else {
      const isAlike = (next?: Item): boolean =>
        next?.kind === 'line' &&
        !next.hidden &&
        next.colour === colour &&
        next.opacity === figure.opacity &&
        next.thickness === figure.thickness;
      context.beginPath();
      for (let strokes = 1; ; strokes++, index++) {
        const { x, y, width, height } = figures[index];
        context.moveTo(x, y);
        context.lineTo(x + width, y + height);
        if (strokes === STROKES_PER_PATH || !isAlike(figures[index + 1])) break;
      }
      context.stroke();
    }
  }
}

export function paintPaper(context: CanvasRenderingContext2D, { width, height }: Item): void {
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
}
