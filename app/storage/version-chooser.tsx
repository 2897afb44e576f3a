import { useEffect, useState, type ReactNode } from 'react';
import { isMedia, type Project } from '../../interpreter';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { Listing } from '../components/listing';
import { closeDialog, openDialog } from '../stores/layout-store';
import { notify } from '../stores/notice-store';
import { isSource } from '../stores/project-store';
import type { Version } from './history';
import { stubsIn } from './large-files';
import { describeTime } from './project-record';
import { loadFiles } from './repository';
import { keepVersion, loadVersions } from './versions';
import './version-chooser.css';

/** Enough to know a text by, and quick to colour. */
const PREVIEW_LENGTH = 20_000;

const abridged = (text: string): string => (text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text);

export interface Choice {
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

function Preview({ stored }: { readonly stored: Project }): ReactNode {
  const [project, setProject] = useState(stubsIn(stored).length === 0 ? stored : undefined);
  useEffect(() => void loadFiles(stored).then(setProject), [stored]);
  return (
    <div className="past-preview" role="group" aria-label="Preview" tabIndex={0}>
      {project?.files.map(({ name, text }) => (
        <div key={name}>
          <h3>{name}</h3>
          <Listing
            language={isSource(project, name) ? project.language : ''}
            text={isMedia(name, text) ? 'An image or a sound.' : abridged(text)}
          />
        </div>
      ))}
    </div>
  );
}

export function Chooser({ title, note, verb, list }: ChooserProps): ReactNode {
  const [choices, setChoices] = useState(list);
  const [index, setIndex] = useState(0);
  const chosen = choices.at(index);

  function erase(): void {
    chosen?.erase?.();
    setChoices(list());
    setIndex(0);
  }

  function restore(): void {
    closeDialog();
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
            <Preview key={`${index} of ${choices.length}`} stored={chosen.project} />
          </div>
          <div className="dialog-buttons">
            {chosen.erase && <Button onClick={erase}>Erase for good</Button>}
            <Button variant="primary" onClick={restore}>
              {verb}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function describeSize({ files }: Project): string {
  const hasLargeText = files.some((file) => !file.text.startsWith('data:') && stubsIn(file).length > 0);
  if (hasLargeText) return files.length > 1 ? `${files.length} files` : 'a long text';
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  return `${lines.toLocaleString('en')} ${lines === 1 ? 'line' : 'lines'}${files.length > 1 ? ` in ${files.length} files` : ''}`;
}

/** Lets the user go back to a version of the record. The text that it replaces becomes a version in its turn. */
export async function showVersions(key: string, goBackTo: (version: Version) => void): Promise<void> {
  async function restore(version: Version): Promise<void> {
    const whole = await loadFiles(version);
    keepVersion(key);
    goBackTo(whole);
    notify({ topic: 'went-back', isNews: true, text: 'The text that you had is kept among the earlier versions.' });
  }
  const choices = (await loadVersions(key)).map((version) => ({
    label: describeTime(version.savedAt, 'medium'),
    detail: describeSize(version.project),
    project: version.project,
    restore: () => void restore(version),
  }));
  const note = 'A version is kept every few minutes as you type, and before any large deletion.';
  openDialog(<Chooser title="Earlier versions" note={note} verb="Go back to this version" list={() => choices} />);
}
