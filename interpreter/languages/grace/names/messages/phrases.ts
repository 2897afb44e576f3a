import type { Source } from '../../../../core/core';
import type { Diagnostic, Note } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { Definition } from '../definition';
import type { Scope } from '../scope';

type Details = Pick<Diagnostic, 'hint' | 'notes' | 'fixes'>;

export const error = (code: string, span: Span, message: string, details: Details = {}): Diagnostic => ({
  code,
  severity: 'error',
  span,
  message,
  ...details,
});

export const warning = (...args: Parameters<typeof error>): Diagnostic => ({ ...error(...args), severity: 'warning' });

export const textOf = (source: Source, { from, to }: Span): string => source.lines.text.slice(from, to);

/** A piece of the program, short enough to stand in a sentence. */
export function quoted(source: Source, span: Span): string {
  const text = textOf(source, span).replace(/\s+/g, ' ');
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``;
}

export function alternatives(names: readonly string[], conjunction = 'or'): string {
  const coded = names.map((name) => `\`${name}\``);
  return coded.length > 1 ? `${coded.slice(0, -1).join(', ')} ${conjunction} ${coded.at(-1)}` : coded.join('');
}

export { didYouMean } from '../../../../source/phrases';

export const counted = (count: number, noun: string): string =>
  `${['no', 'one', 'two', 'three', 'four'][count] ?? count} ${noun}${count === 1 ? '' : 's'}`;

export const lineOf = ({ scope, span }: Definition): number => scope?.module.source.lines.position(span.from).line ?? 0;

/** Points at a definition, if it is in the same file as the scope. */
export const declaredHere = (definition: Definition, from: Scope | undefined): Note[] =>
  definition.scope?.module === from?.module
    ? [{ span: definition.span, text: `\`${definition.selector}\` is declared here` }]
    : [];

export function nounFor({ kind, scope }: Definition): string {
  if (kind === 'import') return 'imported module';
  if (kind !== 'def' && kind !== 'var') return kind;
  return scope?.kind === 'object' ? 'field' : kind === 'def' ? 'constant' : 'variable';
}

export const describeScope = (scope: Scope): string =>
  scope.isMethod ? `the ${scope.kind} \`${scope.name}\`` : scope.kind === 'module' ? 'this file' : `this ${scope.kind}`;
