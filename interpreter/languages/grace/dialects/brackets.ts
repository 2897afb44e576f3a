import type { Diagnostic, Fix } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import type { Node } from './declarations';

const factories = ['list(_)', 'set(_)', 'sequence(_)', 'dictionary(_)'];

/** Replaces the two ends of `whole`, and leaves the elements as they were written. */
function rewrite(title: string, { elements, span }: ast.SequenceConstructor, whole: Span, ends: string[]): Fix {
  if (elements.length === 0) return { title, edits: [{ ...whole, insert: ends.join('').replace('()', '.empty') }] };
  return {
    title,
    edits: [
      { from: whole.from, to: span.from + 1, insert: ends[0] },
      { from: span.to - 1, to: whole.to, insert: ends[1] },
    ],
  };
}

function fixFor(sequence: ast.SequenceConstructor, parent: Node, text: string): Fix {
  const part =
    parent.kind === 'request' &&
    parent.form === 'named' &&
    parent.parts.find((each) => each.arguments.includes(sequence));
  if (!part) return rewrite('Use sequence', sequence, sequence.span, ['sequence(', ')']);
  const written = part.argumentsSpan ?? sequence.span;
  if (!parent.receiver && factories.includes(parent.selector)) {
    const from = text.slice(0, written.from).trimEnd().length;
    return rewrite('Give the elements as arguments', sequence, { from, to: written.to }, ['(', ')']);
  }
  const isBare = written.from === sequence.span.from;
  return rewrite('Use sequence', sequence, sequence.span, isBare ? ['(sequence(', '))'] : ['sequence(', ')']);
}

/** Looks at a node's children, because the repair depends on what the brackets are an argument of. */
export const bracketedSequences = (parent: Node, text: string): Diagnostic[] =>
  childrenOf(parent)
    .filter((child) => child.kind === 'sequence')
    .map((sequence) => ({
      code: 'no-square-brackets',
      severity: 'error',
      span: sequence.span,
      message: 'The `beginningStudent` dialect does not make collections with square brackets.',
      hint: 'Name the kind of collection and give it the elements, as in `list(1, 2, 3)`, `sequence("a", "b")` or `set.empty`.',
      fixes: [fixFor(sequence, parent, text)],
    }));
