// One mistake can upset several checks, and the student should hear of it once.
import { isError, type Diagnostic } from '../source/diagnostic';
import { LineMap } from '../source/span';

/** For the code of an error, the codes that it goes on to cause further down. Those are hidden until it is fixed. */
export type Cascades = Readonly<Record<string, readonly string[] | undefined>>;

/** A line keeps its first error, and no warning beside it. The result is in the order of the text. */
export function withoutCascadingErrors(
  text: string,
  diagnostics: readonly Diagnostic[],
  cascades: Cascades = {},
): Diagnostic[] {
  const ordered = diagnostics.toSorted((a, b) => a.span.from - b.span.from);
  if (ordered.length < 2) return ordered;
  const lines = new LineMap(text);
  const lineOf = ({ span }: Diagnostic): number => lines.position(span.from).line;
  const blamed = new Map<number, Diagnostic>();
  for (const error of diagnostics.filter(isError)) if (!blamed.has(lineOf(error))) blamed.set(lineOf(error), error);
  const expected = new Set<string>();
  return ordered.filter((each) => {
    if ((blamed.get(lineOf(each)) ?? each) !== each || expected.has(each.code)) return false;
    for (const code of cascades[each.code] ?? []) expected.add(code);
    return true;
  });
}
