import type { SyntaxNode } from '../../../../analysis/syntax';
import { code } from '../../../../parsing/quoting';
import {
  description,
  fileNode,
  joined,
  LazyNode,
  shortened,
  TreeBuilder,
  type Description,
  type Piece,
} from '../../../../parsing/tree-builder';
import type { Span } from '../../../../source/span';
import type { Rules } from '../../pragmas';
import type * as ast from '../ast';
import { escaped } from '../literals';
import { bodyOf, childrenOf, methodsIn } from '../walk';
import { describe, signatureRule } from './descriptions';
import { Reader, ungrouped } from './reading';

/** The tree that a student sees. Parentheses make no node in it: they show in its shape. */
export function syntaxTree(module: ast.Module, text: string): SyntaxNode {
  return new GraceTree(text, module.rules).module(module);
}

const leaf = (span: Span, described: Description, read: () => readonly Piece[]): LazyNode =>
  new LazyNode(span, [], () => described, read);

const inSourceOrder = (nodes: LazyNode[]): LazyNode[] => nodes.sort((a, b) => a.span.from - b.span.from);

type Shown = Exclude<ast.Statement, ast.Group>;

class GraceTree extends TreeBuilder<ast.Statement, Shown> {
  private readonly reader = new Reader(this.text, this.nodeOf);

  constructor(
    text: string,
    private readonly rules: Rules,
  ) {
    super(text);
  }

  module({ dialect, pragmas, body, span }: ast.Module): LazyNode {
    const statements = [...(dialect ? [dialectNode(dialect)] : []), ...this.statements(body, 'module')];
    const rule = 'A file is a module: an object whose statements run from top to bottom.';
    const directives = pragmas.map(({ text }) => `#pragma ${text}`);
    return fileNode(span, 'module', rule, statements, directives);
  }

  protected shown(node: ast.Statement): Shown {
    return node.kind === 'group' ? this.shown(node.inner) : node;
  }

  protected describe(node: Shown): Description {
    return describe(node, this.text, this.rules);
  }

  protected read(node: Shown): Piece[] {
    return this.reader.reading(node);
  }

  protected children(node: ast.Statement): LazyNode[] {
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
        if (node.isFunctionType)
          return childrenOf(node).flatMap((type) =>
            this.role(
              type as ast.Expression,
              'type',
              'This is the type of an argument of the block, or of its result.',
            ),
          );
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
      const isFeature = place === 'object' && ['method', 'variable', 'type', 'reuse'].includes(statement.kind);
      return this.statement(statement, place === 'module' || isFeature);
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
    return [leaf(node.span, description(kind, node.label, rule), () => node.reading)];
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
      return leaf(alias.span, description('alias', `alias ${alias.fresh.selector}`, rule), () =>
        this.reader.alias(alias),
      );
    });
    const excluded = exclusions.map((each) => {
      const rule = `The parent's ${code(each.selector)} is left out.`;
      const reading = (): Piece[] => ['exclude ', ...this.reader.signature(each)];
      return leaf(each.span, description('exclusion', `exclude ${each.selector}`, rule), reading);
    });
    return inSourceOrder([...aliased, ...excluded]);
  }
}

function dialectNode({ span, path }: ast.Dialect): LazyNode {
  const written = `dialect "${escaped(path.value)}"`;
  const rule = 'The dialect is the scope around the whole module, so it supplies names such as `print`.';
  return leaf(span, description('dialect', shortened(written), rule), () => [written]).asStatement(true);
}
