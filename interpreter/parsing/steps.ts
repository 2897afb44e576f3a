// The parse of one statement, step by step. It is plain data in one shape for all languages.
import type { TreeNodeView } from '../analysis/views';
import type { Span } from '../source/span';

export interface ParserToken {
  readonly span: Span;
  /** As it is written, cut short if it is long. */
  readonly text: string;
}

/** One use of a rule of the grammar. Following `parent` gives the stack of open rules. */
export interface OpenedRule {
  /** In a student's words: "expression", "arguments of `print`". */
  readonly name: string;
  /** How many tokens had been taken when it was opened. */
  readonly start: number;
  readonly parent?: number;
}

/** One side of a comparison of binding powers. */
export interface Pull {
  /** "`*`", or "the expression so far". */
  readonly label: string;
  readonly power: number;
}

export interface ParserStep {
  readonly kind: 'open' | 'take' | 'decide' | 'make' | 'close' | 'error';
  readonly sentence: string;
  /** The text that the step is about. */
  readonly span: Span;
  /** How many of the tokens have been taken. The rest are waiting. */
  readonly taken: number;
  /** The index of the innermost open rule. None is open at the last step. */
  readonly rule?: number;
  /** The powers that were compared, the left one first. */
  readonly pulls?: readonly [Pull, Pull];
}

export interface GrowingNode extends TreeNodeView {
  /** The index of the step that makes it, so the tree so far is the nodes made by now. */
  readonly madeAt: number;
}

export interface ParserSteps {
  readonly span: Span;
  readonly tokens: readonly ParserToken[];
  readonly rules: readonly OpenedRule[];
  /** In pre-order. */
  readonly nodes: readonly GrowingNode[];
  readonly steps: readonly ParserStep[];
  /** False if the statement has more steps than the limit. Its root is then never made. */
  readonly complete: boolean;
}
