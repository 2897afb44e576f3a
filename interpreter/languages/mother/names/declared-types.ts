// The types that Java would see. They matter to Java's dispatch and Java's division, and help completion.
import { isWhole, NULL_TYPE, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { classOf, type Context, type Method } from './model';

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

function resultOf(methods: readonly Method[] | undefined): Type | undefined {
  const results = new Set(methods?.map(({ result }) => result));
  return results.size === 1 ? [...results][0] : undefined;
}

function ofCall({ resolved, owner }: Context, { callee }: ast.Call): Type | undefined {
  const meaning = resolved.meanings.get(callee);
  if (meaning?.kind === 'library')
    return meaning.object === types.Math.statics && !WHOLE_RESULTS.includes(meaning.name) ? types.double : undefined;
  if (meaning?.kind === 'self') return resultOf(owner?.methods.get(meaning.name));
  if (meaning && 'methods' in meaning) return resultOf(meaning.methods);
  if (callee.kind !== 'member') return undefined;
  return resultOf(classOf({ resolved }, resolved.declared.get(callee.receiver))?.methods.get(callee.name.text));
}

/** The node's children have been resolved, and have their types. */
export function declaredType(context: Context, node: ast.Node): Type | undefined {
  const { meanings, declared, types: written } = context.resolved;
  const meaning = meanings.get(node);
  if (meaning?.kind === 'variable') return meaning.variable.type ?? types.Object;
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
    case 'member':
      return classOf(context, declared.get(node.receiver))?.fields.get(node.name.text)?.type;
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
