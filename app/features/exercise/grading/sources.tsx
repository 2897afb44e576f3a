import { BookOpen, ChevronDown, FilePen, Files, FolderOpen, Link } from 'lucide-react';
import { useCallback, useId, useState, type ReactNode } from 'react';
import {
  editKeyOf,
  narrowedTo,
  textUpload,
  titleOfWork,
  writeExercises,
  type ExerciseSet,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { chooseFiles, chooseFolder } from '../../../components/files';
import { Menu, MenuItem } from '../../../components/menu';
import { Prose } from '../../../components/prose';
import { listSets } from '../../../storage/exercises';
import { DRAFT } from '../../../storage/keys';
import { useCheckService } from '../../../worker/checker';
import { Field } from '../field';
import { loadCourse } from '../read-sets';
import { addUploads, chooseScheme, clearSubmissions, discardEdits, gradeOnly, useGrading } from './grading-store';
import { addFiles, chooseDraft, chooseExerciseFile, chooseSchemeText, fileUpload } from './uploads';

interface PasteProps {
  readonly label: string;
  readonly action: string;
  readonly rows?: number;
  onUse(text: string): void;
}

function Paste({ label, action, rows, onUse }: PasteProps): ReactNode {
  const [text, setText] = useState('');
  return (
    <div className="grading-paste">
      <Field label={label} value={text} rows={rows} code onChange={setText} />
      <Button variant="outline" disabled={text.trim() === ''} onClick={() => onUse(text)}>
        {action}
      </Button>
    </div>
  );
}

/** A control that goes away once it is used hands the focus back to the one that opened it. */
const focus = (id: string): void => document.getElementById(id)?.focus();

function Weaknesses({ set, only }: { readonly set: ExerciseSet; readonly only: string }): ReactNode {
  const warnings = useCheckService(
    useCallback((service) => service.weaknessesIn(only ? narrowedTo(set, only) : set), [set, only]),
  );
  return warnings?.map((warning) => (
    <p key={warning} className="grading-warning">
      <Prose text={warning} />
    </p>
  ));
}

export function ExerciseSource(): ReactNode {
  const id = useId();
  const scheme = useGrading((state) => state.scheme);
  const only = useGrading((state) => state.only);
  const [pasting, setPasting] = useState(false);
  const exercises = scheme?.set.exercises ?? [];
  function takeLink(text: string): void {
    if (!chooseSchemeText(text, 'That link')) return;
    setPasting(false);
    focus(id);
  }
  return (
    <div role="group" aria-label="Exercise" className="grading-source">
      <h3>Exercise</h3>
      <div className="grading-row" id={id} tabIndex={-1}>
        {scheme && <strong>{titleOfWork(scheme.set)}</strong>}
        {exercises.length > 1 && (
          <select
            className="text-box"
            aria-label="What to mark"
            value={only}
            onChange={({ target }) => gradeOnly(target.value)}
          >
            <option value="">All {exercises.length} exercises</option>
            {exercises.map((exercise) => (
              <option key={exercise.id} value={exercise.id}>
                {exercise.title}
              </option>
            ))}
          </select>
        )}
        <Menu
          label="Choose the exercise"
          trigger={{ icon: ChevronDown, variant: 'outline', children: scheme ? 'Change' : 'Choose the exercise' }}
        >
          <MenuItem
            icon={FolderOpen}
            label="An exercise file…"
            onChoose={() => chooseFiles(([file]) => file && chooseExerciseFile(fileUpload(file)))}
          />
          {listSets(DRAFT).map(({ key, title }) => (
            <MenuItem key={key} icon={FilePen} label={title} detail="Your draft." onChoose={() => chooseDraft(key)} />
          ))}
          <MenuItem
            icon={BookOpen}
            label="A first course"
            onChoose={() => void loadCourse().then((set) => set && chooseScheme({ set }, writeExercises(set)))}
          />
          <MenuItem
            icon={Link}
            label="The students’ link…"
            detail="A link leaves out the checks that are for grading only."
            onChoose={() => setPasting(true)}
          />
        </Menu>
      </div>
      {pasting && <Paste label="Link to the exercise" action="Use this link" onUse={takeLink} />}
      {scheme?.warning && <p className="grading-warning">{scheme.warning}</p>}
      {scheme && <Weaknesses set={scheme.set} only={only} />}
    </div>
  );
}

export function SubmissionSource(): ReactNode {
  const id = useId();
  const count = useGrading(({ uploads }) => uploads.length);
  const [asking, setAsking] = useState(false);
  const [pasting, setPasting] = useState(false);
  const take = (files: readonly File[]): Promise<void> => addFiles(files.map((file) => fileUpload(file)));
  function takeLinks(text: string): void {
    void addUploads([textUpload('Pasted links', text)]);
    setPasting(false);
    focus(id);
  }
  const editKeys = (): string[] => [
    ...new Set(
      useGrading
        .getState()
        .rows.filter(({ edit }) => edit)
        .map(editKeyOf),
    ),
  ];
  function clear(discarded: readonly string[] = []): void {
    discardEdits(discarded);
    clearSubmissions();
    setAsking(false);
    focus(id);
  }
  return (
    <div role="group" aria-label="Submissions" className="grading-source">
      <h3>Submissions</h3>
      <div className="grading-row">
        <Button variant="outline" icon={Files} onClick={() => chooseFiles(take)}>
          Add files or a zip
        </Button>
        <Button variant="outline" icon={FolderOpen} onClick={() => chooseFolder(take)}>
          Add a folder
        </Button>
        <Button id={id} variant="outline" icon={Link} aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          Paste links
        </Button>
        {count > 0 && <Button onClick={() => (editKeys().length > 0 ? setAsking(true) : clear())}>Remove all</Button>}
      </div>
      {asking && (
        <div className="grading-row">
          <p role="alert">You have changed marks or written comments. What should become of them?</p>
          <Button small variant="outline" onClick={() => clear()}>
            Keep my edits
          </Button>
          <Button small variant="outline" onClick={() => clear(editKeys())}>
            Discard my edits too
          </Button>
          <Button small onClick={() => setAsking(false)}>
            Remove nothing
          </Button>
        </div>
      )}
      {pasting && <Paste label="Links, with or without names" action="Add these links" rows={4} onUse={takeLinks} />}
    </div>
  );
}
