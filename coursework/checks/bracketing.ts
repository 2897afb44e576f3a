// "How does this parse?" The answer is the text with parentheses added, and the parser is the answer key.
import type { Syntax, SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import type { CheckOf } from '../exercise/check';
import { isError } from '../../interpreter/source/diagnostic';
import { encloses, type Span } from '../../interpreter/source/span';
import { abridged, counted } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { failed, faulty, passed, type CheckResult } from './result';

/** A group is known by its first and last words, so it does not matter which parentheses were there already. */
type Group = `${number}-${number}`;

interface Bracketed {
  /** The tokens other than parentheses. */
  readonly words: readonly (Span & { readonly text: string })[];
  /** What each pair of parentheses holds. Undefined if they do not pair up. */
  readonly groups?: ReadonlyMap<Group, Span>;
}

function bracketed(text: string, { tokens }: Syntax): Bracketed {
  const words: (Span & { text: string })[] = [];
  const groups = new Map<Group, Span>();
  const open: { word: number; from: number }[] = [];
  let paired = true;
  for (const { from, to, style } of tokens) {
    const token = text.slice(from, to);
    if (style === 'comment' || style === 'pragma' || token.trim() === '') continue;
    if (style === 'string' || (token !== '(' && token !== ')')) words.push({ from, to, text: token });
    else if (token === '(') open.push({ word: words.length, from });
    else {
      const start = open.pop();
      if (start) groups.set(`${start.word}-${words.length - 1}`, { from: start.from, to });
      else paired = false;
    }
  }
  return { words, groups: paired && open.length === 0 ? groups : undefined };
}

function groupOf({ span }: SyntaxNode, { words }: Bracketed): Group {
  const inside = (word: Span): boolean => encloses(span, word);
  return `${words.findIndex(inside)}-${words.findLastIndex(inside)}`;
}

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

export async function checkBracketing({ text }: CheckOf<'parse'>, id: string, answer = text): Promise<CheckResult> {
  const language = await loadLanguage(id);
  const syntax = language.parse(text);
  const mistake = syntax.diagnostics.find(isError);
  if (mistake) return faulty(`Its text does not parse. ${mistake.message}`);
  const question = bracketed(text, syntax);
  const nodes = inPreOrder(syntax.tree).map(({ node }) => node);
  const needed = nodes.flatMap(parenthesised).filter((node) => !question.groups?.has(groupOf(node, question)));
  if (needed.length === 0)
    return faulty('Its text has no grouping left to show, so add an operator or take out parentheses.');

  const details = {
    expected: withParentheses(
      text,
      needed.map(({ span }) => span),
    ).trim(),
    actual: answer.trim(),
  };
  const { words, groups } = bracketed(answer, language.parse(answer));
  const spelling = (list: Bracketed['words']): string => list.map((word) => word.text).join('\n');
  if (spelling(words) !== spelling(question.words))
    return failed('Add only parentheses, and leave the rest as it is.', details);
  if (!groups) return failed('The parentheses do not pair up.', details);
  const given = [...(question.groups?.keys() ?? [])];
  const allowed = new Set([...given, ...nodes.map((node) => groupOf(node, question))]);
  const wrong = [...groups].find(([group]) => !allowed.has(group))?.[1];
  if (wrong)
    return failed(`\`${abridged(answer.slice(wrong.from, wrong.to))}\` is not a group that the parser makes.`, details);
  if (given.some((group) => !groups.has(group))) return failed('Keep the parentheses that the question has.', details);
  const missing = needed.filter((node) => !groups.has(groupOf(node, question))).length;
  if (missing === 0) return passed(details);
  const start = missing === needed.length ? 'This needs' : 'Right so far, but it needs';
  return failed(`${start} ${counted(missing, 'more pair')} of parentheses.`, details);
}
