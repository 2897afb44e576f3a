import { between, type Span } from '../../../source/span';
import type * as ast from '../syntax/ast';

export type Node = ast.Statement | ast.Module;

type NamedParameter = ast.Parameter & { readonly name: ast.Name };

/** The parameters of a method or block that its body can use, so neither `_` nor a bare pattern. */
export function namedParameters(node: Node): NamedParameter[] {
  const parameters =
    node.kind === 'method'
      ? node.signature.parts.flatMap((part) => part.parameters)
      : node.kind === 'block'
        ? node.parameters
        : [];
  return parameters.filter((each): each is NamedParameter => each.name !== undefined && each.name.text !== '_');
}

export const headerOf = ({ signature }: ast.Method): Span => between(signature.parts[0].name.span, signature.span);

export const declaresAnnotation = (node: ast.Variable | ast.Method): boolean =>
  node.annotations.some((annotation) => annotation.text === 'annotation');
