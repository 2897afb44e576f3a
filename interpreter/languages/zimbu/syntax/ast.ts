import type { Span } from '../../../source/span';
import type { Rules } from '../pragmas';

/** A name, a keyword or a sign. Its text is empty where one is missing. */
export interface Word {
  readonly text: string;
  readonly span: Span;
}

type Node<Kind extends string, Parts = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Parts>;

/** `list<int>`, `Outer.Inner`, `func<int => int>` or `VAR`. */
export type Type = Node<'type', { path: readonly Word[]; args?: readonly Type[]; results?: readonly Type[] }>;

export type Literal = Node<
  'literal',
  { type: 'int' | 'float' | 'string' | 'bool' | 'status' | 'nil'; value: string | number; written: string }
>;
export type Insertion = { readonly format?: string; readonly value: Expression; readonly after: string };
export type Template = Node<'template', { start: string; insertions: readonly Insertion[] }>;
export type Name = Node<'name', { text: string }>;
export type List = Node<'list', { items: readonly Expression[] }>;
export type Dict = Node<'dict', { ordered: boolean; entries: readonly (readonly [Expression, Expression])[] }>;
export type ObjectLiteral = Node<'object', { fields: readonly (readonly [Word, Expression])[] }>;
export type Lambda = Node<'lambda', { parameters: readonly { name: Word; type?: Type }[]; body: Expression }>;
export type Unary = Node<'unary', { operator: Word; operand: Expression }>;
export type Increment = Node<'increment', { operator: Word; operand: Expression; prefix: boolean }>;
export type Binary = Node<'binary', { operator: Word; left: Expression; right: Expression }>;
export type TypeTest = Node<'typeTest', { operator: Word; left: Expression; type: Type }>;
export type Conditional = Node<'conditional', { left: Expression; then: Expression; otherwise: Expression }>;
export type Member = Node<'member', { left: Expression; dot: Word; name: Word }>;
export type Argument = { readonly name?: Word; readonly value: Expression };
export type Call = Node<'call', { left: Expression; args: readonly Argument[] }>;
export type Index = Node<'index', { left: Expression; key: Expression }>;
export type Cast = Node<'cast', { left: Expression; type: Type }>;
export type Group = Node<'group', { inner: Expression }>;
export type Unreadable = Node<'error'>;

/** What begins with another expression. A long sum or chain of calls is thousands of these deep. */
export type Link = Binary | TypeTest | Conditional | Member | Call | Index | Cast;

export type Expression =
  | Link
  | Literal
  | Template
  | Name
  | Node<'THIS' | 'PARENT' | 'NEW'>
  | Type
  | List
  | Dict
  | ObjectLiteral
  | Lambda
  | Unary
  | Increment
  | Group
  | Unreadable;

/** A type and a name. In `int Class.name`, the class is its `owner`. */
export type Variable = Node<'variable', { type: Type; owner?: Word; name: Word; attributes: readonly Word[] }>;
export type Parameter = Node<'parameter', { type: Type; name: Word; repeated: boolean; fallback?: Expression }>;

/** Its `reach` runs from its keyword to what ends it, blank lines included. */
export interface Body {
  readonly statements: readonly Statement[];
  readonly reach: Span;
}

/** One part of an IF, a SWITCH or a TRY. */
export type Clause = Node<
  'clause',
  { keyword: Word; value?: Expression; types: readonly Type[]; name?: Word; body: Body }
>;

export type Method = Node<
  'method',
  {
    keyword: Word;
    /** The class, in `FUNC Class.name()`. */
    owner?: Word;
    name: Word;
    parameters: readonly Parameter[];
    results: readonly Type[];
    attributes: readonly Word[];
    header: Span;
    body: Body;
  }
>;

export type Container = Node<
  'container',
  {
    keyword: Word;
    name: Word;
    parent?: Type;
    interfaces: readonly Type[];
    attributes: readonly Word[];
    header: Span;
    body: Body;
  }
>;

export type Shared = Node<'shared', { attributes: readonly Word[]; body: Body }>;
export type Enum = Node<'enum', { name: Word; attributes: readonly Word[]; values: readonly Word[] }>;
export type Import = Node<'import', { path: Word }>;
export type Declaration = Node<'declaration', { variables: readonly Variable[]; value?: Expression }>;
export type Assignment = Node<
  'assignment',
  { targets: readonly (Expression | Variable)[]; operator: Word; values: readonly Expression[] }
>;
export type If = Node<'if', { clauses: readonly Clause[] }>;
export type Switch = Node<'switch', { subject: Expression; clauses: readonly Clause[] }>;
export type Try = Node<'try', { clauses: readonly Clause[] }>;
export type Loop = Node<'while' | 'do', { test: Expression; body: Body }>;
export type Range = { readonly keyword: Word; readonly end: Expression; readonly step?: Expression };
export type For = Node<
  'for',
  { names: readonly Word[]; sources: readonly Expression[]; range?: Range; header: Span; body: Body }
>;
/** RETURN, EXIT, THROW, BREAK, CONTINUE, PROCEED or NOP. */
export type Jump = Node<'jump', { keyword: Word; values: readonly Expression[] }>;

/** The parser takes any of these anywhere, and the checker says which are out of place. */
export type Statement =
  | Import
  | Container
  | Enum
  | Shared
  | Node<'block', { body: Body }>
  | Method
  | Declaration
  | Assignment
  | If
  | Switch
  | Try
  | Loop
  | For
  | Jump
  | Node<'evaluation', { value: Expression }>
  | Unreadable;

/** `pragmas` are those that it has a line for, and `rules` all that are on. */
export type File = Node<'file', { pragmas: readonly string[]; rules: Rules; statements: readonly Statement[] }>;

export function ungrouped(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'group') inner = inner.inner;
  return inner;
}
