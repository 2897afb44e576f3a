import { depthOf, precedesParent, takes } from '../grace2016/names';
import type * as ast from '../syntax/ast';
import type { Definition } from './definition';
import { compositionOf } from './inheritance';
import type { Composition, Feature, Scope } from './scope';

/** Where the search for an implicit request ended. */
export interface Found {
  readonly scope: Scope;
  readonly definition: Definition;
  /** Present when the scope is an object, so that the request goes to that object. */
  readonly feature?: Feature;
}

/** The scopes that a name is searched for in, each with whether it is an object that does not exist yet. */
export function* searchPath(start: Scope): Generator<{ scope: Scope; underConstruction: boolean }> {
  let underConstruction = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    yield { scope, underConstruction };
    underConstruction = scope.kind === 'clause';
  }
}

export function lookUp(selector: string, start: Scope): Found | undefined {
  let underConstruction = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const definition = scope.definitions.get(selector);
    if (underConstruction) {
      // Imports are bound before anything else, so they are all that a module's parent can use of it.
      if (definition && (definition.kind === 'import' || precedesParent(definition)))
        return { scope, definition, feature: ownFeature(definition, selector) };
    } else if (scope.isObject) {
      const composition = compositionOf(scope);
      const feature =
        (composition.privates.length > 0 && ownPrivate(scope, selector)) || featureFor(composition, selector);
      // The `hash` that every object of 2016 is given must not hide one that the program declares.
      const givesWay = selector === 'hash' && feature?.part === undefined && declaredAround(selector, scope.parent);
      const isDefaultOfEntry = feature?.part === undefined && scope.isEntry;
      if (feature && !isDefaultOfEntry && !givesWay) return { scope, definition: feature.definition, feature };
      // A `def` at the prompt hides an older `var` of its name, for assignments too.
      if (scope.isEntry && [...scope.definitions.values()].some((each) => each.isField && each.writer === selector))
        return undefined;
    } else if (definition) return { scope, definition };
    const meant = !underConstruction && scope.shorthands?.get(selector);
    if (meant) return lookUp(meant, scope);
    underConstruction = scope.kind === 'clause';
  }
  return undefined;
}

export const featureFor = ({ features, variadic }: Composition, selector: string): Feature | undefined =>
  features.get(selector) ?? variadic?.find((feature) => takes(feature, selector));

export const ownFeature = (definition: Definition, selector: string): Feature => ({
  selector,
  definition,
  visibility: definition.visibilityOf(selector),
  part: 0,
  original: selector,
});

export function ownPrivate(object: Scope, selector: string): Feature | undefined {
  const definition = object.definitions.get(selector);
  return definition?.visibilityOf(selector) === 'private' ? ownFeature(definition, selector) : undefined;
}

/** The object that a receiver means, if it is written as `self` or `outer`. */
export function objectNamed(receiver: ast.Expression, scope: Scope): Scope | undefined {
  if (receiver.kind === 'self') return scope.self;
  return receiver.kind === 'outer' ? outerObject(scope, depthOf(receiver)) : undefined;
}

/** The nearest declaration written in the scopes from `start` outwards, ignoring parents, traits and the dialect. */
export function declaredAround(selector: string, start: Scope | undefined): Definition | undefined {
  if (!start) return undefined;
  for (const { scope, underConstruction } of searchPath(start)) {
    const definition = scope.definitions.get(selector);
    if (definition && !underConstruction) return definition;
  }
  return undefined;
}

export function visibleSelectors(start: Scope): string[] {
  const selectors: string[] = [];
  for (const { scope } of searchPath(start)) {
    const declared = scope.isObject ? compositionOf(scope).features : scope.definitions;
    for (const selector of declared.keys()) selectors.push(selector);
    for (const { selector, part } of scope.composition?.privates ?? []) if (part === 0) selectors.push(selector);
  }
  return selectors;
}

/** The object that `outer`, written this many times, means. */
export function outerObject(start: Scope, depth: number): Scope | undefined {
  let object: Scope | undefined = start.self;
  for (let level = 0; level < depth; level++) object = object?.parent?.self;
  return object;
}
