// Types and patterns, checked as the program runs.
import {
  asCheck,
  bind,
  call,
  callReentrant,
  choice,
  constant,
  operate,
  read,
  sequence,
  when,
  write,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { blamingCaller, hiddenParameter, siteAt, textAt, withoutSteps } from '../../../core/instrumentation';
import { isUnchecked } from '../grace2016/names';
import { isStandard } from '../names/control';
import { parametersOf } from '../names/declare';
import type { Definition } from '../names/definition';
import type { Scope } from '../names/scope';
import { primitives, runtime, type Annotated, type SignatureInfo } from '../runtime';
import type { Structure } from '../runtime/structures';
import type * as ast from '../syntax/ast';
import { childrenOf, descendants, methodsIn } from '../syntax/walk';
import { objectFor } from './classes';
import type { Context } from './context';
import { lowerExpression } from './expressions';
import { structureOf } from './static-types';

const primitiveTests: ReadonlyMap<string, core.Operator> = new Map([
  ['Number', 'isNumber'],
  ['String', 'isString'],
  ['Boolean', 'isBoolean'],
]);

const definitionOf = (node: ast.Statement, { module }: Context): Definition | undefined =>
  node.kind === 'request' ? module.unit.resolved.meanings.get(node)?.found?.definition : undefined;

/** For `Number`, `String` and `Boolean`, the test that nearly every value of the type passes. */
function primitiveTestOf(type: ast.Expression, context: Context): core.Operator | undefined {
  const definition = definitionOf(type, context);
  return definition && isStandard(definition) ? primitiveTests.get(definition.selector) : undefined;
}

const anyOf = (tests: readonly core.Expression[]): core.Expression =>
  tests.reduce((left, right) => operate('or', left, right));

/** A test for each kind of primitive value that fits. */
function fittingPrimitives(structure: Structure, value: core.Expression): core.Expression[] {
  const kinds = [
    ['isNumber', runtime.number],
    ['isString', runtime.string],
    ['isBoolean', runtime.boolean],
  ] as const;
  return kinds.filter(([, shape]) => structure.isFittedBy(shape)).map(([test]) => operate(test, value));
}

const verdictOn = (value: core.Expression, { index }: Structure): core.Expression =>
  operate('verdict', value, constant(index));

const FIXED_KINDS = ['group', 'interface', 'unknownType', 'selfType', 'number', 'string'];

/** Whether it is built only from literals and the types of the module and its dialect, and so is the same throughout a run. */
function isFixed(type: ast.Expression, { module }: Context): boolean {
  return [type, ...descendants(type)].every((node) => {
    if (node.kind !== 'request') return FIXED_KINDS.includes(node.kind);
    if (node.receiver) return node.form !== 'named';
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
  return circular || isUnchecked(type)
    ? constant(primitives.unknownType)
    : lowerExpression(type, withoutSteps(context));
}

const isUnknown = (type: ast.Expression | undefined): type is undefined =>
  !type || type.kind === 'unknownType' || isUnchecked(type);

/** A test that is enough to show that a value fits the annotation, and makes no call. Undefined if there is none. */
export function quickCheck(
  type: ast.Expression | undefined,
  value: core.Expression,
  context: Context,
): core.Expression | undefined {
  if (isUnknown(type)) return constant(true);
  const primitiveTest = primitiveTestOf(type, context);
  if (primitiveTest) return operate(primitiveTest, value);
  const structure = structureOf(type, context);
  return (
    structure &&
    anyOf([...fittingPrimitives(structure, value), operate('identical', verdictOn(value, structure), constant(true))])
  );
}

/** The operands of `A | B | C`. A long chain is too deep for recursion. */
function alternativesIn(type: ast.Expression): ast.Expression[] {
  const found: ast.Expression[] = [];
  for (; type.kind === 'request' && type.selector === '|(_)' && type.receiver; type = type.receiver)
    found.unshift(type.parts[0].arguments[0]);
  return [type, ...found];
}

/** For a variant such as `T | Nil`, a test that is enough to show that the value fits, without making the variant. */
function fitsAlternative(type: ast.Expression, value: core.Expression, context: Context): core.Expression {
  const alternatives = alternativesIn(type);
  const testOf = (each: ast.Expression): core.Expression | undefined => {
    if (structureOf(each, context)) return matching(each, value, context);
    const isTypeParameter = definitionOf(each, context)?.kind === 'type parameter';
    return isTypeParameter ? call(primitives.hasType, [value, lowerType(each, context)]) : undefined;
  };
  const tests = alternatives.length > 1 ? alternatives.map(testOf) : [undefined];
  // Any other operand must be evaluated, because it may fail or have effects.
  if (!tests.every((test) => test !== undefined)) return constant(false);
  return choice(
    tests.map((test) => ({ test, then: constant(true) })),
    constant(false),
  );
}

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
    const quick = quickCheck(type, held, context);
    const structure = quick && structureOf(type, context);
    const found = type.kind === 'request' && !type.receiver && context.module.unit.resolved.meanings.get(type)?.found;
    // Fetching the type here would make a small method too large for JavaScript to inline.
    if (quick && found) {
      const args = [
        held,
        objectFor(found.scope, context),
        constant({ ...where, selector: found.definition.selector, structure }),
      ];
      return when(quick, held, asCheck(callReentrant(primitives.checkByName, args, site)));
    }
    const thorough = bind(lowerType(type, context), (pattern) => {
      const check = asCheck(callReentrant(primitives.check, [held, pattern, constant(where)], site));
      return structure ? check : when(operate('isKnownToMatch', held, pattern), held, check);
    });
    if (!quick || !structure) return when(fitsAlternative(type, held, context), held, thorough);
    return when(quick, held, when(call(primitives.fitsStructure, [held, constant(structure)]), held, thorough));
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
  const structure = structureOf(pattern, context);
  if (!structure)
    return callReentrant(primitives.matches, [lowerType(pattern, context), subject], siteAt(context, pattern.span));
  const forObject = bind(verdictOn(subject, structure), (verdict) =>
    when(operate('isPresent', verdict), verdict, call(primitives.fitsStructure, [subject, constant(structure)])),
  );
  return when(
    operate('isObject', subject),
    forObject,
    anyOf([constant(false), ...fittingPrimitives(structure, subject)]),
  );
}

/** An interface's signatures name the same few types many times over, so each distinct annotation is lowered once. */
export function lowerInterface(node: ast.InterfaceLiteral, outer: Context): core.Expression {
  const context = blamingCaller(outer);
  const types: core.Expression[] = [];
  const indices = new Map<string | ast.Expression, number>();

  function indexOf(type: ast.Expression | undefined, signature: ast.Signature): number {
    if (isUnknown(type)) return -1;
    // A signature's own type parameters can give the same text another meaning.
    const key = signature.typeParameters.length > 0 ? type : textAt(context, type.span);
    if (!indices.has(key)) indices.set(key, types.push(lowerExpression(type, context)) - 1);
    return indices.get(key) as number;
  }

  const listed = node.signatures.flatMap(methodsIn).map((signature): SignatureInfo => {
    const parameters = parametersOf(signature);
    return {
      selector: signature.selector,
      parameters: parameters.map(({ name }) => name?.text ?? '_'),
      types: [...parameters.map(({ type }) => type), signature.result].map((type) => indexOf(type, signature)),
    };
  });
  const index = hiddenParameter('index');
  const arms = types.map((type, at) => ({ test: operate('identical', read(index), constant(at)), then: type }));
  const body = choice(arms, constant(primitives.unknownType));
  const routine = { name: 'an interface', scope: { variables: [index] }, body };
  return call(primitives.interfaceType, [constant(listed), constant(node.unfinished), { kind: 'lambda', routine }]);
}
