// The second pass: finds what each name means, and checks the rules that depend on it.
import type { Diagnostic } from '../../../source/diagnostic';
import { memoised } from '../../../source/memoised';
import type { Span } from '../../../source/span';
import { leftOutName } from '../grace2016/left-out';
import { notInSuper } from '../grace2016/messages';
import { inLateParent, isHiddenWriter, isUnchecked, noteOuter, noteUncheckedTypes } from '../grace2016/names';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { checkBlockArguments } from './block-arguments';
import { controlOf, controlRequestedOf, isOlderTry, isStandard, type Control } from './control';
import { declare, type Declarations, type Occurrence } from './declare';
import type { Definition } from './definition';
import { compositionOf, privateInParent } from './inheritance';
import { declaredAround, featureFor, lookUp, objectNamed, ownPrivate, searchPath, type Found } from './lookup';
import { ignoredToString, printsTooSoon } from './messages/likely-mistakes';
import * as older from './messages/older-spellings';
import { unknownName } from './messages/unknown-names';
import * as messages from './messages/uses';
import { importedClassAsObject, privateName, privateToParent } from './messages/variants';
import { catchAllCase, checkDefinition, checkPlacement, conditionsAsCases, misdeclaredBlock } from './rules';
import { Scope, type Feature, type ModuleContext } from './scope';

export interface Meaning {
  readonly found?: Found;
  readonly control?: Control;
  /** Set when the arguments are to be passed as one sequence, to a method of this name. */
  readonly gathered?: string;
}

export interface Resolved extends Declarations {
  readonly tree: ast.Module;
  /** For implicit requests and assignments, for those of private features, and for the few others that do not mean just what they say. */
  readonly meanings: ReadonlyMap<ast.Request | ast.Assignment, Meaning>;
}

/** What a dialect offers to the modules that are written in it. */
const publicFeatures = memoised((provider: Scope): ReadonlyMap<string, Feature> => {
  const features = [...(provider.composition?.features.values() ?? [])];
  return new Map(
    features
      .filter(({ visibility, part }) => visibility === 'public' && part !== undefined)
      .map((feature) => [feature.selector, { ...feature, origin: undefined }]),
  );
});

/** Surrounds a module with the public features of its dialect. Without a provider, any name might be one of them. */
function dialectScope(provider: Scope | undefined, module: ModuleContext, around?: Scope): Scope {
  const scope = new Scope('dialect', provider?.name ?? '', { from: 0, to: 0 }, around, module);
  const offered = provider ? publicFeatures(provider) : new Map<string, Feature>();
  const givesWay = ({ selector, definition }: Feature): boolean =>
    around?.composition?.features.has(selector) === true && isStandard(definition);
  scope.provider = provider;
  scope.composition = {
    features: around ? new Map([...offered].filter(([, feature]) => !givesWay(feature))) : offered,
    privates: [],
    parts: [],
    variadic: provider?.composition?.variadic?.filter(({ visibility }) => visibility === 'public'),
    complete: provider?.composition?.complete ?? false,
  };
  return scope;
}

// Finding the nearest names is slow, and after this many nobody reads on.
const MOST_UNKNOWN_NAMES = 50;

const FACTORIES = ['list', 'set', 'sequence', 'dictionary'];

class Resolver {
  readonly meanings = new Map<ast.Request | ast.Assignment, Meaning>();
  /** The request that each node is the receiver of. */
  private readonly enclosing = new Map<ast.Statement, ast.Request>();
  /** The end of a request whose block has the wrong parameters. An unknown name in it is most likely one of them. */
  private misdeclaredUntil = 0;
  private readonly unknown = new Set<string>();
  /** One message for each name in `unknown`. */
  readonly unknownNames: Diagnostic[] = [];
  private readonly olderBlockTypes: { readonly node: ast.Request; readonly scope: Scope }[] = [];

  private readonly isGrace2016: boolean;

  constructor(private readonly module: ModuleContext) {
    this.isGrace2016 = module.rules.has('grace2016');
  }

  visit({ node, scope }: Occurrence): void {
    if (this.isGrace2016 && isUnchecked(node)) return;
    if (this.isGrace2016) noteUncheckedTypes(node, scope);
    this.report(checkPlacement(node, scope));
    if (node.kind === 'assignment' && node.receiver)
      this.bindEarly(node, writerOf(node.name.text), node.name.span, scope);
    else if (node.kind === 'assignment') this.assignment(node, scope);
    else if (node.kind === 'request' && !node.receiver) this.implicit(node, scope);
    else if (node.kind === 'request' && node.receiver) this.explicit(node, node.receiver, scope);
  }

