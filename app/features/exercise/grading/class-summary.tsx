import type { ReactNode } from 'react';
import { commonFailures, titleOfCheck, type ExerciseSet, type Row, type WrongAnswer } from '../../../../coursework';
import { Button } from '../../../components/button';
import { Prose } from '../../../components/prose';

interface Props {
  readonly set: ExerciseSet;
  readonly rows: readonly Row[];
  onOpen(row: Row): void;
}

function Students({ rows, onOpen }: Omit<Props, 'set'>): ReactNode {
  return (
    <p className="summary-students">
      {rows.map((row, index) => (
        <Button key={index} variant="link" onClick={() => onOpen(row)}>
          <bdi>{row.student}</bdi>
        </Button>
      ))}
    </p>
  );
}

function Answer({
  answer: { reason, actual, rows },
  onOpen,
}: { readonly answer: WrongAnswer } & Pick<Props, 'onOpen'>): ReactNode {
  return (
    <li>
      <p>
        <strong>{rows.length === 1 ? '1 student' : `${rows.length} students`}:</strong> <Prose text={reason} />
      </p>
      {actual && !reason.includes(`\`${actual}\``) && <pre tabIndex={0}>{actual}</pre>}
      <Students rows={rows} onOpen={onOpen} />
    </li>
  );
}

/** The checks that most of the class failed, each with the students who gave the same wrong answer. */
export function ClassSummary({ set: { exercises }, rows, onOpen }: Props): ReactNode {
  const failures = commonFailures(exercises, rows);
  if (failures.length === 0) return <p>Nobody has failed a check.</p>;
  return failures.map(({ exercise, check, number, failed, tried, answers }, index) => (
    <details key={`${exercise.id} ${number}`} className="summary-check" open={index === 0}>
      <summary>
        <meter aria-hidden value={failed} max={tried} /> {failed} of {tried} failed{' '}
        <strong>
          {exercises.length > 1 && `${exercise.title}, `}
          {number}. <Prose text={titleOfCheck(check)} />
        </strong>
      </summary>
      <ul>
        {answers.map((answer, at) => (
          <Answer key={at} answer={answer} onOpen={onOpen} />
        ))}
      </ul>
    </details>
  ));
}
