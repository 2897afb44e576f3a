// The effects that `io`, `sys`, `date`, `math` and `random` are built on. The wording of their failures is theirs.
import { nativeObject } from '../../../../engine/natives';
import { world } from '../../../../engine/state';
import type { Instance, Outcome, Value } from '../../../../engine/values';
import { resolvePath, UnreadableFile } from '../../../../project/project';
import { MAX_ELEMENTS } from '../../../../source/limits';
import { expectNumber, expectString } from '../../runtime/arguments';
import { Sequence } from '../../runtime/collections/sequences';
import { done } from '../../runtime/done';
import { plainText } from '../../runtime/exceptions';
import { apply0, apply1 } from '../../runtime/requests';
import { Files } from '../files';

const newFiles = (): Files => new Files(world());
const files = (): Files => world().store(newFiles);
const pathOf = (value: Value): string => expectString(value, 'open(_,_)');

function read(name: string, ifAbsent: Value, ifUnreadable: Value): Outcome {
  let text: string | undefined;
  try {
    text = files().read(name);
  } catch (error) {
    if (error instanceof UnreadableFile) return apply1(ifUnreadable, plainText(error.message));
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
