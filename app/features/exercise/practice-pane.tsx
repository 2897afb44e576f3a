import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { encodePractice, type CheckOf, type CheckResult, type Practice } from '../../../coursework';
import { Button, IconButton } from '../../components/button';
import { CopyButton } from '../../components/copy-button';
import { Pane } from '../../components/pane';
import { Prose } from '../../components/prose';
import { leaveLink } from '../../storage/tab-state';
import { addressOf } from '../../stores/addresses';
import { titleOfColumn } from '../../stores/compare-store';
import { closeSidePane } from '../../stores/layout-store';
import { checker, useCheckService } from '../../worker/checker';
import { BothTrees } from './both-trees';
import { Reason, SideBySide, Verdict } from './check-result';
import { ParseQuestion } from './questions';
import './exercise.css';

function Attempt({
  question,
  language,
}: {
  readonly question: CheckOf<'parse'>;
  readonly language: string;
}): ReactNode {
  const [answer, setAnswer] = useState(question.text);
  const [checked, setChecked] = useState<{ answer: string; result?: CheckResult }>();
  const result = checked?.answer === answer ? checked.result : undefined;
  async function check(): Promise<void> {
    setChecked({ answer, result: await checker.ask((service) => service.checkBracketing(question, language, answer)) });
  }
  return (
    <div className="exercise-card" data-failed={result?.passed === false}>
      <ParseQuestion question={question} language={language} answer={answer} onAnswer={setAnswer} />
      <div className="exercise-row">
        <Button variant="primary" onClick={() => void check()}>
          Check
        </Button>
        <span role="status">
          {result && <Verdict good={result.passed}>{result.passed ? 'Right' : 'Not yet'}</Verdict>}
        </span>
      </div>
      {result && <Reason result={result} />}
      {result && <BothTrees result={result} />}
      {result?.passed === false && (
        <details>
          <summary>Show the answer</summary>
          <SideBySide check={question} result={result} />
        </details>
      )}
    </div>
  );
}

function Question({ practice, index }: { readonly practice: Practice; readonly index: number }): ReactNode {
  const question = useCheckService<CheckOf<'parse'> | string>(
    useCallback((service) => service.practiceQuestion(practice, index), [practice, index]),
  );
  if (question === undefined) return <p className="exercise-note">Making a question…</p>;
  if (typeof question === 'string')
    return (
      <p role="alert">
        <Prose text={question} />
      </p>
    );
  return <Attempt question={question} language={practice.language} />;
}

function close(): void {
  if (/^#practice/i.test(location.hash)) leaveLink();
  closeSidePane();
}

export function PracticePane({ practice }: { readonly practice: Practice }): ReactNode {
  const [index, setIndex] = useState(0);
  const link = addressOf(encodePractice(practice));
  return (
    <Pane name="Practice" tools={<IconButton small icon={X} label="Close the practice" onClick={close} />}>
      <div className="exercise" tabIndex={0}>
        <div>
          <p className="exercise-note">Bracketing in {titleOfColumn(practice)}</p>
          <h3 className="exercise-title" aria-live="polite">
            Question {index + 1}
          </h3>
        </div>
        <Question key={index} practice={practice} index={index} />
        <details>
          <summary>Give a class the same questions</summary>
          <div className="exercise-row">
            <input
              readOnly
              aria-label="Link to these questions"
              className="practice-link"
              value={link}
              onFocus={({ target }) => target.select()}
            />
            <CopyButton small variant="outline" text={() => link} />
          </div>
        </details>
      </div>
      <div className="exercise-foot">
        <div className="exercise-row">
          <Button icon={ArrowLeft} aria-disabled={index === 0} onClick={() => setIndex(Math.max(index - 1, 0))}>
            Previous question
          </Button>
          <Button variant="outline" icon={ArrowRight} onClick={() => setIndex(index + 1)}>
            Next question
          </Button>
        </div>
      </div>
    </Pane>
  );
}
