import { absent, asCheck, call, constant, operate, read, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { hiddenParameter, siteAt, type InstrumentationContext } from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import type { Span } from '../../../source/span';
import type { ClassInfo, Resolved, Scope, Variable } from '../names/model';
import { check, withoutFraction } from '../runtime/arguments';
import { assignedAs, isBoxOfDouble } from '../runtime/java-values';
import { isFloatType, type StaticType } from '../runtime/static-types';
import { isWholeType, NULL, promoted, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import type { TypePlan } from './static-types';

export const NOTHING = constant(NULL);

/** What stays the same throughout the script. */
export interface Program {
  readonly resolved: Resolved;
  /** The object that holds the script's methods, and the static ones of its classes. */
  readonly script: core.Expression;
  readonly variables: Map<Variable, core.Variable>;
  readonly fields: Map<Variable, core.Field>;
  /** For a class with static fields, the variable that is set once they have their values. */
  readonly prepared: Map<ClassInfo, core.Variable>;
  readonly layouts: Map<ClassInfo, core.ClassLayout>;
  /** The names that have several overloads in some class. */
  readonly overloaded: ReadonlySet<string>;
  readonly typePlan: TypePlan;
  readonly continued: ReadonlySet<ast.Node | undefined>;
}

export interface Exits {
  readonly break: core.Expression;
  readonly continue?: core.Expression;
}

export interface Context extends InstrumentationContext {
  readonly program: Program;
  readonly scope: Scope;
  readonly owner?: ClassInfo;
  readonly self?: core.Expression;
  /** How `return` leaves the method, closure or script around this code. */
  readonly leave: (value: core.Expression, site: core.Site | undefined) => core.Expression;
  /** By the loop or switch that they leave. */
  readonly exits: ReadonlyMap<ast.Node | undefined, Exits>;
  /** Whether the code runs in the order of the script's own statements. */
  readonly inOrder: boolean;
  /** The innermost call around this code that runs a closure once for each turn, as `each` does. */
  readonly looping?: ast.Call;
  /** In a method of Java's, the type to which `return` converts its value. */
  readonly javaResult?: Type;
}

export const deeper = (context: Context): Context => ({ ...context, depth: context.depth + 1 });

export const inside = (context: Context, node: ast.Node): Context => ({
  ...context,
  scope: context.program.resolved.scopes.get(node) ?? context.scope,
});

export const variablesOf = ({ entries }: Scope): Variable[] =>
  entries.flatMap(({ declaration, origin }) => (declaration.role === 'variable' && !origin ? [declaration] : []));

export const subjectOf = ({ kind, name }: Variable): string => `the ${kind} \`${name}\``;

export function checked(
  value: core.Expression,
  type: Type | undefined,
  subject: string,
  site: core.Site | undefined,
): core.Expression {
  if (!type || type === types.Object) return value;
  if (value.kind === 'constant' && isPlainlyRight(value.value as Value, type)) return value;
  // A check of its own for the commonest type lets JavaScript inline it.
  return asCheck(call(isWholeType(type) ? checkWhole : check, [value, constant(type), constant(subject)], site));
}

/** The same for a variable or a result, which drops a fraction where a parameter would refuse it. */
export function stored(
  value: core.Expression,
  type: Type | undefined,
  subject: string,
  site: core.Site | undefined,
): core.Expression {
  const result = checked(value, type, subject, site);
  return result !== value && isWholeType(type)
    ? asCheck(call(storeWhole, [value, constant(type), constant(subject)], site))
    : result;
}

const storeWhole: typeof check = (value, type, subject) =>
  Number.isSafeInteger(value) ? value : check(withoutFraction(value), type, subject);

/** Java's conversion of the node's value to the type of the place that it is going to. Most need none. */
export const converted = (
  context: Context,
  node: ast.Node,
  value: core.Expression,
  to: Type | undefined,
): core.Expression => convertedFrom(value, context.program.resolved.declared.get(node), to, siteAt(context, node.span));

export function convertedFrom(
  value: core.Expression,
  from: StaticType | undefined,
  to: Type | undefined,
  site: core.Site | undefined,
): core.Expression {
  if (!to || to === types.void || (from?.type === to && !isBoxOfDouble(to))) return value;
  const isNumber = promoted(from?.type) !== undefined;
  const unboxes = to.isPrimitive && !from?.type.isPrimitive;
  const keepsForm = promoted(to) ? isNumber && !isFloatType(to) && !isBoxOfDouble(to) : from !== undefined && !isNumber;
  return keepsForm && !unboxes ? value : asCheck(call(assignedAs, [value, constant(from), constant(to)], site));
}

/** A large number may have to change its form, which only `check` does. */
const isPlainlyRight = (value: Value, type: Type): boolean =>
  typeof value !== 'object' && type.accepts?.(value) === true && (!isWholeType(type) || Number.isSafeInteger(value));

const checkWhole: typeof check = (value, type, subject) =>
  Number.isSafeInteger(value) ? value : check(value, type, subject);

/** The hidden variables that hold the types of these ones' values. */
export const typeVariablesOf = ({ typePlan }: Program, variables: readonly Variable[]): core.Variable[] =>
  variables.flatMap((variable) => typePlan.variables.get(variable) ?? []);

export function local(
  program: Program,
  declaration: Variable,
  role: core.Variable['role'] = 'local',
  name = declaration.name,
): core.Variable {
  const variable: core.Variable = { name, role, declaration };
  program.variables.set(declaration, variable);
  return variable;
}

export interface Opened {
  readonly scope: core.Scope;
  /** Gives the parameters their values, and checks their types. */
  readonly prologue: core.Expression[];
  readonly parameters: core.Variable[];
}

/**
 * Makes the variables of the context's scope. Core's parameters never change, so one that is assigned, or that has a
 * default value, is a local which starts as a copy. So is a `long`, whose check may change the form of its value.
 */
export function openScope(
  context: Context,
  options: {
    blame?: Span;
    of?: string;
    converts?: boolean;
    fallback?: (index: number) => (() => core.Expression) | undefined;
  } = {},
): Opened {
  const { program, scope } = context;
  const all = variablesOf(scope);
  const declared = all.filter(({ kind }) => kind === 'parameter');
  const locals = all.filter(({ kind }) => kind !== 'parameter').map((each) => local(program, each));
  const given: core.Variable[] = [];
  const prologue: core.Expression[] = [];
  const parameters = declared.map((declaration, index) => {
    const fallback = options.fallback?.(index);
    // Java's `for` converts each element to the type of its variable.
    const isCopied =
      options.converts || declaration.assigned || fallback !== undefined || promoted(declaration.type) === types.long;
    const variable = local(program, declaration, isCopied ? 'local' : 'parameter');
    given.push(isCopied ? hiddenParameter(declaration.name) : variable);
    const argument = options.converts
      ? call(assignedAs, [read(given[index]), absent, constant(declaration.type)])
      : read(given[index]);
    const subject = options.of ? `the argument \`${declaration.name}\` of ${options.of}` : `\`${declaration.name}\``;
    const value = checked(
      fallback ? when(operate('isPresent', argument), argument, fallback()) : argument,
      declaration.type,
      subject,
      options.blame && siteAt(context, options.blame),
    );
    prologue.push(isCopied ? write(variable, value) : value);
    if (isCopied) locals.unshift(variable);
    return variable;
  });
  return {
    scope: { lexical: scope, variables: [...given, ...locals, ...typeVariablesOf(program, all)] },
    prologue,
    parameters,
  };
}
