import type { SyntaxNode } from '../analysis/syntax';
import type { Diagnostic } from '../source/diagnostic';
import { MAX_PARSER_STEPS } from '../source/limits';
import { between, type Span } from '../source/span';
import { GrowingTree } from './growing-tree';
import { code } from './quoting';
import type { OpenedRule, ParserStep, ParserSteps } from './steps';

/** Where a parser has got to. */
export interface Progress {
  readonly text: string;
  readonly tokens: readonly Span[];
  readonly index: number;
}

const LONGEST_TOKEN = 24;

/** A recording that was cut short still shows this many tokens waiting. */
const TOKENS_PAST_THE_CUT = 20;

/** Records what a parser does, while it reads one statement. */
export class Recorder {
  private readonly steps: ParserStep[] = [];
  private readonly rules: OpenedRule[] = [];
  private readonly tree: GrowingTree;
  private readonly first: number;
  private innermost: number | undefined;

  constructor(
    private readonly parser: Progress,
    /** What the statement is known to become. */
    statement: SyntaxNode,
  ) {
    this.first = parser.index;
    this.tree = new GrowingTree(statement);
  }

  /** A rule begins at the next token. `why` says what made the parser choose it. */
  open(name: string, why: string): void {
    if (this.isFull) return;
    this.innermost = this.rules.push({ name, start: this.taken, parent: this.innermost }) - 1;
    this.add('open', why, this.next);
  }

  /** Ends the innermost rule. That is a step of its own only if there is something to say. */
  close(why?: string): void {
    if (this.isFull || this.innermost === undefined) return;
    const span = this.spanSince(this.rules[this.innermost].start);
    this.innermost = this.rules[this.innermost].parent;
    if (why) this.add('close', why, span);
  }

  /** The cursor calls this. */
  took(count = 1): void {
    const span = this.spanSince(Math.max(this.taken - count, 0));
    this.add('take', `The parser ${count === 1 ? 'takes' : 'passes over'} ${this.quote(span)}.`, span);
  }

  decide(sentence: string, about: Span = this.next, pulls?: ParserStep['pulls']): void {
    this.add('decide', sentence, about, pulls);
  }

  /** The node with this span is finished, and so is all inside it. A span that the tree has no node for is no step. */
  made(span: Span): void {
    const last = this.steps.at(-1);
    const isJustTaken = last?.kind === 'take' && last.span.from === span.from && last.span.to === span.to;
    const node = this.isFull ? undefined : this.tree.make(span, this.steps.length - (isJustTaken ? 1 : 0));
    if (!node) return;
    if (isJustTaken) this.steps.pop();
    const start = isJustTaken ? `The parser takes ${this.quote(span)}, which` : this.quote(span);
    const kind = `${/^[aeiou]/i.test(node.kind) ? 'an' : 'a'} ${node.kind}`;
    const sentence = span.to > span.from ? `${start} becomes ${kind} node.` : `The gap gets ${kind} node.`;
    this.add('make', sentence, span);
  }

  /** The cursor calls this. */
  fail({ message, span }: Diagnostic): void {
    this.add('error', message, span);
  }

  /** The source of a span as code, for a sentence. */
  quote({ from, to }: Span): string {
    return to > from ? code(this.parser.text.slice(from, to)) : 'the gap';
  }

  /** Call it as soon as the statement has been read. */
  finish(): ParserSteps {
    const { steps, rules, first, parser } = this;
    const complete = !this.isFull;
    const span = this.spanSince(0);
    if (complete) {
      const isClosed = this.innermost === undefined && steps.at(-1)?.kind === 'close';
      this.innermost = undefined;
      if (!isClosed) this.add('close', 'No rule is left open, so the tree is complete.', span);
      this.tree.makeRest(steps.length - 1);
    }
    const shown = Math.min(this.taken, (steps.at(-1)?.taken ?? 0) + TOKENS_PAST_THE_CUT, 2 * MAX_PARSER_STEPS);
    const tokens = parser.tokens.slice(first, first + shown).map(({ from, to }) => ({
      span: { from, to },
      text:
        to - from > LONGEST_TOKEN ? `${parser.text.slice(from, from + LONGEST_TOKEN)}…` : parser.text.slice(from, to),
    }));
    return { span, tokens, rules, nodes: this.tree.nodes(), steps, complete };
  }

  private get isFull(): boolean {
    return this.steps.length >= MAX_PARSER_STEPS;
  }

  private get taken(): number {
    return this.parser.index - this.first;
  }

  private get next(): Span {
    const { tokens, index } = this.parser;
    return tokens[Math.min(index, tokens.length - 1)];
  }

  private spanSince(taken: number): Span {
    const { tokens, index } = this.parser;
    if (taken >= this.taken) return { from: this.next.from, to: this.next.from };
    return between(tokens[this.first + taken], tokens[index - 1]);
  }

  private add(kind: ParserStep['kind'], sentence: string, { from, to }: Span, pulls?: ParserStep['pulls']): void {
    if (!this.isFull)
      this.steps.push({ kind, sentence, span: { from, to }, taken: this.taken, rule: this.innermost, pulls });
  }
}
