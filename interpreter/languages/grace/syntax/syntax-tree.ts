import type { SyntaxNode } from '../../../analysis/syntax';
import type { Span } from '../../../source/span';
import type * as ast from './ast';
import { code } from './messages/site';
import { describe, type Description, shortened } from './tree/descriptions';
import { bodyOf, escaped, joined, type Piece, Reader } from './tree/reading';
import { childrenOf, descendants } from './walk';

/** The tree that a student sees. Parentheses make no node in it: they show in its shape. */
export function syntaxTree(module: ast.Module, text: string): SyntaxNode {
  return new TreeBuilder(text).module(module);
}

type Draft = { -readonly [Field in keyof SyntaxNode]: SyntaxNode[Field] };

const nodeWith = (
  { kind, label, rule }: Description,
  span: Span,
  children: readonly SyntaxNode[],
  reading: readonly Piece[],
): Draft => ({
  kind,
  label,
  span,
  children,
  rule,
  reading,
  statement: false,
  outlined: false,
});

class TreeBuilder {
  private readonly made = new Map<ast.Statement, Draft>();
  private readonly nodeOf = (node: ast.Statement): Draft => this.made.get(node) as Draft;
  private readonly reader: Reader;

  constructor(private readonly text: string) {
    this.reader = new Reader(text, this.nodeOf);
  }

  module(module: ast.Module): SyntaxNode {
    // Children are made before their parents, with no recursion.
    for (const node of descendants(module).reverse()) this.made.set(node, this.node(node));
    const children = [
      ...(module.dialect ? [dialectNode(module.dialect)] : []),
      ...this.statements(module.body, 'module'),
    ];
    const lines = [...module.pragmas.map(({ text }) => [`#pragma ${text}`]), ...children.map((child) => [child])];
    const rule = 'A file is a module: an object whose statements run from top to bottom.';
    return nodeWith({ kind: 'module', label: 'module', rule }, module.span, children, joined(lines, '\n'));
  }

  private node(node: ast.Statement): Draft {
    if (node.kind === 'group') return this.nodeOf(node.inner);
    return nodeWith(describe(node, this.text), node.span, this.children(node), this.reader.reading(node));
  }

  private children(node: ast.Statement): SyntaxNode[] {
    switch (node.kind) {
      case 'block':
        return [
          ...this.parameters(node.parameters.filter(({ type }) => type)),
          ...this.statements(node.statements, 'code'),
        ];
      case 'object':
        return this.statements(node.body.statements, 'object');
      case 'interface':
        return node.signatures.map((each) =>
          this.signature(each, each.selector, 'An object of this type must have this method.'),
        );
      case 'method':
        return [
          ...this.heading(node.signature),
          ...this.statements(bodyOf(node), node.form === 'method' ? 'code' : 'object'),
        ];
      case 'variable':
        return [
          ...this.role(node.type, 'type', `Every value of ${code(node.name.text)} must have this type.`),
          ...(node.value ? [this.nodeOf(node.value)] : []),
        ];
      case 'reuse':
        return [this.nodeOf(node.parent), ...this.modifiers(node)];
      default:
        return childrenOf(node).map(this.nodeOf);
    }
  }

  private statements(statements: readonly ast.Statement[], place: 'module' | 'object' | 'code'): SyntaxNode[] {
    return statements.map((statement) => {
      const node = this.nodeOf(statement);
      node.statement = true;
      node.outlined =
        place === 'module' ||
        statement.kind === 'method' ||
        (place === 'object' && ['variable', 'type', 'reuse'].includes(statement.kind));
      return node;
    });
  }

  private heading({ parts, conditions, result }: ast.Signature): SyntaxNode[] {
    return [
      ...conditions.flatMap(({ parameter, bound }) =>
        this.role(bound, 'type', `This type limits what ${code(parameter.text)} can be.`),
      ),
      ...parts.flatMap(({ parameters }) => this.parameters(parameters)),
      ...this.role(result, 'result type', 'What the method answers must have this type.'),
    ].sort((a, b) => a.span.from - b.span.from);
  }

  private parameters(parameters: readonly ast.Parameter[]): SyntaxNode[] {
    return parameters.flatMap((parameter) => {
      const { name, type, span } = parameter;
      if (!name) return this.role(type, 'pattern', 'The block takes only an argument that matches this pattern.');
      const rule = `${code(name.text)} is a name for an argument${type ? ', which must match what follows the colon' : ''}.`;
      const children = this.role(type, 'type', `The argument for ${code(name.text)} must match this.`);
      return nodeWith(
        { kind: 'parameter', label: shortened(name.text), rule },
        span,
        children,
        this.reader.parameter(parameter),
      );
    });
  }

  /** A simple type or pattern is described by the part that it plays, which says more than "name" would. */
  private role(node: ast.Expression | undefined, kind: string, rule: string): SyntaxNode[] {
    if (!node) return [];
    const made = this.nodeOf(node);
    if (made.children.length === 0 && made.kind !== 'error') Object.assign(made, { kind, rule });
    return [made];
  }

  private signature(signature: ast.Signature, label: string, rule: string): SyntaxNode {
    return nodeWith(
      { kind: 'signature', label, rule },
      signature.span,
      this.heading(signature),
      this.reader.signature(signature),
    );
  }

  private modifiers({ aliases, exclusions }: ast.Reuse): SyntaxNode[] {
    const aliased = aliases.map((alias) => {
      const rule = `The parent's ${code(alias.old.selector)} can also be requested as ${code(alias.fresh.selector)}.`;
      return nodeWith(
        { kind: 'alias', label: `alias ${alias.fresh.selector}`, rule },
        alias.span,
        [],
        this.reader.alias(alias),
      );
    });
    const excluded = exclusions.map((each) => {
      const rule = `The parent's ${code(each.selector)} is left out.`;
      return nodeWith(
        { kind: 'exclusion', label: `exclude ${each.selector}`, rule },
        each.span,
        [],
        ['exclude ', ...this.reader.signature(each)],
      );
    });
    return [...aliased, ...excluded].sort((a, b) => a.span.from - b.span.from);
  }
}

function dialectNode({ span, path }: ast.Dialect): SyntaxNode {
  const label = `dialect "${escaped(path.value)}"`;
  const rule = 'The dialect is the scope around the whole module, so it supplies names such as `print`.';
  return {
    ...nodeWith({ kind: 'dialect', label: shortened(label), rule }, span, [], [label]),
    statement: true,
    outlined: true,
  };
}
