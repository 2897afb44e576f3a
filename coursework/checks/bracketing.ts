// "How does this parse?" The answer is the text with parentheses added, and the parser is the answer key.
import type { Syntax, SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { groupOf, Words, type Pair } from '../../interpreter/analysis/words';
import { whyNot, type Parse } from '../../interpreter/parsing/why-not';
import type { CheckOf } from '../exercise/check';
import { isError } from '../../interpreter/source/diagnostic';
import { encloses, type Span } from '../../interpreter/source/span';
import { abridged, counted } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { misreadingOf } from './misreading';
import { failed, faulty, passed, type CheckResult } from './result';

/** Whether its reading is all inside one pair of parentheses of its own. */
function wrapsItself({ reading }: SyntaxNode): boolean {
  const outline = reading.map((piece) => (typeof piece === 'string' ? piece : '_')).join('');
  return /^\([^()]*\)$/.test(outline);
}

/**
 * The parts that the language's own reading puts in parentheses, where they are more than a word. In some readings the
 * whole wraps its parts, and in others each operation wraps itself.
 */
const parenthesised = (node: SyntaxNode): SyntaxNode[] =>
  node.reading.flatMap((piece, index) => {
    if (typeof piece === 'string' || piece.children.length === 0) return [];
    if (wrapsItself(node) && wrapsItself(piece)) return [piece];
    const before = node.reading[index - 1];
    const after = node.reading[index + 1];
    return typeof before === 'string' && before.endsWith('(') && typeof after === 'string' && after.startsWith(')')
      ? [piece]
      : [];
  });

function withParentheses(text: string, spans: readonly Span[]): string {
  const marks = [
    ...spans.map(({ to }) => ({ at: to, mark: ')' })),
    ...spans.map(({ from }) => ({ at: from, mark: '(' })),
  ];
  return marks
    .sort((a, b) => a.at - b.at)
    .reduceRight((result, { at, mark }) => result.slice(0, at) + mark + result.slice(at), text);
}

/** The nodes that an answer must put in parentheses. */
export function groupsToShow({ tree }: Syntax, words: Words): SyntaxNode[] {
  const given = new Set(words.pairs.map(groupOf));
  return inPreOrder(tree)
    .flatMap(({ node }) => parenthesised(node))
    .filter(({ span }) => !given.has(words.groupAt(span)));
}

/** Names the wrong rule that gives the student's pairs, if there is one, and the right rule at the first `wrong` pair. */
function explained(
  parse: Parse,
  text: string,
  wrong: Pair,
  added: readonly Pair[],
): Pick<CheckResult, 'hint' | 'trees'> {
  const { tree, tokens } = parse(text);
  const words = new Words(text, tokens);
  if (wrong.last < wrong.first) return {};
  const stretch = words.spanOf(wrong);
  const statement = tree.children.find(({ span }) => encloses(span, stretch));
  const isInside = (pair: Pair): boolean =>
    pair.first < pair.last && !!statement && encloses(statement.span, words.spanOf(pair));
  const misreading =
    statement && wrong.first < wrong.last
      ? misreadingOf({ parse, text, words, statement }, added.filter(isInside).map(groupOf))
      : undefined;
  const rule = whyNot(parse, text, stretch)?.reason;
  return {
    hint: [misreading?.sentence, rule && `The parser’s rule: ${rule}`].filter(Boolean).join(' ') || undefined,
    trees: misreading?.trees,
  };
}

export async function checkBracketing({ text }: CheckOf<'parse'>, id: string, given?: string): Promise<CheckResult> {
  const answer = given ?? text;
  const { parse } = await loadLanguage(id);
  const syntax = parse(text);
  const mistake = syntax.diagnostics.find(isError);
  if (mistake) return faulty(`Its text does not parse. ${mistake.message}`);
  const question = new Words(text, syntax.tokens);
  const needed = groupsToShow(syntax, question);
  if (needed.length === 0)
    return faulty('Its text has no grouping left to show, so add an operator or take out parentheses.');

  const spans = needed.map(({ span }) => span);
  const details = { expected: withParentheses(text, spans).trim(), actual: answer.trim() };
  const answered = new Words(answer, parse(answer).tokens);
  const spelling = ({ words }: Words): string => words.map((word) => word.text).join('\n');
  if (spelling(answered) !== spelling(question))
    return failed('Add only parentheses, and leave the rest as it is.', details);
  if (!answered.isPaired) return failed('The parentheses do not pair up.', details);
  const asked = question.pairs.map(groupOf);
  const added = answered.pairs.filter((pair) => !asked.includes(groupOf(pair)));
  const allowed = new Set(inPreOrder(syntax.tree).map(({ node }) => question.groupAt(node.span)));
  const wrong = added.find((pair) => !allowed.has(groupOf(pair)));
  if (wrong) {
    const reason = `\`${abridged(answer.slice(wrong.from, wrong.to))}\` is not a group that the parser makes.`;
    return failed(reason, { ...details, ...explained(parse, text, wrong, added) });
  }
  const groups = new Set(answered.pairs.map(groupOf));
  if (asked.some((group) => !groups.has(group))) return failed('Keep the parentheses that the question has.', details);
  const missing = spans.filter((span) => !groups.has(question.groupAt(span))).length;
  if (missing === 0) return passed(details);
  if (given === undefined)
    return failed(`No answer has been given. It needs ${counted(missing, 'pair')} of parentheses.`, details);
  const start = missing === needed.length ? 'This needs' : 'Right so far, but it needs';
  return failed(`${start} ${counted(missing, 'more pair')} of parentheses.`, details);
}