  /** This waits until every name is resolved, because the fix depends on how the block is used. */
  reportOlderBlockTypes(): void {
    for (const { node, scope } of this.olderBlockTypes)
      this.report(older.blockType(node, scope, this.argumentsApplied(node)));
  }

  /** How many arguments the variable with this annotation is applied to, if that is always the same. */
  private argumentsApplied(annotation: ast.Request): number | undefined {
    const counts = new Set<number>();
    for (const [use, { found }] of this.meanings) {
      const [part] = (found?.definition.type === annotation && this.enclosing.get(use)?.parts) || [];
      if (part?.name.text === 'apply') counts.add(part.arguments.length);
    }
    return counts.size === 1 ? [...counts][0] : undefined;
  }

  private report(diagnostic: Diagnostic | undefined): void {
    if (diagnostic) this.module.diagnostics.push(diagnostic);
  }

  private implicit(node: ast.Request, scope: Scope): void {
    const variadic = this.variadic(node, scope);
    if (variadic) return void this.meanings.set(node, variadic);
    const found = lookUp(node.selector, scope) ?? inLateParent(node.selector, scope);
    const isTry = !found && this.isGrace2016 && isOlderTry(node.selector);
    const control = isTry ? 'try' : controlOf(node.selector, found?.definition);
    this.meanings.set(node, { found, control });
    if (control) this.checkControl(node, control, scope);
    else if (found && /^Block[0-3]?$/.test(node.selector) && isStandard(found.definition))
      this.olderBlockTypes.push({ node, scope });
    else if (found) this.report(this.ambiguity(node, found) ?? this.operatorAfterPrint(node, found));
    else if (node.rule !== 'name' || node.span.from >= this.misdeclaredUntil)
      this.reportUnknown(node.selector, scope, () => leftOutName(node) ?? unknownName(node, scope, this.enclosing));
  }

  private checkControl(node: ast.Request, control: Control, scope: Scope): void {
    const misuse = misdeclaredBlock(node, control, scope);
    if (misuse) this.misdeclaredUntil = node.span.to;
    this.report(misuse);
    if (control !== 'match') return;
    this.report(catchAllCase(node, scope));
    for (const each of conditionsAsCases(node, scope)) this.report(each);
  }

  /** `print "a" ++ b` prints before it joins, and then fails. */
  private operatorAfterPrint(node: ast.Request, { definition }: Found): Diagnostic | undefined {
    if (node.selector !== 'print(_)' || !isStandard(definition)) return undefined;
    let whole = node;
    while (this.enclosing.get(whole)?.form === 'binary') whole = this.enclosing.get(whole) as ast.Request;
    return whole === node ? undefined : printsTooSoon(node, whole, this.module.source);
  }

  private explicit(node: ast.Request, receiver: ast.Expression, scope: Scope): void {
    this.enclosing.set(receiver, node);
    const control = node.parts.length > 1 ? controlRequestedOf(receiver, node.selector, scope) : undefined;
    if (control) {
      this.meanings.set(node, { control });
      return this.checkControl(node, control, scope);
    }
    this.bindEarly(node, node.selector, node.parts[0].name.span, scope);
    if (receiver.kind === 'request') this.report(importedClassAsObject(node, receiver, scope));
    if (node.selector.startsWith('subStringFrom(')) this.report(older.subString(node, this.module));
    const variadic = receiver.kind === 'outer' && this.variadic(node, scope);
    if (variadic) this.meanings.set(node, { gathered: variadic.gathered });
    if (!/^with\(_(,_)+\)$/.test(node.selector) || receiver.kind !== 'request') return;
    const factory = !receiver.receiver && FACTORIES.includes(receiver.selector) && lookUp(receiver.selector, scope);
    if (!factory || !isStandard(factory.definition)) return;
    this.meanings.set(node, { gathered: 'withAll(_)' });
    this.report(older.withSeveral(node));
  }

  /** A request of `self` or `outer` finds a private feature of that object before the run. */
  private bindEarly(node: ast.Request | ast.Assignment, selector: string, span: Span, scope: Scope): void {
    if (this.isGrace2016 && node.receiver?.kind === 'outer') noteOuter(node.receiver, selector, scope);
    const object = node.receiver && objectNamed(node.receiver, scope);
    if (object && this.isGrace2016 && this.bindOlder(node, selector, span, object)) return;
    if (!object || compositionOf(object).privates.length === 0) return;
    const feature = ownPrivate(object, selector);
    if (feature)
      return void this.meanings.set(node, { found: { scope: object, definition: feature.definition, feature } });
    const sealed = privateInParent(object, selector);
    if (sealed) this.report(privateToParent(span, sealed, scope));
  }

