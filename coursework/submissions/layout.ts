// The first step of grading a class: recognising how a download is laid out, and so where each student's files are.
// It goes by what a folder or a zip holds, and never by what it is called.
import type { ExerciseSet } from '../exercise/exercise';
import { SITES, type Site, type SiteId, type SiteName } from './course-sites';
import type { ReadEntry } from './embedded';
import { exerciseNamedBy, imports, isGenericName, isProgram, isReadme, lastPartOf } from './file-names';
import { groupBy } from '../group-by';
import { couldBeOnePerson } from './names';

/** A file, or a folder or zip with all that is in it. */
export interface Node {
  readonly name: string;
  /** Where `name` stands in the path of each entry. */
  readonly depth: number;
  readonly entries: readonly ReadEntry[];
  /** The folder around this file, if it was read as a group of students but could be one student's. */
  readonly uncertainFolder?: string;
}

export interface SiteDownload {
  readonly layout: SiteId;
  readonly nodes: readonly (Node & { readonly siteName: SiteName })[];
}

/** In `folders` and `repositories` each node is a student's. In `files` a node may be a list of several students' links. */
export interface PlainDownload {
  readonly layout: 'folders' | 'repositories' | 'files';
  readonly nodes: readonly Node[];
}

export type Download = SiteDownload | PlainDownload;

export interface Layout {
  readonly downloads: readonly Download[];
  /** Files about the class as a whole, such as Brightspace's `index.html`. */
  readonly ignored: readonly ReadEntry[];
}

/** A folder with more programs than this for each exercise is a class's, whatever they are called. */
const MAX_OWN_PROGRAMS = 8;

const isFile = ({ entries, depth }: Node): boolean => entries[0].parts.length === depth + 1;

const isZip = ({ name }: Node): boolean => /\.zip$/i.test(name);

const wasChosen = ({ entries, depth }: Node): boolean => depth <= entries[0].chosenDepth;

function childrenOf({ entries, depth: above }: Node): Node[] {
  const depth = above + 1;
  // Two files, or two zips, that were chosen apart may have one path.
  const groups = groupBy(entries, (entry) =>
    entry.parts.length === depth + 1 ? entry : `${entry.copy}/${entry.parts[depth]}`,
  );
  return [...groups.values()].map((own) => ({ name: own[0].parts[depth], depth, entries: own }));
}

const rootOf = (entries: readonly ReadEntry[]): Node => ({ name: '', depth: -1, entries });

const hasReadme = (folder: Node): boolean =>
  childrenOf(folder).some((child) => isFile(child) && isReadme(child.entries[0]));

const hasHandIn = ({ embedded }: ReadEntry): boolean => embedded.some(({ kind }) => kind.startsWith('hand-in'));

function isAboutClass(entry: ReadEntry, isFromSite: boolean): boolean {
  const name = lastPartOf(entry);
  if (isFromSite && /^index\.html?$/i.test(name)) return true;
  const isGradebook = isFromSite && /\.(csv|xlsx?)$/i.test(name) && entry.embedded.length === 0;
  return isGradebook || ((isReadme(entry) || /^licen[cs]e(\.md|\.txt)?$/i.test(name)) && !hasHandIn(entry));
}

// What a folder holds: one student's work, or a class's.

function hasMainProgram({ entries, depth }: Node, set: ExerciseSet): boolean {
  const isMain = ({ parts }: ReadEntry): boolean => parts.slice(depth + 1).every((part) => isGenericName(set, part));
  return entries.filter(isProgram).some(isMain);
}

/** Whether one of the programs uses all of the others. */
function isOneProject({ entries }: Node): boolean {
  const programs = entries.filter(isProgram);
  const isHelper = (program: ReadEntry): boolean =>
    programs.some((other) => other !== program && imports(other, lastPartOf(program)));
  return programs.length <= MAX_OWN_PROGRAMS && programs.filter((program) => !isHelper(program)).length === 1;
}

/** The names in the folder's hand-ins. Those in links count only where there is nothing but links. */
function namesIn({ entries }: Node): string[] {
  const embedded = entries.flatMap((entry) => entry.embedded);
  const handIns = embedded.filter(({ kind }) => kind === 'hand-in');
  if (handIns.length > 0 || entries.some(isProgram)) return handIns.flatMap(({ typedName }) => typedName ?? []);
  const isList = entries.length === 1 && !isReadme(entries[0]);
  const links = embedded.filter(({ kind }) => kind !== 'address');
  return links.flatMap(({ typedName, label, line }) => typedName ?? (isList && line ? label || `line ${line}` : []));
}

const countWork = ({ entries }: Node): number => entries.filter((entry) => isProgram(entry) || hasHandIn(entry)).length;

