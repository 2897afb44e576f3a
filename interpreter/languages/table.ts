import type { Editing } from '../analysis/syntax';
import type { Pragma } from '../source/pragmas';
import { pragmas as gracePragmas } from './grace/pragmas';
import { pragmas as zimbuPragmas } from './zimbu/pragmas';

export interface LanguageEntry {
  readonly id: string;
  readonly name: string;
  /** The first is the one that new files get. */
  readonly extensions: readonly string[];
  readonly pragmas?: readonly Pragma[];
  /** Whether its `Language` has `expand`, which the page must know without loading it. */
  readonly expands?: boolean;
  /** The lexer and the indentation rules, which the editor runs on the page. `load.ts` loads the whole language. */
  readonly loadEditing: () => Promise<{ readonly editing: Editing }>;
}

export const languages: readonly LanguageEntry[] = [
  {
    id: 'grace',
    name: 'Grace',
    extensions: ['.grace', '.grc'],
    pragmas: gracePragmas,
    expands: true,
    loadEditing: () => import('./grace/syntax/editing'),
  },
  {
    id: 'mother',
    name: 'Mother',
    extensions: ['.mother'],
    loadEditing: () => import('./mother/syntax/editing'),
  },
  {
    id: 'zimbu',
    name: 'Zimbu',
    extensions: ['.zu'],
    pragmas: zimbuPragmas,
    loadEditing: () => import('./zimbu/syntax/editing'),
  },
];

export const languageNamed = (id: string): LanguageEntry | undefined => languages.find((entry) => entry.id === id);

export const languageOfFile = (name: string): LanguageEntry | undefined =>
  languages.find(({ extensions }) => extensions.some((extension) => name.toLowerCase().endsWith(extension)));
