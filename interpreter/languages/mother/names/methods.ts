// What Java's compiler checks of a method's heading, and where a file of declarations starts.
import { hasModifier } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { finalOverridden, neverStarted, nothingToOverride, typedConstructor } from './messages/methods';
import { report, type ClassInfo, type Context, type Method } from './model';

const LIBRARY_METHODS = [
  'toString',
  'equals',
  'hashCode',
  'clone',
  'compareTo',
  'getMessage',
  'getCause',
  'printStackTrace',
];

export function checkHeading(context: Context, { node, name, overload }: Method, owner: ClassInfo): void {
  if (node.type && name === owner.type.name) return report(context, typedConstructor(node, node.type));
  const inherited = owner.lineage.slice(1).flatMap(({ methods }) => [...methods.values()].flat());
  const namesakes = inherited.filter((other) => other.name === name && !other.isPrivate);
  const sealed = namesakes.find(
    (other) => other.overload.signature === overload.signature && hasModifier(other.node, 'final'),
  );
  if (sealed) return report(context, finalOverridden(node, sealed));
  if (!node.overrides || LIBRARY_METHODS.includes(name)) return;
  if (!namesakes.some((other) => other.node.parameters.length === node.parameters.length))
    report(
      context,
      nothingToOverride(node, namesakes[0], [...inherited.map((other) => other.name), ...LIBRARY_METHODS]),
    );
}

const onlyDeclares = ({ statements }: ast.Block): boolean =>
  statements.every(({ kind }) => kind === 'class' || kind === 'method' || kind === 'import');

/** A file of nothing but declarations starts at its `main`, as a Java program does. */
export const mainOf = (tree: ast.Block, methods: readonly Method[]): Method | undefined =>
  onlyDeclares(tree)
    ? methods.find(
        ({ name, isStatic, owner, node }) => name === 'main' && (isStatic || !owner) && node.parameters.length < 2,
      )
    : undefined;

export function checkMain(context: Context, tree: ast.Block): void {
  const { methods } = context.resolved;
  const meant = methods.find(({ name, kind }) => /^main$/i.test(name) && kind !== 'constructor');
  if (meant && onlyDeclares(tree) && !mainOf(tree, methods)) report(context, neverStarted(meant));
}
