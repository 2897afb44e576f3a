// Reads untrusted zips. The work is bounded whatever a zip holds, and a damaged one gets a message that says what is wrong.
import { MAX_UNPACKED_BYTES } from '../../interpreter/source/limits';
import { inflateUpTo } from '../../interpreter/project/packing';
import { ZipDirectory, type DirectoryEntry } from './zip-directory';

/** One sentence for the user. */
export interface ZipProblem {
  readonly problem: string;
}

export interface ZipEntry {
  /** Unique in its archive, with `/` between folders, and never leading outside. */
  readonly name: string;
  /** Unpacks this entry alone, and stops once it has passed `limit` bytes. */
  read(limit?: number): Uint8Array | ZipProblem;
}

const STORED = 0;
const DEFLATED = 8;

/** No file system takes a longer one. */
const LONGEST_PATH = 4096;

const DAMAGED = { problem: 'It is damaged or cut short.' };
const TOO_LARGE = { problem: `It unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB, which is too much to open.` };

/** What macOS and Windows leave in folders for their own use. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1) >>> 0;

export const looksLikeZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

const tidyPath = (name: string): string =>
  name
    .normalize()
    .replace(/^([a-z]:|~)(?=[\\/])/i, '')
    .replace(/[\p{Cc}:]|^~/gu, '_')
    .split(/[\\/]/)
    .filter((part) => !['', '.', '..'].includes(part))
    .join('/');

function readEntry(directory: ZipDirectory, entry: DirectoryEntry, limit: number): Uint8Array | ZipProblem {
  if (entry.encrypted) return { problem: 'It is locked with a password.' };
  if (entry.method !== STORED && entry.method !== DEFLATED)
    return { problem: 'It is compressed in an unusual way. Zip it again with the standard settings.' };
  try {
    const packed = directory.packedBytes(entry);
    const bytes = entry.method === STORED ? packed : inflateUpTo(limit, packed);
    if (bytes === 'tooLarge' || bytes.length > limit) return TOO_LARGE;
    return crc32(bytes) === entry.checksum ? bytes : DAMAGED;
  } catch {
    return DAMAGED;
  }
}

/** Lists the files without unpacking any, so that one bad entry need not spoil the rest. */
export function listZip(bytes: Uint8Array): ZipEntry[] | ZipProblem {
  const directory = new ZipDirectory(bytes);
  let entries;
  try {
    entries = directory.entries();
  } catch {
    return looksLikeZip(bytes) ? DAMAGED : { problem: 'It is not a zip file.' };
  }
  const uses = new Map<string, number>();
  return entries.flatMap((entry) => {
    const path = tidyPath(entry.name);
    if (path === '' || /[\\/]$/.test(entry.name) || CLUTTER.test(path)) return [];
    let name = path;
    while (uses.has(name)) {
      const number = (uses.get(path) ?? 0) + 1;
      uses.set(path, number);
      name = path.replace(/(\.\w+)?$/, `-${number}$1`);
    }
    uses.set(name, 1);
    return [{ name, read: (limit = MAX_UNPACKED_BYTES) => readEntry(directory, entry, limit) }];
  });
}

/** The folders that hold no file but clutter. `files` are the entries of the same zip. */
export function emptyFoldersIn(bytes: Uint8Array, files: readonly ZipEntry[]): string[] {
  // A zip need not list its folders, so one that holds only clutter may be known only from that.
  const folders = new ZipDirectory(bytes).entries().map(({ name }) => {
    const path = tidyPath(name);
    if (/[\\/]$/.test(name)) return path;
    return path.slice(0, CLUTTER.exec(path)?.index ?? 0);
  });
  const paths = [...new Set(folders)].filter(Boolean);
  const parents = new Set<string>();
  for (const path of [...paths, ...files.map(({ name }) => name)])
    for (const { index } of path.slice(0, LONGEST_PATH).matchAll(/\//g)) parents.add(path.slice(0, index));
  return paths.filter((path) => !parents.has(path));
}

/** Unpacks all of the entries, which together must stay within the limit. */
export function readEntries(entries: readonly ZipEntry[]): { name: string; bytes: Uint8Array }[] | ZipProblem {
  const files = [];
  let room = MAX_UNPACKED_BYTES;
  for (const { name, read } of entries) {
    const bytes = read(room);
    if ('problem' in bytes) return bytes;
    room -= bytes.length;
    files.push({ name, bytes });
  }
  return files;
}
