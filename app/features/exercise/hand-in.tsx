import { Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { encodeHandIn, HAND_IN_EXTENSION, writeHandIn } from '../../../interpreter';
import { Popover } from '../../components/popover';
import { lastingStorage } from '../../stores/browser-storage';
import { Field } from './field';
import { fileNameFor, LinkOrFile } from './link-or-file';
import { currentExercise, useStudent } from './student-store';

const NAME_KEY = 'exercise-student';

function HandInPanel(): ReactNode {
  const exercise = useStudent((state) => currentExercise(state).id);
  const work = useStudent(({ progress }) => progress.work);
  const [name, setName] = useState(() => lastingStorage.read(NAME_KEY) ?? '');
  const handIn = { ...work, name: name.trim(), exercise };

  function rename(typed: string): void {
    setName(typed);
    lastingStorage.write(NAME_KEY, typed);
  }

  return (
    <div className="exercise-panel">
      <Field label="Your name" value={name} onChange={rename} />
      {handIn.name && (
        <LinkOrFile
          fragment={encodeHandIn(handIn)}
          fileName={fileNameFor(`${exercise} ${name}`, HAND_IN_EXTENSION)}
          text={writeHandIn(handIn)}
        />
      )}
      <p className="exercise-note">
        {handIn.name
          ? 'Nothing has been sent. Give the link or the file to your instructor: each holds your name and your work on this exercise as it is now.'
          : 'Give your name to get a link and a file for your instructor.'}
      </p>
    </div>
  );
}

export const HandIn = (): ReactNode => (
  <Popover role="dialog" label="Hand in" trigger={{ variant: 'outline', icon: Send, children: 'Hand in' }}>
    <HandInPanel />
  </Popover>
);
