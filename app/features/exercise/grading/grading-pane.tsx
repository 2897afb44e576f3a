import { ChevronLeft, ChevronRight, Table, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { isQuestion, pointsOf, questionKey, remarksOn, scoreOf, titleOfCheck, type Row } from '../../../../coursework';
import { Button, IconButton } from '../../../components/button';
import { Code } from '../../../components/code';
import { Empty, Pane } from '../../../components/pane';
import { Prose } from '../../../components/prose';
import { leaveLink } from '../../../storage/tab-state';
import { announce } from '../../../stores/announcement-store';
import { openDraft } from '../../../stores/autosave';
import { closeCompare } from '../../../stores/compare-store';
import { closeSidePane } from '../../../stores/layout-store';
import { Reason, SideBySide, Verdict } from '../check-result';
import { selectRow, useGrading } from './grading-store';
import { MarkEditor } from './mark-editor';

/** The program opens as a draft, so an edit makes a new project, and changes neither the marks nor anybody's work. */
export function openRow(index: number): void {
  const { submission, student } = useGrading.getState().rows[index];
  if (!submission) return;
  closeCompare();
  leaveLink();
  openDraft(submission.project);
  selectRow(index);
  announce(`The program of ${student} is open.`);
}

function Marks({ row }: { readonly row: Row }): ReactNode {
  const { student, source, exercise, submission, marks } = row;
  return (
    <div className="student-marks" tabIndex={0}>
      <div>
        <h3>
          <bdi>{student}</bdi>
        </h3>
        {exercise && <p>{exercise.title}</p>}
        <p className="marks-source">{source}</p>
      </div>
      <p>
        <strong>{marks ? `Passed ${scoreOf(row)} of ${marks.length}.` : 'Not marked.'}</strong>{' '}
        <Prose text={remarksOn(row).join(' ')} />
      </p>
      <MarkEditor row={row} />
      <ol>
        {exercise?.checks.map((check, index) => {
          const mark = marks?.[index];
          const answer = isQuestion(check) && submission?.answers[questionKey(check)];
          return (
            mark && (
              <li key={index}>
                <Verdict good={mark.passed}>
                  {index + 1}. <Prose text={titleOfCheck(check)} />
                  {pointsOf(check) !== 1 && ` (${pointsOf(check)} points)`}
                  <span className="visually-hidden">{mark.passed ? ': passed' : ': failed'}</span>
                </Verdict>
                {check.kind === 'parse' && answer && (
                  <code>
                    <Code text={answer} />
                  </code>
                )}
                <Reason result={mark} />
                {!mark.passed && <SideBySide check={check} result={mark} />}
              </li>
            )
          );
        })}
      </ol>
    </div>
  );
}

/** One student's marks, shown beside their program. */
export function GradingPane({ onBack }: { onBack(): void }): ReactNode {
  const { rows, opened = -1 } = useGrading();
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus(), [onBack]);
  const row = rows[opened] as Row | undefined;
  const isOpenable = (other: Row): boolean => other.submission !== undefined && other.exercise === row?.exercise;
  const previous = rows.findLastIndex((other, index) => index < opened && isOpenable(other));
  const next = rows.findIndex((other, index) => index > opened && isOpenable(other));
  const tools = (
    <>
      <Button ref={back} small icon={Table} onClick={onBack}>
        All marks
      </Button>
      <IconButton
        small
        icon={ChevronLeft}
        label="Previous student"
        disabled={previous < 0}
        onClick={() => openRow(previous)}
      />
      <IconButton small icon={ChevronRight} label="Next student" disabled={next < 0} onClick={() => openRow(next)} />
      <IconButton small icon={X} label="Close the marks" onClick={closeSidePane} />
    </>
  );
  return (
    <Pane name="Marking" tools={tools}>
      {row ? (
        <Marks key={opened} row={row} />
      ) : (
        <Empty>Choose a student among the marks to see their checks here.</Empty>
      )}
    </Pane>
  );
}
