import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';

export type TokenStyle =
  | 'keyword'
  | 'name'
  | 'type'
  | 'number'
  | 'string'
  | 'constant'
  | 'operator'
  | 'bracket'
  | 'punctuation'
  | 'comment'
  | 'pragma'
  | 'invalid';

export interface StyledToken extends Span {
  readonly style: TokenStyle;
}

/** A tree in the shape that all languages share. A long sum makes it thousands deep, so walk it without recursion. */
export interface SyntaxNode {
  /** What it is, in a student's words: "operator request", "block". What could not be read is an "error". */
  readonly kind: string;
  /** The short text drawn on the node: `+`, `def total`, `at(_)put(_)`. */
  readonly label: string;
  readonly span: Span;
  readonly children: readonly SyntaxNode[];
  /** One sentence on why the node groups as it does. */
  readonly rule: string;
  /** The node with every grouping made explicit: text, and children that stand for their own readings. */
  readonly reading: readonly (string | SyntaxNode)[];
  /** A statement is the unit that the tree pane draws. */
  readonly statement: boolean;
  /** Whether the outline of the file lists it. */
  readonly outlined: boolean;
}

/** What a parser does with a token in one position. */
export interface Handler {
  readonly handler: string;
  readonly power?: number;
  readonly grouping?: 'left' | 'right';
  /** Where the program itself added it, if it did. */
  readonly added?: Span;
}

/** Tokens that a table-driven parser treats alike, at the start of an expression and in the middle of one. */
export interface OperatorRow {
  readonly tokens: readonly string[];
  readonly start?: Handler;
  readonly middle?: Handler;
}

export interface Syntax {
  /** Only for a parser that is driven by a table. */
  readonly table?: readonly OperatorRow[];
  readonly tree: SyntaxNode;
  readonly tokens: readonly StyledToken[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What an editor needs at once, on its own thread. It is small, and loads apart from the rest of the language. */
export interface Editing {
  readonly lineComment: string;
  readonly indentUnit: number;
  highlight(text: string): readonly StyledToken[];
  /** The spaces that should begin the line that starts at `lineStart`, or undefined to leave it alone. */
  indentation(text: string, lineStart: number): number | undefined;
  /** The starts of a line that change where it belongs as they are typed, besides a closing bracket. */
  readonly reindentsAfter?: RegExp;
}
