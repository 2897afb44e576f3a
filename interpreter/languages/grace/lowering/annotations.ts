// Types and patterns, checked as the program runs.
import { bind, call, callReentrant, choice, constant, operate, read, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { blamingCaller, hiddenParameter, siteAt, textAt, withoutSteps } from '../../../core/instrumentation';
import { isStandard } from '../names/control';
import { parametersOf } from '../names/declare';
import type { Definition } from '../names/definition';
import type { Scope } from '../names/scope';
import { primitives, type Annotated } from '../runtime';
import type * as ast from '../syntax/ast';
import { childrenOf, descendants, methodsIn } from '../syntax/walk';
import { objectFor } from './classes';
import type { Context } from './context';
import { lowerExpression } from './expressions';

const primitiveTests: ReadonlyMap<string, core.Operator> = new Map([
  ['Number', 'isNumber'],
  ['String', 'isString'],
  ['Boolean', 'isBoolean'],
]);

const definitionOf = (node: ast.Statement, { module }: Context): Definition | undefined =>
  node.kind === 'request' ? module.unit.resolved.meanings.get(node)?.found?.definition : undefined;

// With more methods than this, a look in the shape's match cache is shorter than testing for each.
const MOST_METHODS_TESTED = 4;

/** The selectors of a small interface that a module declares by name. Nothing can override such a declaration. */
function selectorsOf(type: ast.Expression, context: Context): string[] | undefined {
  const { statement, value } = definitionOf(type, context) ?? {};
  if (statement?.kind !== 'type' || value?.kind !== 'interface' || value.unfinished) return undefined;
  if (statement.typeParameters.length > 0 || statement.spelling || !isFixed(type, context)) return undefined;
  const selectors = value.signatures.flatMap(methodsIn).map(({ selector }) => selector);
  return selectors.length > 0 && selectors.length <= MOST_METHODS_TESTED ? selectors : undefined;
}

/** A test that is enough to show that a value has the type, without a request. */
function primitiveTest(type: ast.Expression, value: core.Expression, context: Context): core.Expression {
  const definition = definitionOf(type, context);
  const test = definition && isStandard(definition) && primitiveTests.get(definition.selector);
  if (test) return operate(test, value);
  const selectors = selectorsOf(type, context);
  return selectors ? operate('respondsTo', value, ...selectors.map(constant)) : constant(false);
}

/** Whether it is built only from the types of the module and its dialect, and so is the same throughout a run. */
function isFixed(type: ast.Expression, { module }: Context): boolean {
  return [type, ...descendants(type)].every((node) => {
    if (node.kind !== 'request') return ['group', 'interface', 'unknownType', 'selfType'].includes(node.kind);
    if (node.receiver) return node.form === 'binary';
    const found = module.unit.resolved.meanings.get(node)?.found;
    return found?.definition.kind === 'type' && found.scope.kind !== 'object';
  });
}

function lowerType(type: ast.Expression, context: Context): core.Expression {
  const value = lowerExpression(type, withoutSteps(context));
  if (!isFixed(type, context)) return value;
  const cache: core.Variable = { name: 'type', role: 'local' };
  context.module.globals.push(cache);
  return when(operate('isPresent', read(cache)), read(cache), sequence([write(cache, value), read(cache)]));
}

/** Whether working out this type means working out the declaration whose scope is given. An interface is lazy. */
function needs(type: ast.Statement, declaration: Scope, context: Context, seen = new Set<ast.Statement>()): boolean {
  if (type.kind === 'interface' || seen.has(type)) return false;
  seen.add(type);
  const { statement } = definitionOf(type, context) ?? {};
  if (statement && declaration.module.scopes.get(statement) === declaration) return true;
  const parts = [...childrenOf(type), ...(statement?.kind === 'type' ? [statement.value] : [])];
  return parts.some((part) => needs(part, declaration, context, seen));
}

/** In `type Tree = List⟦Tree⟧ & …` the argument would be needed before it exists. Matching is shallow, so `Unknown` serves. */
export function lowerTypeArgument(type: ast.Expression, context: Context): core.Expression {
  const circular = context.scope.kind === 'type' && needs(type, context.scope, context);
  return circular ? constant(primitives.unknownType) : lowerExpression(type, withoutSteps(context));
}

const isUnknown = (type: ast.Expression | undefined): type is undefined => !type || type.kind === 'unknownType';

/** Returns the value, once it has been checked against the annotation. */
export function checked(
  value: core.Expression,
  type: ast.Expression | undefined,
  subject: string,
  context: Context,
  site: core.Site | undefined,
): core.Expression {
  if (isUnknown(type)) return value;
  const isTypeParameter = definitionOf(type, context)?.kind === 'type parameter';
  const where: Annotated = { subject, written: textAt(context, type.span), isTypeParameter };
  return bind(value, (held) => {
    const quick = primitiveTest(type, held, context);
    const declaringScope = type.kind === 'request' && context.module.unit.resolved.meanings.get(type)?.found?.scope;
    // Fetching the type here would make a small method too large for JavaScript to inline.
    if (quick.kind !== 'constant' && declaringScope && type.kind === 'request') {
      const args = [held, objectFor(declaringScope, context), constant({ ...where, selector: type.selector })];
      return when(quick, held, callReentrant(primitives.checkByName, args, site));
    }
    const check = bind(lowerType(type, context), (pattern) => {
      const thorough = callReentrant(primitives.check, [held, pattern, constant(where)], site);
      return isFixed(type, context) ? when(operate('isKnownToMatch', held, pattern), held, thorough) : thorough;
    });
    return when(quick, held, check);
  });
}

/** A JavaScript boolean. `subject` is used more than once. */
export function matching(
  pattern: ast.Expression | undefined,
  subject: core.Expression,
  context: Context,
): core.Expression {
  if (isUnknown(pattern)) return constant(true);
  if (pattern.kind === 'number' || pattern.kind === 'string')
    return operate('identical', subject, constant(pattern.value));
  const request = callReentrant(
    primitives.matches,
    [lowerType(pattern, context), subject],
    siteAt(context, pattern.span),
  );
  return when(primitiveTest(pattern, subject, context), constant(true), request);
}

export function lowerInterface(node: ast.InterfaceLiteral, outer: Context): core.Expression {
  const signatures = node.signatures.flatMap(methodsIn);
  const context = blamingCaller(outer);
  const index = hiddenParameter('index');
  const arms = signatures.map((signature, at) => {
    const types = [...parametersOf(signature).map((parameter) => parameter.type), signature.result].map((type) =>
      type ? lowerExpression(type, context) : constant(primitives.unknownType),
    );
    return {
      test: operate('identical', read(index), constant(at)),
      then: call(primitives.sequence, [operate('array', ...types)]),
    };
  });
  const body = choice(arms, constant(primitives.unknownType));
  const routine = { name: 'an interface', scope: { variables: [index] }, body };
  const listed = signatures.map((signature) => ({
    selector: signature.selector,
    parameters: parametersOf(signature).map((parameter) => parameter.name?.text ?? '_'),
  }));
  return call(primitives.interfaceType, [constant(listed), constant(node.unfinished), { kind: 'lambda', routine }]);
}
