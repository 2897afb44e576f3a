// The types that Java would see. They matter to Java's dispatch and Java's division, and help completion.
import { capitalised } from '../../../source/wording';
import { isKindOf, isWhole, NULL_TYPE, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { leftOf } from '../syntax/walk';
import { findType } from './declare';
import { classOf, type Context, type Meaning, type Method, type Variable } from './model';

const WHOLE_RESULTS = ['abs', 'min', 'max', 'round', 'floorDiv', 'floorMod'];

export const isFloating = (type: Type | undefined): boolean =>
  type !== undefined && type.ancestors.has(types.Double) && type.accepts !== isWhole;

function ofArithmetic(
  { operator, java, by }: ast.Binary,
  left: Type | undefined,
  right: Type | undefined,
): Type | undefined {
  if (by.added) return undefined;
  if (operator.text === '..' || operator.text === '..<') return left?.accepts === isWhole ? types.Range : undefined;
  if (!/^[-+*/%]J?$/.test(operator.text)) return undefined;
  if (left === types.String) return left;
  if (right === types.String) return undefined;
  if (isFloating(left) || isFloating(right)) return types.double;
  return left?.accepts === isWhole && right?.accepts === isWhole && (operator.text !== '/' || java)
    ? types.int
    : undefined;
}

/** The type that all these methods are declared to give, if they agree. */
function resultOf(methods: readonly Method[] | undefined): Method | undefined {
  return new Set(methods?.map(({ result }) => result)).size === 1 ? methods?.[0] : undefined;
}

function methodsOf({ owner }: Context, meaning: Meaning | undefined): readonly Method[] | undefined {
  if (meaning?.kind === 'self') return owner?.methods.get(meaning.name);
  return meaning && 'methods' in meaning ? meaning.methods : undefined;
}

/** The declaration that says what a name, a property or a call gives. */
function sourceOf(context: Context, node: ast.Node): Variable | Method | undefined {
  const { meanings, declared } = context.resolved;
  const named = node.kind === 'call' ? node.callee : node;
  const meaning = meanings.get(named);
  const info = named.kind === 'member' ? classOf(context, declared.get(named.receiver)) : undefined;
  const name = named.kind === 'member' ? named.name.text : '';
  if (node.kind === 'call') return resultOf(methodsOf(context, meaning) ?? info?.methods.get(name));
  if (meaning?.kind === 'variable') return meaning.variable;
  if (meaning?.kind === 'accessors') return resultOf(methodsOf(context, meaning.getter));
  return info?.fields.get(name) ?? resultOf(info?.methods.get(`get${capitalised(name)}`));
}

/** The type as it was written for the element that `xs[i]` or `xs.get(i)` picks. */
function elementAt({ resolved: { written, declared } }: Context, node: ast.Node): ast.TypeName | undefined {
  const isGet = node.kind === 'call' && node.callee.kind === 'member' && node.callee.name.text === 'get';
  const isOne = isGet || (node.kind === 'index' && !isRange(node.index) && declared.get(node.index) !== types.Range);
  const whole = isOne ? written.get(leftOf(node) as ast.Node) : undefined;
  if (whole?.dimensions) return { ...whole, dimensions: whole.dimensions - 1 };
  return whole?.element && { name: whole.element, dimensions: 0, span: whole.element };
}

const isRange = (node: ast.Node): boolean => node.kind === 'infix' && node.operator.text.startsWith('..');

function ofElement({ scope }: Context, { name, dimensions }: ast.TypeName): Type | undefined {
  const definition = findType(scope, name.text)?.entry.declaration;
  return dimensions > 0 ? types.List : definition?.role === 'type' ? definition.type : undefined;
}

/** The narrowest type that both are a kind of. */
function commonTo(one: Type | undefined, other: Type | undefined): Type | undefined {
  if (!one || !other) return undefined;
  const shared = [...one.ancestors, ...other.ancestors].filter((type) => isKindOf(one, type) && isKindOf(other, type));
  return shared.sort((a, b) => b.ancestors.size - a.ancestors.size)[0];
}

function ofCall({ resolved }: Context, { callee }: ast.Call): Type | undefined {
  const meaning = resolved.meanings.get(callee);
  return meaning?.kind === 'library' && meaning.object === types.Math.statics && !WHOLE_RESULTS.includes(meaning.name)
    ? types.double
    : undefined;
}

/** The node's children have been resolved, and have their types. */
export function noteType(context: Context, node: ast.Node): void {
  const { meanings, declared, written } = context.resolved;
  const source = sourceOf(context, node);
  const element = source ? undefined : elementAt(context, node);
  const asWritten = element ?? (source?.role === 'method' ? source.node.type : source?.written);
  const stated = source?.role === 'method' ? source.result : source?.type;
  const type = element
    ? ofElement(context, element)
    : (stated ?? (meanings.get(node)?.kind === 'variable' ? types.Object : ofForm(context, node)));
  if (asWritten) written.set(node, asWritten);
  if (type) declared.set(node, type);
}

/** The type that follows from the form of an expression, where no declaration states one. */
function ofForm(context: Context, node: ast.Node): Type | undefined {
  const { declared, types: written } = context.resolved;
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'number') return node.decimal ? types.double : types.int;
      if (typeof node.value === 'string') return node.value.length === 1 ? undefined : types.String;
      return node.value === null ? NULL_TYPE : types.boolean;
    case 'template':
      return types.String;
    case 'list':
    case 'newArray':
      return types.List;
    case 'map':
      return types.Map;
    case 'closure':
      return types.Closure;
    case 'this':
      return context.owner?.type;
    case 'new':
    case 'cast':
      return written.get(node.type);
    case 'typeTest':
      return node.operator.text === 'as' ? written.get(node.type) : types.boolean;
    case 'prefix':
      return node.operator.text === '-' && isFloating(declared.get(node.operand)) ? types.double : undefined;
    case 'infix':
      return ofArithmetic(node, declared.get(node.left), declared.get(node.right));
    case 'conditional':
      return commonTo(declared.get(node.then), declared.get(node.otherwise));
    case 'assignment':
      return declared.get(node.target);
    case 'block':
      return declared.get(node.statements[node.statements.length - 1]);
    case 'call':
      return ofCall(context, node);
    default:
      return undefined;
  }
}

/** For a variable declared with `def`, this is the type of its first value. */
export function guessedType({ resolved }: Context, node: ast.Node): Type | undefined {
  const meaning = resolved.meanings.get(node);
  return meaning?.kind === 'variable' ? (meaning.variable.type ?? meaning.variable.guess) : resolved.declared.get(node);
}
