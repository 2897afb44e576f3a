// Why a stretch of an expression is not a node. It knows no language: it asks the parser, by giving it texts to read.
import { code } from './quoting';
import { applyFix, isError, type Diagnostic, type Edit } from '../source/diagnostic';
import { insertion } from '../source/messages';
import { encloses, touches, type Span } from '../source/span';
import type { Syntax, SyntaxNode } from '../analysis/syntax';
import { inPreOrder } from '../analysis/tree';
import type { WhyNotView } from '../analysis/views';
import { Words, type Word } from '../analysis/words';

export type Parse = (text: string) => Syntax;

const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

const crosses = (a: Span, b: Span): boolean => overlaps(a, b) && !encloses(a, b) && !encloses(b, a);

/** The nodes from the root down, for as long as a child passes the test. */
function descend(root: SyntaxNode, test: (span: Span) => boolean): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let node: SyntaxNode | undefined = root; node; node = node.children.find(({ span }) => test(span)))
    path.push(node);
  return path;
}

/** The order of two operators, found by reading `x earlier y later z` in place of a node, under the rules in force there. */
export function winnerOf(
  parse: Parse,
  text: string,
  place: Span,
  earlier: string,
  later: string,
): 'earlier' | 'later' | undefined {
  const start = `x ${earlier} y`;
  const trial = `${start} ${later} z`;
  const whole = { from: place.from, to: place.from + trial.length };
  const { tree, diagnostics } = parse(text.slice(0, place.from) + trial + text.slice(place.to));
  if (diagnostics.some((each) => isError(each) && overlaps(each.span, whole))) return undefined;
  const middle = { from: whole.from + start.length - 1, to: whole.from + start.length };
  const taker = descend(tree, (span) => encloses(span, middle)).findLast(({ span }) => span.to - span.from > 1)?.span;
  if (taker?.from === whole.from && taker.to === middle.to) return 'earlier';
  return taker?.from === middle.from && taker.to === whole.to ? 'later' : undefined;
}

/** A text as the parser has read it. */
class Reading {
  readonly syntax: Syntax;
  readonly words: Words;

  constructor(
    readonly parse: Parse,
    readonly text: string,
  ) {
    this.syntax = parse(text);
    this.words = new Words(text, this.syntax.tokens);
  }

  quote({ from, to }: Span): string {
    return code(this.text.slice(from, to));
  }

  /** The selection as whole tokens, with its parentheses paired where that needs no other word. Undefined for one word. */
  stretchAt(selection: Span): Span | undefined {
    const { words } = this;
    const range = words.rangeOf(selection);
    if (range.last <= range.first) return undefined;
    let { from, to } = words.spanOf(range);
    for (const pair of words.pairs) {
      const holdsOnlyItsWords = pair.first >= range.first && pair.last <= range.last;
      // An empty pair after the last word calls that word, and belongs to the stretch if it is selected.
      const belongs =
        overlaps(pair, { from, to }) ||
        (pair.last < pair.first && pair.first > range.first && overlaps(pair, selection));
      if (!holdsOnlyItsWords || !belongs || encloses(pair, { from, to })) continue;
      from = Math.min(from, pair.from);
      to = Math.max(to, pair.to);
    }
    return { from, to };
  }

  pathTo(stretch: Span): SyntaxNode[] {
    return descend(this.syntax.tree, (span) => encloses(span, stretch));
  }

  /** Whether a node is the stretch, give or take parentheses around it. */
  hasNode(stretch: Span): boolean {
    const { from, to } = this.pathTo(stretch).slice(1).at(-1)?.span ?? { from: Infinity, to: Infinity };
    const isOnlyParentheses =
      /^[\s(]*$/.test(this.text.slice(from, stretch.from)) && /^[\s)]*$/.test(this.text.slice(stretch.to, to));
    return from <= stretch.from && isOnlyParentheses && from < stretch.from === to > stretch.to;
  }

  errorsIn(span: Span): Diagnostic[] {
    return this.syntax.diagnostics.filter((each) => isError(each) && encloses(span, each.span));
  }

  infixCount(node: SyntaxNode): number {
    return inPreOrder(node).filter((each) => this.words.infixOf(each.node)).length;
  }

