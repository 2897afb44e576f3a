// What every guess at the cause of an unknown name is given.
import type { Source } from '../../../../core/core';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { searchPath } from '../lookup';
import type { Scope } from '../scope';

export interface Mystery {
  readonly node: ast.Request;
  readonly scope: Scope;
  readonly source: Source;
  /** The request that the unknown one is the receiver of. */
  readonly enclosing: ast.Request | undefined;
  /** The first word of the name, and where it stands. */
  readonly word: string;
  readonly span: Span;
}

export type Guess = (mystery: Mystery) => Diagnostic | undefined;

export const nothingCalled = (name: string): string => `Nothing here is called \`${name}\`.`;

export const moduleAround = (scope: Scope): Scope | undefined =>
  [...searchPath(scope)].find((step) => step.scope.kind === 'module')?.scope;

/** Where a line can go in above all of the file's statements. */
export function aboveStatements(scope: Scope): Span {
  const { lines } = scope.module.source;
  const starts = (moduleAround(scope)?.statements ?? []).slice(0, 100).map((statement) => statement.span.from);
  const { from } = lines.lineSpan(lines.position(Math.min(...starts)).line);
  return { from, to: from };
}
