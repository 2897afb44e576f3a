// The types that Java would see. They matter to dispatch and to Java's arithmetic, and help completion.
import { propertyType, resultAmong, resultType, seenFrom, staticMemberType } from '../runtime/member-types';
import {
  agreedType,
  areFloats,
  asOperand,
  commonType,
  elementType,
  guessed,
  isCharacterType,
  isFloatType,
  isSpecific,
  listType,
  operationType,
  simple,
  type MaybeTypes,
  type StaticType,
} from '../runtime/static-types';
import { isWholeType, NULL_TYPE, promoted, types, type Type } from '../runtime/types';
import { arithmeticOf, isIncrement, negativeLiteral } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { staticTypeOf } from './declare';
import type { Callee, Context, Resolved, TypeRule } from './model';

const fixed = (type: StaticType | undefined): TypeRule => ({ inputs: [], derive: () => type });

const UNKNOWN = fixed(undefined);

const sameAs = (node: ast.Node | undefined): TypeRule =>
  node ? { inputs: [node], derive: ([type]) => type } : UNKNOWN;

function literalType({ value, type }: ast.Literal): Type {
  if (type) return types[type];
  return value === null ? NULL_TYPE : typeof value === 'string' ? types.String : types.boolean;
}

function arithmeticType({ symbol, java }: ast.Arithmetic, operands: MaybeTypes): StaticType | undefined {
  const [left, right] = java ? operands.map(asOperand) : operands;
  const joinsText = symbol === '+' && (java || left?.type.isPrimitive || isCharacterType(left?.type));
  if (left?.type === types.String) return left;
  if (right?.type === types.String) return joinsText ? right : undefined;
  const type = operationType(symbol, left, right);
  if (!type) return undefined;
  if (java && areFloats([left, right])) return simple(types.float);
  const mayKeepFraction = isWholeType(type) && (symbol === '**' || (symbol === '/' && !java));
  if (!mayKeepFraction) return simple(type);
  // A power of two `int`s is often too large for one, so its value is left to tell its type.
  return symbol === '**' && type === types.int ? undefined : guessed(simple(type));
}

function ofEither(one: ast.Node, other: ast.Node): TypeRule {
  const derive: TypeRule['derive'] = ([first, second]) =>
    first && second ? commonType(first, second) : guessed(first ?? second);
  return { inputs: [one, other], derive };
}

/** In Java a `char` beside a number becomes a number, but an `int` that is written out becomes a `char`. */
function ofConditional({ declared }: Resolved, { then, otherwise, java }: ast.Conditional): TypeRule {
  const branches = [then, otherwise];
  const number = branches.find((each) => promoted(declared.get(each)?.type));
  if (!java || !number || !branches.some((each) => declared.get(each)?.type === types.char))
    return ofEither(then, otherwise);
  const type = promoted(declared.get(number)?.type) as Type;
  return fixed(simple(number.kind === 'literal' && type === types.int ? types.char : type));
}

function ofInfix(node: ast.Binary): TypeRule {
  const { left, right, operator } = node;
  const arithmetic = arithmeticOf(node);
  if (arithmetic) return { inputs: [left, right], derive: (operands) => arithmeticType(arithmetic, operands) };
  if (operator.text === '?:') {
    const { inputs, derive } = ofEither(left, right);
    return { inputs, derive: (operands) => guessed(derive(operands)) };
  }
  if (!isRange(node)) return UNKNOWN;
  return { inputs: [left], derive: ([from]) => (from && isWholeType(from.type) ? simple(types.Range) : undefined) };
}

function ofSwitch({ declared }: Resolved, { cases, java }: ast.Switch): TypeRule {
  const results = cases.flatMap(({ body }) => body.statements.slice(-1)).flatMap((last) => declared.get(last) ?? []);
  return java && results.length > 0 ? fixed(guessed(results.reduce(commonType))) : UNKNOWN;
}

function ofAssignment({ declared }: Resolved, node: ast.Assignment): TypeRule {
  const { target, value } = node;
  const arithmetic = arithmeticOf(node);
  if (isSpecific(declared.get(target))) return sameAs(target);
  if (!arithmetic) return { inputs: [value], derive: ([type]) => guessed(type) };
  const derive: TypeRule['derive'] = ([old, by]) =>
    isSpecific(old) && !old.isGuess ? old : guessed(arithmeticType(arithmetic, [old, by]));
  return { inputs: [target, value], derive };
}

function ofUnary({ text }: Context, node: ast.Unary): TypeRule {
  // The least `int` is written with a number that would be too large for one without its sign.
  const isLeastInt = negativeLiteral(node) === -(2 ** 31) && /\d/.test(text[node.span.to - 1]);
  if (isLeastInt && node.operand.kind === 'literal' && node.operand.type === 'long') return fixed(simple(types.int));
  if (isIncrement(node)) return sameAs(node.operand);
  if (node.operator.text === '!') return fixed(simple(types.boolean));
  const derive: TypeRule['derive'] = ([operand]) => {
    if (node.java && isFloatType(operand?.type)) return simple(types.float);
    const type = promoted((node.java ? asOperand(operand) : operand)?.type);
    return type && simple(type);
  };
  return { inputs: [node.operand], derive };
}

function ofCallee({ owner }: Context, callee: Callee | undefined, args: readonly ast.Node[]): TypeRule {
  const self = owner && simple(owner.type);
  switch (callee?.kind) {
    case 'script':
    case 'super': {
      const overloads = callee.methods.map(({ overload }) => overload);
      return { inputs: args, derive: (given) => resultAmong(overloads, given) };
    }
    case 'self':
    case 'foundation':
      return { inputs: args, derive: (given) => resultType(self, callee.name, given) };
    case 'library':
      return { inputs: args, derive: (given) => staticMemberType(callee.object.shape.name, callee.name, given) };
    default:
      return UNKNOWN;
  }
}

