import type { SyntaxNode } from '../../../../analysis/syntax';
import { LazyNode } from '../../../../parsing/lazy-node';
import { code } from '../../../../parsing/quoting';
import type { Rules } from '../../pragmas';
import type * as ast from '../ast';
import { escaped } from '../literals';
import { bodyOf, childrenOf, methodsIn } from '../walk';
import { describe, shortened, signatureRule } from './descriptions';
import { joined, Reader, ungrouped } from './reading';

/** The tree that a student sees. Parentheses make no node in it: they show in its shape. */
export function syntaxTree(module: ast.Module, text: string): SyntaxNode {
  return new TreeBuilder(text, module.rules).module(module);
}

const inSourceOrder = (nodes: LazyNode[]): LazyNode[] => nodes.sort((a, b) => a.span.from - b.span.from);

class TreeBuilder {
  private readonly made = new Map<ast.Statement, LazyNode>();
  private readonly nodeOf = (node: ast.Statement): LazyNode => this.made.get(node) ?? this.node(node);
  private readonly reader: Reader;

  constructor(
    private readonly text: string,
    private readonly rules: Rules,
  ) {
    this.reader = new Reader(text, this.nodeOf);
  }

  module(module: ast.Module): LazyNode {
    const { dialect, pragmas, body, span } = module;
    const children = [...(dialect ? [dialectNode(dialect)] : []), ...this.statements(body, 'module')];
    const rule = 'A file is a module: an object whose statements run from top to bottom.';
    return new LazyNode(
      span,
      children,
      () => ({ kind: 'module', label: 'module', rule }),
      () => joined([...pragmas.map(({ text }) => [`#pragma ${text}`]), ...children.map((child) => [child])], '\n'),
    );
  }

  private node(node: ast.Statement): LazyNode {
    if (node.kind === 'group') return this.nodeOf(node.inner);
    const made = new LazyNode(
      node.span,
      () => this.children(node),
      () => describe(node, this.text, this.rules),
      () => this.reader.reading(node),
    );
    this.made.set(node, made);
    return made;
  }

  private children(node: ast.Statement): LazyNode[] {
    switch (node.kind) {
      case 'block':
        // A parameter without a type is in the block's label already.
        return [
          ...this.parameters(node.parameters.filter(({ type }) => type)),
          ...this.statements(node.statements, 'code'),
        ];
      case 'object':
        return this.statements(node.body.statements, 'object');
      case 'interface':
        return node.signatures.map((signature) => this.signature(signature));
      case 'method':
        return [
          ...this.heading(node.signature),
          ...(node.implemented ?? []).flatMap((type) =>
            this.role(type, 'implemented type', 'Each new object is checked against this.'),
          ),
          ...this.statements(bodyOf(node), node.form === 'method' ? 'code' : 'object'),
        ];
      case 'variable':
        return [
          ...this.role(node.type, 'type', 'Every value that the name is given must have this type.'),
          ...(node.value ? [this.nodeOf(node.value)] : []),
        ];
      case 'type':
        return node.spelling
          ? inSourceOrder([...this.children(node.value), ...(node.interfaces ?? []).map(this.nodeOf)])
          : childrenOf(node).map(this.nodeOf);
      case 'reuse':
        return [this.nodeOf(node.parent), ...this.modifiers(node)];
      default:
        return childrenOf(node).map(this.nodeOf);
    }
  }

  private statements(statements: readonly ast.Statement[], place: 'module' | 'object' | 'code'): LazyNode[] {
    return statements.map((statement) => {
      const node = this.nodeOf(statement);
      const isFeature = place === 'object' && ['method', 'variable', 'type', 'reuse'].includes(statement.kind);
      node.statement = true;
      node.outlined = place === 'module' || isFeature;
      return node;
    });
  }

  private heading({ parts, conditions, result }: ast.Signature): LazyNode[] {
    return inSourceOrder([
      ...conditions.flatMap(({ bound }) => this.role(bound, 'type', 'This type limits what a type parameter can be.')),
      ...parts.flatMap(({ parameters }) => this.parameters(parameters)),
      ...this.role(result, 'result type', 'What the method answers must have this type.'),
    ]);
  }

  private parameters(parameters: readonly ast.Parameter[]): LazyNode[] {
    return parameters.flatMap((parameter) => {
      const { name, type, span } = parameter;
      if (!name) return this.role(type, 'pattern', 'The block takes only an argument that matches this pattern.');
      const matching = type ? ', which must match what follows the colon' : '';
      return new LazyNode(
        span,
        this.role(type, 'type', 'The argument must match this.'),
        () => ({
          kind: 'parameter',
          label: shortened(name.text),
          rule: `${code(name.text)} is a name for an argument${matching}.`,
        }),
        () => this.reader.parameter(parameter),
      );
    });
  }

  /** A simple type or pattern is described by the part that it plays, which says more than "name" would. */
  private role(expression: ast.Expression | undefined, kind: string, rule: string): LazyNode[] {
    if (!expression) return [];
    const node = this.nodeOf(expression);
    if (node.children.length > 0 || ungrouped(expression).kind === 'error') return [node];
    return [
      new LazyNode(
        node.span,
        [],
        () => ({ kind, label: node.label, rule }),
        () => node.reading,
      ),
    ];
  }

  private signature(signature: ast.Signature): LazyNode {
    return new LazyNode(
      signature.span,
      this.heading(signature),
      () => ({
        kind: 'signature',
        label: signature.access ? `${signature.access} ${signature.selector}` : signature.selector,
        rule: signatureRule(signature),
      }),
      () =>
        joined(
          methodsIn(signature).map((each) => this.reader.signature(each)),
          '; ',
        ),
    );
  }

  private modifiers({ aliases, exclusions }: ast.Reuse): LazyNode[] {
    const aliased = aliases.map((alias) => {
      const rule = `The parent's ${code(alias.old.selector)} can also be requested as ${code(alias.fresh.selector)}.`;
      return new LazyNode(
        alias.span,
        [],
        () => ({ kind: 'alias', label: `alias ${alias.fresh.selector}`, rule }),
        () => this.reader.alias(alias),
      );
    });
    const excluded = exclusions.map((each) => {
      const rule = `The parent's ${code(each.selector)} is left out.`;
      return new LazyNode(
        each.span,
        [],
        () => ({ kind: 'exclusion', label: `exclude ${each.selector}`, rule }),
        () => ['exclude ', ...this.reader.signature(each)],
      );
    });
    return inSourceOrder([...aliased, ...excluded]);
  }
}

function dialectNode({ span, path }: ast.Dialect): LazyNode {
  const written = `dialect "${escaped(path.value)}"`;
  const rule = 'The dialect is the scope around the whole module, so it supplies names such as `print`.';
  const node = new LazyNode(
    span,
    [],
    () => ({ kind: 'dialect', label: shortened(written), rule }),
    () => [written],
  );
  node.statement = true;
  node.outlined = true;
  return node;
}
