// The second step of grading a class: grouping the entries by student.
// Where a site or a folder says whose a file is, nothing that is written inside the file can change that.
import { abridged, listed } from '../../interpreter/source/phrases';
import type { ExerciseSet } from '../exercise/exercise';
import { SITES, type SiteName } from './course-sites';
import { latestFirst } from './dates';
import { isReadable, type Embedded, type ReadEntry } from './embedded';
import {
  BARE_NUMBER,
  COPY_MARK,
  fileNameOf,
  isGenericName,
  isProgram,
  lastPartOf,
  stemOf,
  withoutExerciseName,
} from './file-names';
import { distinctBy, groupBy } from '../group-by';
import type { Download, Node, SiteDownload } from './layout';
import { couldBeOnePerson, isPartOfName, isSameName } from './names';
import type { Account, LayoutKind } from '../grading/row';

export type StudentFile = ReadEntry &
  Pick<SiteName, 'role' | 'fileNumber'> & {
    /** Present if the student has several attempts, and the site dates them. */
    readonly date?: string;
    /** Its path among the student's own files. */
    readonly name: string;
    /** How many later attempts there are. */
    readonly age: number;
  };

export interface Student {
  readonly name: string;
  readonly layout: LayoutKind;
  readonly account?: Account;
  readonly files: readonly StudentFile[];
  readonly notes: readonly string[];
  /** What the instructor should check by hand. */
  readonly ambiguities: readonly string[];
}

const LONGEST_NAME = 100;

const tidyName = (name: string): string => abridged(name.normalize().replace(/\s+/g, ' ').trim(), LONGEST_NAME);

function typedNamesIn(files: readonly ReadEntry[], kinds: readonly Embedded['kind'][]): string[] {
  const handIns = files.flatMap(({ embedded }) => embedded).filter(({ kind }) => kinds.includes(kind));
  const names = handIns.flatMap(({ typedName }) => (typedName ? [tidyName(typedName)] : []));
  return distinctBy(names, (name) => name.toLowerCase());
}

const typedNameNotes = (names: readonly string[]): string[] =>
  names.length > 0 ? [`The name typed in the hand-in is ${listed(names.slice(0, 3), 'or')}.`] : [];

// Students of a course site.

type SiteNode = SiteDownload['nodes'][number];

/** How many later attempts each node has. Returns undefined if their dates do not say. */
function agesOf(nodes: readonly SiteNode[]): number[] | undefined {
  const order = latestFirst([...new Set(nodes.flatMap(({ siteName }) => siteName.date ?? []))]);
  // Only Canvas's own `-1` shows a resubmission. A browser's `(1)` may have been handed in beside the original.
  const baseName = ({ fileName }: SiteName): string =>
    fileNameOf(fileName)
      .replace(/-\d{1,2}(?=\.\w+$)/, '')
      .toLowerCase();
  const versions = groupBy(
    nodes.map(({ siteName }) => siteName),
    baseName,
  );
  const laterVersions = (file: SiteName): number =>
    versions.get(baseName(file))?.filter((other) => (other.fileNumber ?? 0) > (file.fileNumber ?? 0)).length ?? 0;
  return order && nodes.map(({ siteName }) => (siteName.date ? order.indexOf(siteName.date) : laterVersions(siteName)));
}

function siteStudent(site: SiteDownload['layout'], nodes: readonly SiteNode[]): Student {
  const ages = agesOf(nodes);
  const hasSeveralDates = nodes.some(({ siteName }) => siteName.date !== nodes[0].siteName.date);
  const files = nodes.flatMap(({ entries, depth, siteName: { fileName, fileNumber, role, date } }, at) =>
    entries.map((entry): StudentFile => {
      const name = fileNameOf([fileName, ...entry.parts.slice(depth + 1)].filter(Boolean).join('/'));
      return {
        ...entry,
        name,
        fileNumber,
        role: isProgram(entry) ? undefined : role,
        date: hasSeveralDates ? date : undefined,
        age: ages?.[at] ?? 0,
      };
    }),
  );
  const siteNames = nodes.map(({ siteName }) => siteName);
  const { student, identifier, isAnonymous, date } = siteNames[ages?.indexOf(0) ?? 0];
  const typed = typedNamesIn(files, ['hand-in', 'hand-in link']);
  // Canvas runs a name together, so the student's own spelling of the same name is easier to read.
  const spelling = site === 'canvas' ? typed.find((each) => each !== student && isSameName(each, student)) : undefined;
  const fullName = siteNames.find((each) => each.fullName)?.fullName ?? (spelling && `${spelling} (${student})`);
  const name = tidyName(fullName ?? student);
  const differing = typed.filter(
    (each) => ![student, name.replace(/ \(.*\)$/, '')].some((own) => isSameName(each, own)),
  );
  const otherNames = [...new Set(siteNames.map((each) => each.student))].filter((each) => each !== student);
  const downloadedNames = [...new Set(nodes.map((node) => node.name))];
  return {
    name,
    layout: site,
    account: { site, identifier, name: student, downloadedNames, isLate: siteNames.some(({ isLate }) => isLate), date },
    files,
    // A typed name would undo blind grading.
    notes: isAnonymous ? [] : typedNameNotes(differing),
    ambiguities: [
      ...(ages ? [] : ['The dates do not show which attempt is the latest.']),
      ...(otherNames.length > 0 ? [`Files of ${listed(otherNames, 'and')} have the same identifier.`] : []),
    ],
  };
}