/** A README at the top, and one main program with the others beside it, in a folder of any name. */
function isRepository(folder: Node, set: ExerciseSet): boolean {
  const children = childrenOf(folder);
  const withWork = children.filter((child) => countWork(child) > 0);
  return hasReadme(folder) && withWork.length === 1 && hasMainProgram(withWork[0], set);
}

function looksLikeOneStudent(folder: Node, set: ExerciseSet): boolean {
  const names = namesIn(folder);
  if (!couldBeOnePerson(names)) return false;
  const hasOnlyNamedHandIns = names.length === countWork(folder);
  const hasHandInFile = folder.entries.some(({ embedded }) => embedded.some(({ kind }) => kind === 'hand-in'));
  return (
    countWork(folder) <= 1 ||
    hasOnlyNamedHandIns ||
    hasMainProgram(folder, set) ||
    isRepository(folder, set) ||
    (!hasHandInFile && isOneProject(folder))
  );
}

function couldBeOneStudent(folder: Node, set: ExerciseSet): boolean {
  const isForExercise = exerciseNamedBy(set, [folder.name]) !== undefined && isGenericName(set, folder.name);
  const isSmall = countWork(folder) <= MAX_OWN_PROGRAMS * set.exercises.length;
  return !isForExercise && isSmall && couldBeOnePerson(namesIn(folder));
}

// Downloads from course sites.

function namedBy(site: Site, nodes: readonly Node[]): SiteDownload['nodes'] {
  const textOf = ({ entries: [first] }: Node): string | undefined => ('text' in first ? first.text : undefined);
  const names = site.read(nodes.map((node) => ({ name: node.name, text: isFile(node) ? textOf(node) : undefined })));
  return nodes.flatMap((node, at) => (names[at] ? [{ ...node, siteName: names[at] }] : []));
}

const countStudents = (nodes: SiteDownload['nodes']): number =>
  new Set(nodes.map(({ siteName }) => `${siteName.student} ${siteName.identifier}`)).size;

function holdsSiteDownload(folder: Node): boolean {
  const children = childrenOf(folder);
  const isOfSite = (site: Site): boolean => countStudents(namedBy(site, children)) > (site.hasCommonNames ? 1 : 0);
  return SITES.some(isOfSite) || children.some((child) => !isFile(child) && holdsSiteDownload(child));
}

/** A class's zip may be named like one student's submission, so such a name counts only if the contents agree. */
function submissionsAmong(named: SiteDownload['nodes'], site: Site, set: ExerciseSet): SiteDownload['nodes'] {
  const isClearlyOneStudent = (node: Node): boolean => isFile(node) || looksLikeOneStudent(node, set);
  const isAmongStudents = countStudents(named) > 1 && named.some(isClearlyOneStudent);
  return named.filter((node) => {
    if (isFile(node) || (!site.hasCommonNames && !wasChosen(node))) return true;
    if (holdsSiteDownload(node)) return false;
    if (isAmongStudents || named.some(isFile)) return true;
    const needsProof = wasChosen(node) && (site.hasCommonNames || isZip(node));
    if (!needsProof) return looksLikeOneStudent(node, set);
    const isSingleWork = !site.hasCommonNames && countWork(node) <= 1 && couldBeOnePerson(namesIn(node));
    return isSingleWork || (hasMainProgram(node, set) && isOneProject(node));
  });
}

/** Whether names that anybody might write, such as `lab_1_2026_ada.grace`, are really a site's. */
function isConvincing(nodes: SiteDownload['nodes'], siblings: number, folderIsAlone: boolean): boolean {
  if (countStudents(nodes) > 1) return nodes.length >= siblings / 3;
  const fileNumbers = new Set(nodes.map(({ siteName }) => siteName.fileNumber));
  return folderIsAlone && nodes.length >= siblings / 2 && fileNumbers.size === nodes.length;
}

/** `isAlone` is true if the folder cannot be one of many students' folders: it was chosen, or it has no siblings. */
function siteDownloadsIn(folder: Node, set: ExerciseSet, isAlone: boolean): SiteDownload[] {
  const downloads: SiteDownload[] = [];
  const children = childrenOf(folder).filter((child) => !isFile(child) || !isAboutClass(child.entries[0], false));
  let rest = children;
  for (const site of SITES) {
    const nodes = submissionsAmong(namedBy(site, rest), site, set);
    if (nodes.length === 0 || (site.hasCommonNames && !isConvincing(nodes, rest.length, isAlone))) continue;
    downloads.push({ layout: site.id, nodes });
    const taken = new Set(nodes.map(({ entries }) => entries));
    rest = rest.filter(({ entries }) => !taken.has(entries));
  }
  const inside = (child: Node): SiteDownload[] =>
    isFile(child) ? [] : siteDownloadsIn(child, set, wasChosen(child) || (isAlone && children.length === 1));
  return [...downloads, ...rest.flatMap(inside)];
}

