import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { isQuestion, titleOfCheck, type Check } from '../../../../coursework';
import { IconButton } from '../../../components/button';
import { Reason, SideBySide, Verdict } from '../check-result';
import { Field } from '../field';
import { currentExercise } from '../student-store';
import { changeExercise, removeItem, useAuthor, type Proof } from './author-store';
import { CheckWeakness } from './check-weakness';
import { CheckFields, KINDS } from './check-fields';

function Proven({
  check,
  row: { solution, starter },
}: {
  readonly check: Check;
  readonly row: Proof['rows'][number];
}): ReactNode {
  if (isQuestion(check) && solution.passed) {
    return (
      <>
        <Verdict good>The answer is</Verdict>
        <pre className="exercise-key">{solution.expected}</pre>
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
      {!solution.passed && <SideBySide result={solution} />}
    </>
  );
}

export function CheckForm({ check, index }: { readonly check: Check; readonly index: number }): ReactNode {
  const row = useAuthor(({ proof }) => (proof?.exercise.checks[index] === check ? proof.rows[index] : undefined));

  // Filling from the solution answers later, when the check may have been edited, moved or removed.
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
      {row && <Proven check={check} row={row} />}
      {row && <CheckWeakness check={check} />}
    </li>
  );
}
