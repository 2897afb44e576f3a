// Finds where a control structure or a library method is given a value in place of a block.
import { isError, type Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { methodsIn } from '../syntax/walk';
import { blockArity, isStandard, type Control } from './control';
import { Definition } from './definition';
import { compositionOf } from './inheritance';
import { definitionRequested, membersOfType } from './members';
import { elseifWithoutBraces, needsBlock } from './messages/blocks';
import type { Resolved } from './resolve';
import type { ModuleContext, Scope } from './scope';
import { libraryBlockParts, type BlockParts } from './templates';

const controlBlockParts = ({ parts }: ast.Request, control: Control): BlockParts =>
  parts.map(({ name }, index) => {
    const arity = name.text === 'elseif' ? 0 : blockArity(control, name.text, index);
    return arity === undefined ? undefined : Array.from({ length: arity }, () => '_');
  });

const isLiteralOrOperation = (node: ast.Expression): boolean =>
  node.kind === 'group'
    ? isLiteralOrOperation(node.inner)
    : node.kind === 'request'
      ? node.form !== 'named'
      : ['boolean', 'number', 'string', 'interpolation', 'sequence'].includes(node.kind);

const mayLackBlock = (part: ast.RequestPart): boolean =>
  part.arguments.length > 0 && part.arguments[0].kind !== 'block';

export function checkBlockArguments(resolved: Resolved): Diagnostic[] {
  const { source } = resolved.scope.module;
  const nonBlocks = new NonBlocks(resolved);

  /** A method of the program's own may have the same name as a library's, and take anything. */
  function meansLibraryMethod(node: ast.Request): boolean {
    const found = resolved.meanings.get(node)?.found?.definition;
    const candidates = found ? [found] : nonBlocks.featuresCalled(node.selector);
    return (found ?? node.receiver) !== undefined && candidates.every(({ scope }) => scope?.module.source.library);
  }

  function check(node: ast.Request, scope: Scope): Diagnostic[] {
    const control = resolved.meanings.get(node)?.control;
    const blocks = control ? controlBlockParts(node, control) : libraryBlockParts.get(node.selector);
    if (!blocks) return [];
    const found = node.parts.flatMap((part, index) => {
      const parameters = blocks[index];
      const [argument] = part.arguments;
      if (!parameters || !argument || !nonBlocks.includes(argument, scope)) return [];
      if (!control && !meansLibraryMethod(node)) return [];
      if (part.name.text === 'elseif') return [elseifWithoutBraces(part, source)];
      // Anything else may stand in a branch that is never taken, in a program that runs.
      const severity = control && isLiteralOrOperation(argument) ? 'error' : 'warning';
      return [needsBlock(part, parameters.length, severity, source)];
    });
    const firstError = found.find(isError);
    return firstError ? [firstError] : found;
  }

  const diagnostics: Diagnostic[] = [];
  for (const { node, scope } of resolved.occurrences) {
    if (node.kind === 'request' && node.parts.some(mayLackBlock)) diagnostics.push(...check(node, scope));
  }
  return diagnostics;
}

// Works out, before the run, that an expression's value cannot be a block. When in doubt, it assumes that the value may be a block.

// It keeps a long chain of methods off the JavaScript stack.
const MAX_DEPTH = 40;

const PASSES_ON_AN_ARGUMENT = /^(if|match|try|valueOf|min|max)\(/;

const isApply = (selector: string): boolean => /^apply(\(|$)/.test(selector);

/** A module, its dialect and its imports, and theirs in turn. */
function modulesReachedFrom(start: Scope): Set<ModuleContext> {
  const roots = new Set([start]);
  for (const { parent, module } of roots) {
    if (parent?.provider) roots.add(parent.provider);
    for (const imported of module.imports.values()) roots.add(imported);
  }
  return new Set([...roots].map(({ module }) => module));
}

function signaturesIn(type: ast.Expression): ast.Signature[] {
  if (type.kind === 'interface') return type.signatures.flatMap(methodsIn);
  if (type.kind !== 'request' || !type.receiver || type.form !== 'binary') return [];
  return [type.receiver, ...type.parts[0].arguments].flatMap(signaturesIn);
}

/** An object's features. The standard types stand for the built-in objects, which have no declarations. */
function featuresIn(scope: Scope): Definition[] {
  const features = scope.isObject ? [...new Set(scope.definitions.values())] : [];
  const builtIn = features.flatMap((type) => {
    const inner = type.kind === 'type' && isStandard(type) && type.statement && scope.module.scopes.get(type.statement);
    if (!inner || !type.value) return [];
    return signaturesIn(type.value).map(
      (signature) => new Definition('method', signature.selector, signature.span, inner, { signature }),
    );
  });
  return [...features, ...builtIn];
}

function typeExcludesBlocks(type: ast.Expression, scope: Scope): boolean {
  const declared = type.kind === 'request' && type.form === 'named' && definitionRequested(type, scope);
  if (!declared || declared.kind !== 'type' || !declared.scope?.module.source.library) return false;
  if (declared.selector === 'None') return true;
  const members = membersOfType(type, scope);
  const fitsBlocks = ['Object', 'Pattern'].includes(declared.selector) || members.some(({ name }) => isApply(name));
  return members.length > 0 && !fitsBlocks;
}

class NonBlocks {
  private readonly results = new Map<Definition, boolean>();
  private features: Map<string, Definition[]> | undefined;
  private depth = 0;

  constructor(private readonly resolved: Resolved) {}

  /** Every feature of this name that the program could reach. */
  featuresCalled(selector: string): readonly Definition[] {
    if (!this.features) {
      this.features = new Map();
      const scopes = [...modulesReachedFrom(this.resolved.scope)].flatMap((module) => [...module.scopes.values()]);
      for (const each of scopes.flatMap(featuresIn))
        if (!this.features.get(each.selector)?.push(each)) this.features.set(each.selector, [each]);
    }
    return this.features.get(selector) ?? [];
  }

  includes(node: ast.Statement | undefined, scope: Scope): boolean {
    switch (node?.kind) {
      case 'block':
      case 'self':
      case 'outer':
      case 'ellipsis':
      case 'error':
        return false;
      case 'group':
        return this.includes(node.inner, scope);
      case 'return':
        return this.includes(node.value, scope);
      case 'object': {
        const object = scope.module.scopes.get(node);
        const composition = object && compositionOf(object);
        return composition?.complete === true && ![...composition.features.keys()].some(isApply);
      }
      case 'request':
        return this.includesRequest(node, scope);
      default:
        // A literal, or a statement whose value is `done`.
        return true;
    }
  }

  private includesRequest(node: ast.Request, scope: Scope): boolean {
    const { selector, receiver, parts, form } = node;
    const found = definitionRequested(node, scope);
    const isBuiltIn = found ? isStandard(found) : !receiver;
    if (isBuiltIn && PASSES_ON_AN_ARGUMENT.test(selector)) {
      const branches = parts.filter(({ name }) => !['if', 'elseif', 'match', 'finally'].includes(name.text));
      return branches.every(({ arguments: [block] }) => block?.kind === 'block' && this.includesValueOf(block, scope));
    }
    if (found && isStandard(found)) return true;
    // A feature of a class or a trait may be overridden.
    if (found && found.scope?.kind !== 'object') return this.includesResultOf(found);
    const candidates = this.featuresCalled(selector);
    if (form !== 'named')
      return candidates.every((each) => each.scope?.module.source.library || this.includesResultOf(each));
    // A library's objects keep to the standard types, even where their own methods are not annotated.
    const isInStandardType = candidates.some((each) => isStandard(each) && !each.statement);
    const followsStandard = (each: Definition): boolean =>
      isInStandardType && each.statement !== undefined && each.scope?.module.source.library === true;
    const implemented = candidates.filter((each) => !each.marker && !followsStandard(each));
    return (
      (found ?? receiver) !== undefined &&
      implemented.length > 0 &&
      implemented.every((each) => this.includesResultOf(each))
    );
  }

  private includesValueOf(block: ast.Block, around: Scope): boolean {
    return this.includes(block.statements.at(-1), around.module.scopes.get(block) ?? around);
  }

  private includesResultOf(definition: Definition): boolean {
    const known = this.results.get(definition);
    if (known !== undefined) return known;
    if (this.depth >= MAX_DEPTH) return false;
    // A recursive request is assumed not to give a block. If that proves wrong, the results that relied on it are dropped.
    const settled = this.results.size;
    this.results.set(definition, true);
    this.depth++;
    const result = this.workOut(definition);
    this.depth--;
    if (!result) for (const [each, was] of [...this.results].slice(settled)) if (was) this.results.delete(each);
    this.results.set(definition, result);
    return result;
  }

  private workOut(definition: Definition): boolean {
    const { kind, statement, scope, value, header } = definition;
    if (!scope) return true;
    const inner = (statement && scope.module.scopes.get(statement)) ?? scope;
    const type = definition.type ?? header?.result;
    if (type && typeExcludesBlocks(type, inner)) return true;
    if (definition.marker) return false;
    if (statement?.kind === 'method')
      return [statement.body?.statements.at(-1), ...inner.returns].every((each) =>
        this.includes(each, this.scopeOf(each, inner)),
      );
    if (kind === 'var') return this.includesEveryValueOf(definition, scope);
    return kind === 'type' || (kind === 'def' && this.includes(value, scope));
  }

  /** The innermost scope around a statement, given one that is around it. */
  private scopeOf(statement: ast.Statement | undefined, around: Scope): Scope {
    if (statement?.kind !== 'return') return around;
    const { from, to } = statement.span;
    const holds = ({ kind, span }: Scope): boolean => kind === 'block' && span.from <= from && to <= span.to;
    const block = [...around.module.scopes.values()].findLast(holds);
    return block && block.span.from > around.span.from ? block : around;
  }

  private includesEveryValueOf(variable: Definition, scope: Scope): boolean {
    // Only this module's assignments are in view.
    const isOpen = scope.isObject && variable.visibilityOf(variable.writer) === 'public';
    if (isOpen || scope.module !== this.resolved.scope.module) return false;
    const assignments = this.resolved.occurrences.flatMap(({ node, scope: where }) =>
      node.kind === 'assignment' && node.name.text === variable.selector ? [{ value: node.value, where }] : [],
    );
    const values = variable.value ? [{ value: variable.value, where: scope }, ...assignments] : assignments;
    return values.length > 0 && values.every(({ value, where }) => this.includes(value, where));
  }
}