// Files and folders that people have named.

/** Whether exactly one program's name is in every folder, as when a class was told what to call its file. */
function shareOneProgramName(folders: readonly Node[]): boolean {
  const names = folders.flatMap(({ entries }) => [...new Set(entries.filter(isProgram).map(lastPartOf))]);
  const shared = [...groupBy(names, (name) => name).values()].filter(({ length }) => length === folders.length);
  return folders.length > 2 && shared.length === 1;
}

/** The students' folders and the loose files in a class's folder, which may have a folder for each section. */
function membersOf(folder: Node, set: ExerciseSet): Node[] {
  const children = childrenOf(folder);
  const folders = children.filter((child) => !isFile(child));
  const clearlyStudents = new Set(folders.filter((child) => looksLikeOneStudent(child, set)));
  // If most of the folders are students', so is one whose contents give no evidence either way.
  const mostAreStudents = clearlyStudents.size > folders.length / 2 || shareOneProgramName(folders);
  const isStudent = (child: Node): boolean =>
    (clearlyStudents.has(child) || mostAreStudents) && couldBeOneStudent(child, set);
  // When several class downloads are chosen together, even one with a single student is a class.
  const areDownloads = !mostAreStudents && folders.every(wasChosen);
  return children.flatMap((child) => {
    if (isFile(child)) return [child];
    if (areDownloads && isZip(child)) return plainNodesIn(child, set);
    if (isStudent(child)) return [child];
    const members = membersOf(child, set);
    // Nothing tells `ada/one.grace` and `ada/two.grace` from `monday/ada.grace` and `monday/bob.grace`.
    const isUncertain = !wasChosen(child) && couldBeOneStudent(child, set) && members.every(isFile);
    return isUncertain ? members.map((member) => ({ uncertainFolder: child.name, ...member })) : members;
  });
}

/** Treats the chosen folder as a class, unless it clearly holds a single project. */
function plainNodesIn(folder: Node, set: ExerciseSet): Node[] {
  const children = childrenOf(folder);
  // Pasted links are in no folder, and a README may lie beside the class's.
  const isAside = (child: Node): boolean =>
    isFile(child) && (child.depth === 0 || isAboutClass(child.entries[0], false));
  const [only, ...others] = children.filter((child) => !isAside(child));
  const isWrapper = only !== undefined && others.length === 0 && !isFile(only);
  if (isWrapper) return [...children.filter(isAside), ...plainNodesIn(only, set)];
  const hasMainAtTop = children.some(
    (child) => isFile(child) && hasMainProgram({ ...child, depth: folder.depth }, set),
  );
  const isProject = folder.depth >= 0 && hasMainAtTop && isOneProject(folder) && namesIn(folder).length === 0;
  return isProject ? [folder] : membersOf(folder, set);
}

export function recogniseLayout(entries: readonly ReadEntry[], set: ExerciseSet): Layout {
  const fromSites = siteDownloadsIn(rootOf(entries), set, true);
  const claimed = new Set(fromSites.flatMap(({ nodes }) => nodes.flatMap((node) => node.entries)));
  const folderOf = ({ parts }: ReadEntry, depth = parts.length - 1): string => parts.slice(0, depth).join('/');
  const siteFolders = new Set(fromSites.map(({ nodes: [first] }) => folderOf(first.entries[0], first.depth)));
  const isSiteIndex = (entry: ReadEntry): boolean => siteFolders.has(folderOf(entry)) && isAboutClass(entry, true);
  const unclaimed = entries.filter((entry) => !claimed.has(entry));
  const nodes = plainNodesIn(rootOf(unclaimed.filter((entry) => !isSiteIndex(entry))), set);

  const isIgnored = (node: Node): boolean =>
    isFile(node) && entries.length > 1 && isAboutClass(node.entries[0], claimed.size > 0);
  const folders = nodes.filter((node) => !isFile(node));
  const plain: PlainDownload[] = [
    { layout: folders.every(hasReadme) ? 'repositories' : 'folders', nodes: folders },
    { layout: 'files', nodes: nodes.filter((node) => isFile(node) && !isIgnored(node)) },
  ];
  return {
    downloads: [...fromSites, ...plain.filter((download) => download.nodes.length > 0)],
    ignored: [...unclaimed.filter(isSiteIndex), ...nodes.filter(isIgnored).flatMap((node) => node.entries)],
  };
}
