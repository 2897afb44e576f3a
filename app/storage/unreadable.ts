// What cannot be opened is never thrown away.
import { DAMAGED, PROJECT, randomId } from './keys';
import { listProjects } from './projects';
import { keysOf, loadFiles, read, remove, save } from './repository';

/** Moves a record to where it is kept but not reported again, and returns its new key. */
export function setAside(key: string): string {
  const newKey = DAMAGED + randomId();
  save(newKey, read(key));
  remove(key);
  return newKey;
}

export const unreadableKeys = (): string[] => [
  ...keysOf(DAMAGED),
  ...listProjects().newerIds.map((id) => PROJECT + id),
];

/** The records just as they were found, as text. */
export async function textOfRecords(keys: readonly string[]): Promise<string> {
  const values = await loadFiles(keys.map(read));
  return values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join('\n\n');
}
