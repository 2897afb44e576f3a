import { Check, ChevronLeft, ChevronRight, Play, Undo2, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import {
  isRightAnswer,
  showKey,
  type Located,
  type Note,
  type Prediction,
  type Walkthrough,
} from '../../../coursework';
import { AnswerBox } from '../../components/answer-box';
import { Button } from '../../components/button';
import { Code } from '../../components/code';
import { Markdown } from '../../components/markdown';
import { Prose } from '../../components/prose';
import { editProject, fileNamed, useProject } from '../../stores/project-store';
import { withFile } from '../../stores/file-edits';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { useTreePart } from '../../stores/tree-part-store';
import { keepVersionOfOpenProject } from '../../stores/autosave';
import { useIsReading } from './opening';
import { answerQuestion, showNote, turn } from './showing';
import { partsOf, useReading } from './walkthrough-store';

function Asking({ question }: { readonly question: Prediction }): ReactNode {
  const [answer, setAnswer] = useState('');
  const submit = (): void => void (answer.trim() && answerQuestion(answer));
  return (
    <>
      <AnswerBox question={question} answer={answer} onChange={setAnswer} onSubmit={submit} />
      <Button variant="primary" aria-disabled={answer.trim() === ''} onClick={submit}>
        Answer
      </Button>
    </>
  );
}

function Outcome({ question: { key }, answer }: { readonly question: Prediction; readonly answer: string }): ReactNode {
  const isRight = isRightAnswer(answer, key);
  const row = (label: string, text: string): ReactNode => (
    <div>
      <dt>{label}</dt>
      <dd>
        <Code text={text} />
      </dd>
    </div>
  );
  return (
    <>
      {answer && (
        // The button that was pressed has gone, so the focus comes here.
        <p className="walk-verdict" data-right={isRight} tabIndex={-1} ref={takeLostFocus}>
          {isRight ? <Check aria-hidden /> : <X aria-hidden />} {isRight ? 'Right.' : 'Not quite.'}
        </p>
      )}
      <dl className="walk-answers">
        {answer && !isRight && row('You said', answer)}
        {row('The answer', showKey(key))}
      </dl>
    </>
  );
}

function takeLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus();
}

/** Whether the reader has left the note's moment, to look around on their own. */
function useHasWandered(shown: Located): boolean {
  const wanted = useReading(({ step }) => step);
  const isAtStep = useTimeline(({ step }) => step === wanted);
  const isAtPart = useTreePart(({ chosen, requested }) => {
    const part = requested ?? chosen;
    if (!part || part.kind !== shown.kind || part.index !== shown.index) return false;
    const { from } = part.kind === 'node' ? part.nodes[0].span : part.parse.span;
    return from === shown.anchor.also?.from;
  });
  return !(shown.kind === 'step' ? isAtStep : isAtPart);
}

function ReturnButton({ at, shown }: { readonly at: number; readonly shown: Located }): ReactNode {
  return (
    useHasWandered(shown) && (
      <Button variant="outline" icon={Undo2} onClick={() => void showNote(at)}>
        Return to this note
      </Button>
    )
  );
}

/** A note carries the text that it was written about, so a reader who has edited the program can have that back. */
function Gone({
  at,
  note,
  problem,
}: {
  readonly at: number;
  readonly note: Note;
  readonly problem: string;
}): ReactNode {
  const { file, text } = note.anchor;
  const isEdited = useProject(({ project }) => note.pin.kind !== 'start' && fileNamed(project, file)?.text !== text);
  function restore(): void {
    keepVersionOfOpenProject();
    editProject(withFile(useProject.getState().project, { name: file, text }), file);
    void showNote(at);
  }
  return (
    <div className="walk-problem">
      <p>
        This note’s moment is gone. <Prose text={problem} />
      </p>
      {isEdited && (
        <Button
          small
          variant="outline"
          title="Your own text is kept among the project’s earlier versions"
          onClick={restore}
        >
          Restore the program
        </Button>
      )}
    </div>
  );
}

function NoteOnShow({ at, note }: { readonly at: number; readonly note: Note }): ReactNode {
  const shown = useReading((state) => state.shown);
  const answer = useReading(({ answers }) => answers[at] as string | undefined);
  const question = shown && 'question' in shown ? shown.question : undefined;
  const isQuestion = note.pin.kind === 'step' && note.pin.ask !== undefined && (!shown || question !== undefined);
  const { before, after } = isQuestion ? partsOf(note) : { before: note.caption, after: '' };
  return (
    <>
      <Markdown text={before} />
      {question && (
        <div role="group" aria-label="Question" className="walk-question">
          <p className="walk-prompt">
            <Prose text={question.prompt} />
          </p>
          {answer === undefined ? <Asking question={question} /> : <Outcome question={question} answer={answer} />}
        </div>
      )}
      {answer !== undefined && after && <Markdown text={after} />}
      {shown && 'problem' in shown && <Gone at={at} note={note} problem={shown.problem} />}
    </>
  );
}

export function Reader({ walkthrough: { title, notes } }: { readonly walkthrough: Walkthrough }): ReactNode {
  const { at = -1, shown, answers } = useReading();
  useEffect(() => {
    useIsReading.setState(true);
    return () => useIsReading.setState(false);
  }, []);
  const note = at < 0 ? undefined : notes.at(at);
  const isAsking = shown && 'question' in shown && shown.question && answers[at] === undefined;
  return (
    <>
      <div className="walk-turns">
        {/* A button that became disabled would drop the keyboard's focus. */}
        <Button variant="outline" icon={ChevronLeft} aria-disabled={at <= 0} title="Page Up" onClick={() => turn(-1)}>
          Back
        </Button>
        <span>
          {note ? `${at + 1} of ${notes.length}` : `${notes.length} ${notes.length === 1 ? 'note' : 'notes'}`}
        </span>
        <Button
          variant={isAsking ? 'outline' : 'primary'}
          icon={note ? ChevronRight : Play}
          aria-disabled={at === notes.length - 1 && !isAsking}
          title="Page Down"
          onClick={() => turn(1)}
        >
          Next
        </Button>
      </div>
      <div className="walk-body" tabIndex={0}>
        {title && <h3 data-started={note !== undefined}>{title}</h3>}
        <div aria-live="polite" aria-busy={note && !shown}>
          {note ? (
            <NoteOnShow key={at} at={at} note={note} />
          ) : (
            <p>
              Press Next to run the program and see the first note. You can look around on your own at any time, and
              then return.
            </p>
          )}
        </div>
        {note && shown && !('problem' in shown) && <ReturnButton at={at} shown={shown} />}
      </div>
    </>
  );
}
