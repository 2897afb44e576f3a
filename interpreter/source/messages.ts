// Short ways to write diagnostics and their fixes, for any language.
import type { Diagnostic, Edit, Fix } from './diagnostic';
import { MAX_SOURCE_LENGTH } from './limits';
import type { Span } from './span';

export function error(
  code: string,
  { from, to }: Span,
  message: string,
  hint?: string,
  ...fixes: (Fix | undefined)[]
): Diagnostic {
  return {
    code,
    severity: 'error',
    span: { from, to },
    message,
    hint,
    fixes: fixes.filter((fix) => fix !== undefined),
  };
}

export const warning = (...args: Parameters<typeof error>): Diagnostic => ({ ...error(...args), severity: 'warning' });

/** Points at another place in the same file, if there is one. */
export const noting = (diagnostic: Diagnostic, span: Span | undefined, text: string): Diagnostic =>
  span ? { ...diagnostic, notes: [{ span: { from: span.from, to: span.to }, text }] } : diagnostic;

export const replacement = ({ from, to }: Span, insert: string): Edit => ({ from, to, insert });

export const insertion = (at: number, insert: string): Edit => ({ from: at, to: at, insert });

export const inserting = (title: string, at: number, insert: string): Fix => ({
  title,
  edits: [insertion(at, insert)],
});

export const wrapping = (title: string, { from, to }: Span, before: string, after: string): Fix => ({
  title,
  edits: [insertion(from, before), insertion(to, after)],
});

/** An edit that adds a line after the one where `last` ends, in the file's own kind of line ending. */
export function lineAfter(text: string, last: Span, indent: number, content: string): Edit {
  const ending = /\r\n?|[\n\u2028]|$/g;
  ending.lastIndex = last.to;
  const found = ending.exec(text);
  return insertion(found?.index ?? text.length, `${found?.[0] || '\n'}${' '.repeat(indent)}${content}`);
}

export const sourceTooLong = (length: number): Diagnostic =>
  error(
    'source-too-long',
    { from: 0, to: 1 },
    `This file has ${length.toLocaleString('en')} characters, and the most that can be read is ${MAX_SOURCE_LENGTH.toLocaleString('en')}.`,
    'Split it into modules.',
  );
