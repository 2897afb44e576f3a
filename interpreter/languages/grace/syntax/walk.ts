import { writerOf } from '../selectors';
import type * as ast from './ast';

type Node = ast.Statement;

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

const inSourceOrder = (nodes: Node[]): Node[] => nodes.sort((a, b) => a.span.from - b.span.from);

const typesOf = (parameters: readonly ast.Parameter[]): Node[] => parameters.flatMap(({ type }) => type ?? []);

export const parameterTypes = ({ parts }: ast.Signature): ast.Expression[] =>
  parts.flatMap(({ parameters }) => parameters.flatMap(({ type }) => type ?? []));

const typesIn = ({ conditions, parts, result }: ast.Signature): Node[] =>
  inSourceOrder([
    ...conditions.map(({ bound }) => bound),
    ...parts.flatMap(({ parameters }) => typesOf(parameters)),
    ...present(result),
  ]);

/** Every statement or expression directly inside a node, types and patterns included, in source order. */
export function childrenOf(node: Node | ast.Module): Node[] {
  switch (node.kind) {
    case 'module':
      return [...node.body];
    case 'request': {
      const children: Node[] = node.receiver ? [node.receiver] : [];
      for (const argument of node.typeArguments) children.push(argument);
      for (const part of node.parts) for (const argument of part.arguments) children.push(argument);
      return node.form === 'prefix' ? inSourceOrder(children) : children;
    }
    case 'interpolation':
      return [...node.expressions];
    case 'sequence':
      return [...node.elements];
    case 'block':
      return [...typesOf(node.parameters), ...node.statements];
    case 'object':
      return [...node.body.statements];
    case 'interface':
      return node.signatures.flatMap(typesIn);
    case 'group':
      return [node.inner];
    case 'error':
      return [...node.salvaged];
    case 'assignment':
      return present(node.receiver, node.value);
    case 'return':
      return present(node.value);
    case 'variable':
      return present(node.type, node.value);
    case 'method':
      return [...typesIn(node.signature), ...(node.implemented ?? []), ...(node.body?.statements ?? [])];
    case 'type':
      return [...node.conditions.map(({ bound }) => bound), node.value, ...(node.interfaces ?? [])];
    case 'import':
      return present(node.type);
    case 'reuse': {
      const signatures = [...node.aliases.flatMap(({ fresh, old }) => [fresh, old]), ...node.exclusions];
      return inSourceOrder([node.parent, ...signatures.flatMap(typesIn)]);
    }
    default:
      return [];
  }
}

/** Everything inside a node, but not the node itself, parents first. A long sum is too deep for recursion. */
export function descendants(node: Node | ast.Module): Node[] {
  const found: Node[] = [];
  const pending = childrenOf(node).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
  return found;
}

/** What is written between a method's braces. A class's object constructor is implied, so it is stepped over. */
export function bodyOf({ form, body }: ast.Method): readonly ast.Statement[] {
  const [first] = body?.statements ?? [];
  return form !== 'method' && first?.kind === 'object' ? first.body.statements : (body?.statements ?? []);
}

/** The methods that a line of an interface stands for. */
export function methodsIn(signature: ast.Signature): ast.Signature[] {
  const { access, parts, result: type } = signature;
  if (!access) return [signature];
  const [{ name }] = parts;
  const reader = { ...signature, access: undefined };
  const parameters = [{ span: name.span, name: { text: '_', span: name.span }, type }];
  const writer = {
    ...reader,
    selector: writerOf(name.text),
    parts: [{ name: { ...name, text: `${name.text}:=` }, parameters }],
    result: undefined,
  };
  return access === 'readwrite' ? [reader, writer] : [writer];
}
