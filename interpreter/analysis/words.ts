// A text as its words and its pairs of parentheses, so that it can be compared with itself under other parentheses.
import type { Span } from '../source/span';
import type { StyledToken, SyntaxNode } from './syntax';

/** Any token but a parenthesis or a comment. */
export interface Word extends StyledToken {
  readonly text: string;
}

/** A group is known by its first and last words, so it does not matter which parentheses were there already. */
export type Group = `${number}-${number}`;

export interface WordRange {
  readonly first: number;
  readonly last: number;
}

export const groupOf = ({ first, last }: WordRange): Group => `${first}-${last}`;

/** A pair of parentheses, with the words inside it. */
export interface Pair extends Span, WordRange {}

export class Words {
  readonly words: Word[] = [];
  readonly parentheses: Word[] = [];
  /** In the order in which they close. */
  readonly pairs: Pair[] = [];

  constructor(text: string, tokens: readonly StyledToken[]) {
    const open: { first: number; from: number }[] = [];
    for (const { from, to, style } of tokens) {
      const word = { from, to, style, text: text.slice(from, to) };
      if (style === 'comment' || style === 'pragma' || word.text.trim() === '') continue;
      const isParenthesis = style !== 'string' && (word.text === '(' || word.text === ')');
      (isParenthesis ? this.parentheses : this.words).push(word);
      if (!isParenthesis) continue;
      if (word.text === '(') open.push({ first: this.words.length, from });
      else {
        const start = open.pop();
        if (start) this.pairs.push({ ...start, last: this.words.length - 1, to });
      }
    }
  }

  get isPaired(): boolean {
    return this.parentheses.length === 2 * this.pairs.length;
  }

  /** The words that overlap a span. */
  rangeOf({ from, to }: Span): WordRange {
    return { first: this.countWhile((word) => word.to <= from), last: this.countWhile((word) => word.from < to) - 1 };
  }

  groupAt(span: Span): Group {
    return groupOf(this.rangeOf(span));
  }

  spanOf({ first, last }: WordRange): Span {
    return { from: this.words[first].from, to: this.words[last].to };
  }

  /** The one word between a node's two children, if that is all that there is to the node. */
  infixOf({ span, children }: SyntaxNode): Word | undefined {
    if (children.length !== 2) return undefined;
    const whole = this.rangeOf(span);
    const [left, right] = children.map((child) => this.rangeOf(child.span));
    const isInfix = left.first === whole.first && right.last === whole.last && right.first === left.last + 2;
    const word = isInfix ? this.words[left.last + 1] : undefined;
    return word?.style === 'operator' || word?.style === 'keyword' ? word : undefined;
  }

  /** The operator before a node's only child, if that is all that there is to the node. */
  prefixOf({ span, children }: SyntaxNode): Word | undefined {
    if (children.length !== 1) return undefined;
    const { first, last } = this.rangeOf(span);
    const isPrefix = this.groupAt(children[0].span) === groupOf({ first: first + 1, last });
    return isPrefix && this.words[first].style === 'operator' ? this.words[first] : undefined;
  }

  private countWhile(holds: (word: Word) => boolean): number {
    let low = 0;
    for (let high = this.words.length; low < high;) {
      const middle = (low + high) >> 1;
      if (holds(this.words[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
