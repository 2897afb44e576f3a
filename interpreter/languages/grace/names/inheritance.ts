// Combines an object's parent, traits, aliases and own declarations, in the specification's order.
import type { Diagnostic } from '../../../source/diagnostic';
import { leftOutName } from '../grace2016/left-out';
import { excludedFromLateParent } from '../grace2016/messages';
import { isIn2016, sameNamed, takes, variadicIn, withParentArities } from '../grace2016/names';
import { arityOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { Definition, type Visibility } from './definition';
import { ownFeature } from './lookup';
import { isFresh, manifestOf, type Manifest } from './manifest';
import {
  aliasArity,
  aliasClash,
  aliasToItself,
  badParent,
  notATrait,
  nothingToOverride,
  notInParent,
  ownParent,
  secondParent,
  tooManyParents,
  traitConflict,
  typeOverridden,
} from './messages/inheritance';
import { aliasReplaces } from './messages/likely-mistakes';
import { privateOverridesNothing, privateToParent } from './messages/variants';
import type { Composition, Feature, Scope } from './scope';

type Features = Map<string, Feature>;

const defaultMethod = (selector: string, visibility: Visibility): [string, Feature] => {
  const definition = new Definition('method', selector, { from: 0, to: 0 }, undefined);
  return [selector, { selector, definition, visibility, original: selector, origin: 'from graceObject' }];
};

let defaults: ReadonlyMap<string, Feature> | undefined;

/** They are made on first use, because this file and that of `Definition` import each other. */
const defaultMethods = (): ReadonlyMap<string, Feature> =>
  (defaults ??= new Map([
    defaultMethod('asString', 'public'),
    defaultMethod('asDebugString', 'public'),
    defaultMethod('isMe(_)', 'confidential'),
    defaultMethod('myIdentityHash', 'confidential'),
  ]));

/** What an object of 2016 has unless it declares, inherits or uses them. */
const EQUALITY = ['==(_)', '≠(_)', '::(_)', 'hash'];

/** Whether a parent that cannot be worked out now may still turn out to be a new object. */
const mayBeFresh = (manifest: Manifest): boolean =>
  manifest.kind === 'known' ? !manifest.stale : ['variable', 'computed', 'returns'].includes(manifest.reason);

/** The first thing in an object that keeps it from being a trait. */
export const traitObstacle = (object: Scope): ast.Statement | undefined =>
  object.statements.find((statement) => {
    if (statement.kind === 'variable') return statement.keyword.text === 'var' || statement.value !== undefined;
    if (statement.kind === 'reuse') return statement.form === 'inherit';
    return statement.kind !== 'method' && statement.kind !== 'type' && statement.kind !== 'error';
  });

/** A required or abstract method gives way to any other. */
function put(features: Features, feature: Feature): void {
  if (!feature.definition.marker || !features.has(feature.selector)) features.set(feature.selector, feature);
}

// Each level of inheritance is worked out by recursion, and each object lists all of its parts.
const MOST_PARTS = 200;

const underWay = new Set<Scope>();

class Composer {
  private readonly parts: Scope[];
  private readonly aliases = new Map<string, { feature: Feature; clause: ast.Signature }>();
  private readonly privates: Feature[] = [];
  private complete = true;
  private hasLateParent = false;
  /** Whether it, or one of its ancestors, is written under `#pragma grace2016`. */
  private get isOlder(): boolean {
    return this.parts.some(isIn2016);
  }

  constructor(private readonly object: Scope) {
    this.parts = [object];
  }

  compose(): Composition {
    const { reuses } = this.object;
    const [inheritance, ...further] = reuses.filter((reuse) => reuse.form === 'inherit');
    for (const reuse of further) this.giveUp(secondParent(reuse));
    const traits = reuses
      .filter((reuse) => reuse.form === 'use')
      .map((reuse) => ({ reuse, given: this.reused(reuse) }));
    const features = new Map(inheritance ? this.reused(inheritance) : defaultMethods());
    for (const feature of this.combine(traits).values()) put(features, feature);
    if (isIn2016(this.object)) {
      for (const selector of EQUALITY) if (!features.has(selector)) features.set(...defaultMethod(selector, 'public'));
    }
    const reused = new Map(features);
    for (const [selector, { feature }] of this.aliases) features.set(selector, feature);
    for (const [selector, definition] of this.object.definitions) {
      const own = ownFeature(definition, selector);
      if (own.visibility === 'private') {
        this.keepPrivate(own, reused.get(selector));
        continue;
      }
      this.checkOverride(selector, definition, reused.get(selector));
      if (features.get(selector)?.part === undefined) features.delete(selector);
      put(features, own);
    }
    const composition = { features, privates: this.privates, parts: this.parts, complete: this.complete };
    return this.isOlder ? { ...composition, ...this.olderFeatures(features, reused) } : composition;
  }

  private olderFeatures(features: Features, reused: Features): Partial<Composition> {
    // A method with a `*` parameter overrides every inherited one whose requests it takes.
    for (const own of variadicIn(features).filter(({ part }) => part === 0)) {
      for (const [selector, { part }] of features) if (part !== 0 && takes(own, selector)) features.delete(selector);
    }
    const supers = new Map<string, Feature>();
    for (const selector of this.object.superRequests ?? []) {
      const known = reused.get(selector) ?? variadicIn(reused).find((each) => takes(each, selector));
      const feature = this.hasLateParent && known?.part === undefined ? this.lateFeature(selector) : known;
      if (feature) supers.set(selector, { ...feature, visibility: 'private', origin: 'requested through super' });
    }
    this.privates.push(...supers.values());
    return { variadic: variadicIn(features), supers, hasLateParent: this.hasLateParent };
  }

  /** Stands for a method of a parent that is known only when the program runs. */
  private lateFeature(selector: string): Feature {
    const definition = new Definition('method', selector, this.object.span, this.object);
    return { selector, definition, visibility: 'confidential', original: selector, isLate: true };
  }

  private keepPrivate(feature: Feature, inherited: Feature | undefined): void {
    const { selector, definition } = feature;
    this.privates.push(feature);
    const looksLikeOverride = inherited && selector === definition.selector && !definition.annotated('override');
    if (looksLikeOverride) this.report(privateOverridesNothing(definition, inherited));
  }

  private report(diagnostic: Diagnostic): void {
    this.object.module.diagnostics.push(diagnostic);
  }

  private giveUp(diagnostic: Diagnostic | undefined): undefined {
    if (diagnostic) this.report(diagnostic);
    this.complete = false;
    return undefined;
  }

  private parentOf(reuse: ast.Reuse): Scope | undefined {
    const { source, scopes } = this.object.module;
    const manifest = manifestOf(reuse.parent, scopes.get(reuse) as Scope);
    const isLate = isIn2016(this.object) && reuse.form === 'inherit' && !isFresh(manifest) && mayBeFresh(manifest);
    if (isLate && reuse.parent.kind === 'request') {
      this.hasLateParent = true;
      for (const { fresh, old } of reuse.aliases) this.alias(fresh, old, this.lateFeature(old.selector), 'the parent');
      for (const { span } of reuse.exclusions) this.report(excludedFromLateParent(span));
      return undefined;
    }
    if (manifest.kind === 'unknown' || !isFresh(manifest)) {
      const absent =
        manifest.kind === 'unknown' &&
        manifest.reason === 'absent' &&
        reuse.parent.kind === 'request' &&
        reuse.parent.receiver;
      return this.giveUp(
        (absent && absent.kind === 'request' && leftOutName(absent)) || badParent(reuse, manifest, source),
      );
    }
    const parent = manifest.object;
    if (underWay.has(parent)) return this.giveUp(ownParent(reuse));
    const tooMany = underWay.size > MOST_PARTS || this.parts.length + compositionOf(parent).parts.length > MOST_PARTS;
    if (tooMany) return this.giveUp(tooManyParents(reuse, MOST_PARTS));
    // A declared trait that breaks the rules is reported where it stands.
    const obstacle = reuse.form === 'use' && parent.parent?.kind !== 'trait' && traitObstacle(parent);
    if (obstacle) this.report(notATrait(reuse, parent, obstacle));
    return parent;
  }

  /** What one `inherit` or `use` brings in. Its aliases are kept aside, because they count as the object's own. */
  private reused(reuse: ast.Reuse): ReadonlyMap<string, Feature> {
    const parent = this.parentOf(reuse);
    if (!parent) return reuse.form === 'inherit' ? defaultMethods() : new Map();
    const composition = compositionOf(parent);
    this.complete &&= composition.complete;
    this.hasLateParent ||= composition.hasLateParent === true;
    const offset = this.parts.length;
    this.parts.push(...composition.parts);

    for (const feature of composition.privates) {
      const origin = `belongs to ${feature.definition.scope?.name ?? 'graceObject'}`;
      this.privates.push({ ...feature, origin, part: feature.part === undefined ? undefined : feature.part + offset });
    }

    // The classes that a library builds its own from mean nothing to a student.
    const hidesAncestors = parent.module.source.library && !this.object.module.source.library;
    const offered: Features = new Map();
    for (const [selector, feature] of composition.features) {
      const earlier = hidesAncestors && feature.part !== undefined ? undefined : feature.origin;
      const origin = earlier ?? `${reuse.form === 'use' ? 'from trait' : 'inherited from'} ${parent.name}`;
      offered.set(selector, {
        ...feature,
        origin,
        part: feature.part === undefined ? undefined : feature.part + offset,
      });
    }
    const present = (signature: ast.Signature, verb: 'alias' | 'exclude'): Feature | undefined => {
      const feature = offered.get(signature.selector);
      const sealed = composition.privates.find(({ selector }) => selector === signature.selector);
      if (!feature && sealed) this.report(privateToParent(signature.span, sealed, this.object));
      else if (!feature && composition.complete) this.report(notInParent(signature, verb, parent, offered.keys()));
      return feature;
    };
    const { aliases, exclusions } = isIn2016(this.object) ? withParentArities(reuse, offered) : reuse;
    for (const { fresh, old } of aliases) this.alias(fresh, old, present(old, 'alias'), parent.name);
    const excluded = exclusions.filter((signature) => present(signature, 'exclude'));
    for (const { selector } of excluded) offered.delete(selector);
    if (reuse.form === 'inherit') return offered;
    for (const [selector, { part }] of offered) if (part === undefined) offered.delete(selector);
    for (const { fresh, old } of reuse.aliases) {
      const replaced = fresh.selector === old.selector ? undefined : offered.get(fresh.selector);
      if (replaced && !replaced.definition.marker) this.report(aliasReplaces(fresh, parent.name));
    }
    return offered;
  }

  private alias(fresh: ast.Signature, old: ast.Signature, feature: Feature | undefined, parent: string): void {
    const { selector } = fresh;
    if (!feature) this.giveUp(undefined);
    else if (selector === old.selector) this.report(aliasToItself(fresh));
    else if (arityOf(selector) !== arityOf(old.selector)) this.giveUp(aliasArity(fresh, old));
    else if (this.aliases.has(selector)) this.report(aliasClash(fresh, this.aliases.get(selector)?.clause.span));
    else {
      const origin = `alias of ${old.selector} in ${parent}`;
      this.aliases.set(selector, {
        clause: fresh,
        feature: { ...feature, selector, visibility: 'confidential', origin },
      });
    }
  }

  private combine(traits: readonly { reuse: ast.Reuse; given: ReadonlyMap<string, Feature> }[]): Features {
    const combined: Features = new Map();
    for (const { reuse, given } of traits) {
      const conflicts = [...given.values()].filter(({ selector, definition }) => {
        const earlier = combined.get(selector)?.definition;
        const local = this.object.definitions.get(selector);
        const settled = (local && !local.marker) || this.aliases.has(selector);
        return earlier && earlier !== definition && !earlier.marker && !definition.marker && !settled;
      });
      if (conflicts.length > 0) this.report(traitConflict(reuse, conflicts, combined));
      for (const feature of given.values()) put(combined, feature);
    }
    return combined;
  }

  private checkOverride(selector: string, definition: Definition, overridden: Feature | undefined): void {
    const alias = this.aliases.get(selector);
    if (alias && !definition.marker) this.report(aliasClash(alias.clause, definition.span));
    if (selector !== definition.selector) return;
    if (!overridden && definition.annotated('override') && this.complete && !this.hasLateParent) {
      const inherited = this.parts.slice(1).flatMap((part) => [...part.definitions.keys()]);
      const sealed = this.privates.find((each) => each.selector === selector);
      if (sealed) this.report(privateToParent(definition.span, sealed, this.object));
      else if (isIn2016(this.object) ? sameNamed(selector, inherited).length === 0 : !inherited.includes(selector)) {
        this.report(nothingToOverride(definition, [...inherited, ...defaultMethods().keys()], this.object));
      }
    }
    if (
      overridden?.definition.kind === 'type' &&
      !isIn2016(this.object) &&
      spelling(definition) !== spelling(overridden.definition)
    ) {
      this.report(typeOverridden(definition, overridden));
    }
  }
}

function spelling({ kind, value, scope }: Definition): string | undefined {
  if (kind !== 'type' || !value) return undefined;
  return scope?.module.source.lines.text.slice(value.span.from, value.span.to).replace(/\/\/.*|\s/g, '');
}

export function compositionOf(object: Scope): Composition {
  if (object.composition) return object.composition;
  if (underWay.has(object)) {
    // Its own parent is being looked for inside it, where only its own declarations can be known yet.
    const own = [...object.definitions].map(
      ([selector, definition]) => [selector, ownFeature(definition, selector)] as const,
    );
    return { features: new Map(own), privates: [], parts: [object], complete: false };
  }
  underWay.add(object);
  try {
    return (object.composition = new Composer(object).compose());
  } finally {
    underWay.delete(object);
  }
}

/** The private feature of a parent or trait that an object would get for this selector, were it not private. */
export function privateInParent(object: Scope, selector: string): Feature | undefined {
  const { features, privates } = compositionOf(object);
  return features.has(selector) ? undefined : privates.find((each) => each.selector === selector && each.part !== 0);
}
