// What the parser says while it is watched. Nothing here runs otherwise.
import type { Recorder } from '../../../../parsing/recorder';
import type { Node } from '../ast';
import type { Token } from '../lexing/tokens';
import { ADJACENCY, type Middle, type Start } from '../table';
import type { Cursor } from './cursor';

export function narrateStart(recorder: Recorder, first: Token, start: Start | undefined, floor: number): void {
  const handler = start ? `the table gives its handler for the start: ${start.handler}` : 'its statement has a value';
  recorder.open(
    floor > 0 ? `expression above ${floor}` : 'expression',
    `An expression begins at ${recorder.quote(first)}, and ${handler}.`,
  );
}

export function narrateNewline(recorder: Recorder, { token, table }: Cursor): void {
  if (token.kind === 'end') return;
  const { start, middle } = table.rowOf(token);
  const next = `The next line begins with ${recorder.quote(token)}`;
  if (start) recorder.decide(`${next}, which can start an expression, so the newline ends this one.`);
  else if (middle)
    recorder.decide(`${next}, which has a handler for the middle and none for the start, so the expression goes on.`);
}

interface Comparison {
  readonly left: Node;
  readonly middle: Middle;
  readonly floor: number;
  readonly holder: Token | undefined;
}

export function narrateComparison(
  recorder: Recorder,
  { token, table }: Cursor,
  { left, middle, floor, holder }: Comparison,
): void {
  const operand = recorder.quote(left.span);
  const written = recorder.quote(token);
  const held = holder ? recorder.quote(holder) : 'the start';
  const next = middle === ADJACENCY ? 'a call' : written;
  const pulls = [
    { label: held, power: floor },
    { label: next, power: middle.power },
  ] as const;
  const say = (sentence: string): void => recorder.decide(sentence, token, pulls);
  if (middle === ADJACENCY)
    say(
      `${written} has a handler for the start and none for the middle, so it begins the arguments of a call of ${operand}.`,
    );
  else if (!holder)
    say(
      `No operator on the left holds ${operand}, so it goes to ${next}, whose handler for the middle is: ${middle.handler}.`,
    );
  else if (middle.power === floor)
    say(`${held} and ${next} are equally strong and group from the left, so ${operand} goes to the earlier one.`);
  else if (middle.power < floor) say(`${held} binds tighter than ${next}, so ${operand} goes to ${held}.`);
  else if (middle.power === table.rowOf(holder).middle?.power && middle.grouping === 'right')
    say(
      `${held} groups from the right, so it holds with one less than its power, and ${operand} goes to the later ${next}.`,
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
