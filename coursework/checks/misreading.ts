// Finds the plausible wrong rule that gives a student's bracketing.
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { flatten, inPreOrder } from '../../interpreter/analysis/tree';
import type { TreeNodeView } from '../../interpreter/analysis/views';
import { groupOf, type Group, type Words } from '../../interpreter/analysis/words';
import { winnerOf, type Parse } from '../../interpreter/parsing/why-not';
import { listed } from '../../interpreter/source/phrases';
import { endsWithOperand, operatorOf, reread, type GroupingRule, type Regrouped } from './rereading';

/** Each pair of operators costs a parse and each wrong rule a reading, so a longer statement is not searched. */
const MAX_NODES = 100;

export interface Misreading {
  readonly sentence: string;
  readonly trees: Readonly<Record<'expected' | 'actual', readonly TreeNodeView[]>>;
}

export interface Question {
  readonly parse: Parse;
  readonly text: string;
  readonly words: Words;
  readonly statement: SyntaxNode;
}

/** `as` goes on from "You have read it". */
type WrongRule = GroupingRule & { readonly as: string };

/** Asks the parser for the order of the operators, so it holds under any pragma and for a program's own operators. */
function trueRule({ parse, text }: Question, operators: readonly string[], place: SyntaxNode): GroupingRule {
  const winner = (earlier: string, later: string): string | undefined =>
    winnerOf(parse, text, place.span, earlier, later);
  const isTighter = (a: string, b: string): boolean =>
    a !== b && winner(b, a) === 'later' && winner(a, b) === 'earlier';
  const powers = new Map(operators.map((a) => [a, 1 + operators.filter((b) => isTighter(a, b)).length]));
  const toTheRight = operators.filter((each) => winner(each, each) === 'later');
  return { powerOf: (operator) => powers.get(operator) ?? 1, groupsRight: (operator) => toTheRight.includes(operator) };
}

function swappedLevels(right: GroupingRule, operators: readonly string[]): WrongRule[] {
  const powers = [...new Set(operators.map(right.powerOf))];
  const level = (power: number): string =>
    listed(
      operators.filter((each) => right.powerOf(each) === power),
      'and',
    );
  return powers.flatMap((loose) =>
    powers
      .filter((tight) => tight > loose)
      .map((tight) => ({
        ...right,
        as: `with two levels swapped, as if ${level(loose)} bound tighter than ${level(tight)}`,
        powerOf(operator: string): number {
          const power = right.powerOf(operator);
          return power === loose ? tight : power === tight ? loose : power;
        },
      })),
  );
}

/** For one node at a time and for all together, each running on to the end or as far as some level. */
function overreaching(
  right: GroupingRule,
  operators: readonly string[],
  nodes: readonly SyntaxNode[],
  as: string,
): WrongRule[] {
  const powers = [...new Set([0, ...operators.map(right.powerOf)])];
  return [nodes, ...nodes.map((node) => [node])].flatMap((some) =>
    powers.map((power) => ({ ...right, as, prefix: { nodes: some, power } })),
  );
}

/** The likeliest come first. */
function wrongRules(
  right: GroupingRule,
  operators: readonly string[],
  nodes: readonly SyntaxNode[],
  words: Words,
): WrongRule[] {
  const open = nodes.filter((node) => endsWithOperand(node, words));
  const isPrefix = (node: SyntaxNode): boolean => words.prefixOf(node) !== undefined;
  const leftToRight = { as: 'strictly from left to right', powerOf: () => 1, groupsRight: () => false };
  return [
    { ...right, as: 'as if every operator grouped to the left', groupsRight: () => false },
    leftToRight,
    { ...right, as: 'as if operators of one level grouped to the right', groupsRight: () => true },
    ...swappedLevels(right, operators),
    { as: 'strictly from right to left', powerOf: () => 1, groupsRight: () => true },
    ...overreaching(right, operators, open.filter(isPrefix), 'with a prefix operator that takes too much'),
    ...overreaching(
      right,
      operators,
      open.filter((node) => !isPrefix(node)),
      'with an argument that runs on',
    ),
    { ...leftToRight, postfixPower: 1, prefix: { nodes: open, power: 1, mayShrink: true } },
  ];
}

const partsOf = (tree: Regrouped): Regrouped[] => [tree, ...tree.children.flatMap(partsOf)];

function viewsOf(tree: Regrouped, { text, words }: Question): TreeNodeView[] {
  const parts = partsOf(tree);
  const readingOf = ({ first, last }: Regrouped): string =>
    words.words
      .slice(first, last + 1)
      .map(({ from, to }) => text.slice(from, to))
      .join(' ');
  return parts.map((part, index) => ({
    kind: part.node.kind,
    label: part.node.label,
    span: part.first <= part.last ? words.spanOf(part) : part.node.span,
    rule: '',
    reading: readingOf(part),
    parent: index === 0 ? undefined : parts.findIndex(({ children }) => children.includes(part)),
  }));
}

/** `added` are the student's own groups in the statement, of which at least one is wrong. */
export function misreadingOf(question: Question, added: readonly Group[]): Misreading | undefined {
  const { statement, words } = question;
  const nodes = inPreOrder(statement).map(({ node }) => node);
  if (nodes.length > MAX_NODES) return undefined;
  const operators = [...new Set(nodes.flatMap((node) => operatorOf(node, words) ?? []))];
  const right = trueRule(question, operators, nodes.find((node) => operatorOf(node, words)) ?? statement);
  const groups = new Set(nodes.map(({ span }) => words.groupAt(span)));
  // If the true rule does not give the true tree, then a change to it explains nothing.
  if (!partsOf(reread(statement, words, right)).every((part) => groups.has(groupOf(part)))) return undefined;

  const fits = wrongRules(right, operators, nodes, words).flatMap((rule) => {
    const tree = reread(statement, words, rule);
    const made = partsOf(tree).map(groupOf);
    const unwritten = made.filter((group) => !added.includes(group) && !groups.has(group)).length;
    return added.every((group) => made.includes(group)) ? [{ rule, tree, unwritten }] : [];
  });
  const [best] = fits.sort((a, b) => a.unwritten - b.unwritten);
  return (
    best && {
      sentence: `You seem to have read it ${best.rule.as}.`,
      trees: { expected: flatten(statement), actual: viewsOf(best.tree, question) },
    }
  );
}
