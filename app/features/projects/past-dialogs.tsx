import { useState, type ReactNode } from 'react';
import type { Project } from '../../../interpreter';
import { Button } from '../../components/button';
import { closeDialogAround, Dialog } from '../../components/dialog';
import { Listing } from '../../components/listing';
import { openDialog } from '../../stores/layout-store';
import { dismiss } from '../../stores/notice-store';
import { isSource } from '../../stores/project-store';
import { goBackTo, restoreProject } from './project-actions';
import { describeTime, titleOf } from './record';
import { DELETED_DAYS } from './recovery';
import { eraseRecord, readShelf, versionsOf } from './shelf';
import './past-dialogs.css';

/** Enough to know a text by, and quick to colour. */
const PREVIEW_LENGTH = 20_000;

interface Choice {
  readonly label: string;
  readonly detail: string;
  readonly project: Project;
  restore(): void;
  erase?(): void;
}

interface ChooserProps {
  readonly title: string;
  readonly note: string;
  readonly verb: string;
  list(): readonly Choice[];
}

function Preview({ project }: { readonly project: Project }): ReactNode {
  return (
    <div className="past-preview" role="group" aria-label="Preview" tabIndex={0}>
      {project.files.map(({ name, text }) => (
        <div key={name}>
          <h3>{name}</h3>
          <Listing
            language={isSource(project, name) ? project.language : ''}
            text={text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text}
          />
        </div>
      ))}
    </div>
  );
}

function Chooser({ title, note, verb, list }: ChooserProps): ReactNode {
  const [choices, setChoices] = useState(list);
  const [index, setIndex] = useState(0);
  const chosen = choices.at(index);

  function erase(): void {
    chosen?.erase?.();
    setChoices(list());
    setIndex(0);
  }

  function restore(from: Element): void {
    closeDialogAround(from);
    chosen?.restore();
  }

  return (
    <Dialog title={title} wide={chosen && true}>
      <p className="dialog-note">
        {!chosen && 'There is nothing here. '}
        {note}
      </p>
      {chosen && (
        <>
          <div className="past">
            <div className="past-list" role="radiogroup" aria-label={title}>
              {choices.map(({ label, detail }, at) => (
                <label key={at}>
                  <input type="radio" name="past" checked={at === index} onChange={() => setIndex(at)} />
                  <span>
                    {label} <small>{detail}</small>
                  </span>
                </label>
              ))}
            </div>
            <Preview project={chosen.project} />
          </div>
          <div className="dialog-buttons">
            {chosen.erase && <Button onClick={erase}>Erase for good</Button>}
            <Button variant="primary" onClick={({ currentTarget }) => restore(currentTarget)}>
              {verb}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function describeSize({ files }: Project): string {
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  return `${lines.toLocaleString('en')} ${lines === 1 ? 'line' : 'lines'}${files.length > 1 ? ` in ${files.length} files` : ''}`;
}

export function showVersions(id: string): void {
  const list = (): Choice[] =>
    versionsOf(id).map(({ savedAt, project }) => ({
      label: describeTime(savedAt, 'medium'),
      detail: describeSize(project),
      project,
      restore: () => goBackTo(project),
    }));
  const note = 'A version is kept every few minutes as you type, and before any large deletion.';
  openDialog(<Chooser title="Earlier versions" note={note} verb="Go back to this version" list={list} />);
}

export function showDeleted(): void {
  const list = (): Choice[] =>
    readShelf().deleted.map((record) => ({
      label: titleOf(record),
      detail: `deleted ${describeTime(record.deletedAt ?? 0)}`,
      project: record.project,
      restore: () => restoreProject(record),
      erase() {
        dismiss('deleted-project');
        eraseRecord(record.id);
      },
    }));
  const note = `A deleted project is kept for ${DELETED_DAYS} days, unless its room is needed.`;
  openDialog(<Chooser title="Recently deleted" note={note} verb="Restore" list={list} />);
}
