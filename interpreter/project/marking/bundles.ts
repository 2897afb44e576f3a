// Decides which files are whose. It goes by names and folders, so that nothing in one student's file can claim another's.
import { languageOfFile } from '../../languages/table';
import type { ExerciseSet } from '../exercise/exercise';
import { nameInReceipt, siteNameOf } from './course-sites';
import { exerciseNamedBy, fileNameOf, imports, isStarterFile, stemOf, words } from './file-names';
import type { Item } from './uploads';

/** An item, with its path inside the student's own folder. */
export type OwnFile = Item & { readonly name: string };

/** One student's files. */
export interface Bundle {
  /** From the names of the files. A hand-in has a better one. */
  readonly student: string;
  /** The student's account on a course site, if that is known. */
  readonly account?: string;
  readonly files: readonly OwnFile[];
}

/** A folder with more programs than this for each exercise is a class's, whatever they are called. */
const MOST_OWN_PROGRAMS = 8;

export function groupBy<Value, Key>(values: readonly Value[], keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

const ownFile = (item: Item, inner: readonly string[]): OwnFile => ({ ...item, name: fileNameOf(inner.join('/')) });

function siteBundles(items: readonly Item[]): Bundle[] {
  const claims = items.flatMap((item) => {
    const at = item.parts.findIndex(siteNameOf);
    const site = siteNameOf(item.parts[at]);
    return site ? [{ ...site, file: ownFile(item, [site.rest, ...item.parts.slice(at + 1)].filter(Boolean)) }] : [];
  });
  return [...groupBy(claims, ({ account }) => account)].map(([account, own]) => {
    const files = own.map(({ file }) => file);
    return { student: files.map(nameInReceipt).find(Boolean) ?? own[0].student, account, files };
  });
}

class Folders {
  private readonly stemCounts: ReadonlyMap<string, readonly Item[]>;

  constructor(
    private readonly set: ExerciseSet,
    all: readonly Item[],
  ) {
    this.stemCounts = groupBy(all, ({ parts }) => stemOf(parts[parts.length - 1]));
  }

  /** A name such as `main`, which says what a file is and not whose. */
  private isGeneric(part: string): boolean {
    const stem = stemOf(part).replace(/ ?\(\d+\)$/, '');
    const named = this.set.exercises.some(({ id, title }) => [id, title].map(words).includes(words(stem)));
    return named || isStarterFile(this.set, stem) || /^(main|src)$/i.test(stem);
  }

  private nameAt(parts: readonly string[]): string {
    const last = parts[parts.length - 1];
    return stemOf(parts.findLast((part) => !this.isGeneric(part)) ?? last);
  }

  private bundle(items: readonly Item[], depth: number): Bundle {
    const student = this.nameAt(items[0].parts.slice(0, depth));
    return { student, files: items.map((item) => ownFile(item, item.parts.slice(depth))) };
  }

  private loose(item: Item): Bundle {
    const { parts } = item;
    const last = parts[parts.length - 1];
    const shared = parts.length > 1 && (this.stemCounts.get(stemOf(last))?.length ?? 0) > 2;
    return { student: this.nameAt(shared ? parts.slice(0, -1) : parts), files: [ownFile(item, [last])] };
  }

  /** Whether one of the programs uses all of the others. */
  private isOneProject(items: readonly Item[]): boolean {
    const programs = programsIn(items);
    const isHelper = (item: Item): boolean => programs.some((other) => other !== item && imports(other, item));
    const few = programs.length <= MOST_OWN_PROGRAMS;
    return few && handInsIn(items) === 0 && programs.filter((item) => !isHelper(item)).length === 1;
  }

  private looksLikeStudents(items: readonly Item[], depth: number): boolean {
    const work = programsIn(items).length + handInsIn(items);
    const hasMain = programsIn(items).some(({ parts }) => parts.length === depth + 1 && this.isGeneric(parts[depth]));
    return work <= 1 || hasMain || this.isOneProject(items);
  }

  private couldBeStudents(items: readonly Item[], depth: number): boolean {
    const most = MOST_OWN_PROGRAMS * this.set.exercises.length;
    const isExercises =
      exerciseNamedBy(this.set, [items[0].parts[depth - 1]]) && this.isGeneric(items[0].parts[depth - 1]);
    return !isExercises && programsIn(items).length + handInsIn(items) <= most;
  }

  /** Splits the items of a class's folder, which share their first `depth` parts. */
  split(items: readonly Item[], depth: number): Bundle[] {
    const files = items.filter(({ parts }) => parts.length === depth + 1);
    const inside = items.filter(({ parts }) => parts.length > depth + 1);
    const folders = [...groupBy(inside, ({ parts }) => parts[depth]).values()];
    const evident = new Set(folders.filter((folder) => this.looksLikeStudents(folder, depth + 1)));
    // Among students' folders, one that says nothing for itself is a student's too.
    const isStudents = (folder: Item[]): boolean =>
      (evident.has(folder) || evident.size > folders.length / 2) && this.couldBeStudents(folder, depth + 1);
    return [
      ...files.map((file) => this.loose(file)),
      ...folders.flatMap((folder) =>
        isStudents(folder) ? [this.bundle(folder, depth + 1)] : this.split(folder, depth + 1),
      ),
    ];
  }

  /** What was chosen is a class, unless it is plainly the one project of one student. */
  top(items: readonly Item[]): Bundle[] {
    const depth = sharedDepth(items);
    const homeless = items.filter(({ parts }) => parts.length <= depth);
    if (homeless.length > 0)
      return [...this.split(homeless, 0), ...this.top(items.filter(({ parts }) => parts.length > depth))];
    const programs = programsIn(items);
    const isFlat = programs.some(({ parts }) => parts.length === depth + 1 && this.isGeneric(parts[depth]));
    return depth > 0 && isFlat && this.isOneProject(items) ? [this.bundle(items, depth)] : this.split(items, depth);
  }
}

const programsIn = (items: readonly Item[]): Item[] =>
  items.filter(({ parts }) => languageOfFile(fileNameOf(parts[parts.length - 1])));

const handInsIn = (items: readonly Item[]): number =>
  items.filter((item) => 'text' in item && /grace-playground hand-in|handin\d+=/.test(item.text)).length;

/** How many folders all of the items are in, but for those that are in none, as pasted links are. */
export function sharedDepth(all: readonly Item[]): number {
  const items = all.filter(({ parts }) => parts.length > 1);
  const [first] = items;
  const differs = (part: string, at: number): boolean =>
    items.some(({ parts }) => parts[at] !== part || parts.length === at + 1);
  return first ? first.parts.findIndex(differs) : 0;
}

export function bundlesOf(items: readonly Item[], set: ExerciseSet): Bundle[] {
  const bySite = groupBy(items, ({ parts }) => parts.some(siteNameOf));
  const [exported = [], others = []] = [bySite.get(true), bySite.get(false)];
  // Brightspace adds a list of the students' comments.
  const plain = others.filter(({ parts }) => exported.length === 0 || parts.at(-1) !== 'index.html');
  return [...siteBundles(exported), ...new Folders(set, plain).top(plain)];
}
