// Reads colours and fonts as CSS writes them.
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Item } from './picture';

extend([names]);

export function readColour(css: string): Pick<Item, 'colour' | 'opacity'> | undefined {
  const parsed = colord(css.trim());
  if (!parsed.isValid()) return undefined;
  const { r, g, b, a } = parsed.toRgb();
  return { colour: (r << 16) | (g << 8) | b, opacity: a < 1 ? a : undefined };
}

const PIXELS_IN: Readonly<Record<string, number>> = { px: 1, pt: 4 / 3, em: 16 };

export function readFont(css: string): Pick<Item, 'fontSize' | 'fontFamily' | 'bold' | 'italic'> | undefined {
  const match = /(\d{1,4}(?:\.\d{1,20})?) ?(px|pt|em)\b(?:\/\S+)?/i.exec(css);
  if (!match) return undefined;
  const style = css.slice(0, match.index);
  const [family] = css.slice(match.index + match[0].length).split(',');
  return {
    fontSize: Number(match[1]) * PIXELS_IN[match[2].toLowerCase()],
    fontFamily: family.replace(/[^\p{L}\d -]/gu, '').trim() || 'Arial',
    bold: /bold|[6-9]00/i.test(style) || undefined,
    italic: /italic|oblique/i.test(style) || undefined,
  };
}
