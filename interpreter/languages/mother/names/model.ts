// What name resolution finds out, for lowering to use.
import type { SourceFile } from '../../../analysis/name-messages';
import type { NameTable, NestedScope } from '../../../analysis/name-table';
import type { Declaration } from '../../../analysis/names';
import type { Instance } from '../../../engine/values';
import type { Diagnostic } from '../../../source/diagnostic';
import type { Foundation } from '../runtime';
import type { MaybeTypes, StaticType } from '../runtime/static-types';
import type { Overload, Type } from '../runtime/types';
import type * as ast from '../syntax/ast';

export type Scope = NestedScope<Definition>;

interface Membership {
  readonly name: string;
  /** The class that it is a member of. */
  readonly owner?: ClassInfo;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
}

export interface Variable extends Declaration, Membership {
  readonly role: 'variable';
  readonly scope: Scope;
  readonly type?: Type;
  /** Its declared type in full. A field without one is guessed to keep the type of its first value. */
  staticType?: StaticType;
  readonly isFinal: boolean;
  /** Whether Java would work its type out, so that it is not simply an `Object` to Java's dispatch. */
  readonly isInferred: boolean;
  /** Whether its declaration gives it a value. */
  readonly initialised: boolean;
  /** The type of its first value, where that is plain to see. */
  guess?: Type;
  assigned: boolean;
}

export interface Method extends Declaration, Membership {
  readonly role: 'method';
  readonly node: ast.Method;
  readonly overload: Overload;
  readonly result?: Type;
  /** The operands of its `return` statements. */
  readonly returned: ast.Node[];
}

export interface TypeDefinition extends Declaration {
  readonly role: 'type';
  readonly type: Type;
  readonly info?: ClassInfo;
}

export interface LibraryDefinition extends Declaration {
  readonly role: 'library';
}

export type Definition = Variable | Method | TypeDefinition | LibraryDefinition;

export interface ClassInfo {
  readonly node: ast.Class;
  readonly type: Type;
  readonly scope: Scope;
  parent?: ClassInfo;
  /** Itself, then its superclasses, then its interfaces. */
  readonly lineage: ClassInfo[];
  foundation: Foundation;
  /** These three hold what it inherits too. */
  readonly fields: Map<string, Variable>;
  readonly methods: Map<string, Method[]>;
  readonly statics: Map<string, Method[]>;
  readonly constructors: Method[];
}

/** Methods that are known before the run: those of the script, static ones, constructors, and those of `super`. */
export interface Known {
  readonly kind: 'script' | 'super';
  readonly methods: readonly Method[];
}

export type Callee =
  | Known
  | { readonly kind: 'self'; readonly name: string }
  | { readonly kind: 'foundation'; readonly name: string } // `super.toString()`, where only the library has one.
  | { readonly kind: 'library'; readonly object: Instance; readonly name: string }
  | { readonly kind: 'enum'; readonly info: ClassInfo; readonly name: string };

export type Meaning =
  | Callee
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'type'; readonly type: Type; readonly info?: ClassInfo }
  // A name that is read by calling a getter, or assigned by calling a setter.
  | { readonly kind: 'accessors'; readonly getter?: Callee; readonly setter?: Callee };

/** How the static type of an expression follows from those of its parts. */
export interface TypeRule {
  readonly inputs: readonly ast.Node[];
  readonly derive: (inputs: MaybeTypes) => StaticType | undefined;
  /** Whether the first input is an object whose class has the answer. */
  readonly hasReceiver?: boolean;
}

export interface Resolved {
  readonly names: NameTable<Definition>;
  readonly script: Scope;
  readonly diagnostics: Diagnostic[];
  /** Each after those that it inherits from. */
  readonly classes: ClassInfo[];
  /** Every method, constructor and operator with a body. */
  readonly methods: Method[];
  readonly scopes: Map<ast.Node, Scope>;
  readonly meanings: Map<ast.Node, Meaning>;
  /** By the name in the declaration. */
  readonly variables: Map<ast.Word, Variable>;
  readonly types: Map<ast.TypeName, Type>;
  /** The type that Java would see in an expression, where that can be worked out. */
  readonly declared: Map<ast.Node, StaticType>;
  /** For the other expressions, the rule that can work it out as the program runs. */
  readonly typeRules: Map<ast.Node, TypeRule>;
  /** The loop or switch that each `break` and `continue` belongs to. */
  readonly jumps: Map<ast.Node, ast.Node>;
}

/** Where an entry of a prompt stands. Its own classes and methods are added to those that are known there. */
export interface Surroundings extends Pick<Context, 'scope' | 'owner' | 'hasObject'> {
  readonly classes: readonly ClassInfo[];
  readonly methods: readonly Method[];
}

/** Where in the file the resolver is. */
export interface Context {
  readonly resolved: Resolved;
  readonly text: string;
  readonly source: SourceFile;
  readonly scope: Scope;
  readonly owner?: ClassInfo;
  /** Whether there is a `this`. */
  readonly hasObject: boolean;
  readonly method?: Method;
  /** Those of the method around this code. */
  readonly typeParameters?: readonly string[];
  /** The method that a `return` here would end. Inside a closure there is none. */
  readonly returnsFrom?: Method;
  readonly loop?: ast.Node;
  readonly breakable?: ast.Node;
  /** The statements that may declare a method or a class: the script's own, and those of a `java { … }` among them. */
  readonly outermost: ReadonlySet<ast.Node>;
  /** A message about an unknown name waits until every scope is known, so that it can say where the name is. */
  readonly unknown: Map<string, () => Diagnostic>;
}

export const report = ({ resolved }: Context, diagnostic: Diagnostic): void =>
  void resolved.diagnostics.push(diagnostic);

/** Leaves out what an entry of a prompt has from the text before it. */
export const ownClasses = ({ classes, names }: Resolved): ClassInfo[] =>
  classes.filter(({ scope }) => scope.place?.file === names.file);

export const ownMethods = ({ methods, names }: Resolved): Method[] =>
  methods.filter(({ place }) => place?.file === names.file);

export const operatorName = (form: string, symbol: string): string => `${form} ${symbol}`;

export const classOf = ({ resolved }: Pick<Context, 'resolved'>, type: Type | undefined): ClassInfo | undefined =>
  resolved.classes.find((info) => info.type === type);

export function variableOf({ meanings }: Resolved, node: ast.Node): Variable | undefined {
  const meaning = meanings.get(node);
  return meaning?.kind === 'variable' ? meaning.variable : undefined;
}