const contentsOf = (nodes: readonly SiteNode[]): string =>
  JSON.stringify(
    nodes.flatMap(({ entries, depth }) =>
      entries.map((entry) => [entry.parts.slice(depth), 'text' in entry ? entry.text : entry.problem]),
    ),
  );

/** Within a download the identifier decides. Two downloads may be from different courses, so there the name must agree too. */
function siteStudents(downloads: readonly SiteDownload[]): Student[] {
  const accounts = downloads.flatMap(({ layout: site, nodes }) => {
    const needsName = SITES.some(({ id, hasCommonNames }) => id === site && hasCommonNames);
    const keyOf = ({ siteName: { student, identifier } }: SiteNode): string =>
      needsName || !Number(identifier) ? `${identifier} ${student}` : identifier;
    return [...groupBy(nodes, keyOf).values()].map((own) => ({ site, own }));
  });
  const same = groupBy(accounts, ({ site, own: [{ siteName }] }) =>
    [site, siteName.identifier, siteName.student].join('\n'),
  );
  return [...same.values()].flatMap((parts) => {
    const [{ site }] = parts;
    const owned = parts.map(({ own }) => own);
    const versions = owned.length > 1 ? distinctBy(owned, contentsOf) : owned;
    // Nothing in Moodle's names says which download is the later, so each different one is graded.
    return (site === 'moodle' ? versions : [versions.flat()]).map((nodes) => siteStudent(site, nodes));
  });
}

// Students who are known only by name.

/** The innermost part of a path that says whose it is. */
const nameInPath = (parts: readonly string[], set: ExerciseSet): string =>
  stemOf(parts.findLast((part) => !isGenericName(set, part)) ?? parts[parts.length - 1]);

const plainFile = (entry: ReadEntry, depth: number): StudentFile => ({
  ...entry,
  name: fileNameOf(entry.parts.slice(depth).join('/')),
  age: 0,
});

function folderStudent({ entries, depth }: Node, layout: LayoutKind, set: ExerciseSet): Student {
  const folderName = tidyName(nameInPath(entries[0].parts.slice(0, depth + 1), set));
  // If the folder has a program, a link in it may be somebody else's, so the name in that link is ignored.
  const typed = typedNamesIn(entries, entries.some(isProgram) ? ['hand-in'] : ['hand-in', 'hand-in link']);
  const fullest = typed.toSorted((a, b) => b.length - a.length).at(0);
  const files = entries.map((entry) => plainFile(entry, depth + 1));
  const student = { name: folderName, layout, files, notes: [], ambiguities: [] };
  if (fullest === undefined) return student;
  if (isPartOfName(folderName.replace(COPY_MARK, ''), fullest)) return { ...student, name: fullest };
  return { ...student, name: `${folderName} (${fullest})`, notes: typedNameNotes(typed) };
}

/** A mail from one student may also have links in its signature, or in the mail that it replies to. */
function isEmail(entry: ReadEntry): boolean {
  const work = entry.embedded.filter(({ kind }) => kind !== 'address');
  const names = work.flatMap(({ typedName }) => typedName ?? []);
  if (work.some(({ kind }) => kind === 'hand-in')) return couldBeOnePerson(names);
  const readsAsMail = 'text' in entry && /^((dear|hi|hello) .{0,40},$|(from|subject):|-- ?$|>)/im.test(entry.text);
  return readsAsMail && work.length === 1 && isReadable(work[0]);
}

/** A list has a student for each link. Any other loose file is one student's. */
function studentsInFile(entry: ReadEntry, nameOfFile: string): Student[] {
  const file = plainFile(entry, entry.parts.length - 1);
  const student = (name: string, layout: LayoutKind, embedded: readonly Embedded[]): Student => ({
    name: tidyName(name),
    layout,
    files: [{ ...file, embedded }],
    notes: [],
    ambiguities: [],
  });
  if (entry.embedded.length === 0 || isEmail(entry))
    return [student(typedNamesIn([entry], ['hand-in', 'hand-in link']).at(0) ?? nameOfFile, 'files', entry.embedded)];
  return entry.embedded.map((item) => {
    const { typedName, label, line } = item;
    return student(typedName || label || (line ? `(line ${line})` : nameOfFile), line ? 'links' : 'files', [item]);
  });
}

