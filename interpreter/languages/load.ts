// Apart from table.ts, because the page needs that table but never a whole language. A bundler emits a file for every
// dynamic import that it can reach, so the offline copy would otherwise hold each language twice.
import type { Language } from './language';

const LOADERS = new Map<string, () => Promise<{ readonly language: Language }>>([
  ['grace', () => import('./grace/language')],
  ['mother', () => import('./mother/language')],
  ['zimbu', () => import('./zimbu/language')],
]);

/** A language is downloaded when it is first wanted. */
export async function loadLanguage(id: string): Promise<Language> {
  const load = LOADERS.get(id);
  if (!load) throw new Error(`There is no language called ${id}.`);
  return (await load()).language;
}
