import * as v from 'valibot';
import { languageNamed } from '../languages/table';
import { pragmasOf, settingPragmas } from '../source/pragmas';
import { applyFix } from '../source/diagnostic';
import type { Project } from './project';

/** One set of rules. */
export interface Column {
  /** The `id` of a row in the table of languages. */
  readonly language: string;
  /** These are on as well as any that the text turns on itself. */
  readonly pragmas: readonly string[];
  /** Its own text, instead of the shared one. */
  readonly text?: string;
}

/** One text under several sets of rules. */
export interface Comparison {
  readonly text: string;
  readonly columns: readonly Column[];
}

export const MIN_COLUMNS = 2;

/** Each column runs in a worker of its own, and more do not fit on a projector. */
export const MAX_COLUMNS = 6;

/** Each is a name, perhaps with an argument, and becomes one line of a program. */
export const StoredPragmas = v.pipe(v.array(v.pipe(v.string(), v.regex(/^\w{1,40}(?: .+)?$/))), v.maxLength(40));

const StoredColumn = v.object({
  language: v.string(),
  pragmas: StoredPragmas,
  text: v.optional(v.string()),
});

export const StoredComparison = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    text: v.string(),
    columns: v.pipe(v.array(StoredColumn), v.minLength(MIN_COLUMNS), v.maxLength(MAX_COLUMNS)),
  }),
);

/** The program that a column stands for: its text, below a line for each of its pragmas. */
export function projectOfColumn(shared: string, { language, pragmas, text = shared }: Column): Project {
  const main = `main${languageNamed(language)?.extensions[0] ?? ''}`;
  const ruled = applyFix(text, settingPragmas(text, [...new Set([...pragmas, ...pragmasOf(text)])]));
  return { language, main, files: [{ name: main, text: ruled }] };
}
