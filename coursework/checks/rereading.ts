// Reads an expression again under a rule that is not the language's. It needs only the shared tree.
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { groupOf, type WordRange, type Words } from '../../interpreter/analysis/words';

/** A node in its new place. */
export interface Regrouped extends WordRange {
  readonly node: SyntaxNode;
  readonly children: readonly Regrouped[];
}

/** Binding powers, as for a Pratt parser. They start at 1. */
export interface GroupingRule {
  powerOf(operator: string): number;
  groupsRight(operator: string): boolean;
  /** The power of a dot, a call or an index. Without it they bind tightest. */
  readonly postfixPower?: number;
  /** The nodes whose last operand is read afresh, and the power at which it is. Any other keeps the operand that it has. */
  readonly prefix?: { readonly nodes: readonly SyntaxNode[]; readonly power: number; readonly mayShrink?: boolean };
}

type Item =
  | { readonly kind: 'operand' | 'prefix' | 'postfix'; readonly part: Regrouped }
  | { readonly kind: 'infix'; readonly node: SyntaxNode; readonly operator: string };

/** Nobody takes the sign of an assignment for one more operator. */
const isAssignment = (word: string): boolean => word.endsWith('=') && !/^[=!<>]=$/.test(word);

export function operatorOf(node: SyntaxNode, words: Words): string | undefined {
  const operator = words.infixOf(node)?.text;
  return operator && !isAssignment(operator) ? operator : undefined;
}

/** A prefix operator, or a request or call that ends with an argument. */
export function endsWithOperand(node: SyntaxNode, words: Words): boolean {
  const child = node.children.at(-1);
  if (!child || words.infixOf(node)) return false;
  const whole = words.rangeOf(node.span);
  const { first, last } = words.rangeOf(child.span);
  if (last !== whole.last || first <= whole.first) return false;
  const before = words.words[first - 1];
  return before.style !== 'keyword' && !isAssignment(before.text);
}

export function reread(root: SyntaxNode, words: Words, rule: GroupingRule): Regrouped {
  const given = new Set(words.pairs.map(groupOf));
  const part = (node: SyntaxNode, children: readonly SyntaxNode[]): Regrouped => ({
    ...words.rangeOf(node.span),
    node,
    children: children.map(read),
  });
  const whole = (node: SyntaxNode): Item[] => [{ kind: 'operand', part: read(node) }];
  // The parentheses that the text has already are never misread.
  const inner = (node: SyntaxNode): Item[] => (given.has(words.groupAt(node.span)) ? whole(node) : itemsOf(node));

  function startsWithOperand({ span, children: [child] }: SyntaxNode): boolean {
    if (!child || (words.infixOf(child) && !given.has(words.groupAt(child.span)))) return false;
    const { first, last } = words.rangeOf(child.span);
    return (
      first === words.rangeOf(span).first &&
      last < words.rangeOf(span).last &&
      !isAssignment(words.words[last + 1].text)
    );
  }

  function itemsOf(node: SyntaxNode): Item[] {
    const { children } = node;
    const operator = operatorOf(node, words);
    if (operator) return [...inner(children[0]), { kind: 'infix', node, operator }, ...inner(children[1])];
    if (rule.prefix?.nodes.includes(node)) {
      const last = children[children.length - 1];
      return [
        { kind: 'prefix', part: part(node, children.slice(0, -1)) },
        ...(rule.prefix.mayShrink ? inner : whole)(last),
      ];
    }
    if (startsWithOperand(node))
      return [...inner(children[0]), { kind: 'postfix', part: part(node, children.slice(1)) }];
    return [{ kind: 'operand', part: part(node, children) }];
  }

  function read(node: SyntaxNode): Regrouped {
    return expression(itemsOf(node), 0, rule);
  }

  return read(root);
}

/** Takes from the front of the items all that binds tighter than `least`. */
function expression(items: Item[], least: number, rule: GroupingRule): Regrouped {
  const start = items.shift() as Exclude<Item, { kind: 'infix' }>;
  let left = start.part;
  if (start.kind === 'prefix') {
    const operand = expression(items, rule.prefix?.power ?? Infinity, rule);
    left = { ...left, last: operand.last, children: [...left.children, operand] };
  }
  for (let next = items.at(0); next; next = items.at(0)) {
    const power = next.kind === 'infix' ? rule.powerOf(next.operator) : (rule.postfixPower ?? Infinity);
    if (power <= least) break;
    items.shift();
    if (next.kind === 'infix') {
      const right = expression(items, rule.groupsRight(next.operator) ? power - 0.5 : power, rule);
      left = { node: next.node, first: left.first, last: right.last, children: [left, right] };
    } else left = { ...next.part, first: left.first, children: [left, ...next.part.children] };
  }
  return left;
}
