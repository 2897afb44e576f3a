// What `#pragma grace2016` changes about the meanings of names.
import type { Diagnostic } from '../../../source/diagnostic';
import { parametersOf } from '../names/declare';
import { familyOf, isOlderTry } from '../names/control';
import { Definition } from '../names/definition';
import { featureFor, lookUp, outerObject, searchPath, type Found } from '../names/lookup';
import type { Feature, Scope } from '../names/scope';
import { partsOf, selectorOf, writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { descendants } from '../syntax/walk';
import { accepts } from './arity';

export const isIn2016 = ({ module }: Scope): boolean => module.rules.has('grace2016');

/** The messages about what was allowed then. */
const EXCUSED = /^(older-.*|shadowing|ambiguous-name|elseif-without-braces|case-fits-anything|self-on-parameter)$/;

export const isExcused = ({ code }: Diagnostic): boolean => EXCUSED.test(code);

// Types that are not even looked up.

const unchecked = new WeakSet<ast.Statement>();

export const isUnchecked = (node: ast.Statement): boolean => unchecked.has(node);

const isPrimitiveType = (type: ast.Expression): boolean =>
  type.kind === 'request' && !type.receiver && ['Number', 'String', 'Boolean'].includes(type.selector);

const typesIn = (signature: ast.Signature): (ast.Expression | undefined)[] => [
  ...parametersOf(signature).map(({ type }) => type),
  ...signature.conditions.map(({ bound }) => bound),
  signature.result,
];

export function annotationsOf(node: ast.Statement): (ast.Expression | undefined)[] {
  if (node.kind === 'variable' || node.kind === 'import') return [node.type];
  return node.kind === 'method' ? typesIn(node.signature) : [];
}

function namesType(node: ast.Statement, scope: Scope): boolean {
  if (node.kind !== 'request' || node.receiver) return true;
  const kind = lookUp(node.selector, scope)?.definition.kind;
  return kind === 'type' || kind === 'type parameter' || kind === 'import';
}

/** Call it before visiting what is inside the node. As a type argument or in an interface, what is no type counts as `Unknown`. */
export function noteUncheckedTypes(node: ast.Statement, scope: Scope): void {
  const annotations = annotationsOf(node).filter((type) => type && !isPrimitiveType(type));
  const mentioned =
    node.kind === 'request' ? node.typeArguments : node.kind === 'interface' ? node.signatures.flatMap(typesIn) : [];
  const unsound = mentioned.filter(
    (type) => type && ![type, ...descendants(type)].every((each) => namesType(each, scope)),
  );
  for (const type of [...annotations, ...unsound]) {
    if (type) for (const each of [type, ...descendants(type)]) unchecked.add(each);
  }
}

// Methods that are found by the parts of their names.

/** For each part, whether its last parameter has a `*`. Undefined if none has. */
export function variadicParts({ header }: Definition): boolean[] | undefined {
  const parts = header?.parts.map(({ parameters }) => parameters.at(-1)?.isVariadic === true);
  return parts?.includes(true) ? parts : undefined;
}

export function takes({ selector, definition }: Feature, requested: string): boolean {
  const variadic = variadicParts(definition);
  return variadic !== undefined && accepts(selector, variadic, requested);
}

export const variadicIn = (features: ReadonlyMap<string, Feature>): Feature[] =>
  [...features.values()].filter(
    ({ definition }) => definition.scope && isIn2016(definition.scope) && variadicParts(definition),
  );

const wordsOf = (selector: string): string => selector.replace(/\([_,]+\)/g, ' ').trim();

export const sameNamed = (selector: string, selectors: Iterable<string>): string[] =>
  [...selectors].filter((other) => wordsOf(other) === wordsOf(selector));

/** The clause with the numbers of parameters that the parent's methods have. */
export function withParentArities(reuse: ast.Reuse, offered: ReadonlyMap<string, Feature>): ast.Reuse {
  const meant = (written: ast.Signature): ast.Signature[] => {
    const found = offered.has(written.selector) ? [] : sameNamed(written.selector, offered.keys());
    return found.length > 0 ? found.map((selector) => ({ ...written, selector })) : [written];
  };
  const aliases = reuse.aliases.flatMap((alias) =>
    meant(alias.old).map((old) => {
      const names = partsOf(alias.fresh.selector);
      const parts = partsOf(old.selector);
      if (names.length !== parts.length) return { ...alias, old };
      const selector = selectorOf(parts.map(({ arity }, at) => ({ name: names[at].name, arity })));
      return { ...alias, old, fresh: { ...alias.fresh, selector } };
    }),
  );
  return { ...reuse, aliases, exclusions: reuse.exclusions.flatMap(meant) };
}

/** Whether a field is declared above its object's `inherits`, and so has its value before the parent is requested. */
export function precedesParent({ scope, isField, span }: Definition): boolean {
  const inheritance = isField && scope && isIn2016(scope) && scope.reuses.find(({ form }) => form === 'inherit');
  return inheritance ? span.from < inheritance.span.from : false;
}

/** A name that nothing declares is requested of the nearest object whose parent is known only when the program runs. */
export function inLateParent(selector: string, start: Scope): Found | undefined {
  if (!isIn2016(start) || familyOf(selector) || isOlderTry(selector)) return undefined;
  const { scope } =
    [...searchPath(start)].find((each) => !each.underConstruction && each.scope.composition?.hasLateParent) ?? {};
  const definition = new Definition('method', selector, start.span, undefined);
  return scope && { scope, definition, feature: { selector, definition, visibility: 'public', original: selector } };
}

/** Whether a parameter or a constant hides the variable that an assignment would otherwise reach. */
export function isHiddenWriter(name: string, scope: Scope): boolean {
  const reader = lookUp(name, scope);
  const writer = lookUp(writerOf(name), scope);
  if (!reader || writer?.definition.kind !== 'var' || reader.scope === writer.scope) return false;
  const path = [...searchPath(scope)].map((step) => step.scope);
  return (
    ['def', 'parameter'].includes(reader.definition.kind) && path.indexOf(reader.scope) < path.indexOf(writer.scope)
  );
}

/** The statements of an object that run before its parent is requested: all that stand above `inherits`, if a field does. */
export function statementsBeforeParent(object: Scope): ast.Statement[] {
  const inheritance = object.reuses.find(({ form }) => form === 'inherit');
  const above = object.statements.filter(({ span }) => inheritance && span.from < inheritance.span.from);
  return above.some(({ kind }) => kind === 'variable') ? above : [];
}

const outerDepths = new WeakMap<ast.Outer, number>();

export const depthOf = (node: ast.Outer): number => outerDepths.get(node) ?? node.depth;

/** `outer` passes over a named object that lacks the method, such as the one that holds a dotted class. It can have no heir. */
export function noteOuter(node: ast.Outer, selector: string, scope: Scope): void {
  const isPassedOver = (object: Scope | undefined): boolean => {
    const value = object?.parent?.definitions.get(object.name)?.value;
    if (!value || object.module.scopes.get(value) !== object || !object.composition) return false;
    return !object.composition.hasLateParent && !featureFor(object.composition, selector);
  };
  while (isPassedOver(outerObject(scope, depthOf(node)))) outerDepths.set(node, depthOf(node) + 1);
}

/** Whether a method ends in a request of `self`, which an heir may answer with a new object that could be a parent. */
export function endsInRequestOfSelf(method: Scope): boolean {
  const last = method.statements.at(-1);
  return isIn2016(method) && last?.kind === 'request' && last.receiver?.kind === 'self' && last.form === 'named';
}
