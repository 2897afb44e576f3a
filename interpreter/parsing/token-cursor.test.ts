// The shared parts, driven by a Pratt parser of a few lines instead of by any of the languages.
import { expect, it } from 'vitest';
import { between } from '../source/span';
import { LazyNode } from './tree-builder';
import { TokenCursor } from './token-cursor';
import { watchParser } from './watch';

const POWERS = { '+': 10, '*': 20 };

class Sums extends TokenCursor {
  statement = { start: 0, hasError: false };

  get kind() {
    return this.token.kind;
  }

  node(label, span, children = []) {
    this.recorder?.made(span);
    const description = { kind: 'term', label, rule: '' };
    return new LazyNode(
      span,
      children,
      () => description,
      () => [label],
    );
  }

  expression(floor) {
    this.recorder?.open(`expression above ${floor}`, 'A value is wanted.');
    let left = this.node(this.kind, this.advance());
    for (let power = POWERS[this.kind]; power; power = POWERS[this.kind]) {
      this.recorder?.decide(power > floor ? 'It goes on.' : 'It stops.', this.token, [
        { label: 'so far', power: floor },
        { label: this.kind, power },
      ]);
      if (power <= floor) break;
      const { kind } = this.advance();
      const right = this.expression(power);
      left = this.node(kind, between(left.span, right.span), [left, right]);
    }
    this.recorder?.close();
    return left;
  }

  file() {
    const start = this.beginStatement();
    const sum = this.expression(0);
    this.endStatement(start);
    return this.node('file', sum.span, [sum]);
  }
}

it('records the binding powers that a Pratt parser compares', () => {
  const text = '1*2+3';
  const tokens = [...text, 'end'].map((kind, from) => ({ kind, from, to: from + 1 }));
  const { steps, nodes } = watchParser(0, (watch) => new Sums({ text, tokens, watch }).file());
  expect(steps.flatMap(({ pulls }) => (pulls ? [pulls.map(({ power }) => power)] : []))).toEqual([
    [0, 20],
    [20, 10],
    [0, 10],
  ]);
  expect(nodes.toSorted((a, b) => a.madeAt - b.madeAt).map(({ label }) => label)).toEqual(['1', '2', '*', '3', '+']);
});