/** `ada.pdf` goes with `ada.grace`. Two programs or hand-ins never join, so that nobody's file can replace another's. */
function looseStudents(nodes: readonly Node[], all: readonly ReadEntry[], set: ExerciseSet): Student[] {
  const stemOfEntry = (entry: ReadEntry): string => stemOf(lastPartOf(entry));
  const stemCounts = groupBy(all, stemOfEntry);
  const nameOf = (entry: ReadEntry): string => {
    const isEverybodysName = entry.parts.length > 1 && (stemCounts.get(stemOfEntry(entry))?.length ?? 0) > 2;
    return withoutExerciseName(set, nameInPath(isEverybodysName ? entry.parts.slice(0, -1) : entry.parts, set));
  };
  const entries = nodes.flatMap((node) => node.entries);
  const namesakes = groupBy(entries, (entry) => [...entry.parts.slice(0, -1), stemOfEntry(entry)].join('/'));
  const students = [...namesakes.values()].flatMap((group) => {
    const isWork = (entry: ReadEntry): boolean =>
      isProgram(entry) || entry.embedded.some(({ kind, line }) => kind.startsWith('hand-in') || line);
    const owners = group.filter(isWork).flatMap((entry) => studentsInFile(entry, nameOf(entry)));
    if (owners.length !== 1) return group.flatMap((entry) => studentsInFile(entry, nameOf(entry)));
    const companions = group.filter((entry) => !isWork(entry)).map((entry) => plainFile(entry, entry.parts.length - 1));
    return [{ ...owners[0], files: [...owners[0].files, ...companions] }];
  });
  const uncertainFolders = new Map(nodes.map((node) => [node.entries[0].parts, node.uncertainFolder]));
  return students.map((student) => {
    const folder = uncertainFolders.get(student.files[0].parts);
    if (folder === undefined) return student;
    const ambiguity = `Each file in \`${folder}\` was marked as a different student’s, but they could all be one student’s.`;
    return { ...student, ambiguities: [ambiguity] };
  });
}

/** More numbered copies than this are likelier to be a whole class's, who all gave their files one name. */
const MAX_OWN_COPIES = 3;

/**
 * Gives `bo (1)` the name `bo`. Its files stay apart from the first one's, because two students may have sent files of one
 * name, so each is marked and flagged as one of several submissions under that name.
 */
function withCopiesRenamed(students: readonly Student[], set: ExerciseSet): Student[] {
  const names = new Set(students.map(({ name }) => name.toLowerCase()));
  const copies = students.flatMap((student) => {
    const { name, layout, files } = student;
    const isFromPath = layout !== 'links' && typedNamesIn(files, ['hand-in', 'hand-in link']).length === 0;
    const [mark] = COPY_MARK.exec(name) ?? BARE_NUMBER.exec(name) ?? [];
    if (!isFromPath || !mark) return [];
    const original = withoutExerciseName(set, name.slice(0, -mark.length));
    const hasCopyMark = COPY_MARK.test(name);
    const hasOriginal = names.has(original.toLowerCase());
    const isCertain = hasCopyMark && hasOriginal;
    return hasCopyMark || hasOriginal ? [{ student, original, mark, hasCopyMark, isCertain }] : [];
  });
  const renamed = new Map<Student, Student>();
  for (const alike of groupBy(copies, ({ original }) => original.toLowerCase()).values()) {
    const areMany = new Set(alike.map(({ mark }) => mark)).size > MAX_OWN_COPIES;
    for (const { student, original, hasCopyMark, isCertain } of alike) {
      // With nothing to be a copy of, the name stays as it was given.
      if (alike.length === 1 && !names.has(original.toLowerCase())) continue;
      const isOwnStudent = !hasCopyMark || areMany || isGenericName(set, original);
      const doubt = isOwnStudent
        ? `\`${student.name}\` was marked as a separate student, but could be a copy of \`${original}\`.`
        : `\`${student.name}\` was taken for a copy of \`${original}\`, but could be another student’s.`;
      const ambiguities = isCertain && !isOwnStudent ? student.ambiguities : [...student.ambiguities, doubt];
      renamed.set(student, { ...student, name: isOwnStudent ? student.name : original, ambiguities });
    }
  }
  return students.map((student) => renamed.get(student) ?? student);
}

const isFromSite = (download: Download): download is SiteDownload => SITES.some(({ id }) => id === download.layout);

export function groupByStudent(downloads: readonly Download[], set: ExerciseSet): Student[] {
  const plain = downloads.filter((download) => !isFromSite(download));
  const plainEntries = plain.flatMap(({ nodes }) => nodes.flatMap((node) => node.entries));
  const named = plain.flatMap(({ layout, nodes }) =>
    layout === 'files'
      ? looseStudents(nodes, plainEntries, set)
      : nodes.map((node) => folderStudent(node, layout, set)),
  );
  return [...siteStudents(downloads.filter(isFromSite)), ...withCopiesRenamed(named, set)];
}
