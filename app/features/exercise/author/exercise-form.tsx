import { Plus, Trash2 } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { isExerciseId, newCheck, type CheckKind, type Exercise } from '../../../../coursework';
import { languages } from '../../../../interpreter';
import { Button, IconButton } from '../../../components/button';
import { Menu, MenuItem } from '../../../components/menu';
import { useEditorSession } from '../editor-session';
import { Field } from '../field';
import { currentExercise } from '../student-store';
import { changeExercise, editPart, removeItem, useAuthor } from './author-store';
import { KINDS } from './check-fields';
import { CheckForm } from './check-form';
import { inLanguage } from './draft-edits';
import { idForTitle } from './new-ids';

interface Props {
  readonly exercise: Exercise;
}

/** It stays in view, because a solution typed into the starter would go out to the class. */
export function ProgramChoice(): ReactNode {
  const what = useEditorSession(({ session }) => session?.what);
  return (
    <div role="group" aria-label="Program in the editor" className="exercise-banner exercise-choice">
      <p>{what ? 'You are editing the' : 'Edit the'}</p>
      <Button
        small
        variant="outline"
        aria-pressed={what === 'starter'}
        title="The files that students begin with"
        onClick={() => editPart('starter')}
      >
        Starter
      </Button>
      <Button
        small
        variant="outline"
        aria-pressed={what === 'solution'}
        title="The model solution, which begins as a copy of the starter"
        onClick={() => editPart('solution')}
      >
        Solution
      </Button>
    </div>
  );
}

function LanguageChoice({ exercise }: Props): ReactNode {
  const id = useId();

  function choose(language: string): void {
    changeExercise(inLanguage(exercise, language));
    editPart(useEditorSession.getState().session?.what === 'solution' ? 'solution' : 'starter');
  }

  return (
    <div className="exercise-row">
      <label htmlFor={id}>Language</label>
      <select
        id={id}
        className="text-box exercise-prose-box"
        value={exercise.language}
        onChange={({ target }) => choose(target.value)}
      >
        {languages.map((language) => (
          <option key={language.id} value={language.id}>
            {language.name}
          </option>
        ))}
      </select>
    </div>
  );
}

function Checks({ exercise: { checks } }: Props): ReactNode {
  return (
    <div className="exercise-group">
      <h3>Checks</h3>
      {checks.length > 0 && (
        <ol className="exercise-cards">
          {checks.map((check, index) => (
            <CheckForm key={index} check={check} index={index} />
          ))}
        </ol>
      )}
      <Menu
        label="Kinds of check"
        className="exercise-kinds"
        trigger={{ small: true, variant: 'outline', icon: Plus, children: 'Add a check' }}
      >
        {Object.entries(KINDS).map(([kind, { name, detail }]) => (
          <MenuItem
            key={kind}
            label={name}
            detail={detail}
            onChoose={() => changeExercise({ checks: [...checks, newCheck(kind as CheckKind)] })}
          />
        ))}
      </Menu>
    </div>
  );
}

function Hints({ exercise: { hints } }: Props): ReactNode {
  return (
    <div className="exercise-group">
      <h3>Hints</h3>
      {hints.map((hint, index) => (
        <Field
          key={index}
          label={`Hint ${index + 1}`}
          rows={2}
          value={hint}
          tools={
            <IconButton
              small
              icon={Trash2}
              label={`Remove hint ${index + 1}`}
              onClick={() => removeItem('hints', index)}
            />
          }
          onChange={(text) => changeExercise({ hints: hints.with(index, text) })}
        />
      ))}
      <Button small variant="outline" icon={Plus} onClick={() => changeExercise({ hints: [...hints, ''] })}>
        Add a hint
      </Button>
    </div>
  );
}

/** An id that could not be read back is never put in the draft. */
function Id({ exercise }: Props): ReactNode {
  const [refused, setRefused] = useState<string>();

  function change(id: string): void {
    const isFree = useAuthor.getState().set.exercises.every((other) => other === exercise || other.id !== id);
    setRefused(isExerciseId(id) && isFree ? undefined : id);
    if (isExerciseId(id) && isFree) changeExercise({ id });
  }

  return (
    <div>
      <Field label="Id" code value={refused ?? exercise.id} onChange={change} />
      <p className={refused === undefined ? 'exercise-note' : 'exercise-warning'}>
        {refused === undefined
          ? 'Saved work and hand-ins refer to the exercise by this id. Do not change it once students have the link.'
          : `An id must be one word that no other exercise in the set uses. The id is still ${exercise.id}.`}
      </p>
    </div>
  );
}

export function ExerciseForm(): ReactNode {
  const exercise = useAuthor(currentExercise);
  return (
    <>
      <Field
        label="Title"
        value={exercise.title}
        onChange={(title) => changeExercise({ title, id: idForTitle(exercise, title) })}
      />
      <Field
        label="Instructions"
        rows={4}
        placeholder="What to do, in Markdown"
        value={exercise.instructions}
        onChange={(instructions) => changeExercise({ instructions })}
      />
      <LanguageChoice exercise={exercise} />
      <Checks exercise={exercise} />
      <Hints exercise={exercise} />
      <Id exercise={exercise} />
    </>
  );
}
