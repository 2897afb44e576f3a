// Projects to and from a zip: a folder for each, with its files as they are and a small manifest.
import { strFromU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import {
  decodeFile,
  encodeFile,
  languageNamed,
  languageOfFile,
  listZip,
  readEntries,
  type Project,
  type ProjectFile,
  type ZipProblem,
} from '../../../interpreter';
import { mainAfterOpening, tidyName } from '../files/file-edits';
import { titleOf, Versioned, type ProjectRecord } from './record';

export type NamedProject = Pick<ProjectRecord, 'name' | 'project'>;

export interface Unpacked {
  readonly projects: readonly NamedProject[];
  /** The paths of the files of a kind that a project cannot hold, or that belong to no program. */
  readonly skipped: readonly string[];
}

/** Every file becomes a tab, so a zip of a whole disk must be refused. */
export const MAX_ARCHIVE_FILES = 2000;

const VERSION = 1;
const MANIFEST = '.grace-playground.json';

const Manifest = v.object({ name: v.optional(v.string()), language: v.string(), main: v.string() });

/** A name that every disk accepts. */
export const diskName = (named: NamedProject): string =>
  titleOf(named)
    .replace(/[^\p{L}\p{M}\p{N}()-]+/gu, ' ')
    .trim()
    .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, 'project $1')
    .trim();

export function packProjects(projects: readonly NamedProject[]): Uint8Array<ArrayBuffer> {
  const entries: Zippable = {};
  const taken = new Set<string>();
  for (const named of projects) {
    let folder = diskName(named);
    for (let number = 2; taken.has(folder.toLowerCase()); number++) folder = `${diskName(named)} (${number})`;
    taken.add(folder.toLowerCase());
    const { language, main, files } = named.project;
    const manifest = JSON.stringify({ version: VERSION, name: named.name, language, main }, null, 2);
    for (const { name, text } of [...files, { name: MANIFEST, text: manifest }])
      entries[`${folder}/${name}`] = encodeFile(name, text);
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
  if (v.is(Manifest, manifest) && languageNamed(manifest.language) && files.some(({ name }) => name === manifest.main))
    return { name: manifest.name || undefined, project: { language: manifest.language, files, main: manifest.main } };
  const project = guessProject(files);
  return project && { name: fallbackName, project };
}

/** Each folder with a manifest is a project. Whatever lies outside those is one more. */
export function unpackProjects(zip: Uint8Array, zipName: string): Unpacked | ZipProblem {
  const listed = listZip(zip);
  if ('problem' in listed) return listed;
  const wanted = listed.filter(({ name }) => !/(^|\/)\.git\//.test(name));
  if (wanted.length > MAX_ARCHIVE_FILES)
    return { problem: `It holds more than ${MAX_ARCHIVE_FILES.toLocaleString('en')} files.` };
  const entries = readEntries(wanted);
  if ('problem' in entries) return entries;

  const manifests = new Map<string, unknown>();
  const texts = new Map<string, string>();
  const skipped: string[] = [];
  for (const { name, bytes } of entries) {
    if (`/${name}`.endsWith(`/${MANIFEST}`)) {
      const manifest = v.safeParse(Versioned, strFromU8(bytes));
      if (manifest.success && manifest.output.version > VERSION)
        return { problem: 'It was made by a newer version of the playground.' };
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
  return projects.length > 0 ? { projects, skipped } : { problem: 'There is no program in it.' };
}
