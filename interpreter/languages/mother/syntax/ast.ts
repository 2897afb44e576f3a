// Statements and expressions are one kind of thing: parentheses may hold either, and both have values.
import type { Span } from '../../../source/span';
import type { InfixParselet, PrefixParselet } from './precedence';

export interface Word extends Span {
  readonly text: string;
}

/** `List<String>` has the name `List` and the one argument `String`. */
export interface TypeName {
  readonly name: Word;
  readonly dimensions: number;
  readonly args?: readonly TypeName[];
  readonly span: Span;
}

interface Shaped<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** What may come before the name in any declaration. */
export interface Heading {
  readonly modifiers: readonly Word[];
  /** Absent for `def`. */
  readonly type?: TypeName;
  /** Whether it is annotated with `@Override`. */
  readonly overrides?: boolean;
  /** Whether it stands inside `java { … }`. */
  readonly java?: boolean;
  /** Whether Java would work its type out, as for `var` or the parameter of a lambda. */
  readonly isInferred?: boolean;
  readonly comment?: Span;
}

export interface Literal extends Shaped<'literal'> {
  readonly value: number | string | boolean | null;
  /** The type that Java would give a number, or one character between single quotes. */
  readonly type?: 'int' | 'long' | 'double' | 'float' | 'char';
  /** The digits of a whole number that is too large for `value` to hold exactly. */
  readonly digits?: string;
}

export interface Template extends Shaped<'template'> {
  readonly segments: readonly string[];
  readonly values: readonly Node[];
  readonly java: boolean;
}

export interface Name extends Shaped<'name'> {
  readonly text: string;
}

export interface List extends Shaped<'list'> {
  /** Written in Java's braces, so its size is fixed. */
  readonly isArray?: boolean;
  /** The type of an array, from its `new` or its declaration. */
  readonly type?: TypeName;
  readonly java?: boolean;
  readonly elements: readonly Node[];
}

export interface MapLiteral extends Shaped<'map'> {
  /** Whether it is the named arguments of a constructor, which have no brackets. */
  readonly isNamed?: boolean;
  /** Each key is followed by its value. */
  readonly elements: readonly Node[];
}

/** Parentheses around a single expression make no node: they show in the shape of the tree. */
export interface Block extends Shaped<'block'> {
  readonly form: 'braces' | 'parentheses' | 'java' | 'bare';
  readonly statements: readonly Node[];
}

export interface Parameter extends Heading {
  readonly name: Word;
  readonly fallback?: Node;
  readonly span: Span;
}

export interface Closure extends Shaped<'closure'> {
  /** Absent without an arrow, when the one parameter is `it`. */
  readonly parameters?: readonly Parameter[];
  /** Whether it is written as Java's `x -> x + 1`. */
  readonly isLambda?: boolean;
  readonly body: Block;
}

export interface Operation<Kind extends string> extends Shaped<Kind> {
  readonly operator: Word;
  /** The handler in the table that made it. */
  readonly by: PrefixParselet | InfixParselet;
  /** Whether it stands inside `java { … }`. */
  readonly java: boolean;
}

export interface Unary extends Operation<'prefix' | 'postfix'> {
  readonly operand: Node;
}

export interface Binary extends Operation<'infix'> {
  readonly left: Node;
  readonly right: Node;
}

export interface Assignment extends Operation<'assignment'> {
  readonly target: Node;
  readonly value: Node;
}

export interface Conditional extends Operation<'conditional'> {
  readonly test: Node;
  readonly then: Node;
  readonly otherwise: Node;
}

export interface TypeTest extends Operation<'typeTest'> {
  readonly operand: Node;
  readonly type: TypeName;
}

export interface Cast extends Shaped<'cast'> {
  readonly type: TypeName;
  readonly operand: Node;
  readonly java: boolean;
}

export interface Member extends Operation<'member'> {
  readonly receiver: Node;
  readonly name: Word;
}

export interface Index extends Operation<'index'> {
  readonly receiver: Node;
  readonly index: Node;
}

export interface Call extends Operation<'call'> {
  readonly callee: Node;
  readonly args: readonly Node[];
}

export interface New extends Shaped<'new'> {
  readonly type: TypeName;
  readonly args: readonly Node[];
  readonly java: boolean;
}

export interface NewArray extends Shaped<'newArray'> {
  readonly type: TypeName;
  readonly sizes: readonly Node[];
  readonly java: boolean;
}

export interface Declarator {
  readonly name: Word;
  readonly value?: Node;
}

export interface Variables extends Shaped<'variables'>, Heading {
  readonly declarators: readonly Declarator[];
  /** The list in `def (a, b) = list`. */
  readonly unpacked?: Node;
}

export interface Method extends Shaped<'method'>, Heading {
  readonly form: 'method' | 'constructor' | 'infix' | 'prefix' | 'postfix';
  readonly name: Word;
  readonly like?: Word;
  readonly typeParameters?: readonly string[];
  readonly parameters: readonly Parameter[];
  /** From the start of the declaration to the end of its parameters. */
  readonly header: Span;
  readonly body?: Block;
}

