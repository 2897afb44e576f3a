// Projects to and from a zip: a folder for each, with its files as they are and a small manifest.
import { strFromU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import { listZip, readEntries, type ZipEntry, type ZipProblem } from '../../../coursework';
import {
  decodeFile,
  encodeFile,
  isMedia,
  languageNamed,
  languageOfFile,
  type Project,
  type ProjectFile,
} from '../../../interpreter';
import { decodeBackup } from '../../storage/backup';
import { MAX_TITLE_LENGTH, titleOf, Versioned, type ProjectRecord } from '../../storage/project-record';
import type { Snapshot } from '../../storage/repository';
import { mainAfterOpening, tidyName } from '../../stores/file-edits';

export type NamedProject = Pick<ProjectRecord, 'name' | 'project'>;

export interface Unpacked {
  readonly projects: readonly NamedProject[];
  /** The paths of the files of a kind that a project cannot hold, or that belong to no program. */
  readonly skipped: readonly string[];
  /** What Export all has put beside the projects. */
  readonly backup?: Snapshot | 'damaged';
}

/** Every file becomes a tab, so a zip of a whole disk must be refused. */
export const MAX_ARCHIVE_FILES = 2000;

/** A zip of all of a student's work may be far larger than one project. It is unpacked in memory. */
export const MAX_BACKUP_BYTES = 400 * 2 ** 20;

export const BACKUP = '.grace-playground-backup.json';

// No project's folder has such a name, because `diskName` writes no underscore.
export const EXERCISES_FOLDER = '_exercises';
export const DRAFTS_FOLDER = '_drafts';

const NEWER = { problem: 'It was made by a newer version of the playground.' };

const VERSION = 1;
const MANIFEST = '.grace-playground.json';

const Manifest = v.object({
  name: v.optional(v.string()),
  language: v.string(),
  main: v.string(),
  walkthrough: v.optional(v.string()),
});

const safeName = (title: string): string =>
  title
    .replace(/[^\p{L}\p{M}\p{N}()-]+/gu, ' ')
    .trim()
    .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, 'project $1')
    .trim();

/** A name that every disk accepts. */
export const diskName = (named: NamedProject): string => safeName(titleOf(named));

