// What the parser says about each step while it is watched. Nothing here runs otherwise.
import type { Recorder } from '../../../../parsing/recorder';
import type { Node } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { ADJACENCY, type InfixParselet, type PrefixParselet } from '../precedence';
import type { Token } from '../tokens';

export function narratePrefix(
  recorder: Recorder,
  first: Token,
  prefix: PrefixParselet | undefined,
  minPower: number,
): void {
  const handler = prefix ? `the table gives its handler for the start: ${prefix.handler}` : 'its statement has a value';
  recorder.open(
    minPower > 0 ? `expression above ${minPower}` : 'expression',
    `An expression begins at ${recorder.quote(first)}, and ${handler}.`,
  );
}

export function narrateNewline(recorder: Recorder, { token, table }: Cursor): void {
  if (token.kind === 'end') return;
  const { prefix, infix } = table.rowOf(token);
  const next = `The next line begins with ${recorder.quote(token)}`;
  if (prefix) recorder.decide(`${next}, which can start an expression, so the newline ends this one.`);
  else if (infix)
    recorder.decide(`${next}, which has a handler for the middle and none for the start, so the expression goes on.`);
}

interface Comparison {
  readonly left: Node;
  readonly infix: InfixParselet;
  readonly minPower: number;
  readonly leftOperator: Token | undefined;
}

export function narrateComparison(
  recorder: Recorder,
  { token, table }: Cursor,
  { left, infix, minPower, leftOperator }: Comparison,
): void {
  const operand = recorder.quote(left.span);
  const written = recorder.quote(token);
  const held = leftOperator ? recorder.quote(leftOperator) : 'the start';
  const next = infix === ADJACENCY ? 'a call' : written;
  const pulls = [
    { label: held, power: minPower },
    { label: next, power: infix.power },
  ] as const;
  const say = (sentence: string): void => recorder.decide(sentence, token, pulls);
  if (infix === ADJACENCY)
    say(
      `${written} has a handler for the start and none for the middle, so it begins the arguments of a call of ${operand}.`,
    );
  else if (!leftOperator)
    say(
      `No operator on the left is waiting for ${operand}, so it goes to ${next}, whose handler for the middle is: ${infix.handler}.`,
    );
  else if (infix.power === minPower)
    say(`${held} and ${next} are equally strong and group from the left, so ${operand} goes to the earlier one.`);
  else if (infix.power < minPower) say(`${held} binds tighter than ${next}, so ${operand} goes to ${held}.`);
  else if (infix.power === table.rowOf(leftOperator).infix?.power && infix.grouping === 'right')
    say(
      `${held} groups from the right, so its power counts as one less here, and ${operand} goes to the later ${next}.`,
    );
  else say(`${next} binds tighter than ${held}, so ${operand} goes to ${next}.`);
}

export function whyDeclaration(recorder: Recorder, first: Token): string {
  const reason =
    first.kind === 'name'
      ? 'is capitalised and a name follows it'
      : first.kind === 'def'
        ? 'is the word for it'
        : `is ${first.kind === 'primitive' ? 'a primitive type' : first.kind === 'modifier' ? 'a modifier' : 'an annotation'}`;
  return `This is a declaration, because ${recorder.quote(first)} ${reason}.`;
}
