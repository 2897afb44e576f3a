import type { TreeNodeView } from '../../../interpreter';

/** A stretch of a reading, or the value of the node with this index. */
export interface ReducedPart {
  readonly text: string;
  readonly node?: number;
}

/** A longer value would bury the expression around it. */
const LONGEST_VALUE = 32;

function shortened(value: string): string {
  const characters = [...value];
  return characters.length > LONGEST_VALUE ? `${characters.slice(0, LONGEST_VALUE - 1).join('')}…` : value;
}

/** Whether a value reads as one thing beside an operator, as `6` and `"a b"` do, and `-6` and `1..3` do not. */
const isAtom = (value: string): boolean => /^(?:["'[{(]|[\p{L}\d_]+(?:$|[([{])|\d+\.\d+$)/u.test(value);

/** What follows the target of an assignment, such as `+=` or `++`. The target is read, but it is not replaced. */
const AFTER_TARGET = /^(?: (?:[-+*/%&|^.]*|<<|>>+)= |\+\+|--)/;

/** The statement's reading, with each part that has been evaluated replaced by its value. */
export function reducedReading(nodes: readonly TreeNodeView[], values: ReadonlyMap<number, string>): ReducedPart[] {
  const { reading } = nodes[0];
  const evaluated = [...values]
    .flatMap(([node, value]) => {
      const place = nodes[node].inReading;
      return place ? [{ node, value, ...place }] : [];
    })
    .sort((a, b) => a.from - b.from || a.node - b.node);
  const parts: ReducedPart[] = [];
  let end = 0;
  for (const { node, value, from, to, grouped } of evaluated) {
    if (from < end || AFTER_TARGET.test(reading.slice(to))) continue;
    const margin = grouped && isAtom(value) ? 1 : 0;
    // Without parentheses, `x.abs` would become `-3.abs`, which means something else.
    const needsParentheses = !isAtom(value) && reading[to] === '.';
    const text = shortened(value);
    parts.push({ text: reading.slice(end, from - margin) }, { text: needsParentheses ? `(${text})` : text, node });
    end = to + margin;
  }
  return [...parts, { text: reading.slice(end) }];
}