/** Returns a function that makes of each title a name that every disk accepts, and that it has not given before. */
export function nameGiver(): (title: string) => string {
  const taken = new Set<string>();
  return (title) => {
    const stem = safeName(title.slice(0, MAX_TITLE_LENGTH));
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem} (${number})`;
    taken.add(name.toLowerCase());
    return name;
  };
}

export function packProjects(projects: readonly NamedProject[], others: Zippable = {}): Uint8Array<ArrayBuffer> {
  const entries = { ...others };
  const freeName = nameGiver();
  for (const named of projects) {
    const folder = freeName(titleOf(named));
    const { language, main, files, walkthrough } = named.project;
    const manifest = JSON.stringify({ version: VERSION, name: named.name, language, main, walkthrough }, null, 2);
    for (const { name, text } of [...files, { name: MANIFEST, text: manifest }])
      entries[`${folder}/${name}`] = [encodeFile(name, text), { level: isMedia(name, text) ? 0 : 6 }];
  }
  return zipSync(entries) as Uint8Array<ArrayBuffer>;
}

/** The longest run of folders that holds every path, with its final slash. */
function commonFolder(paths: readonly string[]): string {
  let folder = paths[0]?.replace(/[^/]*$/, '') ?? '';
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** Without a manifest, the file to run is `main`, or else the first program that no other names. */
function guessProject(files: readonly ProjectFile[]): Project | undefined {
  const sources = files.filter(({ name }) => languageOfFile(name));
  const main = sources.find(({ name }) => /^main\.\w+$/i.test(name));
  const first = main ?? sources.at(0);
  const language = first && languageOfFile(first.name)?.id;
  if (!language) return undefined;
  const project = { language, files, main: first.name };
  return main ? project : { ...project, main: mainAfterOpening(project, sources) };
}

/** A manifest that is damaged or out of date costs only what it held: the files still open. */
function projectOf(files: readonly ProjectFile[], manifest: unknown, fallbackName: string): NamedProject | undefined {
  if (
    v.is(Manifest, manifest) &&
    languageNamed(manifest.language) &&
    files.some(({ name }) => name === manifest.main)
  ) {
    const { name, language, main, walkthrough } = manifest;
    return { name: name || undefined, project: { language, files, main, ...(walkthrough && { walkthrough }) } };
  }
  const project = guessProject(files);
  return project && { name: fallbackName, project };
}

type Entries = ReturnType<typeof readEntries>;

function readProjectEntries(entries: readonly ZipEntry[]): Entries {
  if (entries.length <= MAX_ARCHIVE_FILES) return readEntries(entries);
  return { problem: `It holds more than ${MAX_ARCHIVE_FILES.toLocaleString('en')} files.` };
}

/** The plain copies of exercise work and drafts are for people, so they are not read. */
function readBackupEntries(entries: readonly ZipEntry[], folder: string): Entries {
  const copies = [EXERCISES_FOLDER, DRAFTS_FOLDER].map((name) => `${folder}${name}/`);
  const files = [];
  let room = MAX_BACKUP_BYTES;
  for (const { name, read } of entries) {
    if (copies.some((copy) => name.startsWith(copy))) continue;
    const bytes = read(room);
    if ('problem' in bytes) return { problem: `It is damaged, or unpacks to over ${MAX_BACKUP_BYTES / 2 ** 20} MB.` };
    room -= bytes.length;
    files.push({ name, bytes });
  }
  return files;
}

/** Each folder with a manifest is a project. Whatever lies outside those is one more. */
export function unpackProjects(zip: Uint8Array, zipName: string): Unpacked | ZipProblem {
  const listed = listZip(zip);
  if ('problem' in listed) return listed;
  const wanted = listed.filter(({ name }) => !/(^|\/)\.git\//.test(name));
  const backupPath = wanted.find(({ name }) => `/${name}`.endsWith(`/${BACKUP}`))?.name;
  const entries = backupPath
    ? readBackupEntries(wanted, backupPath.slice(0, -BACKUP.length))
    : readProjectEntries(wanted);
  if ('problem' in entries) return entries;
  const backupEntry = entries.find(({ name }) => name === backupPath);
  const backup = backupEntry && decodeBackup(strFromU8(backupEntry.bytes));
  if (backup === 'newer') return NEWER;

  const manifests = new Map<string, unknown>();
  const texts = new Map<string, string>();
  const skipped: string[] = [];
  for (const { name, bytes } of entries) {
    if (name === backupPath) continue;
    if (`/${name}`.endsWith(`/${MANIFEST}`)) {
      const manifest = v.safeParse(v.pipe(v.string(), v.parseJson(), Versioned), strFromU8(bytes));
      if (manifest.success && manifest.output.version > VERSION) return NEWER;
      manifests.set(name.slice(0, -MANIFEST.length), manifest.output);
      continue;
    }
    const decoded = decodeFile(name, bytes);
    if ('problem' in decoded || texts.has(tidyName(name))) skipped.push(name);
    else texts.set(tidyName(name), decoded.text);
  }

  const folders = [...manifests.keys()];
  const deepestFirst = folders.toSorted((a, b) => b.length - a.length);
  const paths = [...texts.keys()].map((path) => ({ path, owner: deepestFirst.find((each) => path.startsWith(each)) }));
  const projects = [...folders, undefined].flatMap((owner) => {
    const own = paths.filter((each) => each.owner === owner).map(({ path }) => path);
    const folder = owner ?? commonFolder(own);
    const files = own.map((path) => ({ name: path.slice(folder.length), text: texts.get(path) ?? '' }));
    const named = projectOf(files, manifests.get(folder), folder.split('/').at(-2) ?? zipName.replace(/\.zip$/i, ''));
    if (!named) skipped.push(...own);
    return named ?? [];
  });
  const isEmpty = projects.length === 0 && typeof backup !== 'object';
  if (isEmpty) return { problem: backup ? 'It is damaged.' : 'There is no program in it.' };
  return { projects, skipped, backup };
}
