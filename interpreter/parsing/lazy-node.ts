import type { SyntaxNode } from '../analysis/syntax';
import type { Span } from '../source/span';

export type Description = Pick<SyntaxNode, 'kind' | 'label' | 'rule'>;

/** Part of a reading: text, or a child that stands for its own reading. */
export type Piece = string | SyntaxNode;

/** The tree is rebuilt at each keystroke, but only one statement is drawn, so a node finds its children and words when asked. */
export class LazyNode implements SyntaxNode {
  statement = false;
  outlined = false;
  private description: Description | undefined;
  private pieces: readonly Piece[] | undefined;

  constructor(
    readonly span: Span,
    private inside: readonly SyntaxNode[] | (() => readonly SyntaxNode[]),
    private readonly describe: () => Description,
    private readonly read: () => readonly Piece[],
  ) {}

  get children(): readonly SyntaxNode[] {
    return typeof this.inside === 'function' ? (this.inside = this.inside()) : this.inside;
  }

  get kind(): string {
    return this.described.kind;
  }

  get label(): string {
    return this.described.label;
  }

  get rule(): string {
    return this.described.rule;
  }

  get reading(): readonly Piece[] {
    return (this.pieces ??= this.read());
  }

  private get described(): Description {
    return (this.description ??= this.describe());
  }
}
