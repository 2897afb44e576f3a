// A bare assertion says only that it failed. So tests that fail are run again with their assertions traced, and the trace
// says which one it was, and what it compared.
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { abridged } from '../../interpreter/source/phrases';
import { comparedIn } from './equality';

/** An assertion in a loop could otherwise fill the page. */
const MAX_EXPLAINED = 3;

interface Assertion {
  readonly condition: SyntaxNode;
  readonly wanted: 'true' | 'false';
  readonly operands: readonly SyntaxNode[];
}

export interface Traced {
  readonly code: string;
  /** A sentence for each assertion that the traced code's output shows to have failed. */
  explain(output: string): string[];
}

const assertionsIn = (tree: SyntaxNode): Assertion[] =>
  inPreOrder(tree).flatMap(({ node: { label, children } }) => {
    if (!/^(assert|assert\(_\)|deny\(_\))$/.test(label) || children.length !== 1) return [];
    return [
      {
        condition: children[0],
        wanted: label.startsWith('deny') ? 'false' : 'true',
        operands: comparedIn(children[0]),
      },
    ];
  });

/** `tracer` is the method that the language's probes give, and `mark` is what it prints around each value. */
export function withTracedAssertions(code: string, tree: SyntaxNode, tracer: string, mark: string): Traced {
  const assertions = assertionsIn(tree);
  const nodes = assertions.flatMap(({ condition, operands }) => [condition, ...operands]);
  // Of two that start together the outer comes first in `nodes`, so it is inserted last, and ends up outside.
  const insertions = nodes.flatMap(({ span }, index) => [
    { at: span.from, text: `(${tracer}(${index}, ` },
    { at: span.to, text: '))' },
  ]);
  const quoted = ({ span }: SyntaxNode): string =>
    `\`${abridged(code.slice(span.from, span.to).replace(/\s+/g, ' '))}\``;

  function explain(output: string): string[] {
    const values = new Map<SyntaxNode, string>();
    const sentences = new Set<string>();
    for (const [, index, value] of output.matchAll(new RegExp(`${mark}(\\d+) (.*?)${mark};`, 'gs'))) {
      const node = nodes[Number(index)];
      const assertion = assertions.find(({ condition }) => condition === node);
      values.set(node, value);
      if (!assertion) continue;
      const known = assertion.operands.filter((operand) => values.has(operand));
      const facts = known.map((operand) => `${quoted(operand)} is \`${abridged(values.get(operand) ?? '')}\``);
      const isWrong = value === (assertion.wanted === 'true' ? 'false' : 'true');
      if (isWrong)
        sentences.add(`${quoted(node)} should be ${assertion.wanted}, but ${facts.join(' and ') || `is ${value}`}.`);
      for (const operand of known) values.delete(operand);
    }
    return [...sentences].slice(0, MAX_EXPLAINED);
  }

  const lastFirst = insertions.sort((a, b) => a.at - b.at).reverse();
  return {
    code: lastFirst.reduce((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code),
    explain,
  };
}
