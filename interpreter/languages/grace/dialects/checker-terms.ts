// The words in which a checker is told about a node. They are those that existing Grace dialects use.
import type * as ast from '../syntax/ast';
import { namedParameters, type Node } from './declarations';

const renamed: Partial<Record<Node['kind'], string>> = {
  number: 'num',
  sequence: 'array',
  assignment: 'bind',
  type: 'typeDec',
  interface: 'typeLiteral',
  reuse: 'inherits',
  selfType: 'identifier',
  unknownType: 'identifier',
};

function requestKind({ form, receiver, parts }: ast.Request): string {
  if (form !== 'named') return 'op';
  if (parts[0].arguments.length > 0) return 'call';
  return receiver ? 'member' : 'identifier';
}

/** With a capital and `visit` before it, this is the method that a visitor is asked for. */
export function kindOf(node: Node): string {
  if (node.kind === 'request') return requestKind(node);
  if (node.kind === 'variable') return `${node.keyword.text}Dec`;
  return renamed[node.kind] ?? node.kind;
}

export function nameOf(node: Node): string {
  if (node.kind === 'request') return node.selector;
  if (node.kind === 'method') return node.signature.selector;
  if (node.kind === 'selfType') return 'Self';
  if (node.kind === 'unknownType') return 'Unknown';
  return 'name' in node ? node.name.text : '';
}

export const opensScope = (node: Node): boolean => ['module', 'object', 'method', 'block'].includes(node.kind);

function statementsOf(node: Node): readonly ast.Statement[] {
  if (node.kind === 'module') return node.body;
  if (node.kind === 'block') return node.statements;
  return node.kind === 'object' || node.kind === 'method' ? (node.body?.statements ?? []) : [];
}

/** The names that a scope declares itself, each with the word for its kind. */
export function declaredIn(owner: Node): Map<string, string> {
  const names = new Map(namedParameters(owner).map(({ name }) => [name.text, 'parameter']));
  for (const node of statementsOf(owner)) {
    if (node.kind === 'variable') names.set(nameOf(node), node.keyword.text);
    else if (['method', 'type', 'import'].includes(node.kind)) names.set(nameOf(node), node.kind);
  }
  return names;
}
