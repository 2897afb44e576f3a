// What the name of a submitted file says about it.
import { languageOfFile } from '../../interpreter/languages/table';
import type { Exercise, ExerciseSet } from '../exercise/exercise';
import type { Entry } from './uploads';

export const lastPartOf = ({ parts }: Entry): string => parts[parts.length - 1];

export const isProgram = (entry: Entry): boolean => languageOfFile(fileNameOf(lastPartOf(entry))) !== undefined;

/** `name` is the student's own name for the file, without the prefix that a course site adds. */
export const isReadme = (entry: Entry & { readonly name?: string }): boolean =>
  /(^|\/)read-?me\b[^/]*$/i.test(entry.name || lastPartOf(entry)) && !isProgram(entry);

/** Some editors add `.txt` to whatever they save, and some course sites accept nothing else. */
export function fileNameOf(path: string): string {
  const bare = path.replace(/\.txt$/i, '');
  return languageOfFile(bare) ? bare : path;
}

/** The last part of a path, without its extension. A folder such as `ada.byron` has none. */
export function stemOf(path: string): string {
  const name = fileNameOf(path.slice(path.lastIndexOf('/') + 1));
  const known = languageOfFile(name) || /\.(handin|zip|txt|html?|url|pdf|docx?|rtf|png|jpe?g|rar|7z)$/i.test(name);
  return (known && name.slice(0, name.lastIndexOf('.'))) || name;
}

/** Canvas numbers a file that is handed in again, `main-1.grace`, and a browser one that is saved again, `main (1).grace`. */
export const unnumbered = (name: string): string => name.replace(/( ?\(\d+\)(-\d{1,2})?|-\d{1,2})(?=\.\w+$)/, '');

/** The end of a second file's name: a browser's `bo (1)` or `bo(1)`, and a file manager's `bo copy` or `bo - Copy (2)`. */
export const COPY_MARK = /(?<=\S)( ?\(\d{1,2}\)|( -)? copy( \d{1,2})?)+$/i;

/** Safari's `bo-2` and the Finder's `bo 2`. People number different students in this way too. */
export const BARE_NUMBER = /(?<=\S)[ -]\d{1,2}$/;

const isStarterFile = ({ exercises }: ExerciseSet, stem: string): boolean =>
  exercises.some(({ starter }) => starter.some(({ name }) => stemOf(name).toLowerCase() === stem.toLowerCase()));

export const words = (text: string): string => `-${(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-')}-`;

/** The ways that a file's name may have an exercise's title: `double-it` or `Double it`, and `DoubleIt`. */
const spellingsOf = (title: string): string[] => [words(title), `-${words(title).replaceAll('-', '')}-`];

const namesOf = ({ id, title }: Exercise): string[] => [words(id), ...spellingsOf(title)];

const GENERIC_NAME = /^(main|src|old|new|final|backup|(v|version|attempt)[ _-]?\d{1,2})$/i;

/** A name such as `main` or `v2`, which says what a file or folder is and not whose. */
export function isGenericName(set: ExerciseSet, part: string): boolean {
  const stem = stemOf(part).replace(/ ?\(\d+\)$/, '');
  const namesExercise = set.exercises.some((exercise) => namesOf(exercise).includes(words(stem)));
  return namesExercise || isStarterFile(set, stem) || GENERIC_NAME.test(stem);
}

/** The exercise whose id, or else whose title, is in the innermost part that has one. Of `loops` and `loops-2`, the longer wins. */
export function exerciseNamedBy({ exercises }: ExerciseSet, parts: readonly string[]): Exercise | undefined {
  const namedBy = (field: 'id' | 'title'): Exercise | undefined => {
    const longestFirst = exercises.toSorted((a, b) => b[field].length - a[field].length);
    const named = (part: string): Exercise | undefined =>
      longestFirst.find((exercise) => spellingsOf(exercise[field]).some((name) => words(part).includes(name)));
    return parts.map(named).findLast(Boolean);
  };
  // A file that has just a title for its name is that exercise's, even if a word of the title is another's id.
  const stem = words(stemOf(unnumbered(parts.at(-1) ?? '')));
  const exact =
    exercises.find(({ id }) => words(id) === stem) ??
    exercises.find(({ title }) => title && spellingsOf(title).includes(stem));
  return exact ?? namedBy('id') ?? namedBy('title');
}

/** In a set, `ada_double.grace` and `ada_triple.grace` are both Ada's. */
export function withoutExerciseName({ exercises }: ExerciseSet, stem: string): string {
  if (exercises.length === 1) return stem;
  const stemWords = stem.split(/(?<=[\s_.-])|(?=[\s_.-])/);
  const longestFirst = exercises.flatMap(namesOf).sort((a, b) => b.length - a.length);
  for (const id of longestFirst) {
    for (let cut = 1; cut < stemWords.length; cut++) {
      const halves = [stemWords.slice(0, cut), stemWords.slice(cut)].map((half) => half.join(''));
      const idAt = halves.map(words).indexOf(id);
      const rest = idAt < 0 ? '' : halves[1 - idAt].replace(/^[\s_.-]+|[\s_.-]+$/g, '');
      if (rest) return rest;
    }
  }
  return stem;
}

/** This matches the text, in any of the languages, because a submission is parsed only under a check's limits. */
export function imports(importer: Entry, fileName: string): boolean {
  const lines = 'text' in importer ? importer.text.match(/^[ \t]*(?:import|dialect)\b.{0,200}/gim) : undefined;
  const stem = words(stemOf(unnumbered(fileName)));
  return lines?.some((line) => words(line.replace(/\bas\b.*/i, '')).includes(stem)) ?? false;
}
