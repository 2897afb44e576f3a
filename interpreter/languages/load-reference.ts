// Apart from table.ts for the same reason as load.ts: the workers need that table, but never a reference.
import type { LanguageReference } from '../analysis/reference';

const LOADERS = import.meta.glob<LanguageReference>('./*/reference/index.ts', { import: 'reference' });

/** What Help, hovers and completions say about a language. No run needs it. */
export const loadReference = async (id: string): Promise<LanguageReference> =>
  (await LOADERS[`./${id}/reference/index.ts`]?.()) ?? { sections: [] };
