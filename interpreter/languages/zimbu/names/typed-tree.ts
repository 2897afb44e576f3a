// A checked program: every name resolved, every overload chosen and every conversion written out.
import type { Label, Source } from '../../../core/core';
import type { Value } from '../../../engine/values';
import type { Span } from '../../../source/span';
import type { ClassEntity, MethodEntity, Scope, VariableEntity } from './model';
import { UNKNOWN, type ObjectType, type Type } from './types';

type Typed<Kind extends string, Parts = unknown> = {
  readonly kind: Kind;
  readonly type: Type;
  readonly span: Span;
} & Readonly<Parts>;

/** A value that the code around it has already worked out. */
export type Held = Typed<'held'>;

/** What can be assigned to. `name` is where its name stands. */
export type Target =
  | Typed<'variable', { variable: VariableEntity; name: Span }>
  | Typed<'field', { left: Code; variable: VariableEntity; name: Span; optional: boolean }>
  | Typed<'index', { left: Code; key: Code }>;

export interface Rival {
  readonly method: MethodEntity;
  readonly args: readonly Code[];
  /** The arguments that must turn out to be of a narrower class for it to be chosen. */
  readonly needs: readonly (readonly [Code, ObjectType])[];
}

export type Call = Typed<
  'call',
  {
    method: MethodEntity;
    /** `direct` does not let a child replace the method. `new` first makes an object of the call's type. */
    how: 'static' | 'virtual' | 'direct' | 'new';
    left?: Code;
    args: readonly Code[];
    /** The arguments as written, where they are worked out first and `args` is made of what stands for them. */
    written?: readonly (readonly [Held, Code])[];
    /** The overloads to try first, in order, on the run-time classes of the arguments. */
    rivals: readonly Rival[];
    optional: boolean;
    name?: Span;
    /** Set if it is not written, but supplies this parameter's default. Its span is then that of the call that needs it. */
    defaultFor?: string;
  }
>;

export type Binary = Typed<'binary', { operator: string; left: Code; right: Code; hook?: MethodEntity }>;

/** `left` is always worked out first, and a long chain is thousands of them deep. */
export type Code =
  | Held
  | Target
  | Call
  | Binary
  | Typed<'constant', { value: Value }>
  | Typed<'default' | 'this'>
  | Typed<'convert', { left: Code; written?: boolean }>
  | Typed<'text', { left: Code; format?: string }>
  | Typed<'template', { pieces: readonly Code[] }>
  // A dict's keys and values alternate. One that is `gatheredFor` a `...` parameter has the span of the whole call.
  | Typed<'collection', { items: readonly Code[]; gatheredFor?: string }>
  | Typed<'object', { entity: ClassEntity; fields: readonly (readonly [VariableEntity, Code])[] }>
  | Typed<'lambda', { scope: Scope; body: Code }>
  | Typed<'reference', { method: MethodEntity; left?: Code }>
  | Typed<'apply', { left: Code; args: readonly Code[] }>
  | Typed<'unary', { operator: string; left: Code }>
  | Typed<'typeTest', { left: Code; tested: ObjectType; negated: boolean }>
  | Typed<'conditional', { left: Code; then: Code; otherwise: Code }>
  | Typed<'increment', { target: Target; current: Held; value: Binary; prefix: boolean }>;

/** Stands for code whose mistake has been reported already. */
export const faulty = (span: Span): Code => ({ kind: 'default', type: UNKNOWN, span });

export interface Block {
  readonly scope: Scope;
  readonly statements: readonly Statement[];
}

/** Where a BREAK or a CONTINUE goes. */
export interface Exit extends Label {
  used: boolean;
}

type Action<Kind extends string, Parts = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Parts>;

export interface Looping {
  readonly body: Block;
  readonly end: Exit;
  readonly next: Exit;
}

export type Assignment = Action<
  'assignment',
  {
    targets: readonly Target[];
    values: readonly Code[];
    /** For `+=` and the like, what the target held. */
    current?: Held;
    /** A call with several results, and what stands for each of them in `values`. */
    spread?: { readonly call: Code; readonly results: readonly Held[] };
  }
>;
export type Range = Action<
  'range',
  Looping & { header: Span; variable: VariableEntity; from: Code; to: Code; step?: Code; inclusive: boolean }
>;
export type Each = Action<
  'each',
  Looping & { header: Span; key?: VariableEntity; variables: readonly VariableEntity[]; sources: readonly Code[] }
>;
export type Case = {
  readonly span: Span;
  readonly isDefault: boolean;
  readonly values: readonly Code[];
  readonly body: Block;
  readonly proceeds: boolean;
};
export type Switch = Action<'switch', { subject: Code; cases: readonly Case[]; end: Exit }>;
export type Catch = {
  readonly span: Span;
  readonly classes: readonly ClassEntity[];
  readonly variable: VariableEntity;
  readonly body: Block;
};
export type Try = Action<'try', { body: Block; catches: readonly Catch[]; otherwise?: Block; cleanup?: Block }>;

export type Statement =
  | Assignment
  | Range
  | Each
  | Switch
  | Try
  | Action<'evaluation' | 'throw' | 'exit', { value: Code }>
  | Action<'return', { values: readonly Code[] }>
  | Action<'leave', { exit: Exit }>
  | Action<'block', { body: Block }>
  | Action<'if', { arms: readonly { readonly test: Code; readonly body: Block }[]; otherwise?: Block }>
  | Action<'while' | 'do', Looping & { test: Code }>;

export interface Routine extends Block {
  readonly source: Source;
  readonly header: Span;
  /** The `}` that ends it. The code of a default value has none. */
  readonly end?: Span;
}

/** Gives one variable of a file, a module, a class or an object its first value. */
export interface Initialiser {
  readonly source: Source;
  readonly scope: Scope;
  readonly variable: VariableEntity;
  readonly statement: Statement;
}

/** What an entry of a prompt does, besides declaring methods and types. */
export interface Entry {
  readonly statements: readonly Statement[];
  readonly value?: Code;
}

export interface Program {
  readonly routines: Map<MethodEntity, Routine>;
  readonly classes: ClassEntity[];
  /** Those of files, modules and SHARED sections. */
  readonly globalScopes: Scope[];
  readonly initialisers: Initialiser[];
}