export interface EnumConstant extends Shaped<'constant'> {
  readonly name: Word;
  readonly args: readonly Node[];
}

export interface Class extends Shaped<'class'>, Heading {
  readonly form: 'class' | 'interface' | 'enum';
  readonly name: Word;
  readonly typeParameters: readonly string[];
  readonly parent?: TypeName;
  readonly interfaces: readonly TypeName[];
  readonly members: readonly Node[];
}

export interface If extends Shaped<'if'> {
  /** A chain of `else if` is kept flat, so that its length never becomes depth. */
  readonly arms: readonly { readonly test: Node; readonly body: Block }[];
  readonly otherwise?: Block;
}

export interface Loop extends Shaped<'loop'> {
  readonly form: 'while' | 'do' | 'for';
  readonly start: readonly Node[];
  readonly test?: Node;
  readonly updates: readonly Node[];
  readonly body: Block;
}

export interface ForIn extends Shaped<'forIn'> {
  readonly variable: Parameter;
  readonly java: boolean;
  readonly source: Node;
  readonly body: Block;
}

export interface Case extends Shaped<'case'> {
  /** Empty for `default`. */
  readonly labels: readonly Node[];
  readonly fallsThrough: boolean;
  readonly body: Block;
}

export interface Switch extends Shaped<'switch'> {
  readonly subject: Node;
  readonly cases: readonly Case[];
  readonly java: boolean;
}

export interface Catch extends Shaped<'catch'> {
  readonly types: readonly TypeName[];
  readonly name: Word;
  readonly body: Block;
}

export interface Try extends Shaped<'try'> {
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly cleanup?: Block;
  readonly java: boolean;
}

/** A keyword and what follows it: `return x`, `assert test : message`. */
export interface Command extends Shaped<'return' | 'throw' | 'break' | 'continue' | 'assert'> {
  readonly operands: readonly Node[];
}

export type Node =
  | (Literal | Template | Name | List | MapLiteral | Block | Closure | Shaped<'this'> | Shaped<'super'>)
  | (Unary | Binary | Assignment | Conditional | TypeTest | Cast | Member | Index | Call | New | NewArray)
  | (Variables | Method | Class | EnumConstant | Shaped<'import'>)
  | (If | Loop | ForIn | Switch | Case | Try | Catch | Command)
  | Shaped<'error'>;

export const hasModifier = ({ modifiers }: Heading, word: string): boolean =>
  modifiers.some(({ text }) => text === word);

export const isIncrement = (node: Node): boolean =>
  (node.kind === 'prefix' || node.kind === 'postfix') && (node.operator.text === '++' || node.operator.text === '--');

/** The value of a minus sign and a number, where the sign cannot make it overflow or lose a digit. */
export function negativeLiteral(node: Node): number | undefined {
  if (node.kind !== 'prefix' || node.operator.text !== '-' || node.operand.kind !== 'literal') return undefined;
  const { value, type, digits } = node.operand;
  if (typeof value !== 'number' || value < 0 || digits) return undefined;
  return type === 'double' || type === 'float' ? -value : 0 - value;
}

export interface Arithmetic {
  /** Without the `J` of a `J` form, or the `=` of an assignment. */
  readonly symbol: string;
  /** Whether it gives Java's result. */
  readonly java: boolean;
}

export function arithmeticOf({ operator, java, by }: Binary | Assignment): Arithmetic | undefined {
  const [, symbol, suffix] = /^([-+*/%&|^]|\*\*|<<|>>>?)([J=]?)$/.exec(operator.text) ?? [];
  // Java has no `**`, so it keeps its plain meaning inside `java { … }`.
  return symbol && !by.added ? { symbol, java: (java && symbol !== '**') || suffix === 'J' } : undefined;
}

/** Whether the call is of a method with one of the library's names for printing. */
export const prints = ({ callee }: Call): boolean =>
  /^print(ln|f)?$/.test(callee.kind === 'name' ? callee.text : callee.kind === 'member' ? callee.name.text : '');

/** `xs.remove(Integer.valueOf(3))` is how Java asks for the element 3, and nobody writes it for an index. */
function removesBoxed({ callee, args: [first] }: Call): boolean {
  if (callee.kind !== 'member' || callee.name.text !== 'remove' || first?.kind !== 'call') return false;
  const boxing = first.callee;
  return (
    boxing.kind === 'member' &&
    boxing.name.text === 'valueOf' &&
    boxing.receiver.kind === 'name' &&
    boxing.receiver.text === 'Integer'
  );
}

/** Whether it is a call or a `new` that picks and passes as Java does. */
export const callsAsJava = (node: Node): boolean =>
  node.kind === 'call'
    ? node.java || (node.callee.kind === 'member' && node.callee.operator.text === '.J') || removesBoxed(node)
    : node.kind === 'new' && node.java;
