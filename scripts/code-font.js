// The code font covers many scripts, and most programs need only Latin letters and a few signs. As font services do,
// the build makes a small face for those. The browser fetches the whole font when another character appears.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';

const WHOLE_FONT = '@fontsource/dejavu-mono/files/dejavu-mono-latin-400-normal.woff2';
const NAME = 'dejavu-mono-common.woff2';

const RANGES = [
  [0x20, 0xff], // ASCII and Latin-1
  [0x2010, 0x203a], // Dashes, quotes and the ellipsis
  [0x2190, 0x2195], // Arrows
  [0x2212, 0x2212], // The minus sign
  [0x2260, 0x2265], // ≠, ≤ and ≥
  [0x27e6, 0x27e7], // The brackets of Grace's type arguments
];

const codePoints = RANGES.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, index) => from + index));
const unicodeRange = RANGES.map(([from, to]) => `U+${from.toString(16)}-${to.toString(16)}`).join();

/** @type {import('vite').Plugin} */
export const codeFont = {
  name: 'code-font',
  apply: 'build',
  async buildStart() {
    const whole = await readFile(createRequire(import.meta.url).resolve(WHOLE_FONT));
    const source = await subsetFont(whole, String.fromCodePoint(...codePoints), { targetFormat: 'woff2' });
    this.emitFile({ type: 'asset', name: NAME, source });
  },
  // Of two faces that have a character, the later is used. So this rule follows the page's style sheet.
  transformIndexHtml: {
    order: 'post',
    handler(_, { bundle = {} }) {
      const face = Object.values(bundle).find((file) => file.type === 'asset' && file.names.includes(NAME));
      if (!face) throw new Error(`${NAME} is not in the bundle.`);
      const rule = `font-family: 'DejaVu Mono'; font-display: swap; src: url(./${face.fileName}); unicode-range: ${unicodeRange}`;
      return [{ tag: 'style', children: `@font-face { ${rule} }`, injectTo: 'head' }];
    },
  },
};
