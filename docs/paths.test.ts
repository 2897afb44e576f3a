import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

const pages = import.meta.glob(['../*.md', './**/*.md'], { query: '?raw', import: 'default', eager: true });
const ROOT = path.join(import.meta.dirname, '..');

it.each(Object.entries(pages))('%s names only files that exist', (page, text) => {
  const prose = text.replace(/^ *```[^]*?^ *```/gm, '');
  const links = [...prose.replace(/`[^`]*`/g, '').matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, link]) =>
    path.join(import.meta.dirname, path.dirname(page), link),
  );
  const sources = [
    ...prose.matchAll(/`((?:api|app|cli|coursework|interpreter|grace|mother|zimbu)\/[\w./-]+\.\w+)`/g),
  ].map(([, file]) => path.join(ROOT, /^(grace|mother|zimbu)\//.test(file) ? 'interpreter/languages' : '', file));
  expect([...links, ...sources].filter((file) => !existsSync(file))).toEqual([]);
});
