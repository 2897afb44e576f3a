import { withoutBackticks } from '../../../../engine/messages';
import { nativeObject } from '../../../../engine/natives';
import { world } from '../../../../engine/state';
import type { Instance, Outcome, Value } from '../../../../engine/values';
import type { World } from '../../../../engine/world';
import { resolvePath, UnreadableFile } from '../../../../project/project';
import { MAX_ELEMENTS } from '../../../../source/limits';
import { expectNumber, expectString } from '../../runtime/arguments';
import { Sequence } from '../../runtime/collections';
import { apply0, apply1 } from '../../runtime/protocol';
import { done } from '../../runtime/values';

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

  /** Returns whether there was room. Names count too, so that empty files cannot pile up without end. */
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

// The effects that `io`, `sys`, `date`, `math` and `random` are built on. Those modules word their own failures.

const newFiles = (): Files => new Files(world());
const files = (): Files => world().store(newFiles);
const pathOf = (value: Value): string => expectString(value, 'open(_,_)');

function read(name: string, ifAbsent: Value, ifUnreadable: Value): Outcome {
  let text: string | undefined;
  try {
    text = files().read(name);
  } catch (error) {
    if (error instanceof UnreadableFile) return apply1(ifUnreadable, withoutBackticks(error.message));
    throw error;
  }
  return text === undefined ? apply0(ifAbsent) : text;
}

export const module: Instance = nativeObject('host', {
  now: () => world().now(),
  random: () => world().random(),
  'exit(_)': (_, status) => world().exit(expectNumber(status, 'exit(_)')),

  'write(_)'(_, text) {
    world().write(expectString(text, 'write(_)'));
    return done;
  },
  'writeError(_)'(_, text) {
    world().write(expectString(text, 'write(_)'), 'error');
    return done;
  },
  'readLineOr(_)'(_, atEnd) {
    const line = world().readLine();
    return line === null ? apply0(atEnd) : line;
  },

  'resolve(_)from(_)ifOutside(_)': (_, path, folder, ifOutside) =>
    resolvePath(pathOf(path), folder === '' ? '' : `${pathOf(folder)}/`) ?? apply0(ifOutside),
  'read(_)ifAbsent(_)ifUnreadable(_)': (_, name, ifAbsent, ifUnreadable) => read(pathOf(name), ifAbsent, ifUnreadable),
  'save(_)named(_)ifFull(_)': (_, text, name, ifFull) =>
    files().save(pathOf(name), expectString(text, 'write(_)')) ? done : apply1(ifFull, MAX_ELEMENTS),
  'remove(_)'(_, name) {
    files().remove(pathOf(name));
    return done;
  },
  'versionOf(_)': (_, name) => files().versionOf(pathOf(name)),
  'namesIn(_)': (_, folder) => new Sequence(files().namesIn(pathOf(folder))),
});
