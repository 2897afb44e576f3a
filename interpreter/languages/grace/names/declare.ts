// The first pass: makes every scope and fills in its own declarations, which are visible in the whole of it.
import type { Span } from '../../../source/span';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import { Definition } from './definition';
import { checkConstructors, withoutDottedClasses } from './dotted-classes';
import { declaredAround } from './lookup';
import { declaredTwice } from './messages/declarations';
import { dottedClassWarnings } from './messages/older-spellings';
import { Scope, type ModuleContext, type ScopeKind, type Shorthands } from './scope';

/** A node, with the scope in which it stands. */
export interface Occurrence {
  readonly node: ast.Statement;
  readonly scope: Scope;
}

export interface Declarations {
  readonly scope: Scope;
  /** Every node of the module, each before those inside it. */
  readonly occurrences: readonly Occurrence[];
  readonly definitions: readonly Definition[];
}

class Declarer {
  readonly occurrences: Occurrence[] = [];
  readonly definitions: Definition[] = [];
  /** An object has no name of its own, so it takes that of the class or variable that it is made for. */
  private readonly objectNames = new Map<ast.Statement, string>();
  /** For the scopes that these nodes will open. */
  private readonly shorthands = new Map<object, Shorthands>();

  constructor(private readonly module: ModuleContext) {}

  open(node: { readonly span: Span }, kind: ScopeKind, name: string, parent: Scope | undefined): Scope {
    const scope = new Scope(kind, name, node.span, parent, this.module);
    scope.shorthands = this.shorthands.get(node);
    this.module.scopes.set(node, scope);
    return scope;
  }

  fill(scope: Scope, statements: readonly ast.Statement[]): void {
    scope.statements =
      scope.isObject || this.module.rules.has('grace2016') ? this.encoded(statements, scope) : statements;
    for (const statement of scope.statements) {
      const definition = definitionOf(statement, scope);
      if (definition) this.define(definition, scope);
    }
    this.queue(scope.statements, scope);
  }

  /** Rewrites the declarations that stand for others. */
  private encoded(written: readonly ast.Statement[], scope: Scope): readonly ast.Statement[] {
    const { diagnostics, rules, source } = this.module;
    for (const each of [...dottedClassWarnings(written, source, rules), ...checkConstructors(written, rules)])
      diagnostics.push(each);
    const statements = withoutDottedClasses(written, rules, scope.kind === 'module', this.shorthands);
    if (!statements.some(holdsInterfaces)) return statements;
    scope.shorthands = interfaceNames(statements);
    return withInterfacesBeside(statements, this.shorthands);
  }

  /** An implementation knows the interfaces of its own definitions by their short names. */
  private implementation(types: readonly ast.Expression[], scope: Scope): void {
    const names = types.flatMap((type) => (type.kind === 'request' && !type.receiver ? type.selector : []));
    scope.shorthands = interfaceNames(names.map((name) => declaredAround(name, scope)?.statement));
    this.queue(types, scope);
  }

  /** The queue grows as it is read, which keeps a long chain of requests off the JavaScript stack. */
  drain(): void {
    for (const { node, scope } of this.occurrences) this.visit(node, scope);
  }

  private queue(nodes: readonly (ast.Statement | undefined)[], scope: Scope): void {
    for (const node of nodes) if (node) this.occurrences.push({ node, scope });
  }

  private define(definition: Definition, scope: Scope): void {
    if (definition.selector === '_' || definition.selector === '') return;
    const selectors = definition.kind === 'var' ? [definition.selector, definition.writer] : [definition.selector];
    const earlier = selectors.map((selector) => scope.definitions.get(selector)).find(Boolean);
    if (earlier) return void this.module.diagnostics.push(declaredTwice(definition, earlier, scope));
    for (const selector of selectors) scope.definitions.set(selector, definition);
    this.definitions.push(definition);
  }

  private parameters(parameters: readonly ast.Parameter[], scope: Scope): void {
    for (const { name, type } of parameters) {
      if (name) this.define(new Definition('parameter', name.text, name.span, scope, { type }), scope);
    }
  }

  private typeParameters(owner: ast.Signature | ast.TypeDeclaration, scope: Scope): void {
    for (const name of owner.typeParameters)
      this.define(new Definition('type parameter', name.text, name.span, scope), scope);
    this.queue(
      owner.conditions.map((condition) => condition.bound),
      scope,
    );
  }

  private signature(signature: ast.Signature, scope: Scope): void {
    this.typeParameters(signature, scope);
    this.queue([...parametersOf(signature).map((parameter) => parameter.type), signature.result], scope);
  }

