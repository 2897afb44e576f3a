// Apart from table.ts for the same reason as load.ts: the workers need that table, but never a reference.
import type { LanguageReference } from '../analysis/reference';

const LOADERS = new Map<string, () => Promise<{ readonly reference: LanguageReference }>>([
  ['grace', () => import('./grace/reference')],
  ['mother', () => import('./mother/reference')],
  ['zimbu', () => import('./zimbu/reference')],
]);

/** What Help, hovers and completions say about a language. No run needs it. */
export const loadReference = async (id: string): Promise<LanguageReference> =>
  (await LOADERS.get(id)?.())?.reference ?? { sections: [] };
