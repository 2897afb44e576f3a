// Every record of every kind as one JSON text, which Export all puts in its zip.
import * as v from 'valibot';
import { TEMPLATE } from './keys';
import { Versioned } from './project-record';
import type { Snapshot } from './repository';
import { parseTagged, stringifyTagged } from './tagged-json';

const VERSION = 1;

const Stored = v.object({
  version: v.literal(VERSION),
  records: v.array(v.tuple([v.string(), v.unknown()])),
  files: v.record(v.string(), v.string()),
});

export const encodeBackup = ({ records, files }: Snapshot): string =>
  stringifyTagged({
    version: VERSION,
    records: [...records].filter(([key]) => key !== TEMPLATE).sort(([a], [b]) => (a < b ? -1 : 1)),
    files: Object.fromEntries([...files].sort()),
  });

export function decodeBackup(text: string): Snapshot | 'damaged' | 'newer' {
  try {
    const parsed = v.parse(Versioned, parseTagged(text));
    if (parsed.version > VERSION) return 'newer';
    const { records, files } = v.parse(Stored, parsed);
    return { records: new Map(records), files: new Map(Object.entries(files)) };
  } catch {
    return 'damaged';
  }
}
