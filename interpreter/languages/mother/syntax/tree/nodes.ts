import type { SyntaxNode } from '../../../../analysis/syntax';
import { LazyNode } from '../../../../parsing/lazy-node';
import type * as ast from '../ast';
import { childrenOf } from '../walk';
import { describe } from './descriptions';
import { joined, readingOf } from './reading';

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

/** The tree that a student sees. */
export function syntaxTree(script: ast.Block, text: string): SyntaxNode {
  const made = new Map<ast.Node, LazyNode>();

  function nodeOf(node: ast.Node): LazyNode {
    if (node.kind === 'block' && node.form === 'bare') return nodeOf(node.statements[0]);
    const known =
      made.get(node) ??
      new LazyNode(
        node.span,
        () => inside(node),
        () => describe(node, text),
        () => readingOf(node, text, nodeOf),
      );
    made.set(node, known);
    return known;
  }

  function mark(statements: readonly ast.Node[], listsVariables: boolean): void {
    for (const node of statements) {
      const outlined = node.kind === 'method' || node.kind === 'class' || (node.kind === 'variables' && listsVariables);
      Object.assign(nodeOf(node), { statement: true, outlined });
    }
  }

  function inside(node: ast.Node): LazyNode[] {
    mark(statementsOf(node), node.kind === 'class');
    return childrenOf(node).map(nodeOf);
  }

  mark(script.statements, true);
  const children = script.statements.map(nodeOf);
  const description = {
    kind: 'script',
    label: 'script',
    rule: 'A file is a script: its statements run from top to bottom.',
  };
  return new LazyNode(
    script.span,
    children,
    () => description,
    () =>
      joined(
        children.map((child) => [child]),
        '\n',
      ),
  );
}
