// Unknown names that come from the syntax of another design, which today's Grace reads as a request.
import { code } from '../../../../parsing/quoting';
import { replacing, type Edit } from '../../../../source/diagnostic';
import { error, replacement } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import { selectorOf } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { blockKeyword, BLOCK_KEYWORDS } from '../../syntax/messages/proposed-spellings';
import { needsPragma } from '../../syntax/messages/variants';
import { parseQuickly } from '../../syntax/parser';
import { descendants } from '../../syntax/walk';
import { lookUp } from '../lookup';
import type { Guess } from './unknown-names';

/** The sequence that is a part's argument, if no parentheses are around it. */
function bareSequence({ arguments: [first], argumentsSpan }: ast.RequestPart): ast.SequenceConstructor | undefined {
  return first?.kind === 'sequence' && first.span.from === argumentsSpan?.from ? first : undefined;
}

const rebracketing = ({ from, to }: Span, opener: string, closer: string): Edit[] => [
  replacement({ from, to: from + 1 }, opener),
  replacement({ from: to - 1, to }, closer),
];

/** `max [4, 9]` passes one sequence, where the method takes two arguments. */
export const bracketsForParentheses: Guess = ({ node: { parts }, scope, source, span }) => {
  const shape = parts.map((part) => ({
    name: part.name.text,
    arity: (bareSequence(part)?.elements ?? part.arguments).length,
  }));
  if (shape.some(({ arity }) => arity === 0) || !lookUp(selectorOf(shape), scope)) return undefined;
  const { text } = source.lines;
  const edits = parts.flatMap((part) => bareSequence(part)?.span ?? []).flatMap((each) => rebracketing(each, '(', ')'));
  const plain = { title: 'Write parentheses', edits };
  const problem = needsPragma(text, span, 'Putting arguments in square brackets', 'bracketArguments');
  const { rules } = scope.module;
  // The pragma refuses arguments in parentheses, so its fix rewrites those too.
  const others = descendants(parseQuickly(text).tree)
    .flatMap((node) => (node.kind === 'request' && node.form === 'named' ? node.parts : []))
    .flatMap(({ argumentsSpan }) => (argumentsSpan && text[argumentsSpan.from] === '(' ? argumentsSpan : []))
    .flatMap((each) => (text[each.from + 1] === '[' ? rebracketing(each, '[ ', ' ]') : rebracketing(each, '[', ']')));
  const hasRival = rules.has('colons') || rules.has('juxtaposition');
  const adding = (hasRival ? [] : (problem.fixes ?? [])).map((fix) => ({ ...fix, edits: [...fix.edits, ...others] }));
  return {
    ...problem,
    hint: `Without it, square brackets make one sequence, and the arguments of ${code(selectorOf(shape))} go in parentheses.`,
    fixes: [...adding, plain],
  };
};

/** Under the pragma, `list [1, 2]` passes two arguments, where the method takes one collection. */
export const argumentsForSequence: Guess = ({ node: { parts, rule }, scope, source, word }) => {
  const [{ arguments: values, argumentsSpan }] = parts;
  const isSpread = rule === 'brackets' && parts.length === 1 && values.length > 1;
  if (!isSpread || !argumentsSpan || !lookUp(`${word}(_)`, scope)) return undefined;
  const doubled = `[ ${source.lines.text.slice(argumentsSpan.from, argumentsSpan.to)} ]`;
  return error(
    'sequence-needs-brackets',
    argumentsSpan,
    `Under \`#pragma bracketArguments\` these brackets hold ${values.length} arguments, and ${code(word)} takes one.`,
    'A sequence has brackets of its own, inside those of the request.',
    replacing('Pass one sequence', argumentsSpan, doubled),
  );
};

/** Under the pragma, `print [[Ann]]` has a type argument and nothing to print. */
export const typeBracketsForSequence: Guess = ({ node, scope, source, word, span }) => {
  const written = { from: span.to, to: node.span.to };
  const [, inside] = /^ *\[(\[.*\])\]$/.exec(source.lines.text.slice(written.from, written.to)) ?? [];
  if (!scope.module.rules.has('bracketArguments') || node.rule !== 'name' || !inside) return undefined;
  if (!lookUp(`${word}(_)`, scope)) return undefined;
  return error(
    'sequence-needs-brackets',
    written,
    `Doubled square brackets hold types, so ${code(word)} is given no argument.`,
    'To pass a sequence, put a space between the brackets.',
    replacing('Add the spaces', written, ` [ ${inside} ]`),
  );
};

export const keywordBeforeBlock: Guess = ({ node: { parts }, word, span }) => {
  const [block] = parts[0].arguments;
  const isKeyword = BLOCK_KEYWORDS.includes(word) && block?.kind === 'block';
  return isKeyword ? blockKeyword(word, span, parts[0].argumentsSpan ?? block.span) : undefined;
};
