// What the panes draw. It is plain, shallow data, so it can cross from a worker to the page.
import type { Held } from './names';
import type { Topic } from './reference';
import type { Edit, FileDiagnostic } from '../source/diagnostic';
import type { Place, Span } from '../source/span';
import type { OperatorRow, StyledToken } from './syntax';

export interface TreeNodeView {
  readonly kind: string;
  readonly label: string;
  readonly span: Span;
  readonly rule: string;
  /** Cut short with an ellipsis when it is very long. */
  readonly reading: string;
  /** An index into the same list; the root has none. */
  readonly parent?: number;
  /** Where it stands in the reading of its whole statement. Absent if that is cut short before it starts. */
  readonly inReading?: PlaceInReading;
}

export interface PlaceInReading extends Span {
  /** Whether the reading has parentheses just outside it that only show the grouping. */
  readonly grouped: boolean;
}

/** One statement. Its nodes are in pre-order, so the root is first. */
export interface TreeView {
  readonly nodes: readonly TreeNodeView[];
  /** The smallest node at the cursor. */
  readonly selected: number;
}

/** Why a stretch of an expression is not a node. */
export interface WhyNotView {
  /** The selection as whole tokens, between backticks, and cut short if it is long. */
  readonly quoted: string;
  readonly reason: string;
  /** The file with the parentheses that make it a node, if any do, and its place in that text. */
  readonly offer?: { readonly text: string; readonly span: Span };
}

export interface OutlineEntry {
  readonly kind: string;
  readonly label: string;
  readonly span: Span;
  readonly depth: number;
}

/** Names one variable or field of one run, the same in every replay of it. */
export interface VariableId {
  readonly holder: number;
  readonly slot: string;
}

export interface EntryView {
  readonly name: string;
  /** In the language's words: "def", "var", "method", "parameter". */
  readonly kind: string;
  readonly signature: string;
  /** In the language's words, for the features of an object: "public", "confidential". */
  readonly visibility?: string;
  /** For a name that was not written in this scope: "inherited from animal", "from trait swimming". */
  readonly origin?: string;
  /** Absent for a name that a library declares. */
  readonly place?: Place;
  /** The rest are present only after or during a run, and only for names that hold a value. */
  readonly value?: string;
  readonly variable?: VariableId;
  readonly changed?: boolean;
  /** For a block: the variables around it that it keeps alive. */
  readonly captures?: readonly { readonly name: string; readonly value: string }[];
}

export interface ScopeView {
  /** In the language's words: "block", "method", "object", "module", "dialect". */
  readonly kind: string;
  readonly name: string;
  /** Absent for a library's scope, which is long and best shown folded. */
  readonly place?: Place;
  readonly entries: readonly EntryView[];
}

/** The search for a name. It passed every scope before the one where it was found. */
export interface LookupView {
  readonly name: string;
  readonly span: Span;
  /** Indexes into the chain and into that scope's entries; absent if no scope has the name. */
  readonly found?: { readonly scope: number; readonly entry: number };
  /** Set when the name is looked for in a receiver, so that it passes no scope at all. */
  readonly member?: boolean;
  /** Set when the language does not let the name be used from here, although the search finds it. */
  readonly refused?: boolean;
  readonly sentence: string;
}

export interface ScopeChainView {
  /** Innermost first. */
  readonly scopes: readonly ScopeView[];
  readonly lookup?: LookupView;
}

export interface HoverView {
  readonly span: Span;
  readonly signature: string;
  /** "method, declared in the dialect standard". */
  readonly description: string;
  readonly comment?: string;
  /** For a library's name, whose description is in the reference. */
  readonly topic?: Topic;
  readonly declaration?: Place;
}

/** A place for the student to fill, with the name that it shows until then. */
export interface Hole {
  readonly hole: string;
  /** Whether the name is being declared, as a block's parameter is, and so can be left as it is. */
  readonly declares?: boolean;
}

/** The text that a completion inserts. */
export type Template = readonly (string | Hole)[];

export interface CompletionView {
  readonly label: string;
  readonly kind: string;
  readonly signature: string;
  readonly comment?: string;
  /** For a library's name, whose description is in the reference. */
  readonly topic?: Topic;
  readonly template: Template;
  /** After a dot on a value of unknown type, the heading that it is listed under. */
  readonly group?: string;
}

export interface UseView extends Span {
  readonly isDeclaration: boolean;
}

export type Renaming =
  | { readonly refusal: string }
  // A name in several parts has a space between them. The edits are listed by file.
  | { readonly name: string; readonly edits: ReadonlyMap<string, readonly Edit[]> };

/** One file, understood. Every method returns at once, even when the text has errors. */
export interface Analysis {
  /** Those of the file, and of the project's files that it imports. */
  readonly diagnostics: readonly FileDiagnostic[];
  readonly tokens: readonly StyledToken[];
  /** The parser's table as this file has left it, if the language has one. */
  readonly table?: readonly OperatorRow[];
  /** The statement at the offset, or else the nearest one. Undefined only for a file with none. */
  treeAt(offset: number): TreeView | undefined;
  outline(): readonly OutlineEntry[];
  scopesAt(offset: number): ScopeChainView;
  /** The declaration of the name at the offset, and its uses in this file. */
  usesAt(offset: number): readonly UseView[];
  hoverAt(offset: number): HoverView | undefined;
  /** For the word that starts at the offset: the names in scope, nearest first, or methods after a dot. */
  completionsAt(offset: number, held?: Held): readonly CompletionView[];
}
