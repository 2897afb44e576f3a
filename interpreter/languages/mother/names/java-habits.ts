// Warns where a Java programmer would expect another result.
import { isWholeType, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { childrenOf, nodesOf } from '../syntax/walk';
import { differencesFromJava } from './java-differences';
import { comparesContents, dollarInJava, keptFraction } from './messages/likely-mistakes';
import { report, type Context, type Resolved } from './model';

const declaredType = ({ declared }: Resolved, node: ast.Node): Type | undefined => declared.get(node)?.type;

/** The children whose fractions the node drops, by a cast or by storing them in a whole type. */
function truncatedBy(resolved: Resolved, node: ast.Node): readonly ast.Node[] {
  if (node.kind === 'assignment') return isWholeType(declaredType(resolved, node.target)) ? [node.value] : [];
  if (node.kind === 'call')
    return node.callee.kind === 'member' && /^(toInteger|intValue|toLong|longValue)$/.test(node.callee.name.text)
      ? [node.callee.receiver]
      : [];
  const mayTruncate =
    node.kind === 'variables' || node.kind === 'cast' || (node.kind === 'typeTest' && node.operator.text === 'as');
  return mayTruncate && node.type && isWholeType(resolved.types.get(node.type)) ? childrenOf(node) : [];
}

/** The operands are as Java would write them. A number alone declares nothing, so `7 / 2` is left in peace. */
function dividesWholes(resolved: Resolved, { operator, java, left, right }: ast.Binary): boolean {
  const operands = [left, right];
  if (operator.text !== '/' || java || !operands.every((each) => isWholeType(declaredType(resolved, each))))
    return false;
  return operands
    .flatMap((each) => nodesOf(each))
    .some((each) => {
      const meaning = resolved.meanings.get(each.kind === 'call' ? each.callee : each);
      return meaning?.kind === 'variable'
        ? meaning.variable.type !== undefined
        : meaning?.kind === 'script' || meaning?.kind === 'self';
    });
}

/** Java asks whether two strings or two `Integer`s are one object, which nothing here can tell. */
function comparesIdentity(resolved: Resolved, { operator, java, left, right }: ast.Binary): boolean {
  const type = declaredType(resolved, left);
  const hasNoIdentity = type === types.String || type === types.Integer || type === types.Long || type === types.Double;
  return java && /^[=!]=$/.test(operator.text) && hasNoIdentity && type === declaredType(resolved, right);
}

export function checkJavaHabits(context: Context, tree: ast.Block): void {
  const { resolved } = context;
  const nodes = nodesOf(tree);
  const results = resolved.methods.flatMap(({ result, returned, node }) =>
    isWholeType(result) ? [...returned, ...(node.body?.statements.slice(-1) ?? [])] : [],
  );
  const javaClasses = nodes.filter((node) => node.kind === 'class' && node.java);
  for (const node of new Set(javaClasses.flatMap((each) => nodesOf(each)))) {
    const bare =
      node.kind === 'template' ? node.values.find(({ span }) => context.text[span.from - 1] === '$') : undefined;
    if (bare) report(context, dollarInJava(bare.span));
  }
  for (const difference of differencesFromJava(resolved, nodes)) report(context, difference);
  const truncated = new Set([...results, ...nodes.flatMap((node) => truncatedBy(resolved, node))]);
  for (const node of nodes) {
    if (node.kind === 'conditional' && truncated.has(node)) truncated.add(node.then).add(node.otherwise);
    if (node.kind !== 'infix') continue;
    if (!truncated.has(node) && dividesWholes(resolved, node)) report(context, keptFraction(node));
    if (comparesIdentity(resolved, node)) report(context, comparesContents(node.operator));
  }
}
