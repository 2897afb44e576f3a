import { useCallback, useState, type ReactNode } from 'react';
import { DECLARED_ELSEWHERE, type CheckOf } from '../../../coursework';
import { LineMap, type Span } from '../../../interpreter';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { useEditing } from '../../components/use-editing';
import { useCheckService } from '../../worker/checker';
import { Field } from './field';
import { PointableCode, type Target } from './pointable-code';

interface QuestionProps<Kind extends 'parse' | 'declaration'> {
  readonly question: CheckOf<Kind>;
  readonly language: string;
  readonly answer: string | undefined;
  onAnswer(answer: string): void;
}

export function ParseQuestion({ question, language, answer, onAnswer }: QuestionProps<'parse'>): ReactNode {
  const text = answer ?? question.text.trimEnd();
  const [first, setFirst] = useState<Span>();
  const tokens = useEditing(language)?.highlight(text) ?? [];

  function change(next: string): void {
    setFirst(undefined);
    onAnswer(next);
  }

  function choose(span: Span): void {
    if (!first) return setFirst(span);
    if (first.from === span.from) return setFirst(undefined);
    const from = Math.min(first.from, span.from);
    const to = Math.max(first.to, span.to);
    change(`${text.slice(0, from)}(${text.slice(from, to)})${text.slice(to)}`);
  }

  const targets = tokens
    .filter(({ from, to, style }) => style !== 'comment' && style !== 'pragma' && text.slice(from, to).trim())
    .map((span): Target => ({ span, chosen: span.from === first?.from, choose: () => choose(span) }));
  return (
    <>
      <p className="exercise-note">
        Put parentheses around every part that is worked out before the part around it. Click the first and the last
        word of a group, or type the parentheses below.
      </p>
      <PointableCode label="Ends of a group" language={language} text={text} targets={targets} />
      <p className="visually-hidden" aria-live="polite">
        {first ? 'Now choose the other end.' : answer}
      </p>
      <div className="exercise-row exercise-row-end">
        <Field label="Your bracketing" code value={text} onChange={change} />
        <Button small variant="outline" onClick={() => change(question.text.trimEnd())}>
          Clear
        </Button>
      </div>
    </>
  );
}

export function DeclarationQuestion({ question, language, answer, onAnswer }: QuestionProps<'declaration'>): ReactNode {
  const pointing = useCheckService(
    useCallback((service) => service.pointingFor(question, language), [question, language]),
  );
  if (!pointing) return <p className="exercise-note">Reading the question…</p>;
  const { asked, choices } = pointing;
  if (typeof asked === 'string') return <Prose text={`This question is faulty. ${asked}`} />;
  const { line, column } = new LineMap(question.text).position(asked.span.from);
  const targets = choices.map((choice): Target => ({
    span: choice.span,
    label: choice.description,
    chosen: choice.answer === answer,
    choose: () => onAnswer(choice.answer),
  }));
  return (
    <>
      <p className="exercise-note">
        Choose the declaration that the marked <code>{asked.name}</code> on line {line}
        <span className="visually-hidden">, at column {column},</span> refers to.
      </p>
      <PointableCode
        label="Declarations"
        numbered
        language={language}
        text={question.text}
        targets={[...targets, { span: asked.span }]}
      />
      <Button
        small
        variant="outline"
        aria-pressed={answer === DECLARED_ELSEWHERE}
        onClick={() => onAnswer(DECLARED_ELSEWHERE)}
      >
        It is declared outside this text
      </Button>
    </>
  );
}
