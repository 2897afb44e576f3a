import { Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { titleOfSet, encodeHandIn, HAND_IN_EXTENSION, writeHandIn, type Submission } from '../../../coursework';
import { Popover } from '../../components/popover';
import { readStudentName, saveStudentName } from '../../storage/exercises';
import { Field } from './field';
import { fileNameFor, LinkOrFile } from './link-or-file';
import { listOfRanges } from './number-ranges';
import { savedProgress } from './progress';
import { isUntouched, useStudent, type Student } from './student-store';

/** By the index of each exercise of the set, the work that has been done on it, if any has. */
const workOnSet = ({ set, at, progress, isTrial }: Student): (Submission | undefined)[] =>
  set.exercises.map((exercise, index) => {
    const { work } = (index === at ? progress : isTrial ? undefined : savedProgress(exercise)) ?? {};
    return work && !isUntouched(exercise, work) ? work : undefined;
  });

function HandInPanel(): ReactNode {
  const student = useStudent();
  const { set, at, progress } = student;
  const [name, setName] = useState(readStudentName);
  const [wantsAll, setWantsAll] = useState(true);
  const works = workOnSet(student);
  const begun = set.exercises.flatMap(({ id }, index) => (works[index] ? [{ ...works[index], exercise: id }] : []));
  const hasChoice = works.some((work, index) => work && index !== at);
  const isWhole = hasChoice && wantsAll;
  const includesAllWork = hasChoice ? wantsAll : works[at] !== undefined;
  const { id, title } = set.exercises[at];
  const handIns = (isWhole ? begun : [{ ...progress.work, exercise: id }]).map((each) => ({
    ...each,
    name: name.trim(),
  }));
  const missing = works.flatMap((work, index) => (work ? [] : [index + 1]));

  function rename(typed: string): void {
    setName(typed);
    saveStudentName(typed);
  }

  return (
    <div className="exercise-panel">
      <Field label="Your name" value={name} onChange={rename} />
      {hasChoice && (
        <div role="radiogroup" aria-label="What to hand in">
          {[true, false].map((all) => (
            <label key={String(all)} className="exercise-row">
              <input type="radio" name="hand-in" checked={wantsAll === all} onChange={() => setWantsAll(all)} />
              {all ? `All my work: ${begun.length} of ${works.length} exercises` : 'Only this exercise'}
            </label>
          ))}
        </div>
      )}
      {!isWhole && !works[at] && <p className="exercise-warning">You have not changed the starting program yet.</p>}
      {includesAllWork && missing.length > 0 && (
        <p className="exercise-note">
          Left out because you have not started {missing.length > 1 ? 'them' : 'it'}: exercise
          {missing.length > 1 && 's'} {listOfRanges(missing)}.
        </p>
      )}
      {name.trim() && (
        <LinkOrFile
          fragment={encodeHandIn(...handIns)}
          fileName={fileNameFor(`${(isWhole ? titleOfSet(set) : title || id).slice(0, 40)} ${name}`, HAND_IN_EXTENSION)}
          text={writeHandIn(...handIns)}
        />
      )}
      <p className="exercise-note">
        {name.trim()
          ? 'Nothing has been sent. Give the link or the file to your instructor: each holds your name and your work as it is now.'
          : 'Type your name to get a link and a file for your instructor.'}
      </p>
    </div>
  );
}

export const HandIn = (): ReactNode => (
  <Popover label="Hand in" trigger={{ variant: 'outline', icon: Send, children: 'Hand in' }}>
    <HandInPanel />
  </Popover>
);
