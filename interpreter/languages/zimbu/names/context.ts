import type { NameTable } from '../../../analysis/name-table';
import type { Source } from '../../../core/core';
import { code } from '../../../parsing/quoting';
import { MOST_DIAGNOSTICS } from '../../../parsing/token-cursor';
import type { Diagnostic } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import type * as ast from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import {
  bareName,
  type ClassEntity,
  type Entity,
  type MethodEntity,
  type ModuleEntity,
  type Namespace,
  type Scope,
  type Visibility,
} from './model';
import type { InitialisationOrder } from './resolve';
import { faulty, type Code, type Exit, type Program } from './typed-tree';

/** One file of the program. */
export interface Unit {
  readonly source: Source;
  readonly parsed: Parsed;
  readonly names: NameTable<Entity>;
  readonly scope: Scope;
  readonly imports: Map<ast.Import, Unit>;
  /** One that depends on what is declared further down is worded when the whole file has been checked. */
  readonly problems: (Diagnostic | (() => Diagnostic))[];
  /** Names, without `$`, that have been reported as undeclared, so that their other uses are not. */
  readonly reportedNames: Set<string>;
  /** Whether the project has a file at this path, seen from this one. */
  canImport(path: string): boolean;
}

/** Where in a file the checker is. */
export interface Context {
  readonly program: Program;
  readonly values: InitialisationOrder;
  readonly unit: Unit;
  readonly scope: Scope;
  /** The innermost class or module. */
  readonly owner?: ClassEntity | ModuleEntity;
  /** The default for the members of a `SHARED` section that has an `@items`. */
  readonly items?: Visibility;
  /** The class of `THIS`, where there is an object. */
  readonly self?: ClassEntity;
  readonly method?: MethodEntity;
  /** Where a BREAK and a CONTINUE go. */
  readonly end?: Exit;
  readonly next?: Exit;
}

/** Where an entry of a prompt stands, and the files that have been read before it. */
export interface Surroundings extends Pick<Context, 'scope' | 'owner' | 'self' | 'method'> {
  readonly units: readonly Unit[];
  readonly rules: Rules;
}

export const rulesOf = ({ unit }: Context): Rules => unit.parsed.tree.rules;

export function report({ unit }: Context, problem: Unit['problems'][number]): undefined {
  if (unit.problems.length < MOST_DIAGNOSTICS) unit.problems.push(problem);
  return undefined;
}

export const isReported = ({ unit }: Context, name: string): boolean => unit.reportedNames.has(bareName(name));

/** Reports a mistake, and returns code that will cause no other message. */
export const refuse = (context: Context, problem: Diagnostic): Code => report(context, problem) ?? faulty(problem.span);

export const sourceOf = ({ unit }: Context, { from, to }: Span): string => unit.source.lines.text.slice(from, to);

export const quote = (context: Context, span: Span): string => code(sourceOf(context, span));

export const inScope = (context: Context, kind: string, name: string, span: Span): Context => ({
  ...context,
  scope: context.unit.names.open(kind, name, span, context.scope),
});

/** Where the entity's name stands, if that is in this file. */
export const placeIn = ({ unit }: Context, { place }: Entity): Span | undefined =>
  place?.file === unit.source.file ? place.span : undefined;

/** The classes and modules around the code, innermost first. */
export function ownersOf(context: Context): Namespace[] {
  const owners: Namespace[] = [];
  for (let each: Namespace | undefined = context.owner; each; each = each.owner) owners.push(each);
  return owners;
}
