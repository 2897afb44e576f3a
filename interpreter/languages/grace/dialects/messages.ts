// Messages for the rules of the teaching dialects.
import { replacing, type Diagnostic, type Fix } from '../../../source/diagnostic';
import { error } from '../../../source/messages';
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { answersSomething, headerOf, namedParameters, type Node } from './checks';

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

export const squareBrackets = (sequence: ast.SequenceConstructor, parent: Node, text: string): Diagnostic =>
  error(
    'no-square-brackets',
    sequence.span,
    'The `beginningStudent` dialect does not make collections with square brackets.',
    'Name the kind of collection and give it the elements, as in `list(1, 2, 3)`, `sequence("a", "b")` or `set.empty`.',
    fixFor(sequence, parent, text),
  );

export function wrongFirstLetter(wanted: 'lower' | 'upper', role: string, { text, span }: ast.Name): Diagnostic {
  const mended = text.replace(/^./u, (first) => (wanted === 'lower' ? first.toLowerCase() : first.toUpperCase()));
  const letter = wanted === 'lower' ? 'a small letter' : 'a capital letter';
  return error(
    'name-case',
    span,
    `The name of the ${role} \`${text}\` must start with ${letter}.`,
    `In the \`beginningStudent\` dialect a capital marks a type, and nothing else. Write \`${mended}\` here and wherever it is used.`,
  );
}

export function untyped(name: ast.Name, role: string, dialect: string, evidentType?: string): Diagnostic {
  const end = { from: name.span.to, to: name.span.to };
  const sample = `\`${name.text}: ${evidentType ?? 'Number'}\``;
  return error(
    'type-required',
    name.span,
    `The ${role} \`${name.text}\` needs a type, because this file is in the \`${dialect}\` dialect.`,
    `Write a colon and the type after the name, as in ${sample}.`,
    evidentType ? replacing(`Give it the type ${evidentType}`, end, `: ${evidentType}`) : undefined,
  );
}

export function withoutResultType(method: ast.Method, dialect: string): Diagnostic {
  const { form, signature } = method;
  return error(
    'result-type-required',
    headerOf(method),
    `The ${form} \`${signature.selector}\` needs a result type, because this file is in the \`${dialect}\` dialect.`,
    form === 'method'
      ? 'Before the `{`, write an arrow and the type of what it returns, as in `-> Number`. If it returns nothing, write `-> Done`.'
      : 'Before the `{`, write an arrow and the type of the objects that it makes, as in `-> Object`.',
  );
}

export function missingPurpose(method: ast.Method): Diagnostic {
  const duties = [
    'what it does',
    ...namedParameters(method).map(({ name }) => `what \`${name.text}\` is for`),
    ...(answersSomething(method) ? ['what it returns'] : []),
  ];
  return error(
    'purpose-required',
    headerOf(method),
    `The ${method.form} \`${method.signature.selector}\` needs a purpose statement.`,
    `Begin its body with a \`//\` comment that says ${new Intl.ListFormat('en-GB').format(duties)}.`,
  );
}

export const purposeOmitsParameter = (method: ast.Method, name: ast.Name): Diagnostic =>
  error(
    'purpose-omits-parameter',
    name.span,
    `The purpose statement of \`${method.signature.selector}\` does not mention the parameter \`${name.text}\`.`,
    `Use the name \`${name.text}\` in the comment, and say what it is for.`,
  );

export const purposeOmitsResult = (method: ast.Method): Diagnostic =>
  error(
    'purpose-omits-result',
    headerOf(method),
    `The purpose statement of \`${method.signature.selector}\` does not say what the method returns.`,
    'Use the word "returns" in the comment, as in `// returns the larger of a and b`.',
  );
