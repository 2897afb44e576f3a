// A question about one step of a program's run. The author only points at the step, and replay is the answer key.
import { languageNamed } from '../../interpreter/languages/table';
import type { Project } from '../../interpreter/project/project';
import { LineMap } from '../../interpreter/source/span';
import type { CheckOf } from '../exercise/check';
import { isRightAnswer, showKey } from '../prediction/answers';
import type { FoundStep, Prediction } from '../prediction/predictions';
import type { Recording, StepMark } from '../prediction/replay';
import { findStep, type Problem } from '../prediction/scene';
import { relocate } from '../walkthrough/relocate';
import { failed, faulty, passed, type CheckResult } from './result';
import { rerunWith } from './sandbox';

type Check = CheckOf<'prediction'>;

/** It runs as every check does, with the same seed and clock each time. */
export function runOfQuestion(
  { text, input }: Pick<Check, 'text' | 'input'>,
  language: string,
): { project: Project; recording: Recording } {
  const main = `question${languageNamed(language)?.extensions[0]}`;
  const project = { language, main, files: [{ name: main, text }] };
  const { seed, input: lines } = rerunWith(project, input);
  return { project, recording: { seed, inputs: [...lines, null], clock: [], events: [] } };
}

/** Writes a step as "3:5-3:14 value 2": its place, its role, and which occurrence it is. */
export function writeStep(text: string, { span, role, occurrence }: Omit<StepMark, 'file'>): string {
  const lines = new LineMap(text);
  const ends = [span.from, span.to]
    .map((offset) => lines.position(offset))
    .map(({ line, column }) => `${line}:${column}`);
  return `${ends.join('-')} ${role} ${occurrence}`;
}

function readStep({ text, step }: Pick<Check, 'text' | 'step'>): Omit<StepMark, 'file'> | undefined {
  const parts = /^(\d+:\d+)-(\d+:\d+) (\w+) ([1-9]\d*)$/.exec(step.trim());
  if (!parts) return undefined;
  const lines = new LineMap(text);
  const offsetOf = (position: string): number | undefined => {
    const [line, column] = position.split(':').map(Number);
    const span = line >= 1 && line <= lines.position(text.length).line ? lines.lineSpan(line) : undefined;
    return span && column >= 1 && span.from + column - 1 <= span.to ? span.from + column - 1 : undefined;
  };
  const from = offsetOf(parts[1]);
  const to = offsetOf(parts[2]);
  return from === undefined || to === undefined
    ? undefined
    : { span: { from, to }, role: parts[3], occurrence: Number(parts[4]) };
}

/** The check's step once its program has been edited to `text`. It is empty if that code is gone. */
export function stepAfterEdit(check: Pick<Check, 'text' | 'step'>, text: string): string {
  const mark = readStep(check);
  const project = { language: '', main: '', files: [{ name: '', text }] };
  const span = mark && relocate({ file: '', text: check.text, span: mark.span }, project)?.span;
  return span ? writeStep(text, { ...mark, span }) : '';
}

export type AskedStep = FoundStep & { readonly question?: Prediction };

/** With `onlyItsOwn`, other questions about the step may be left out. */
export async function stepOfQuestion(
  check: Pick<Check, 'text' | 'input' | 'step' | 'ask'>,
  language: string,
  onlyItsOwn = true,
): Promise<AskedStep | Problem> {
  const mark = readStep(check);
  if (!mark)
    return { problem: check.step.trim() ? 'Its `step` is no place in its program.' : 'No step has been chosen.' };
  const { project, recording } = runOfQuestion(check, language);
  const wanted = check.ask.trim();
  const found = await findStep(project, recording, { ...mark, file: project.main }, onlyItsOwn ? wanted : undefined);
  if ('problem' in found) return found;
  return { ...found, question: found.predictions.find(({ ask }) => ask === wanted) };
}

export async function checkPrediction(check: Check, language: string, answer = ''): Promise<CheckResult> {
  const found = await stepOfQuestion(check, language);
  if ('problem' in found) return faulty(found.problem);
  if (!found.question) return faulty('It has no question that can be asked at its step.');
  const { key } = found.question;
  const details = { expected: showKey(key), actual: answer };
  if (isRightAnswer(answer, key)) return passed(details);
  return failed(answer.trim() ? 'That is not what happens.' : 'No prediction has been made.', details);
}