  /** Parentheses around the stretch, if the text with them has been read, and has it as a node of the same statement. */
  provenParentheses(stretch: Span, statement: SyntaxNode): WhyNotView['offer'] {
    const { text, parse } = this;
    let after = new Reading(
      parse,
      applyFix(text, { title: '', edits: [insertion(stretch.from, '('), insertion(stretch.to, ')')] }),
    );
    let moved = { from: stretch.from + 1, to: stretch.to + 1 };
    const errorsAfter = (): Diagnostic[] =>
      after.errorsIn({ from: statement.span.from, to: statement.span.to + after.text.length - text.length });
    // One pair can make a second necessary, as in `(abs a) < (sqrt b)`.
    const isElsewhere = ({ from, to, insert }: Edit): boolean =>
      from === to && /^[()]$/.test(insert) && !touches(moved, from);
    const second = errorsAfter()
      .at(0)
      ?.fixes?.find(({ edits }) => edits.every(isElsewhere));
    if (second && this.errorsIn(statement.span).length === 0) {
      const shift = second.edits.filter(({ from }) => from < moved.from).length;
      after = new Reading(parse, applyFix(after.text, second));
      moved = { from: moved.from + shift, to: moved.to + shift };
    }

    const statementAfter = after.pathTo(moved).findLast((node) => node.statement);
    if (!statementAfter || !after.hasNode(moved)) return undefined;
    const errorCount = ({ syntax }: Reading): number => syntax.diagnostics.filter(isError).length;
    const isSound = errorCount(after) <= errorCount(this) && errorsAfter().length === 0;
    const isSameStatement = after.words.groupAt(statementAfter.span) === this.words.groupAt(statement.span);
    // In `a (- b)` the stretch is a node, but only because the minus has become a prefix.
    const keepsOperators = after.infixCount(statementAfter) === this.infixCount(statement);
    return isSound && isSameStatement && keepsOperators ? { text: after.text, span: moved } : undefined;
  }

  /** Why one operator took an operand that another would have needed. Undefined unless both nodes are operators. */
  orderOf(taker: SyntaxNode, loser: SyntaxNode): string | undefined {
    const { words } = this;
    const outer = words.infixOf(taker);
    const inner = words.infixOf(loser);
    const prefix = words.prefixOf(outer ? loser : taker);
    if (prefix && outer) return `${code(outer.text)} binds tighter than the prefix ${code(prefix.text)}`;
    if (prefix && inner) return `The prefix ${code(prefix.text)} binds tighter than ${code(inner.text)}`;
    if (!outer || !inner) return undefined;
    const isOuterFirst = outer.from < inner.from;
    const side = isOuterFirst ? 'left' : 'right';
    if (outer.text === inner.text) return `${code(outer.text)} groups to the ${side}`;
    // An operator that wins from the other side as well binds tighter.
    const [earlier, later] = isOuterFirst ? [inner, outer] : [outer, inner];
    const winner = winnerOf(this.parse, this.text, loser.span, earlier.text, later.text);
    if (!winner) return undefined;
    return (winner === 'later') === isOuterFirst
      ? `${code(outer.text)} binds tighter than ${code(inner.text)}`
      : `${code(later.text)} and ${code(earlier.text)} are on one level, which groups to the ${side}`;
  }

  /** `around` is the smallest node that holds the stretch. */
  reasonFor(stretch: Span, around: SyntaxNode): string {
    const [mistake] = this.errorsIn(around.span);
    if (mistake) return mistake.message;
    const pair = this.words.pairs.find((each) => crosses(each, stretch));
    if (pair) return `Parentheses come first, so ${this.quote(pair)} stays together.`;
    const { words } = this;
    const { first, last } = words.rangeOf(stretch);
    const isInfix = (word: Word): boolean => this.pathTo(word).some((node) => words.infixOf(node) === word);
    const dangling = [words.words[first], words.words[last]].find(isInfix);
    if (dangling) return `${code(dangling.text)} stands between two operands here, and needs both.`;

    // The innermost node that is partly in the stretch has taken an operand that the stretch needs.
    const path = descend(around, (span) => crosses(span, stretch));
    if (path.length === 1) return around.rule;
    const taker = path[path.length - 1];
    const isOutsideOperator = (node: SyntaxNode): boolean => !encloses(stretch, words.infixOf(node) ?? stretch);
    const loser = path.slice(0, -1).findLast((node) => !isOutsideOperator(node)) ?? around;
    const order = this.orderOf(taker, loser);
    const fact = `${this.quote(taker.span)} is grouped first`;
    return order ? `${order}, so ${fact}.` : `${fact}. ${(words.infixOf(taker) ? loser : taker).rule}`;
  }
}

/** Undefined if the selection is a node, or is not a stretch of one expression. */
export function whyNot(parse: Parse, text: string, selection: Span): WhyNotView | undefined {
  const reading = new Reading(parse, text);
  const stretch = reading.stretchAt(selection);
  if (!stretch || reading.hasNode(stretch)) return undefined;
  const path = reading.pathTo(stretch);
  const around = path[path.length - 1];
  const statement = path.findLast((node) => node.statement);
  const touchesStatement = around.children.some((child) => child.statement && overlaps(child.span, stretch));
  if (!statement || touchesStatement || around.children.length === 0) return undefined;
  const offer = reading.provenParentheses(stretch, statement);
  const regroups = offer !== undefined && around.children.some(({ span }) => crosses(span, stretch));
  // What can stand in parentheses is an expression.
  const isExpression = regroups || reading.words.infixOf(around) || reading.provenParentheses(around.span, statement);
  if (!isExpression) return undefined;
  return { quoted: reading.quote(stretch), reason: reading.reasonFor(stretch, around), offer };
}