function ofCall(context: Context, { callee, args }: ast.Call): TypeRule {
  const meaning = context.resolved.meanings.get(callee);
  if (callee.kind === 'member' && !meaning) {
    const derive: TypeRule['derive'] = ([receiver, ...given]) => resultType(receiver, callee.name.text, given);
    return { inputs: [callee.receiver, ...args], derive, hasReceiver: true };
  }
  const callsValue = meaning?.kind === 'variable' || meaning?.kind === 'type' || meaning?.kind === 'accessors';
  return callsValue ? UNKNOWN : ofCallee(context, meaning, args);
}

function ofReference(context: Context, node: ast.Name | ast.Member): TypeRule {
  const { resolved, owner } = context;
  const meaning = resolved.meanings.get(node);
  if (meaning?.kind === 'accessors') return ofCallee(context, meaning.getter, []);
  if (meaning?.kind === 'variable') {
    const { variable } = meaning;
    const derive: TypeRule['derive'] = () =>
      owner && variable.owner && variable.staticType
        ? seenFrom(simple(owner.type), variable.staticType)
        : variable.staticType;
    return { inputs: [], derive };
  }
  if (meaning || node.kind === 'name') return UNKNOWN;
  return { inputs: [node.receiver], derive: ([receiver]) => propertyType(receiver, node.name.text), hasReceiver: true };
}

const isRange = (node: ast.Node): boolean => node.kind === 'infix' && node.operator.text.startsWith('..');

function ofIndex({ receiver, index }: ast.Index): TypeRule {
  const derive: TypeRule['derive'] = ([whole, position]) =>
    isRange(index) || position?.type === types.Range ? guessed(whole) : resultType(whole, 'getAt', [position]);
  return { inputs: [receiver, index], derive, hasReceiver: true };
}

function ofCollection({ declared }: Resolved, { kind, elements }: ast.List | ast.MapLiteral): StaticType {
  const typesAt = (step: number, offset: number): StaticType =>
    agreedType(elements.filter((_, index) => index % step === offset).map((each) => declared.get(each))) ??
    (guessed(simple(types.Object)) as StaticType);
  return kind === 'list' ? listType(typesAt(1, 0)) : { type: types.Map, args: [typesAt(2, 0), typesAt(2, 1)] };
}

function ruleFor(context: Context, node: ast.Node): TypeRule {
  const { resolved, owner } = context;
  if ('by' in node && node.by.added) {
    const operands = node.kind === 'infix' ? [node.left, node.right] : 'operand' in node ? [node.operand] : [];
    return ofCallee(context, resolved.meanings.get(node) as Callee | undefined, operands);
  }
  const member = node.kind === 'call' ? node.callee : node;
  if (member.kind === 'member' && member.operator.text === '*.') return UNKNOWN;
  switch (node.kind) {
    case 'literal':
      return fixed(simple(literalType(node)));
    case 'template':
      return fixed(simple(types.String));
    case 'list':
      return fixed(node.type ? staticTypeOf(context, node.type) : ofCollection(resolved, node));
    case 'map':
      return fixed(ofCollection(resolved, node));
    case 'closure':
      return fixed(simple(types.Closure));
    case 'this':
      return fixed(owner && simple(owner.type));
    case 'new':
    case 'newArray':
    case 'cast':
      return fixed(staticTypeOf(context, node.type));
    case 'typeTest':
      return fixed(node.operator.text === 'as' ? staticTypeOf(context, node.type) : simple(types.boolean));
    case 'prefix':
    case 'postfix':
      return ofUnary(context, node);
    case 'infix':
      return ofInfix(node);
    case 'conditional':
      return ofConditional(resolved, node);
    case 'switch':
      return ofSwitch(resolved, node);
    case 'assignment':
      return ofAssignment(resolved, node);
    case 'block':
      return sameAs(node.statements.at(-1));
    case 'name':
    case 'member':
      return ofReference(context, node);
    case 'index':
      return ofIndex(node);
    case 'call':
      return ofCall(context, node);
    default:
      return UNKNOWN;
  }
}

/** The node's children have been resolved, and have their types. */
export function noteType(context: Context, node: ast.Node): void {
  const { meanings, declared, typeRules } = context.resolved;
  const rule = ruleFor(context, node);
  const derived = rule.derive(rule.inputs.map((input) => declared.get(input)));
  const meaning = meanings.get(node);
  const ofVariable = meaning?.kind === 'variable' && !meaning.variable.isInferred ? simple(types.Object) : undefined;
  const type = derived && !derived.isGuess ? derived : ofVariable;
  if (type) declared.set(node, type);
  if (!isSpecific(type)) typeRules.set(node, rule);
}

/** For a variable declared with `def`, this is the type of its first value. */
export function guessedType({ resolved }: Context, node: ast.Node): Type | undefined {
  const meaning = resolved.meanings.get(node);
  return meaning?.kind === 'variable'
    ? (meaning.variable.type ?? meaning.variable.guess)
    : resolved.declared.get(node)?.type;
}

/** The types of what a collection's method gives to a lambda. */
export function lambdaParameters({ resolved }: Context, callee: ast.Node): MaybeTypes {
  if (callee.kind !== 'member') return [];
  const whole = resolved.declared.get(callee.receiver);
  const element = elementType(whole);
  if (callee.name.text === 'forEach' && whole?.type === types.Map) return whole.args ?? [];
  return ['forEach', 'removeIf', 'sort', 'merge'].includes(callee.name.text) ? [element, element] : [];
}
