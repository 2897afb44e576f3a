import { ListChecks, Undo2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { textUpload, writeHandIn, type HandIn } from '../../../coursework';
import { Button, IconButton } from '../../components/button';
import { Pane } from '../../components/pane';
import { openDraft } from '../../stores/autosave';
import { closeSidePane } from '../../stores/layout-store';
import { reportMissingFile } from '../../stores/load-failure-store';
import { useTitles } from './titles';
import { restoreProgress } from './progress';
import './exercise.css';

/** Shown beside the program of a hand-in that has been opened on its own. */
export function HandedInPane({ handIns }: { readonly handIns: readonly HandIn[] }): ReactNode {
  const [shown, setShown] = useState(handIns[0]);
  const [restored, setRestored] = useState(false);

  function show(handIn: HandIn): void {
    setShown(handIn);
    openDraft(handIn.project);
  }

  const titleOf = useTitles();

  function grade(): void {
    const upload = textUpload('Opened hand-in', writeHandIn(...handIns));
    import('./grading/grading-dialog').then(({ gradeUploads }) => gradeUploads([upload]), reportMissingFile);
  }

  function restore(): void {
    handIns.forEach(restoreProgress);
    setRestored(true);
  }

  return (
    <Pane name="Hand-in" tools={<IconButton small icon={X} label="Close the hand-in" onClick={closeSidePane} />}>
      <div className="exercise" tabIndex={0}>
        <h3 className="exercise-title">
          <bdi>{shown.name.slice(0, 100) || 'No name'}</bdi>
        </h3>
        <p className="exercise-note">
          {handIns.length > 1 ? 'Choose an exercise to see its program.' : 'The program is for this exercise:'}
        </p>
        <div role="group" aria-label="Exercises" className="exercise-row">
          {handIns.map((each) => (
            <Button
              key={each.exercise}
              small
              variant="outline"
              aria-pressed={each === shown}
              onClick={() => show(each)}
            >
              {titleOf(each.exercise).slice(0, 80)}
            </Button>
          ))}
        </div>
        {Object.keys(shown.answers).length > 0 && (
          <p className="exercise-note">The hand-in also has answers to questions. Press “Mark it” to see them.</p>
        )}
      </div>
      <div className="exercise-foot">
        <p role="status" className="exercise-row exercise-note">
          {restored &&
            'Restored. Open the exercise to carry on. To get back the work that this replaced, press “Undo starting again” there.'}
        </p>
        <div className="exercise-row">
          <Button variant="primary" icon={ListChecks} onClick={grade}>
            Mark it
          </Button>
          <Button variant="outline" icon={Undo2} onClick={restore}>
            Restore as my work
          </Button>
        </div>
      </div>
    </Pane>
  );
}
