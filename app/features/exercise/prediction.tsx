// A prediction in an exercise. Its program is not the student's, so it is shown in the check's own card.
import { ChevronLeft, ChevronRight, Eye } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import {
  MAX_CHECK_MS,
  runOfQuestion,
  type AskedStep,
  type CheckOf,
  type Problem,
  type Scene,
} from '../../../coursework';
import type { Span } from '../../../interpreter';
import { AnswerBox } from '../../components/answer-box';
import { Button, IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { Prose } from '../../components/prose';
import { checker, useCheckService } from '../../worker/checker';
import { PointableCode } from './pointable-code';
import './prediction.css';

const TOO_SLOW: Problem = { problem: 'Its program takes too long. Does a loop never end?' };

export const inTime = <Result,>(request: Promise<Result | Problem>): Promise<Result | Problem> =>
  checker.within(MAX_CHECK_MS, request, TOO_SLOW);

interface ProgramProps {
  readonly check: CheckOf<'prediction'>;
  readonly language: string;
}

export function useAskedStep({ check, language }: ProgramProps, onlyItsOwn = true): AskedStep | Problem | undefined {
  const { text, input, step, ask } = check;
  return useCheckService(
    useCallback(
      (service) => inTime<AskedStep>(service.stepOfQuestion({ text, input, step, ask }, language, onlyItsOwn)),
      [text, input, step, ask, language, onlyItsOwn],
    ),
  );
}

/** The program at one step, with its variables and its output. `marked` takes the place of the step's own mark. */
export function StepOfProgram({
  check: { text, input },
  language,
  step,
  marked,
}: ProgramProps & { readonly step: number; readonly marked?: Span }): ReactNode {
  const scene = useCheckService(
    useCallback(
      (service) => {
        const { project, recording } = runOfQuestion({ text, input }, language);
        return inTime<Scene>(service.sceneAt(project, recording, step));
      },
      [text, input, language, step],
    ),
  );
  const { moment, output = '' } = scene && !('problem' in scene) ? scene : {};
  const span = marked ?? moment?.place?.span;
  const scopes = moment?.chain.scopes.filter(({ place }) => place) ?? [];
  const variables = scopes.flatMap(({ entries }) => entries).filter(({ value }) => value !== undefined);
  const facts = {
    Input: input.trimEnd(),
    Calls: moment && moment.stack.length > 1 ? moment.stack.map(({ name }) => name).join(' ‹ ') : '',
    Variables: variables.map(({ name, value }) => `${name} = ${value}`).join('\n'),
    Output: output.trimEnd(),
  };
  return (
    <>
      <PointableCode
        label="Program to read"
        numbered
        language={language}
        text={text}
        targets={span ? [{ span }] : []}
      />
      <dl className="prediction-facts" aria-live="polite">
        <dt>{marked ? 'So far' : 'Step'}</dt>
        <dd>
          <Prose text={moment?.sentence ?? '…'} />
        </dd>
        {Object.entries(facts).map(
          ([name, fact]) =>
            fact && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>
                  <pre>
                    <Code text={fact} />
                  </pre>
                </dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}

interface StepSliderProps {
  readonly step: number;
  readonly first: number;
  readonly last: number;
  onChange(step: number): void;
}

export function StepSlider({ step, first, last, onChange }: StepSliderProps): ReactNode {
  const go = (to: number): void => onChange(Math.max(first, Math.min(to, last)));
  return (
    <div className="exercise-row prediction-steps">
      <IconButton small variant="outline" icon={ChevronLeft} label="Earlier step" onClick={() => go(step - 1)} />
      <IconButton small variant="outline" icon={ChevronRight} label="Later step" onClick={() => go(step + 1)} />
      <input
        type="range"
        aria-label="Step of the question"
        min={first}
        max={last}
        value={step}
        onChange={({ target }) => go(target.valueAsNumber)}
      />
    </div>
  );
}

interface PredictionQuestionProps {
  readonly question: CheckOf<'prediction'>;
  readonly language: string;
  readonly answer: string | undefined;
  /** The step can be watched only once an answer has been checked. */
  readonly isChecked: boolean;
  onAnswer(answer: string): void;
}

export function PredictionQuestion({
  question: check,
  language,
  answer = '',
  isChecked,
  onAnswer,
}: PredictionQuestionProps): ReactNode {
  const found = useAskedStep({ check, language });
  const [watchedAt, setWatchedAt] = useState<number>();
  if (!found) return <p className="exercise-note">Reading the question…</p>;
  if ('problem' in found) return <Prose text={`This question is faulty. ${found.problem}`} />;
  const { question } = found;
  if (!question) return <p>This question is faulty. It asks nothing that can be asked at its step.</p>;
  const { askedAt, answeredAt, place, prompt } = question;
  const canWatch = isChecked && answer.trim() !== '';
  const watched = canWatch ? watchedAt : undefined;
  return (
    <>
      <StepOfProgram
        check={check}
        language={language}
        step={watched ?? askedAt}
        marked={watched === undefined ? place.span : undefined}
      />
      {watched !== undefined && <StepSlider step={watched} first={askedAt} last={answeredAt} onChange={setWatchedAt} />}
      <p>
        <Prose text={prompt} />
      </p>
      <AnswerBox question={question} answer={answer} onChange={onAnswer} />
      {canWatch && (
        <Button
          small
          variant="outline"
          icon={Eye}
          aria-pressed={watched !== undefined}
          onClick={() => setWatchedAt(watched === undefined ? answeredAt : undefined)}
        >
          Watch it happen
        </Button>
      )}
    </>
  );
}
