// The diagram as a file for slides.
import { asXml } from '../../../interpreter';
import { PAPER, svgText, type SlidePicture } from '../../components/drawing/slide-picture';
import { pathsOf } from './arrows';
import { describeBoxes } from './describe-boxes';
import type { DiagramLayout } from './diagram-layout';
import type { PlacedBox } from './place-objects';
import { rulesOf, type Label } from './shapes';
import type { Tag } from './tags';

const svgOfLabel = ({ x, y, text, role, anchor }: Label): string =>
  `<g transform="translate(${x} 0)" text-anchor="${anchor}"${role === 'title' ? ' font-weight="bold"' : ''}>` +
  `${svgText(y, text, role === 'name' || role === 'marker' ? PAPER.muted : PAPER.ink)}</g>`;

function svgOfBox({ x, y, width, height, kind, shape, rows }: PlacedBox, description = ''): string {
  const changed = shape.cells.filter(({ row }) => rows[row]?.changed);
  const labels = [...(shape.title ? [shape.title] : []), ...shape.cells.flatMap((cell) => cell.labels)];
  return [
    `<g transform="translate(${x} ${y})"><title>${asXml(description)}</title>`,
    `<rect width="${width}" height="${height}" rx="4" fill="${kind === 'scope' ? PAPER.tint : '#fff'}"/>`,
    ...changed.map(
      (c) => `<rect x="${c.x}" y="${c.y}" width="${c.width}" height="${c.height}" fill="${PAPER.highlight}"/>`,
    ),
    `<path d="${rulesOf(shape)}" stroke="${PAPER.line}" stroke-width="0.5"/>`,
    `<rect width="${width}" height="${height}" rx="4" fill="none" stroke="${PAPER.line}"/>`,
    ...labels.map(svgOfLabel),
    '</g>',
  ].join('');
}

const svgOfTag = ({ x, y, width, height, text, isWaiting }: Tag): string =>
  `<g transform="translate(${x + width / 2} ${y})">` +
  `<rect x="${-width / 2}" width="${width}" height="${height}" rx="4" fill="${isWaiting ? PAPER.tint : PAPER.accent}"/>` +
  `${svgText(height / 2, text, isWaiting ? PAPER.accent : '#fff')}</g>`;

export function pictureOf({ width, height, scopes, objects, arrows, tags }: DiagramLayout): SlidePicture {
  const boxes = [...scopes, ...objects];
  const descriptions = describeBoxes(boxes);
  const elements = [
    ...boxes.map((box) => svgOfBox(box, descriptions.get(box.id))),
    ...arrows.map((arrow) => {
      const { line, head } = pathsOf(arrow);
      const dot = `<circle cx="${arrow.dot.x}" cy="${arrow.dot.y}" r="3"/>`;
      return `<g fill="${PAPER.muted}">${dot}<path d="${line}" fill="none" stroke="${PAPER.muted}" stroke-width="1.5"/><path d="${head}"/></g>`;
    }),
    ...tags.map(svgOfTag),
  ];
  return { width, height, title: 'Object diagram', elements };
}
