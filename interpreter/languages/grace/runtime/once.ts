import { perform, respondsTo } from '../../../engine/calls';
import { HashTable } from '../../../engine/hash-table';
import type { Instance, Lambda, Outcome, Task, Value } from '../../../engine/values';
import { fail, kinds, shown } from './exceptions';
import { keysOf } from './protocol';

/** A tree with one level for each argument. */
interface Memo {
  result?: Value;
  next?: HashTable<Memo>;
}

interface Memoised {
  memos?: Map<object, Memo>;
}

function requireEquality(argument: Value): void {
  if (respondsTo(argument, '==(_)') && respondsTo(argument, 'hash')) return;
  fail(
    kinds.TypeError,
    'once-argument',
    `a \`once\` method looks up its arguments, so each needs \`==(_)\` and \`hash\`, and ${shown(argument)} lacks one`,
    'Pass a sequence rather than a list or a set, and put `use identityEquality` in an object of your own.',
  );
}

function* remember(memo: Memo, args: readonly Value[], compute: Lambda): Task {
  for (const argument of args) {
    requireEquality(argument);
    const table = (memo.next ??= new HashTable(keysOf('table of `once` results')));
    const known = yield* table.get(argument);
    memo = known ?? {};
    if (known === undefined) yield* table.set(argument, memo);
  }
  return (memo.result ??= yield compute(undefined));
}

export function once(self: Instance, key: object, args: Value[], compute: Lambda): Outcome {
  const memos = ((self as Memoised).memos ??= new Map<object, Memo>());
  let root = memos.get(key);
  if (root === undefined) memos.set(key, (root = {}));
  let memo: Memo | undefined = root;
  for (const argument of args) memo = memo?.next?.entries.get(argument);
  return memo?.result ?? perform(remember(root, args, compute));
}
