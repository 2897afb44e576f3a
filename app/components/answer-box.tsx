// The two controls of a prediction, which walkthroughs and exercises share.
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Prediction } from '../../coursework';
import './answer-box.css';

interface AnswerBoxProps {
  readonly question: Pick<Prediction, 'ask' | 'advice'>;
  readonly answer: string;
  onChange(answer: string): void;
  /** Called for Enter, unless the answer can have several lines. */
  onSubmit?(): void;
}

export function AnswerBox({ question: { ask, advice }, answer, onChange, onSubmit }: AnswerBoxProps): ReactNode {
  const adviceId = useId();
  const shared = {
    className: 'text-box',
    'aria-label': 'Your prediction',
    'aria-describedby': adviceId,
    placeholder: 'Your prediction',
    spellCheck: false,
    autoCapitalize: 'off',
    autoComplete: 'off',
    value: answer,
    onChange: ({ target }: { readonly target: { readonly value: string } }) => onChange(target.value),
  };
  function pressKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) onSubmit?.();
  }
  return (
    <div className="answer-box">
      {ask === 'output' ? <textarea {...shared} rows={3} /> : <input {...shared} onKeyDown={pressKey} />}
      <p id={adviceId}>{advice}</p>
    </div>
  );
}

const LABELS: Readonly<Record<string, string>> = {
  value: 'What is the value of this expression?',
  line: 'Which line runs next?',
  output: 'What will be printed?',
};

interface QuestionChoiceProps {
  readonly questions: readonly Pick<Prediction, 'ask'>[];
  readonly ask: string | undefined;
  /** The words for choosing none. */
  readonly none: string;
  onChoose(ask: string | undefined): void;
}

export function QuestionChoice({ questions, ask = '', none, onChoose }: QuestionChoiceProps): ReactNode {
  return (
    <select
      className="text-box question-choice"
      aria-label="Question"
      value={ask}
      onChange={({ target }) => onChoose(target.value || undefined)}
    >
      <option value="">{none}</option>
      {questions.map((question) => (
        <option key={question.ask} value={question.ask}>
          {LABELS[question.ask] ?? `What is the ${question.ask} now?`}
        </option>
      ))}
    </select>
  );
}
