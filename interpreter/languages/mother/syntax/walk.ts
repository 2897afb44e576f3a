import { isIncrement, type Block, type Node, type Parameter } from './ast';

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

const fallbacks = (parameters: readonly Parameter[] = []): Node[] =>
  parameters.flatMap(({ fallback }) => fallback ?? []);

/** In the order of the text. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'template':
      return node.values;
    case 'list':
    case 'map':
      return node.elements;
    case 'block':
      return node.statements;
    case 'closure':
    case 'method':
      return [...fallbacks(node.parameters), ...(node.body?.statements ?? [])];
    case 'prefix':
    case 'postfix':
    case 'typeTest':
    case 'cast':
      return [node.operand];
    case 'infix':
      return [node.left, node.right];
    case 'assignment':
      return [node.target, node.value];
    case 'conditional':
      return [node.test, node.then, node.otherwise];
    case 'member':
      return [node.receiver];
    case 'index':
      return [node.receiver, node.index];
    case 'call':
      return [node.callee, ...node.args];
    case 'new':
    case 'constant':
      return node.args;
    case 'newArray':
      return node.sizes;
    case 'variables':
      return node.unpacked ? [node.unpacked] : node.declarators.flatMap(({ value }) => value ?? []);
    case 'class':
      return node.members;
    case 'if':
      return [...node.arms.flatMap(({ test, body }) => [test, body]), ...present(node.otherwise)];
    case 'loop':
      return node.form === 'do'
        ? present(node.body, node.test)
        : [...node.start, ...present(node.test), ...node.updates, node.body];
    case 'forIn':
      return [node.source, node.body];
    case 'switch':
      return [node.subject, ...node.cases];
    case 'case':
      return [...node.labels, ...node.body.statements];
    case 'try':
      return [node.body, ...node.catches, ...present(node.cleanup)];
    case 'catch':
      return node.body.statements;
    default:
      return 'operands' in node ? node.operands : [];
  }
}

/** The operand that a handler for the middle of an expression was given, if it is simply evaluated first. */
export function leftOf(node: Node): Node | undefined {
  switch (node.kind) {
    case 'infix':
      return node.left;
    case 'member':
    case 'index':
      return node.receiver;
    case 'typeTest':
      return node.operand;
    case 'postfix':
      return isIncrement(node) ? undefined : node.operand;
    case 'call':
      if (node.callee.kind === 'member') return node.callee.receiver;
      return ['name', 'this', 'super'].includes(node.callee.kind) ? undefined : node.callee;
    default:
      return undefined;
  }
}

/** The statements of a script, with those of each `java { … }` among them in its place. */
export const outermostOf = ({ statements }: Block): Node[] =>
  statements.flatMap((node) => (node.kind === 'block' && node.form === 'java' ? node.statements : [node]));

/** A long sum or chain of calls leans left, thousands deep. This returns it as a list, starting with its first operand. */
export function spineOf(node: Node): Node[] {
  const spine = [node];
  for (let left = leftOf(node); left; left = leftOf(left)) spine.push(left);
  return spine.reverse();
}

export function nodesOf(tree: Node): Node[] {
  const nodes = [tree];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}
