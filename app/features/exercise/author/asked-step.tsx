import { useCallback, useRef, useState, type ReactNode } from 'react';
import { runOfQuestion, showKey, writeStep, type CheckOf, type DescribedMark } from '../../../../coursework';
import { QuestionChoice } from '../../../components/answer-box';
import { Code } from '../../../components/code';
import { Prose } from '../../../components/prose';
import { checker, useCheckService } from '../../../worker/checker';
import { inTime, StepOfProgram, StepSlider, useAskedStep } from '../prediction';

interface AskedStepProps {
  readonly check: CheckOf<'prediction'>;
  readonly language: string;
  onChange(change: { step?: string; ask?: string }): void;
}

/** The author steps through the question's program, and chooses what to ask at that step. */
export function AskedStepFields({ check, language, onChange }: AskedStepProps): ReactNode {
  const { text, input } = check;
  const steps = useCheckService(
    useCallback(
      (service) => {
        const { project, recording } = runOfQuestion({ text, input }, language);
        return inTime<number>(service.countSteps(project, recording));
      },
      [text, input, language],
    ),
  );
  const found = useAskedStep({ check, language }, false);
  // The slider moves at once, and the check follows when the worker has named the step.
  const [wanted, setWanted] = useState<{ readonly text: string; readonly input: string; readonly step: number }>();
  const latest = useRef({ text, onChange, step: 0 });
  latest.current = { ...latest.current, text, onChange };

  async function choose(step: number): Promise<void> {
    setWanted({ text, input, step });
    latest.current.step = step;
    const isWanted = (): boolean => latest.current.step === step && latest.current.text === text;
    const { project, recording } = runOfQuestion(check, language);
    const mark = await checker.ask(
      async (service) => isWanted() && inTime<DescribedMark>(service.markStep(project, recording, step)),
    );
    if (mark && !('problem' in mark) && isWanted()) latest.current.onChange({ step: writeStep(text, mark) });
  }

  if (!text.trim() || steps === undefined) return null;
  if (typeof steps !== 'number' || steps === 0) {
    return (
      <p className="exercise-warning">
        <Prose text={typeof steps === 'number' ? 'This program takes no steps.' : steps.problem} />
      </p>
    );
  }
  const asked = found && !('problem' in found) ? found : undefined;
  const step = wanted?.text === text && wanted.input === input ? wanted.step : (asked?.step ?? 0);
  return (
    <>
      <p className="exercise-note">Go to the step to ask about.</p>
      <StepSlider step={step} first={step === 0 ? 0 : 1} last={steps} onChange={(to) => void (to > 0 && choose(to))} />
      <StepOfProgram check={check} language={language} step={step} />
      {asked && (
        <QuestionChoice
          none="Choose a question"
          questions={asked.predictions}
          ask={asked.question?.ask}
          onChoose={(ask = '') => onChange({ ask })}
        />
      )}
      {asked?.question && (
        <p className="exercise-note">
          <Prose text={asked.question.prompt} /> The answer is{' '}
          <code>
            <Code text={showKey(asked.question.key)} />
          </code>
          .
        </p>
      )}
      {found && 'problem' in found && check.step && (
        <p className="exercise-warning">
          <Prose text={found.problem} />
        </p>
      )}
    </>
  );
}
