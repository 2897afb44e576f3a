import { History } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import {
  fieldOf,
  isQuestion,
  pointsOf,
  questionKey,
  titleOfCheck,
  type Check,
  type CheckResult,
  type Question,
} from '../../../coursework';
import { Button } from '../../components/button';
import { PlaceLink } from '../../components/place-link';
import { Prose } from '../../components/prose';
import { BothTrees } from './both-trees';
import { Reason, SideBySide, Verdict } from './check-result';
import { openOnTimeline } from './open-on-timeline';
import { PredictionQuestion } from './prediction';
import { DeclarationQuestion, ParseQuestion } from './questions';
import { answerQuestion, currentExercise, useStudent } from './student-store';

function QuestionForm({
  question,
  isChecked,
}: {
  readonly question: Question;
  readonly isChecked: boolean;
}): ReactNode {
  const language = useStudent((state) => currentExercise(state).language);
  const answer = useStudent(({ progress }) => progress.work.answers[questionKey(question)]);
  const props = { language, answer, onAnswer: (given: string) => answerQuestion(question, given) };
  if (question.kind === 'prediction')
    return <PredictionQuestion question={question} isChecked={isChecked} {...props} />;
  return question.kind === 'parse' ? (
    <ParseQuestion question={question} {...props} />
  ) : (
    <DeclarationQuestion question={question} {...props} />
  );
}

interface CheckCardProps {
  readonly check: Check;
  readonly result: CheckResult | undefined;
}

function Evidence({ check, result }: CheckCardProps & { readonly result: CheckResult }): ReactNode {
  const project = useStudent(({ checking, progress }) => (checking?.work ?? progress.work).project);
  const input = isQuestion(check) ? '' : fieldOf(check, 'input').trimEnd();
  // A drawing that passed has only a list of figures to show, which nobody would want to read.
  if (check.kind === 'drawing' && result.passed) return null;
  if (isQuestion(check) && !result.passed && result.expected) {
    return (
      <details>
        <summary>Show the answer</summary>
        <SideBySide check={check} result={result} />
      </details>
    );
  }
  return (
    <>
      {input && (check.title || check.kind !== 'output') && (
        <div className="exercise-input">
          Input <pre>{input}</pre>
        </div>
      )}
      <SideBySide check={check} result={result} />
      {!result.passed && (result.rerun || result.place) && (
        <div className="exercise-row">
          {result.rerun && (
            <Button small variant="outline" icon={History} onClick={() => void openOnTimeline(check, result)}>
              Open on the timeline
            </Button>
          )}
          {result.place && <PlaceLink place={result.place} project={project} />}
        </div>
      )}
    </>
  );
}

export function CheckCard({ check, result }: CheckCardProps): ReactNode {
  const id = useId();
  return (
    <li className="exercise-card" aria-labelledby={id} data-failed={result?.passed === false}>
      <div className="exercise-card-head">
        <h4 id={id}>
          <Prose text={titleOfCheck(check)} />
          {pointsOf(check) !== 1 && ` (${pointsOf(check)} points)`}
        </h4>
        {result && <Verdict good={result.passed}>{result.passed ? 'Passed' : 'Failed'}</Verdict>}
        {!result && <span className="exercise-note">Not checked</span>}
      </div>
      {isQuestion(check) && <QuestionForm question={check} isChecked={result !== undefined} />}
      {result && <Reason result={result} />}
      {result && <BothTrees result={result} />}
      {result && <Evidence check={check} result={result} />}
    </li>
  );
}
