import type { Span } from './span';

export interface Edit extends Span {
  readonly insert: string;
}

/** A repair that is near certain. Its edits do not overlap, and all refer to the text before any of them. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Another place in the same file that helps to explain a diagnostic. */
export interface Note {
  readonly span: Span;
  readonly text: string;
}

/** In the message, the hint and the notes, text between backticks is code. */
export interface Diagnostic {
  /** Stable, in kebab case, and a heading in the manual. */
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly span: Span;
  /** One line that names the cause. */
  readonly message: string;
  readonly hint?: string;
  readonly notes?: readonly Note[];
  readonly fixes?: readonly Fix[];
}

export interface FileDiagnostic extends Diagnostic {
  readonly file: string;
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

export const replacing = (title: string, { from, to }: Span, insert: string): Fix => ({
  title,
  edits: [{ from, to, insert }],
});

export function applyFix(text: string, fix: Fix): string {
  const lastFirst = fix.edits.toSorted((a, b) => a.from - b.from).reverse();
  return lastFirst.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}

/** One edit that turns `before` into `after` and spares their common ends, so that the cursor and marks stay put. */
export function differenceBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
