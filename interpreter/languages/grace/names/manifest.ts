// Works out, before the run, which object constructor an expression's value comes from.
import type * as ast from '../syntax/ast';
import type { Definition } from './definition';
import { compositionOf } from './inheritance';
import { featureFor, lookUp, objectNamed, outerObject, ownPrivate } from './lookup';
import type { Scope } from './scope';

export type Manifest =
  | {
      readonly kind: 'known';
      readonly object: Scope;
      /** Why the object is not a new one, if it is not. */
      readonly stale?: 'shared' | 'once';
      /** Whether it was reached through `self`, where an heir could put something else. */
      readonly throughSelf?: boolean;
    }
  | {
      readonly kind: 'unknown';
      readonly reason:
        | 'undeclared' // Reported where the name is.
        | 'absent' // The receiver is known, and has no such method.
        | 'native' // It is built in, so it has no constructor.
        | 'variable'
        | 'returns'
        | 'reference' // A module answers one, in place of its object.
        | 'computed';
      readonly culprit?: string;
    };

// No real program reaches a parent through more requests than this, and the limit ends cycles.
const MOST_HOPS = 60;

const computed = { kind: 'unknown', reason: 'computed' } as const;

export function manifestOf(node: ast.Statement, scope: Scope, hops = 0): Manifest {
  if (hops > MOST_HOPS) return computed;
  switch (node.kind) {
    case 'group':
      return manifestOf(node.inner, scope, hops + 1);
    case 'return':
      return node.value ? manifestOf(node.value, scope, hops) : computed;
    case 'object':
      return { kind: 'known', object: scope.module.scopes.get(node) as Scope };
    case 'self':
      return { kind: 'known', object: scope.self, stale: 'shared', throughSelf: true };
    case 'outer': {
      const object = outerObject(scope, node.depth);
      return object ? { kind: 'known', object, stale: 'shared' } : computed;
    }
    case 'request':
      return manifestRequest(node, scope, hops + 1);
    default:
      return computed;
  }
}

function manifestRequest({ receiver, selector }: ast.Request, scope: Scope, hops: number): Manifest {
  if (!receiver) {
    const found = lookUp(selector, scope);
    return found ? resultOf(found.definition, hops) : { kind: 'unknown', reason: 'undeclared' };
  }
  const target = manifestOf(receiver, scope, hops);
  if (target.kind === 'unknown') return target;
  const sealed = objectNamed(receiver, scope) && ownPrivate(target.object, selector);
  const feature = sealed ?? featureFor(compositionOf(target.object), selector);
  if (!feature) return { kind: 'unknown', reason: 'absent', culprit: selector };
  const result = resultOf(feature.definition, hops);
  return result.kind === 'known' && target.throughSelf ? { ...result, throughSelf: true } : result;
}

const results = new WeakMap<Definition, Manifest>();

/** What a request of this definition answers. */
export function resultOf(definition: Definition, hops = 0): Manifest {
  const known = results.get(definition);
  if (known) return known;
  // Stored first, so that a definition that leads back to itself does not recurse for ever.
  results.set(definition, computed);
  const result = workOut(definition, hops);
  results.set(definition, result);
  return result;
}

function workOut(definition: Definition, hops: number): Manifest {
  const { statement, scope, selector: culprit } = definition;
  if (!scope) return computed;
  if (statement?.kind === 'import') {
    const object = scope.module.imports.get(statement);
    if (object) return { kind: 'known', object, stale: 'shared' };
    return { kind: 'unknown', reason: scope.module.source.library ? 'native' : 'undeclared' };
  }
  if (statement?.kind === 'method') {
    if (statement.spelling === 'module' && statement.implemented)
      return { kind: 'unknown', reason: 'reference', culprit };
    const last = statement.body?.statements.at(-1);
    const inner = scope.module.scopes.get(statement);
    if (!last || !inner) return { ...computed, culprit };
    if (inner.returns.some((each) => each !== last)) return { kind: 'unknown', reason: 'returns', culprit };
    const result = manifestOf(last, inner, hops);
    if (result.kind === 'unknown')
      return result.reason === 'undeclared' || result.reason === 'native' ? result : { ...computed, culprit };
    return statement.once ? { ...result, stale: 'once' } : result;
  }
  if (definition.kind === 'def' && definition.value) {
    const result = manifestOf(definition.value, scope, hops);
    return result.kind === 'known' ? { ...result, stale: 'shared' } : { ...computed, culprit };
  }
  return { kind: 'unknown', reason: 'variable', culprit };
}

/** Whether an object could inherit from what this yields. */
export const isFresh = (manifest: Manifest): boolean =>
  manifest.kind === 'known' && !manifest.stale && !manifest.throughSelf;
