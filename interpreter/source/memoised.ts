// The annotations let the bundler leave out a memoised function that a thread never calls, and all that it would load.

interface Table<Key, Result> {
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

const keptIn =
  <Key, Result>(table: Table<Key, Result>, compute: (key: Key) => Result) =>
  (key: Key): Result => {
    let result = table.get(key);
    if (result === undefined) table.set(key, (result = compute(key)));
    return result;
  };

/** Works out each object's result once, and keeps it for as long as the object lives. */
/* @__NO_SIDE_EFFECTS__ */
export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return keptIn(new WeakMap<Key, Result>(), compute);
}

/** The same for texts, which never die. So when it holds `most` results, it forgets them all. */
/* @__NO_SIDE_EFFECTS__ */
export function memoisedByText<Result>(most: number, compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return keptIn(results, (text) => {
    if (results.size >= most) results.clear();
    const result = compute(text);
    // A download that failed is tried again the next time.
    if (result instanceof Promise) result.catch(() => results.delete(text));
    return result;
  });
}
