// The interfaces inside a `definition module D` are declared beside it, as `D.T`, and known as `T` where that is clear.
import type * as ast from '../syntax/ast';
import type { Shorthands } from './scope';

export const qualifiedName = (definition: ast.TypeDeclaration, inner: ast.TypeDeclaration): string =>
  `${definition.name.text}.${inner.name.text}`;

/** Where two definitions have an interface of one name, that name means the first one's. */
export function interfaceNames(statements: readonly (ast.Statement | undefined)[]): Shorthands {
  const pairs = statements.flatMap((node) =>
    node?.kind === 'type'
      ? (node.interfaces ?? []).map((each) => [each.name.text, qualifiedName(node, each)] as const)
      : [],
  );
  return new Map(pairs.reverse());
}

export const holdsInterfaces = (node: ast.Statement): boolean =>
  node.kind === 'type' && Boolean(node.interfaces?.length);

/** Adds to `shorthands` the names by which a definition and its interfaces know one another. */
export function withInterfacesBeside(
  statements: readonly ast.Statement[],
  shorthands: Map<object, Shorthands>,
): ast.Statement[] {
  return statements.flatMap((node) => {
    if (node.kind !== 'type' || !node.interfaces) return node;
    const beside = node.interfaces.map((each) => ({
      ...each,
      name: { ...each.name, text: qualifiedName(node, each) },
    }));
    const names = interfaceNames([node]);
    for (const each of [node, ...beside]) shorthands.set(each, names);
    return [node, ...beside];
  });
}
