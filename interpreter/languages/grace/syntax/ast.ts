import type { Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import type { Level } from './precedence';

export interface Name {
  readonly text: string;
  readonly span: Span;
}

interface Spanned<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Module extends Spanned<'module'> {
  /** What follows each `#pragma`. */
  readonly pragmas: readonly Name[];
  /** Those of them that are on. */
  readonly rules: Rules;
  /** The same with their arguments, which turn the same rules on for another text. */
  readonly settings: readonly string[];
  readonly dialect?: Dialect;
  readonly body: readonly Statement[];
}

export interface Dialect extends Spanned<'dialect'> {
  readonly path: StringLiteral;
}

export type Statement = Expression | Declaration | Assignment | Return | Reuse;

export type Declaration = Variable | Method | TypeDeclaration | Import;

export type Expression =
  | NumberLiteral
  | StringLiteral
  | BooleanLiteral
  | Interpolation
  | SequenceConstructor
  | Block
  | ObjectConstructor
  | InterfaceLiteral
  | Request
  | Group
  | Outer
  | Self
  | Spanned<'selfType'>
  | Spanned<'unknownType'>
  | Spanned<'ellipsis'>
  | Unreadable;

export interface Self extends Spanned<'self'> {
  /** The older `super`: the same object, whose parent's method is requested. */
  readonly isSuper?: boolean;
}

export interface NumberLiteral extends Spanned<'number'> {
  readonly value: number;
}

export interface StringLiteral extends Spanned<'string'> {
  readonly value: string;
}

export interface BooleanLiteral extends Spanned<'boolean'> {
  readonly value: boolean;
}

export interface Interpolation extends Spanned<'interpolation'> {
  /** The text around the expressions, so there is one more of these, and some may be empty. */
  readonly segments: readonly StringLiteral[];
  readonly expressions: readonly Expression[];
}

export interface SequenceConstructor extends Spanned<'sequence'> {
  readonly elements: readonly Expression[];
}

/** Statements between braces. The span includes the braces. */
export interface Body {
  readonly span: Span;
  readonly statements: readonly Statement[];
}

export interface Block extends Spanned<'block'> {
  readonly parameters: readonly Parameter[];
  readonly statements: readonly Statement[];
}

export interface Parameter {
  readonly span: Span;
  /** Absent when a block's parameter is a bare pattern. It may be `_`. */
  readonly name?: Name;
  /** A type, or for a block any pattern. */
  readonly type?: Expression;
  /** The older `*rest`, which collects the remaining arguments of its part. */
  readonly isVariadic?: boolean;
}

export interface ObjectConstructor extends Spanned<'object'> {
  readonly annotations: readonly Name[];
  readonly body: Body;
}

export interface InterfaceLiteral extends Spanned<'interface'> {
  readonly signatures: readonly Signature[];
  /** Whether `...` stands among the signatures. */
  readonly unfinished: boolean;
  /** It is written `A B -> C`, and its one signature is that of `apply`. */
  readonly isFunctionType?: boolean;
}

/** Why the parser gave a request the receiver and arguments that it has. */
export type Rule =
  | 'name' // A bare name.
  | 'dot' // A name without arguments, after a dot.
  | 'parts' // Name parts with their arguments, as far to the right as they go.
  | 'index' // The older `x[i]` and `x[i] := v`.
  | 'prefix'
  | 'operator' // The only operator at its level.
  | 'leftToRight' // Its receiver is the earlier operator of the same level.
  | 'sole' // As `operator`, under juxtaposition.
  | 'oneLevel' // As `leftToRight`, where juxtaposition puts all operators on one level.
  | 'juxtaposed' // Name parts and arguments that alternate, under juxtaposition.
  | 'colons' // Name parts that end in colons, each with a whole operator expression.
  | 'brackets' // As `parts`, where square brackets hold the arguments.
  | 'tighter' // A `*` or `/` that took its operands before a `+` or `-` could.
  | 'looser'; // A `+` or `-` that waited for a `*` or `/`.

export interface RequestPart {
  /** For an operator, its Unicode spelling. */
  readonly name: Name;
  readonly arguments: readonly Expression[];
  /** The arguments with their parentheses, if they have any; `()` has a span and no arguments. */
  readonly argumentsSpan?: Span;
}

/** Every use of a name is a request, as is every operator. Receivers nest thousands deep in a long sum. */
export interface Request extends Spanned<'request'> {
  readonly form: 'named' | 'binary' | 'prefix';
  readonly receiver?: Expression;
  /** The canonical name: `size`, `at(_)put(_)`, `max(_,_)`, `≤(_)`, `prefix-`. */
  readonly selector: string;
  readonly parts: readonly RequestPart[];
  readonly typeArguments: readonly Expression[];
  readonly rule: Rule;
  /** The level that the file's table gives to its operator, or to its arguments. */
  readonly level?: Level;
}

/** Parentheses that group. Those that only enclose a request's arguments make no node. */
export interface Group extends Spanned<'group'> {
  readonly inner: Expression;
}

export interface Outer extends Spanned<'outer'> {
  /** 2 for `outer.outer`. */
  readonly depth: number;
}

/** What the parser could not read, with whatever it made out inside. A diagnostic always goes with it. */
export interface Unreadable extends Spanned<'error'> {
  readonly salvaged: readonly Statement[];
}

export interface Assignment extends Spanned<'assignment'> {
  readonly receiver?: Expression;
  readonly name: Name;
  readonly value: Expression;
}

export interface Return extends Spanned<'return'> {
  readonly value?: Expression;
}

/** A keyword or a sigil that stands before a declaration, in the place of an annotation. */
export interface VisibilityPrefix {
  readonly written: string;
  readonly level: 'public' | 'confidential' | 'private';
  /** With the space after it. */
  readonly span: Span;
  /** The offset at which the annotation would be written. */
  readonly annotationAt: number;
}

interface Declared<Kind extends string> extends Spanned<Kind> {
  /** The last is the level of the prefix, if there is one. */
  readonly annotations: readonly Name[];
  readonly prefix?: VisibilityPrefix;
  /** The comments that belong to it, without their slashes: those that open its body, end its line or precede it. */
  readonly comment?: string;
}

export interface Variable extends Declared<'variable'> {
  readonly keyword: Name & { readonly text: 'def' | 'var' };
  /** For a `def` written as `const c := e` or `object o { … }`. */
  readonly spelling?: 'const' | 'object';
  readonly name: Name;
  readonly type?: Expression;
  /** The `=` or `:=`. */
  readonly operator?: Span;
  readonly value?: Expression;
}

export interface SignaturePart {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
}

export interface Signature {
  readonly span: Span;
  /** As for a request; an assignment method's is `x:=(_)`. */
  readonly selector: string;
  readonly parts: readonly SignaturePart[];
  readonly typeParameters: readonly Name[];
  readonly conditions: readonly WhereCondition[];
  readonly result?: Expression;
  /** Whether it uses one of the shorthands that `#pragma modules` allows in an interface. */
  readonly abbreviated?: boolean;
  /** With this, it stands for an assignment method instead of a reader, or for both. */
  readonly access?: 'writeonly' | 'readwrite';
  /** In an interface, the comments that follow it. */
  readonly comment?: string;
}

export interface WhereCondition {
  readonly span: Span;
  readonly parameter: Name;
  readonly relation: Name;
  readonly bound: Expression;
}

export interface Method extends Declared<'method'> {
  /** The older `factory method` is a class. */
  readonly form: 'method' | 'class' | 'trait';
  /** A secondary constructor is a method, and an implementation module is a class. */
  readonly spelling?: 'constructor' | 'module';
  readonly once: boolean;
  /** The `c` of the older `class c.new(n)`; the signature is then `new(n)`. */
  readonly owner?: Name;
  readonly signature: Signature;
  /** The types after `implements`. */
  readonly implemented?: readonly Expression[];
  /** A class's or trait's holds one statement: an object constructor with the same span. A marker has none. */
  readonly body?: Body;
}

export interface TypeDeclaration extends Declared<'type'> {
  /** For `interface T { … }`, `interface T extends { … }` and `definition module T { … }`. */
  readonly spelling?: 'interface' | 'extends' | 'definition';
  /** Those that a definition module holds among its signatures. */
  readonly interfaces?: readonly TypeDeclaration[];
  readonly name: Name;
  readonly typeParameters: readonly Name[];
  readonly conditions: readonly WhereCondition[];
  readonly value: Expression;
}

export interface Import extends Declared<'import'> {
  readonly path: StringLiteral;
  readonly name: Name;
  readonly type?: Expression;
}

export interface Reuse extends Spanned<'reuse'> {
  readonly form: 'inherit' | 'use';
  readonly parent: Expression;
  readonly aliases: readonly { readonly span: Span; readonly fresh: Signature; readonly old: Signature }[];
  readonly exclusions: readonly Signature[];
}
