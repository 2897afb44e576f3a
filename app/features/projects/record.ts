import * as v from 'valibot';
import { languageNamed, type Project } from '../../../interpreter';

/** One project as it is saved. A change to this shape needs a new version, and a frozen sample beside the old ones. */
export interface ProjectRecord {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly project: Project;
  readonly activeFile: string;
}

const VERSION = 1;

const Versioned = v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() }));

const Version1 = v.pipe(
  v.object({
    version: v.literal(1),
    id: v.string(),
    savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
    project: v.object({
      language: v.string(),
      files: v.array(v.object({ name: v.string(), text: v.string() })),
      main: v.string(),
    }),
    activeFile: v.string(),
  }),
  v.check(({ project: { files, main }, activeFile }) => {
    const names = new Set(files.map((file) => file.name));
    return names.size === files.length && names.has(main) && names.has(activeFile);
  }),
);

export const encodeRecord = (record: ProjectRecord): string => JSON.stringify({ version: VERSION, ...record });

export function decodeRecord(text: string): ProjectRecord | 'damaged' | 'newer' {
  const stored = v.safeParse(Versioned, text);
  if (!stored.success) return 'damaged';
  if (stored.output.version > VERSION) return 'newer';
  const record = v.safeParse(Version1, stored.output);
  if (!record.success) return 'damaged';
  const { id, savedAt, project, activeFile } = record.output;
  return languageNamed(project.language) ? { id, savedAt, project, activeFile } : 'newer';
}

const MAX_TITLE_LENGTH = 48;

/** A project is known by the first line of its main file that says anything. */
export function titleOf({ files, main }: Project): string {
  const line = /[\p{L}\p{N}].*/u.exec(files.find((file) => file.name === main)?.text ?? '')?.[0] ?? 'Empty program';
  return line.length > MAX_TITLE_LENGTH ? `${line.slice(0, MAX_TITLE_LENGTH - 1)}…` : line;
}
