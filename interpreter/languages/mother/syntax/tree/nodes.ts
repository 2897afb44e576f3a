import type { SyntaxNode } from '../../../../analysis/syntax';
import { fileNode, TreeBuilder, type Description, type Piece } from '../../../../parsing/tree-builder';
import type * as ast from '../ast';
import { childrenOf } from '../walk';
import { describe } from './descriptions';
import { readingOf } from './reading';

/** The statements directly inside a node. Those in parentheses are drawn as part of the expression around them. */
function statementsOf(node: ast.Node): readonly ast.Node[] {
  if (node.kind === 'class') return node.members.filter(({ kind }) => kind !== 'constant');
  if (node.kind === 'block') return node.form === 'braces' || node.form === 'java' ? node.statements : [];
  const hasBody =
    node.kind === 'method' ||
    node.kind === 'closure' ||
    node.kind === 'catch' ||
    (node.kind === 'case' && node.fallsThrough);
  return (hasBody && node.body?.statements) || [];
}

class MotherTree extends TreeBuilder<ast.Node> {
  script({ span, statements }: ast.Block): SyntaxNode {
    const rule = 'A file is a script: its statements run from top to bottom.';
    return fileNode(span, 'script', rule, this.statements(statements, true));
  }

  protected shown(node: ast.Node): ast.Node {
    return node.kind === 'block' && node.form === 'bare' ? this.shown(node.statements[0]) : node;
  }

  protected describe(node: ast.Node): Description {
    return describe(node, this.text);
  }

  protected read(node: ast.Node): readonly Piece[] {
    return readingOf(node, this.text, this.nodeOf);
  }

  protected children(node: ast.Node): SyntaxNode[] {
    this.statements(statementsOf(node), node.kind === 'class');
    return childrenOf(node).map(this.nodeOf);
  }

  /** Marks the nodes as statements, and says which of them the outline lists. */
  private statements(statements: readonly ast.Node[], outlinesVariables: boolean): SyntaxNode[] {
    const isOutlined = ({ kind }: ast.Node): boolean =>
      kind === 'method' || kind === 'class' || (kind === 'variables' && outlinesVariables);
    return statements.map((node) => this.statement(node, isOutlined(node)));
  }
}

export const syntaxTree = (script: ast.Block, text: string): SyntaxNode => new MotherTree(text).script(script);
