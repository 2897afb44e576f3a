// What Java's compiler checks of a method's heading, and where a file of declarations starts.
import { isKindOf, types } from '../runtime/types';
import { hasModifier } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { outermostOf } from '../syntax/walk';
import { mainBesideStatements, neverStarted, typedConstructor } from './messages/declarations';
import { finalOverridden, nothingToOverride } from './messages/inheritance';
import { report, type ClassInfo, type Context, type Method } from './model';

const LIBRARY_METHODS = [
  'toString',
  'equals',
  'hashCode',
  'clone',
  'compareTo',
  'compare',
  'iterator',
  'hasNext',
  'next',
  'remove',
  'getMessage',
  'getCause',
  'printStackTrace',
];

export function checkHeading(context: Context, { node, name, overload }: Method, owner: ClassInfo): void {
  if (node.type && name === owner.type.name) return report(context, typedConstructor(node, node.type));
  const inherited = owner.lineage.slice(1).flatMap(({ methods }) => [...methods.values()].flat());
  const sameNamed = inherited.filter((other) => other.name === name && !other.isPrivate);
  const sealed = sameNamed.find(
    (other) => other.overload.signature === overload.signature && hasModifier(other.node, 'final'),
  );
  if (sealed) return report(context, finalOverridden(node, sealed));
  if (!node.overrides || LIBRARY_METHODS.includes(name)) return;
  if (!sameNamed.some((other) => other.node.parameters.length === node.parameters.length))
    report(
      context,
      nothingToOverride(context, node, sameNamed[0], [...inherited.map((other) => other.name), ...LIBRARY_METHODS]),
    );
}

const onlyDeclares = (tree: ast.Block): boolean =>
  outermostOf(tree).every(({ kind }) => kind === 'class' || kind === 'method' || kind === 'import');

const canStart = ({ name, isStatic, owner, overload: { parameters } }: Method): boolean =>
  name === 'main' &&
  (isStatic || !owner) &&
  parameters.length < 2 &&
  parameters.every((type) => isKindOf(types.List, type));

/** Java's own heading comes before a looser one, and then the `main` of the public class, which names Java's file. */
function rank({ node, owner }: Method): number {
  const type = node.parameters.at(0)?.type;
  const takesStrings = type?.name.text === 'String' && type.dimensions === 1;
  const isInPublicClass = owner && hasModifier(owner.node, 'public') && owner.scope.parent?.kind === 'script';
  return (takesStrings ? 2 : 0) + (isInPublicClass ? 1 : 0);
}

/** A file of nothing but declarations starts at its `main`, as a Java program does. */
export const mainOf = (tree: ast.Block, methods: readonly Method[]): Method | undefined =>
  onlyDeclares(tree) ? methods.filter(canStart).sort((a, b) => rank(b) - rank(a))[0] : undefined;

export function checkMain(context: Context, tree: ast.Block): void {
  const { methods, meanings } = context.resolved;
  const meant = methods.find(({ name, kind }) => /^main$/i.test(name) && kind !== 'constructor');
  if (!meant || mainOf(tree, methods)) return;
  if (onlyDeclares(tree)) return report(context, neverStarted(meant));
  const main = methods.find(canStart);
  const isUsed = [...meanings.values()].some((meaning) => 'methods' in meaning && meaning.methods.some(canStart));
  if (main && !isUsed) report(context, mainBesideStatements(main));
}
