// A large file is stored once, apart from the records that hold it, under a hash of its text. So a keystroke does not
// write a project's images again, start-up does not read them, and thirty earlier versions share one copy.
import type { Project, ProjectFile } from '../../interpreter';
import { sameProject } from '../stores/project-store';

/** The texts of large files, by their ids. */
export type LargeFiles = Map<string, string>;

/** Only programs of over a thousand lines are longer, but a project may have hundreds of small images. */
const MAX_INLINE_TEXT = 50_000;
const MAX_INLINE_MEDIA = 1000;

/** A stub keeps the start of its text, so that a list can show a project's first line. */
const STUB_LENGTH = 200;
const STUB = /\0file:([\w-]+)$/;

/** An edit makes a new object only for the file that it changes, so the others are not hashed again. */
const knownIds = new WeakMap<ProjectFile, string>();

/** The length and two 32-bit multiplicative hashes. The browser's own digests are asynchronous, and need HTTPS. */
export function hashOf(text: string): string {
  let first = 0x811c9dc5;
  let second = 0x41c6ce57;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second ^ unit, 0x9e3779b1);
    second ^= second >>> 15;
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-');
}

const isFile = (value: object): value is ProjectFile =>
  'name' in value && 'text' in value && typeof value.text === 'string';

/** Copies plain data, with each file in it changed. */
function mapFiles<Value>(value: Value, change: (file: ProjectFile) => ProjectFile): Value {
  if (Array.isArray(value)) return value.map((item: unknown) => mapFiles(item, change)) as Value;
  if (!(value instanceof Object) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  if (isFile(value)) return change(value) as Value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, mapFiles(part, change)])) as Value;
}

const stubId = ({ text }: ProjectFile): string | undefined =>
  text.length < 2 * STUB_LENGTH ? STUB.exec(text)?.[1] : undefined;

/** Replaces each large file by a stub, and adds its text to `files`. A stub stays as it is. */
export const withStubs = <Value>(value: Value, files: LargeFiles = new Map()): Value =>
  mapFiles(value, (file) => {
    const { text } = file;
    if (text.length <= (text.startsWith('data:') ? MAX_INLINE_MEDIA : MAX_INLINE_TEXT)) return file;
    const id = knownIds.get(file) ?? hashOf(text);
    knownIds.set(file, id);
    files.set(id, text);
    return { ...file, text: `${text.slice(0, STUB_LENGTH)}\0file:${id}` };
  });

/** Replaces each stub whose text is among `files`. */
export const withTexts = <Value>(value: Value, files: LargeFiles): Value =>
  mapFiles(value, (stub) => {
    const id = stubId(stub);
    const text = id && files.get(id);
    if (!id || !text) return stub;
    const file = { ...stub, text };
    knownIds.set(file, id);
    return file;
  });

/** The ids of the large files that the value has stubs for. */
export function stubsIn(value: unknown): string[] {
  const ids = new Set<string>();
  mapFiles(value, (file) => {
    const id = stubId(file);
    if (id) ids.add(id);
    return file;
  });
  return [...ids];
}

/** Either may have stubs. */
export const sameStoredProject = (a: Project, b: Project): boolean =>
  a.walkthrough === b.walkthrough && sameProject(withStubs(a), withStubs(b));
