import { Download, Eye, Link2, ListChecks, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import {
  titleOfSet,
  encodeExercises,
  EXERCISE_EXTENSION,
  forStudents,
  isQuestion,
  writeExercises,
} from '../../../../coursework';
import { Button, IconButton } from '../../../components/button';
import { download } from '../../../components/files';
import { Pane } from '../../../components/pane';
import { Popover } from '../../../components/popover';
import { Verdict } from '../check-result';
import { closeExercise } from '../editor-session';
import { fileNameFor, LinkOrFile } from '../link-or-file';
import { currentExercise } from '../student-store';
import { useAuthor, validate } from './author-store';
import { tidied } from './draft-edits';
import { ExerciseForm, ProgramChoice } from './exercise-form';
import { freezeIds } from './new-ids';
import { DraftMenu, SetForm } from './set-form';
import '../exercise.css';

function Summary(): ReactNode {
  const validation = useAuthor((state) => state.validation);
  const { checks, starter, solution } = useAuthor(currentExercise);
  if (checks.length === 0) return <span className="exercise-note">There are no checks yet.</span>;
  const isCurrent =
    validation?.exercise.checks === checks &&
    validation.exercise.starter === starter &&
    validation.exercise.solution === solution;
  if (!isCurrent)
    return <span className="exercise-note">{validation ? 'Changed since it was checked.' : 'Not checked yet.'}</span>;
  if (validation.rows.length < checks.length) return 'Checking…';
  const failures = validation.rows.filter((row) => !row.solution.passed).length;
  // Students must see their starter fail, and an unanswered question says nothing about the starter.
  const visibleRuns = validation.rows.filter((_, index) => !checks[index].gradingOnly && !isQuestion(checks[index]));
  const starterFails = visibleRuns.some((row) => !row.starter.passed);
  return (
    <>
      <Verdict good={failures === 0}>
        {failures === 0 ? 'The solution passes.' : `The solution fails ${failures} of ${checks.length}.`}
      </Verdict>
      {visibleRuns.length > 0 && (
        <Verdict good={starterFails}>
          {starterFails ? 'The starter fails, as it should.' : 'The starter passes already.'}
        </Verdict>
      )}
    </>
  );
}

function SharePanel(): ReactNode {
  const set = tidied(useAuthor((state) => state.set));
  const title = titleOfSet(set);
  useEffect(freezeIds, []);
  return (
    <div className="exercise-panel">
      <h3>For students</h3>
      <LinkOrFile
        fragment={encodeExercises(set)}
        fileName={fileNameFor(`${title} for students`, EXERCISE_EXTENSION)}
        text={writeExercises(forStudents(set))}
      />
      <p>
        <strong>Whatever is in a link can be read</strong> by anyone who has it: the hints, the checks and what they
        expect. The solution and the checks for grading only are left out.
      </p>
      <h3>For you</h3>
      <Button
        variant="outline"
        icon={Download}
        onClick={() => download(fileNameFor(title, EXERCISE_EXTENSION), writeExercises(set))}
      >
        Save the whole file
      </Button>
      <p className="exercise-note">
        It has the solution and every check. Keep it for marking, and do not give it to students.
      </p>
    </div>
  );
}

export function AuthorPane({ onTry }: { onTry(): void }): ReactNode {
  const place = useAuthor(({ key, at }) => `${key} ${at}`);
  const hasChecks = useAuthor((state) => currentExercise(state).checks.length > 0);
  const tools = (
    <>
      <DraftMenu />
      <IconButton small icon={X} label="Close the draft" onClick={closeExercise} />
    </>
  );
  return (
    <Pane name="Write an exercise" tools={tools}>
      <ProgramChoice />
      <div className="exercise">
        <SetForm />
        <ExerciseForm key={place} />
      </div>
      <div className="exercise-foot">
        <div role="status" className="exercise-row">
          <Summary />
        </div>
        <div className="exercise-row">
          <Button variant="primary" icon={ListChecks} disabled={!hasChecks} onClick={() => void validate()}>
            Check
          </Button>
          <Button variant="outline" icon={Eye} onClick={onTry}>
            Preview
          </Button>
          <Popover label="Give out" trigger={{ variant: 'outline', icon: Link2, children: 'Give out' }}>
            <SharePanel />
          </Popover>
        </div>
      </div>
    </Pane>
  );
}
