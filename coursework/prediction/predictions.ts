// The questions that a step can become. Replay is the answer key.
import { machine } from '../../interpreter/engine/machine';
import type { Site, Step } from '../../interpreter/engine/watcher';
import { keepingSerials, state } from '../../interpreter/engine/state';
import type { Value } from '../../interpreter/engine/values';
import { activationsFrom, fieldBindings, objectOf, variableBindings } from '../../interpreter/session/live-scopes';
import { sentenceOf } from '../../interpreter/session/moment';
import { abridged } from '../../interpreter/source/phrases';
import type { Place } from '../../interpreter/source/span';
import { keyOf, type AnswerKey } from './answers';
import { lineOfSite, type Point, type StepMark, type WatchedRun } from './replay';

export interface Prediction {
  /** Names the question among those of its step: `value`, `line`, `output`, or `variable` and a name. */
  readonly ask: string;
  /** Text between backticks is code. */
  readonly prompt: string;
  /** How to write the answer. */
  readonly advice: string;
  /** The code that it is about. */
  readonly place: Place;
  /** The step on show while the student thinks, and the one that shows the answer. */
  readonly askedAt: number;
  readonly answeredAt: number;
  readonly key: AnswerKey;
}

export interface FoundStep {
  readonly step: number;
  readonly sentence: string;
  /** All that can be asked about it. */
  readonly predictions: readonly Prediction[];
}

// Nobody types more output than this.
const MAX_TYPED_OUTPUT = 1000;

const VALUE_ADVICE = 'Write a string in quotes, and a collection in square brackets.';

/** An inner variable hides an outer one of the same name, even before it has a value. */
function variablesInScope(): Map<string, Value | undefined> {
  const variables = new Map<string, Value | undefined>();
  for (const activation of activationsFrom(machine.frame?.activation)) {
    const object = objectOf(activation);
    for (const { name, value } of [...variableBindings(activation), ...(object ? fieldBindings(object).reverse() : [])])
      if (!variables.has(name)) variables.set(name, value);
  }
  return variables;
}

function codeOf({ source, span }: Step): string {
  const code = source.lines.text.slice(span.from, span.to).replace(/\s+/g, ' ').replaceAll('`', "'");
  return `\`${abridged(code, 44)}\``;
}

const isOnOneLine = (site: Site): boolean => !site.source.lines.text.slice(site.span.from, site.span.to).includes('\n');

/** Goes on past a step, until the run has reached another line and something has been printed. */
function lookAhead(
  run: WatchedRun,
  from: Step,
  wantsOutput: boolean,
): { next?: Site; nextAt?: number; printing?: Point } {
  let seen = run.output.length;
  const found: ReturnType<typeof lookAhead> = {};
  function visit(site: Site): void {
    if (!found.next && (site.source !== from.source || lineOfSite(site) !== lineOfSite(from))) found.next = site;
  }
  run.until({
    statement: visit,
    step(step) {
      // The step that ends a long statement, such as a loop, does not take the run back to its first line.
      if (!found.next && isOnOneLine(step)) visit(step);
      if (found.next) found.nextAt ??= machine.steps;
      if (wantsOutput && !found.printing && run.output.length > seen) {
        if (run.output.slice(seen).trim()) found.printing = run.point;
        seen = run.output.length;
      }
      return found.nextAt !== undefined && (!wantsOutput || found.printing !== undefined);
    },
  });
  return found;
}

/** Returns undefined if the run has no such step. Given the `only` question wanted, it may stop the run sooner. */
export function predictionsAt(run: WatchedRun, mark: StepMark, only?: string): FoundStep | undefined {
  const reached = run.reach(mark);
  if (!reached) return undefined;
  const { step, previous, beforeStatement } = reached;
  const here = run.point;
  const sentence = keepingSerials(() => sentenceOf(step));
  const code = `${codeOf(step)} on line ${lineOfSite(step)}`;
  const predictions: Prediction[] = [];
  function offer(ask: string, prompt: string, advice: string, from: Point, to: number, key?: AnswerKey): void {
    const place = { file: mark.file, span: mark.span };
    if (key) predictions.push({ ask, prompt, advice, place, askedAt: from.step, answeredAt: to, key });
  }
  function offerOutput(prompt: string, from: Point, to: Point): void {
    const text = run.output.slice(from.printed, to.printed);
    if (text.length <= MAX_TYPED_OUTPUT)
      offer('output', prompt, 'Write it as it will appear in Output.', from, to.step, { kind: 'output', text });
  }

  keepingSerials(() => {
    const value = machine.lastValue;
    const isOnlyForEffect = !step.showsValue || (step.endsStatement && value === state.runtime.nothing);
    if (!isOnlyForEffect)
      offer('value', `What is the value of ${code}?`, VALUE_ADVICE, previous, here.step, keyOf(value));
    for (const [name, held] of variablesInScope()) {
      const prompt = `What is \`${name}\` just after the step at ${code}?`;
      offer(`variable ${name}`, prompt, VALUE_ADVICE, beforeStatement, here.step, keyOf(held));
    }
  });
  const hasPrinted = run.output.slice(previous.printed).trim() !== '';
  if (hasPrinted) offerOutput(`What will ${code} print?`, previous, here);

  const { next, nextAt, printing } = lookAhead(run, step, !hasPrinted && (only ?? 'output') === 'output');
  if (next?.source.file === mark.file && nextAt) {
    const advice = 'Give its number. A call starts at its heading, and returns to the line that made it.';
    const prompt = isOnOneLine(step)
      ? `Which line runs next, once the run leaves line ${lineOfSite(step)}?`
      : 'Which line runs next?';
    offer('line', prompt, advice, here, nextAt, { kind: 'line', line: lineOfSite(next) });
  }
  if (printing) offerOutput('What will be printed next, by the first statement that prints?', here, printing);
  return { step: here.step, sentence, predictions };
}
