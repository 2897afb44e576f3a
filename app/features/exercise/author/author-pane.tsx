import { Download, Eye, Link2, ListChecks, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { titleOfSet, encodeExercises, EXERCISE_EXTENSION, forStudents, writeExercises } from '../../../../coursework';
import { Button, IconButton } from '../../../components/button';
import { download } from '../../../components/files';
import { LocalAddressWarning } from '../../../components/local-address-warning';
import { Pane } from '../../../components/pane';
import { Popover } from '../../../components/popover';
import { closeExercise } from '../editor-session';
import { fileNameFor, LinkOrFile } from '../link-or-file';
import { useAuthor } from './author-store';
import { tidied } from './draft-edits';
import { ExerciseForm, ProgramChoice } from './exercise-form';
import { freezeIds } from './new-ids';
import { GiveOutWarnings, ReviewResults } from './review-results';
import { checkSet } from './review-store';
import { DraftMenu, SetForm } from './set-form';
import '../exercise.css';

function SharePanel(): ReactNode {
  const set = tidied(useAuthor((state) => state.set));
  const title = titleOfSet(set);
  useEffect(freezeIds, []);
  return (
    <div className="exercise-panel">
      <GiveOutWarnings />
      <h3>For students</h3>
      <LocalAddressWarning />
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
  const hasChecks = useAuthor(({ set }) => set.exercises.some(({ checks }) => checks.length > 0));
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
        <ReviewResults />
        <div className="exercise-row">
          <Button variant="primary" icon={ListChecks} disabled={!hasChecks} onClick={() => void checkSet()}>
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
