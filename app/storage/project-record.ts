import * as v from 'valibot';
import { languageNamed, type Project } from '../../interpreter';

/** One project as it is saved. A change to this shape needs a new version, and a frozen sample beside the old ones. */
export interface ProjectRecord {
  readonly id: string;
  /** Until the student gives one, the project goes by its first line. */
  readonly name?: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** Set while it is among the recently deleted. */
  readonly deletedAt?: number;
  readonly project: Project;
  readonly activeFile: string;
}

const VERSION = 3;

export const Versioned = v.looseObject({ version: v.number() });

export const Time = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

export const StoredProject = v.pipe(
  v.object({
    language: v.string(),
    files: v.array(v.object({ name: v.string(), text: v.string() })),
    main: v.string(),
    walkthrough: v.optional(v.string()),
  }),
  v.check(({ files, main }) => {
    const names = new Set(files.map((file) => file.name));
    return names.size === files.length && names.has(main);
  }),
);

// Version 2 added `name` and `deletedAt`, and version 3 the project's `walkthrough`.
const Stored = v.pipe(
  v.object({
    version: v.picklist([1, 2, 3]),
    id: v.string(),
    name: v.optional(v.string()),
    savedAt: Time,
    deletedAt: v.optional(Time),
    project: StoredProject,
    activeFile: v.string(),
  }),
  v.check(({ project, activeFile }) => project.files.some((file) => file.name === activeFile)),
);

/** An older release would drop a walkthrough that it saved again, so only a record with one is marked as too new for it. */
export const encodeRecord = (record: ProjectRecord): object => ({
  version: record.project.walkthrough === undefined ? 2 : VERSION,
  ...record,
});

export function decodeRecord(value: unknown): ProjectRecord | 'damaged' | 'newer' {
  const versioned = v.safeParse(Versioned, value);
  if (!versioned.success) return 'damaged';
  if (versioned.output.version > VERSION) return 'newer';
  const stored = v.safeParse(Stored, versioned.output);
  if (!stored.success) return 'damaged';
  const { version, ...record } = stored.output;
  return languageNamed(record.project.language) ? record : 'newer';
}

export const MAX_TITLE_LENGTH = 48;

/** A project with no name is known by the first line of its main file that says anything. */
export function titleOf({ name, project: { files, main } }: Pick<ProjectRecord, 'name' | 'project'>): string {
  const text = files.find((file) => file.name === main)?.text ?? '';
  const title = name ?? /[\p{L}\p{N}].*/u.exec(text)?.[0] ?? 'Empty program';
  return title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH - 1)}…` : title;
}

/** For the copy that is made when two tabs change one project. */
export const nameOfCopy = ({ name }: ProjectRecord): string | undefined => name && `${name} (other tab)`;

export const describeTime = (time: number, timeStyle: 'short' | 'medium' = 'short'): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle });
