import type { World } from '../../../engine/world';
import { MAX_ELEMENTS } from '../../../source/limits';

interface Change {
  /** Absent for a file that has been removed. */
  readonly text?: string;
  readonly version: number;
}

/** The project's files as one run sees them: what it writes or removes lies over them, in memory. */
export class Files {
  private readonly changes = new Map<string, Change>();
  private versions = 0;
  private used = 0;

  constructor(private readonly project: Pick<World, 'readFile' | 'listFolder'>) {}

  read(name: string): string | undefined {
    if (this.changes.has(name)) return this.changes.get(name)?.text;
    return name === '' ? undefined : this.project.readFile(name);
  }

  /** Answers whether there was room. Names count too, so that empty files cannot pile up without end. */
  save(name: string, text: string): boolean {
    const used = this.used - this.costOf(name) + name.length + text.length;
    if (used > MAX_ELEMENTS) return false;
    this.used = used;
    this.changes.set(name, { text, version: ++this.versions });
    return true;
  }

  remove(name: string): void {
    this.used += name.length - this.costOf(name);
    this.changes.set(name, { version: 0 });
  }

  /** Greater for a later write, and 0 for a file that this run has not written. */
  versionOf(name: string): number {
    return this.changes.get(name)?.version ?? 0;
  }

  namesIn(folder: string): string[] {
    const prefix = folder === '' ? '' : `${folder}/`;
    const names = new Set(this.project.listFolder(folder)?.filter((name) => !this.changes.has(prefix + name)));
    for (const [name, { text }] of this.changes) {
      if (text !== undefined && name.startsWith(prefix)) names.add(name.slice(prefix.length).split('/')[0]);
    }
    return [...names].sort();
  }

  private costOf(name: string): number {
    const change = this.changes.get(name);
    return change ? name.length + (change.text?.length ?? 0) : 0;
  }
}
