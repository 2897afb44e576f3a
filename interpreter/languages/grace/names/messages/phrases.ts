import { pointingAt } from '../../../../analysis/name-messages';
import type { Source } from '../../../../core/core';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { Definition } from '../definition';
import type { Scope } from '../scope';

export const textOf = (source: Source, { from, to }: Span): string => source.lines.text.slice(from, to);

/** A piece of the program, short enough to stand in a sentence. */
export function quoted(source: Source, span: Span): string {
  const text = textOf(source, span).replace(/\s+/g, ' ');
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``;
}

export const lineOf = ({ scope, span }: Definition): number => scope?.module.source.lines.position(span.from).line ?? 0;

export const declaredHere = (
  diagnostic: Diagnostic,
  { selector, place }: Definition,
  from: Scope | undefined,
): Diagnostic => (from ? pointingAt(diagnostic, { name: selector, place }, from.module.source) : diagnostic);

export function nounFor({ kind, scope }: Definition): string {
  if (kind === 'import') return 'imported module';
  if (kind !== 'def' && kind !== 'var') return kind;
  return scope?.kind === 'object' ? 'field' : kind === 'def' ? 'constant' : 'variable';
}
