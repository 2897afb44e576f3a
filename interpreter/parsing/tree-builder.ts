// Turns any language's syntax tree into the nodes that the panes show.
import type { SyntaxNode } from '../analysis/syntax';
import type { Span } from '../source/span';

export type Description = Pick<SyntaxNode, 'kind' | 'label' | 'rule'>;

export const description = (kind: string, label: string, rule: string): Description => ({ kind, label, rule });

/** Part of a reading: text, or a child that stands for its own reading. */
export type Piece = string | SyntaxNode;

export const joined = <Item>(items: readonly (readonly Item[])[], separator: string): (Item | string)[] =>
  items.flatMap<Item | string>((item, index) => (index === 0 ? item : [separator, ...item]));

export const LONGEST_LABEL = 28;

export const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${[...label.slice(0, LONGEST_LABEL)].slice(0, -1).join('')}…` : label;

/** A language extends this to say what each of its nodes is, how it reads, and what is inside it. */
export abstract class TreeBuilder<Node extends { readonly span: Span }, Shown extends Node = Node> {
  private readonly made = new Map<Node, LazyNode>();

  constructor(protected readonly text: string) {}

  /** Parentheses and the like make no node of their own. This returns the node that is shown in their place. */
  protected abstract shown(node: Node): Shown;
  protected abstract describe(node: Shown): Description;
  protected abstract read(node: Shown): readonly Piece[];
  protected abstract children(node: Shown): readonly SyntaxNode[];

  /** Returns the same object each time, so that a node's reading and its list of children agree. */
  readonly nodeOf = (written: Node): LazyNode => {
    const node = this.shown(written);
    let made = this.made.get(node);
    if (!made) {
      made = new LazyNode(
        node.span,
        () => this.children(node),
        () => this.describe(node),
        () => this.read(node),
      );
      this.made.set(node, made);
    }
    return made;
  };

  protected statement(node: Node, isOutlined: boolean): LazyNode {
    return this.nodeOf(node).asStatement(isOutlined);
  }
}

/** The root of a tree. Its reading has a line for each of the `directives`, and then one for each statement. */
export function fileNode(
  span: Span,
  kind: string,
  rule: string,
  statements: readonly SyntaxNode[],
  directives: readonly string[] = [],
): LazyNode {
  const lines = (): Piece[][] => [...directives, ...statements].map((line) => [line]);
  return new LazyNode(
    span,
    statements,
    () => description(kind, kind, rule),
    () => joined(lines(), '\n'),
  );
}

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

  asStatement(isOutlined: boolean): this {
    this.statement = true;
    this.outlined = isOutlined;
    return this;
  }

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
