// The tree that a dialect's own checker examines. It is a view of the syntax tree, in a few stable terms.
import { respondsTo, sender } from '../../../engine/calls';
import { defineClass } from '../../../engine/natives';
import { Instance, type DebugView, type Task, type Value } from '../../../engine/values';
import { capitalised } from '../../../source/phrases';
import type { LineMap, Span } from '../../../source/span';
import { expectBoolean, expectString, wrongArgument } from '../runtime/arguments';
import { Sequence } from '../runtime/collections';
import { fail, kinds } from '../runtime/exceptions';
import { defaultMethods } from '../runtime/objects';
import { apply0, apply1 } from '../runtime/protocol';
import { done } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import { namedParameters, type Node } from './checks';

// The words in which a checker is told about a node. They are those that existing Grace dialects use.

const renamed: Partial<Record<Node['kind'], string>> = {
  number: 'num',
  sequence: 'array',
  assignment: 'bind',
  type: 'typeDec',
  interface: 'typeLiteral',
  reuse: 'inherits',
  selfType: 'identifier',
  unknownType: 'identifier',
};

function requestKind({ form, receiver, parts }: ast.Request): string {
  if (form !== 'named') return 'op';
  if (parts[0].arguments.length > 0) return 'call';
  return receiver ? 'member' : 'identifier';
}

/** With a capital and `visit` before it, this is the method that a visitor is asked for. */
function kindOf(node: Node): string {
  if (node.kind === 'request') return requestKind(node);
  if (node.kind === 'variable') return `${node.keyword.text}Dec`;
  return renamed[node.kind] ?? node.kind;
}

function nameOf(node: Node): string {
  if (node.kind === 'request') return node.selector;
  if (node.kind === 'method') return node.signature.selector;
  if (node.kind === 'selfType') return 'Self';
  if (node.kind === 'unknownType') return 'Unknown';
  return 'name' in node ? node.name.text : '';
}

const opensScope = (node: Node): boolean => ['module', 'object', 'method', 'block'].includes(node.kind);

function statementsOf(node: Node): readonly ast.Statement[] {
  if (node.kind === 'module') return node.body;
  if (node.kind === 'block') return node.statements;
  return node.kind === 'object' || node.kind === 'method' ? (node.body?.statements ?? []) : [];
}

/** The names that a scope declares itself, each with the word for its kind. */
function declaredIn(owner: Node): Map<string, string> {
  const names = new Map(namedParameters(owner).map(({ name }) => [name.text, 'parameter']));
  for (const node of statementsOf(owner)) {
    if (node.kind === 'variable') names.set(nameOf(node), node.keyword.text);
    else if (['method', 'type', 'import'].includes(node.kind)) names.set(nameOf(node), node.kind);
  }
  return names;
}

/** A stretch of the module that a complaint can be about. */
export class SourceRange extends Instance {
  constructor(
    readonly span: Span,
    readonly lines: LineMap,
  ) {
    super();
  }
}

export class TreeNode extends SourceRange {
  private wrapped: TreeNode[] | undefined;

  constructor(
    readonly node: Node,
    lines: LineMap,
    readonly parent?: TreeNode,
  ) {
    super(node.span, lines);
  }

  get children(): TreeNode[] {
    return (this.wrapped ??= childrenOf(this.node).map((child) => this.wrap(child)));
  }

  /** Parentheses make no node here, so that a checker need not look through them. */
  wrap(child: Node): TreeNode {
    let inner = child;
    while (inner.kind === 'group') inner = inner.inner;
    return new TreeNode(inner, this.lines, this);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: `${kindOf(this.node)} ${nameOf(this.node)}`.trim() };
  }
}

class SymbolTable extends Instance {
  readonly names: ReadonlyMap<string, string>;

  constructor(readonly owner: TreeNode) {
    super();
    this.names = declaredIn(owner.node);
  }
}

/** The module has no scope around it, so its own is returned. */
function scopeAround(node: TreeNode): SymbolTable {
  let owner = node.parent ?? node;
  while (owner.parent && !opensScope(owner.node)) owner = owner.parent;
  return new SymbolTable(owner);
}

/** It keeps its own stack, because a long sum nests thousands deep. */
function* accept(root: TreeNode, visitor: Value): Task {
  if (!respondsTo(visitor, 'visitModule(_)')) {
    wrongArgument(
      visitor,
      'accept(_)',
      'a visitor',
      'Import `"ast"`, and make an object that inherits its `baseVisitor`.',
    );
  }
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop() as TreeNode;
    const selector = `visit${capitalised(kindOf(node.node))}(_)`;
    if (!expectBoolean(yield sender(selector)(visitor, node), `the result of \`${selector}\``)) continue;
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return done;
}

function typeOf(node: Node): Node | undefined {
  if (node.kind === 'method') return node.signature.result;
  return node.kind === 'variable' || node.kind === 'import' ? node.type : undefined;
}

const textOf = ({ lines, span }: SourceRange): string => lines.text.slice(span.from, span.to);

const rangeMethods = {
  ...defaultMethods,
  range: (self: SourceRange) => new SourceRange(self.span, self.lines),
  line: ({ lines, span }: SourceRange) => lines.position(span.from).line,
  column: ({ lines, span }: SourceRange) => lines.position(span.from).column,
  source: textOf,
};

defineClass(SourceRange, 'range', rangeMethods);

defineClass<TreeNode>(TreeNode, 'node', {
  ...rangeMethods,
  'accept(_)': accept,
  kind: ({ node }) => kindOf(node),
  nameString: ({ node }) => nameOf(node),
  value: (self) =>
    ('value' in self.node && typeof self.node.value !== 'object' ? self.node.value : undefined) ?? nameOf(self.node),
  children: (self) => new Sequence([...self.children]),
  parent: (self) => self.parent ?? self,
  scope: scopeAround,
  isCall: ({ node }) => node.kind === 'request',
  arguments: (self) =>
    new Sequence(
      self.node.kind === 'request'
        ? self.node.parts.flatMap((part) => part.arguments.map((each) => self.wrap(each)))
        : [],
    ),
  parameterNames: ({ node }) => new Sequence(namedParameters(node).map(({ name }) => name.text)),
  annotations: ({ node }) => new Sequence('annotations' in node ? node.annotations.map((name) => name.text) : []),
  hasType: ({ node }) => typeOf(node) !== undefined,
  comment: ({ node }) => ('comment' in node ? node.comment : undefined) ?? '',
  asString: (self) => `${kindOf(self.node)} ${nameOf(self.node)}`.trim(),
});

const kindIn = (self: SymbolTable, name: Value): string | undefined => self.names.get(expectString(name, 'kind(_)'));

defineClass<SymbolTable>(SymbolTable, 'scope', {
  ...defaultMethods,
  'contains(_)': (self, name) => self.names.has(expectString(name, 'contains(_)')),
  'kind(_)': (self, name) =>
    kindIn(self, name) ?? fail(kinds.NoSuchObject, 'not-in-scope', `this scope does not declare \`${String(name)}\``),
  'kind(_)ifAbsent(_)': (self, name, action) => kindIn(self, name) ?? apply0(action),
  parent: (self) => scopeAround(self.owner),
  *'withSurroundingScopesDo(_)'(self, action) {
    for (let scope = self; ; scope = scopeAround(scope.owner)) {
      yield apply1(action, scope);
      if (!scope.owner.parent) return done;
    }
  },
});
