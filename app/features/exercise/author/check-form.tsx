import { Trash2 } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { isQuestion, titleOfCheck, type Check, type Review } from '../../../../coursework';
import { IconButton } from '../../../components/button';
import { Code } from '../../../components/code';
import { Prose } from '../../../components/prose';
import { Reason, SideBySide, Verdict } from '../check-result';
import { useCheckService } from '../../../worker/checker';
import { Field } from '../field';
import { PointsField } from '../points-field';
import { currentExercise } from '../student-store';
import { changeExercise, removeItem, useAuthor } from './author-store';
import { CheckFields, KINDS } from './check-fields';
import { useReviews } from './review-store';

/** Warns the author of a way in which a wrong program could pass the check. */
function CheckWeakness({ check }: { readonly check: Check }): ReactNode {
  const exercise = useAuthor(currentExercise);
  const weakness = useCheckService(
    useCallback(async (service) => (await service.weaknessOf(check, exercise)) ?? '', [check, exercise]),
  );
  return (
    weakness && (
      <p className="exercise-warning">
        <Prose text={weakness} />
      </p>
    )
  );
}

function CheckOutcome({
  check,
  row: { solution, starter },
}: {
  readonly check: Check;
  readonly row: Review['rows'][number];
}): ReactNode {
  if (isQuestion(check) && solution.passed) {
    return (
      <>
        <Verdict good>The answer is</Verdict>
        <pre className="exercise-key">
          <Code text={solution.expected ?? ''} />
        </pre>
      </>
    );
  }
  return (
    <>
      <div className="exercise-row">
        <Verdict good={solution.passed}>The solution {solution.passed ? 'passes' : 'fails'}.</Verdict>
        <span className="exercise-note">The starter {starter.passed ? 'passes' : 'fails'}.</span>
      </div>
      <Reason result={solution} />
      {!solution.passed && <SideBySide check={check} result={solution} />}
    </>
  );
}

export function CheckForm({ check, index }: { readonly check: Check; readonly index: number }): ReactNode {
  const row = useReviews(
    ({ reviews }) => reviews.find(({ exercise }) => exercise.checks[index] === check)?.rows[index],
  );

  // Filling from the solution finishes later, when the check may have been edited, moved or removed.
  function change(fields: object): void {
    const { checks } = currentExercise(useAuthor.getState());
    changeExercise({ checks: checks.map((each) => (each === check ? { ...each, ...fields } : each)) });
  }

  const name = `Check ${index + 1}`;
  return (
    <li className="exercise-card" aria-label={name} data-failed={row?.solution.passed === false}>
      <div className="exercise-card-head">
        <h4>
          {index + 1}. {KINDS[check.kind].name}
        </h4>
        <IconButton
          small
          icon={Trash2}
          label={`Remove ${name.toLowerCase()}`}
          onClick={() => removeItem('checks', index)}
        />
      </div>
      <CheckFields check={check} onChange={change} />
      <Field
        label="Shown as"
        value={check.title}
        placeholder={titleOfCheck(check).replaceAll('`', '')}
        onChange={(title) => change({ title })}
      />
      <PointsField label="Points" placeholder="1" value={check.points} onChange={(points) => change({ points })} />
      {check.kind === 'output' && (
        <label className="exercise-row">
          <input
            type="checkbox"
            checked={check.ignoresQuestions ?? false}
            onChange={({ target }) => change({ ignoresQuestions: target.checked })}
          />
          Ignore the questions that it asks
        </label>
      )}
      {!isQuestion(check) && (
        <label className="exercise-row">
          <input
            type="checkbox"
            checked={check.gradingOnly}
            onChange={({ target }) => change({ gradingOnly: target.checked })}
          />
          For grading only: students do not get it
        </label>
      )}
      {row && <CheckOutcome check={check} row={row} />}
      {row && <CheckWeakness check={check} />}
    </li>
  );
}
