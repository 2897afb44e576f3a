import { ArrowRight, History, Lightbulb, ListChecks, RotateCcw, Undo2, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { Markdown } from '../../components/markdown';
import { Pane } from '../../components/pane';
import { showVersions } from '../../storage/version-chooser';
import { CheckCard } from './check-card';
import { Verdict } from './check-result';
import { closeExercise, useEditorSession } from './editor-session';
import { HandIn } from './hand-in';
import { progressKey } from './progress';
import { SetNavigation } from './set-navigation';
import {
  checkWork,
  currentExercise,
  goBackTo,
  goToExercise,
  isUntouched,
  showHint,
  showWork,
  startAgain,
  undoStartingAgain,
  useStudent,
} from './student-store';
import './exercise.css';

function EditorNote(): ReactNode {
  const what = useEditorSession(({ session }) => session?.what);
  if (what === 'work') return null;
  return (
    <div className="exercise-banner">
      <p>
        {what === 'checked'
          ? 'The check has added its code to your program. Your edits are still saved.'
          : 'Another program is open. Your work on this exercise is saved.'}
      </p>
      <Button small variant="outline" onClick={showWork}>
        Back to my program
      </Button>
    </div>
  );
}

function Hints(): ReactNode {
  const hints = useStudent((state) => currentExercise(state).hints);
  const shown = useStudent(({ progress }) => progress.hintsShown);
  if (hints.length === 0) return null;
  const left = hints.length - shown;
  return (
    <div>
      <div aria-live="polite">
        {hints.slice(0, shown).map((hint, index) => (
          <div key={index} className="exercise-hint">
            <strong>Hint {index + 1}</strong>
            <Markdown text={hint} />
          </div>
        ))}
      </div>
      {/* It stays focusable when there are none left, so that the keyboard keeps its place. */}
      <Button small variant="outline" icon={Lightbulb} aria-disabled={left <= 0} onClick={() => left > 0 && showHint()}>
        {left > 0 ? `Show a hint (${left} left)` : 'No more hints'}
      </Button>
    </div>
  );
}

function Summary(): ReactNode {
  const { checking, progress, set, at } = useStudent();
  const total = set.exercises[at].checks.length;
  if (!checking) return progress.passed && <Verdict good>Passed when last checked.</Verdict>;
  if (checking.results.length < total) return 'Checking…';
  const passed = checking.results.filter((result) => result.passed).length;
  return (
    <>
      <Verdict good={passed === total}>
        {passed} of {total} {total === 1 ? 'check' : 'checks'} passed.
      </Verdict>
      {checking.work !== progress.work && <span className="exercise-note">You have changed your work since then.</span>}
    </>
  );
}

function Checks(): ReactNode {
  const checks = useStudent((state) => currentExercise(state).checks);
  const results = useStudent(({ checking }) => checking?.results);
  const list = useRef<HTMLOListElement>(null);
  const finished = results?.length === checks.length;
  useEffect(() => {
    if (finished) list.current?.querySelector('[data-failed=true]')?.scrollIntoView({ block: 'nearest' });
  }, [finished]);
  if (checks.length === 0) return <p className="exercise-note">This exercise has no checks that you can run.</p>;
  return (
    <ol ref={list} className="exercise-cards" aria-label="Checks">
      {checks.map((check, index) => (
        <CheckCard key={index} check={check} result={results?.[index]} />
      ))}
    </ol>
  );
}

function ResetButtons(): ReactNode {
  const untouched = useStudent((state) => isUntouched(currentExercise(state), state.progress.work));
  const canUndo = useStudent(({ progress }) => progress.discarded !== undefined);
  const hasVersions = useStudent(({ isTrial, progress }) => !isTrial && (progress.savedAt !== undefined || !untouched));
  return (
    <div className="exercise-row">
      <Button small icon={RotateCcw} aria-disabled={untouched} onClick={() => untouched || startAgain()}>
        Start again
      </Button>
      {canUndo && (
        <Button small icon={Undo2} onClick={undoStartingAgain}>
          Undo starting again
        </Button>
      )}
      {hasVersions && (
        <Button small icon={History} onClick={() => void showVersions(progressKey(currentExercise()), goBackTo)}>
          Earlier versions
        </Button>
      )}
    </div>
  );
}

/** `onLeaveTrial` is given when an author is trying their own draft. */
export function StudentPane({ onLeaveTrial }: { onLeaveTrial?(): void }): ReactNode {
  const exercise = useStudent(currentExercise);
  const setTitle = useStudent(({ set }) => set.title);
  const next = useStudent(({ set, at, progress }) =>
    progress.passed && at + 1 < set.exercises.length ? at + 1 : undefined,
  );
  const tools = (
    <>
      <SetNavigation />
      <IconButton small icon={X} label="Close the exercise" onClick={closeExercise} />
    </>
  );
  return (
    <Pane name="Exercise" tools={tools}>
      {onLeaveTrial && (
        <div className="exercise-banner">
          <p>This is what students see.</p>
          <Button small variant="outline" onClick={onLeaveTrial}>
            Back to writing
          </Button>
        </div>
      )}
      <EditorNote />
      <div key={exercise.id} className="exercise" tabIndex={0}>
        <div>
          {setTitle && <p className="exercise-note">{setTitle}</p>}
          <h3 className="exercise-title">{exercise.title || 'Untitled exercise'}</h3>
          <Markdown text={exercise.instructions} />
        </div>
        <Hints />
        <Checks />
        <ResetButtons />
      </div>
      <div className="exercise-foot">
        <div role="status" className="exercise-row">
          <Summary />
        </div>
        <div className="exercise-row">
          <Button
            variant="primary"
            icon={ListChecks}
            disabled={exercise.checks.length === 0}
            onClick={() => void checkWork()}
          >
            Check
          </Button>
          <HandIn />
          {next !== undefined && (
            <Button icon={ArrowRight} onClick={() => goToExercise(next)}>
              Go on
            </Button>
          )}
        </div>
      </div>
    </Pane>
  );
}