  private visit(node: ast.Statement, scope: Scope): void {
    switch (node.kind) {
      case 'method': {
        const { form, signature, body } = node;
        const inner = this.open(node, form, signature.selector, scope);
        this.signature(signature, inner);
        if (node.implemented) this.implementation(node.implemented, inner);
        this.parameters(parametersOf(signature), inner);
        const last = body?.statements.at(-1);
        if (last) this.objectNames.set(last.kind === 'return' ? (last.value ?? last) : last, signature.selector);
        return this.fill(inner, body?.statements ?? []);
      }
      case 'type': {
        const inner = this.open(node, 'type', node.name.text, scope);
        this.typeParameters(node, inner);
        return this.queue([node.value], inner);
      }
      case 'interface':
        for (const signature of node.signatures) {
          const generic = signature.typeParameters.length > 0;
          this.signature(signature, generic ? this.open(signature, 'signature', signature.selector, scope) : scope);
        }
        return;
      case 'block': {
        const inner = this.open(node, 'block', '', scope);
        this.parameters(node.parameters, inner);
        // A pattern is tried before the block is entered, so it cannot see the block's own names.
        this.queue(
          node.parameters.map((parameter) => parameter.type),
          scope,
        );
        return this.fill(inner, node.statements);
      }
      case 'object':
        for (let outer: Scope | undefined = scope; outer; outer = outer.parent) outer.holdsObject = true;
        return this.fill(
          this.open(node, 'object', this.objectNames.get(node) ?? 'object', scope),
          node.body.statements,
        );
      case 'reuse':
        return this.queue([node.parent], this.open(node, 'clause', node.form, scope));
      case 'error':
        return this.queue(node.salvaged, scope);
      case 'variable':
        if (node.value) this.objectNames.set(node.value, node.name.text);
        break;
      case 'request':
      case 'assignment':
        if (node.receiver?.kind !== 'self' || !node.receiver.isSuper) break;
        (scope.self.superRequests ??= new Set()).add(
          node.kind === 'request' ? node.selector : writerOf(node.name.text),
        );
        break;
      case 'return':
        methodAround(scope)?.returns.push(node);
        break;
    }
    this.queue(childrenOf(node), scope);
  }
}

export const parametersOf = ({ parts }: ast.Signature): readonly ast.Parameter[] =>
  parts.length === 1 ? parts[0].parameters : parts.flatMap((part) => part.parameters);

export function methodAround(scope: Scope | undefined): Scope | undefined {
  if (scope?.isEntry) return undefined;
  return !scope || scope.isMethod ? scope : methodAround(scope.parent);
}

function definitionOf(statement: ast.Statement, scope: Scope): Definition | undefined {
  switch (statement.kind) {
    case 'method': {
      const { form, signature } = statement;
      const span = signature.parts[0]?.name.span ?? signature.span;
      return new Definition(form, signature.selector, span, scope, { statement, signature });
    }
    case 'variable':
    case 'import': {
      const kind = statement.kind === 'import' ? 'import' : statement.keyword.text;
      return new Definition(kind, statement.name.text, statement.name.span, scope, { statement, type: statement.type });
    }
    case 'type':
      return new Definition('type', statement.name.text, statement.name.span, scope, { statement });
    default:
      return undefined;
  }
}

export function declare(tree: ast.Module, module: ModuleContext, dialect: Scope | undefined): Declarations {
  const declarer = new Declarer(module);
  const scope = new Scope('module', module.name, { from: 0, to: module.source.lines.text.length }, dialect, module);
  module.scopes.set(tree, scope);
  declarer.fill(scope, tree.body);
  declarer.drain();
  return { scope, occurrences: declarer.occurrences, definitions: declarer.definitions };
}

// The interfaces inside a `definition module D` are declared beside it, as `D.T`, and known as `T` where that is clear.

export const qualifiedName = (definition: ast.TypeDeclaration, inner: ast.TypeDeclaration): string =>
  `${definition.name.text}.${inner.name.text}`;

/** Where two definitions have an interface of one name, that name means the first one's. */
function interfaceNames(statements: readonly (ast.Statement | undefined)[]): Shorthands {
  const pairs = statements.flatMap((node) =>
    node?.kind === 'type'
      ? (node.interfaces ?? []).map((each) => [each.name.text, qualifiedName(node, each)] as const)
      : [],
  );
  return new Map(pairs.reverse());
}

const holdsInterfaces = (node: ast.Statement): boolean => node.kind === 'type' && Boolean(node.interfaces?.length);

/** Adds to `shorthands` the names by which a definition and its interfaces know one another. */
function withInterfacesBeside(
  statements: readonly ast.Statement[],
  shorthands: Map<object, Shorthands>,
): ast.Statement[] {
  return statements.flatMap((node) => {
    if (node.kind !== 'type' || !node.interfaces) return node;
    const beside = node.interfaces.map((each) => ({
      ...each,
      name: { ...each.name, text: qualifiedName(node, each) },
    }));
    const names = interfaceNames([node]);
    for (const each of [node, ...beside]) shorthands.set(each, names);
    return [node, ...beside];
  });
}