  /** Binds a request of `super`, or one that a `*` parameter takes. Returns whether it is either. */
  private bindOlder(node: ast.Request | ast.Assignment, selector: string, span: Span, object: Scope): boolean {
    const composition = compositionOf(object);
    const isSuper = node.receiver?.kind === 'self' && node.receiver.isSuper === true;
    if (!isSuper && composition.features.has(selector)) return false;
    const feature = isSuper ? composition.supers?.get(selector) : featureFor(composition, selector);
    if (feature) this.meanings.set(node, { found: { scope: object, definition: feature.definition, feature } });
    else if (isSuper && composition.complete) this.report(notInSuper(span, selector));
    return isSuper || feature !== undefined;
  }

  /** Only a library's method can take any number of arguments. */
  private variadic({ parts }: ast.Request, scope: Scope): Meaning | undefined {
    if (parts.length !== 1 || !FACTORIES.includes(parts[0].name.text) || parts[0].arguments.length === 0)
      return undefined;
    const gathered = `${parts[0].name.text}(_)`;
    const found = lookUp(gathered, scope);
    return found?.definition.annotated('variadic') ? { found, gathered } : undefined;
  }

  private assignment(node: ast.Assignment, scope: Scope): void {
    const writer = writerOf(node.name.text);
    const hidden = this.isGrace2016 && isHiddenWriter(node.name.text, scope);
    const found = hidden
      ? undefined
      : (lookUp(writer, scope) ?? (lookUp(node.name.text, scope) ? undefined : inLateParent(writer, scope)));
    this.meanings.set(node, { found });
    if (found) return this.report(this.ambiguity(node, found));
    const reader = lookUp(node.name.text, scope);
    const sealed = privateName(writerOf(node.name.text), node.name.span, scope);
    if (sealed) this.report(sealed);
    else if (reader) this.report(messages.notAssignable(node, reader.definition, scope));
    else this.reportUnknown(node.name.text, scope, () => messages.assignedUndeclared(node, scope));
  }

  private ambiguity(node: ast.Request | ast.Assignment, { scope, feature }: Found): Diagnostic | undefined {
    // The first part is the object's own, and a default method has none.
    if (!feature?.part || feature.selector !== feature.original || scope.definitions.has(feature.selector)) return;
    const enclosing = declaredAround(feature.selector, scope.parent);
    return enclosing && enclosing !== feature.definition ? messages.ambiguous(node, feature, enclosing) : undefined;
  }

  /** One mistake gets one message, however often the name is used, and none if another mistake may be hiding the name. */
  private reportUnknown(name: string, scope: Scope, explain: () => Diagnostic): void {
    if (this.unknown.has(name) || this.unknown.size >= MOST_UNKNOWN_NAMES) return;
    const unsure = [...searchPath(scope)].some(
      (step) => step.scope.isObject && !step.underConstruction && !compositionOf(step.scope).complete,
    );
    if (unsure) return;
    this.unknown.add(name);
    this.unknownNames.push(explain());
  }
}

/** The methods called `toString` that stand in place of an `asString`, in a file that never requests one. */
function unusedToStrings({ definitions, occurrences }: Declarations): Definition[] {
  const suspects = definitions.filter(
    ({ kind, selector, scope }) =>
      kind === 'method' && selector === 'toString' && scope?.kind === 'object' && !scope.definitions.has('asString'),
  );
  const isRequested = (): boolean =>
    occurrences.some(({ node }) => node.kind === 'request' && node.selector === 'toString');
  return suspects.length > 0 && isRequested() ? [] : suspects;
}

/**
 * `dialect` is the module scope of the module's dialect, or undefined if that could not be read. `additions` is that of
 * the older library, whose names surround the dialect's.
 */
export function resolve(
  tree: ast.Module,
  module: ModuleContext,
  dialect: Scope | 'none' | undefined,
  additions?: Scope,
): Resolved {
  const older = additions && dialectScope(additions, module);
  const around = module.around ?? (dialect === 'none' ? undefined : dialectScope(dialect, module, older));
  const declarations = declare(tree, module, around);
  for (const scope of module.scopes.values()) if (scope.isObject) compositionOf(scope);
  const resolver = new Resolver(module);
  for (const occurrence of declarations.occurrences) resolver.visit(occurrence);
  resolver.reportOlderBlockTypes();
  // A missing `dialect` line explains the other unknown names too.
  const needsDialect = resolver.unknownNames.find(({ code }) => code === 'needs-dialect');
  module.diagnostics.push(...(needsDialect ? [needsDialect] : resolver.unknownNames));
  for (const definition of declarations.definitions) module.diagnostics.push(...checkDefinition(definition));
  const resolved = { ...declarations, tree, meanings: resolver.meanings };
  module.diagnostics.push(...unusedToStrings(declarations).map(ignoredToString));
  if (!module.source.library) for (const each of checkBlockArguments(resolved)) module.diagnostics.push(each);
  return resolved;
}
