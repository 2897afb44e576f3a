import type { SyntaxNode } from '../../../../analysis/syntax';
import { fileNode, TreeBuilder, type Description, type Piece } from '../../../../parsing/tree-builder';
import type { Rules } from '../../pragmas';
import type * as ast from '../ast';
import { facts } from '../facts';
import { describe } from './descriptions';
import { partsOf, type Node, type Shown } from './reading';

const OUTLINED = new Set(['container', 'enum', 'method', 'shared']);

class ZimbuTree extends TreeBuilder<Node, Shown> {
  /** The indentation of each node's lines in the reading of the file. A node sets it for its children. */
  private readonly margins = new Map<Node, string>();

  constructor(
    text: string,
    private readonly rules: Rules,
  ) {
    super(text);
  }

  file({ span, pragmas, statements }: ast.File): SyntaxNode {
    const children = statements.map((each) => this.statementAt('', each));
    const directives = pragmas.map((name) => `#pragma ${name}`);
    return fileNode(span, 'file', 'A file holds declarations, in any order.', children, directives);
  }

  protected shown(node: Node): Shown {
    if (node.kind === 'evaluation') return this.shown(node.value);
    return node.kind === 'group' ? this.shown(node.inner) : node;
  }

  protected describe(node: Shown): Description {
    return describe(node, this.text, this.rules);
  }

  protected read(node: Shown): Piece[] {
    const margin = this.margins.get(node) ?? '';
    const deeper = margin + ' '.repeat(facts.indentUnit);
    return partsOf(node).flatMap((part): Piece[] => {
      if (typeof part === 'string') return [part.replaceAll('\n', `\n${margin}`)];
      if (!('kind' in part)) return part.statements.flatMap((each) => [`\n${deeper}`, this.statementAt(deeper, each)]);
      this.margins.set(part, margin);
      return [this.nodeOf(part)];
    });
  }

  protected children(node: Shown): SyntaxNode[] {
    return this.nodeOf(node).reading.filter((piece) => typeof piece !== 'string');
  }

  private statementAt(margin: string, node: ast.Statement): SyntaxNode {
    this.margins.set(node, margin);
    return this.statement(node, OUTLINED.has(node.kind));
  }
}

export const syntaxTree = (file: ast.File, text: string): SyntaxNode => new ZimbuTree(text, file.rules).file(file);
