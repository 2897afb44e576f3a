// The mistakes with names that several languages share, as a resolver reports them. `name-messages.ts` words them.
import type { Fix } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { ForeignNames } from './foreign-names';
import type { Declaration, LexicalScope } from './names';

/** What the shared messages need to know about a language. */
export interface NameFacts extends ForeignNames {
  readonly language: string;
  /** The keyword that declares a variable, and the operator that gives it a value. */
  readonly variableKeyword: string;
  readonly assignmentOperator: string;
  /** These complete "declare it with …". */
  readonly declaresValue: string;
  readonly declaresMethod: string;
}

interface Problem {
  readonly name: string;
  readonly span: Span;
  /** A sentence for the hint, where the language knows more about this case than the usual hint says. */
  readonly advice?: string;
  /** Repairs that only this language has. */
  readonly fixes?: readonly Fix[];
}

export interface UnknownName extends Problem {
  readonly kind: 'unknown-name';
  readonly use: 'value' | 'call' | 'type';
  /** The names that may have been meant, closest first. */
  readonly near: readonly string[];
  /** For a name in several parts, the first. Only that is looked for among other languages' names. */
  readonly firstPart?: { readonly text: string; readonly span: Span };
}

export interface UndeclaredAssignment extends Problem {
  readonly kind: 'undeclared-assignment';
  readonly near: readonly string[];
  /** False inside an expression, where a declaration cannot stand. */
  readonly canDeclare: boolean;
}

/** The name is declared in a scope that does not enclose its use. */
export interface OutOfScope extends Problem {
  readonly kind: 'out-of-scope';
  readonly declaration: Declaration;
  readonly scope: LexicalScope;
}

export interface DeclaredLater extends Problem {
  readonly kind: 'declared-later';
  readonly declaration: Declaration;
}

export interface NotImported extends Problem {
  readonly kind: 'not-imported';
  /** The import that is needed, and the offset at which it can go. */
  readonly line: string;
  readonly at: number;
}

export interface DeclaredTwice extends Problem {
  readonly kind: 'declared-twice';
  /** The earlier of the two. */
  readonly declaration: Declaration;
  readonly scope: LexicalScope;
  readonly isOverload?: boolean;
  /** What to leave out, if the second declaration would then be an assignment. */
  readonly keyword?: string;
}

export interface NotAssignable extends Problem {
  readonly kind: 'not-assignable';
  readonly declaration: Declaration;
  /** What the name is, if the kind of its declaration does not say that well. */
  readonly noun?: string;
}

export interface AssignmentToConstant extends Problem {
  readonly kind: 'assignment-to-constant';
  readonly declaration: Declaration;
  /** The keyword that made it a constant. */
  readonly keyword: string;
}

export interface WrongArgumentCount extends Problem {
  readonly kind: 'wrong-argument-count';
  readonly given: number;
  /** Absent if several numbers would do. */
  readonly wanted?: number;
  readonly signatures: readonly string[];
  readonly declaration?: Declaration;
}

export interface NothingToOverride extends Problem {
  readonly kind: 'nothing-to-override';
  /** The annotation, as it is written. */
  readonly mark: string;
  readonly near: readonly string[];
}

export type NameProblem =
  | UnknownName
  | UndeclaredAssignment
  | OutOfScope
  | DeclaredLater
  | NotImported
  | DeclaredTwice
  | NotAssignable
  | AssignmentToConstant
  | WrongArgumentCount
  | NothingToOverride;
