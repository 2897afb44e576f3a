import { structuredPatch } from 'diff';
import { useEffect, useState, type ReactNode } from 'react';
import type { FileUpdate, Leftover } from '../../../interpreter';
import { Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { Prose } from '../../components/prose';
import { closeDialog } from '../../stores/layout-store';
import { setText, useProject } from '../../stores/project-store';
import { fetchUpdates } from '../../worker/analysis-client';
import './update-dialog.css';

function Line({ text }: { readonly text: string }): ReactNode {
  if (text.startsWith('+')) return <ins>{text}</ins>;
  return text.startsWith('-') ? <del>{text}</del> : <span>{text}</span>;
}

function Difference({ name, before, after }: FileUpdate): ReactNode {
  const { hunks } = structuredPatch(name, name, before, after, '', '', { context: 1 });
  return (
    <pre className="update-difference" role="group" aria-label={`Changes to ${name}`} tabIndex={0}>
      {hunks.flatMap(({ newStart, lines }) => [
        <b key={newStart}>Line {newStart}</b>,
        // A line that begins with a backslash only remarks on the end of the file.
        ...lines
          .filter((text) => !text.startsWith('\\'))
          .map((text, index) => <Line key={`${newStart} ${index}`} text={text} />),
      ])}
    </pre>
  );
}

function Leftovers({ leftovers }: { readonly leftovers: readonly Leftover[] }): ReactNode {
  const linesByAdvice = new Map<string, Set<number>>();
  for (const { advice, line } of leftovers)
    linesByAdvice.set(advice, (linesByAdvice.get(advice) ?? new Set<number>()).add(line));
  return (
    <>
      <p>Left for you to do. The file keeps its pragma, which you can remove once these are done.</p>
      <ul>
        {[...linesByAdvice].map(([advice, lines]) => (
          <li key={advice}>
            {lines.size > 1 ? 'Lines' : 'Line'} {[...lines].join(', ')}: <Prose text={advice} />
          </li>
        ))}
      </ul>
    </>
  );
}

const NOT_READY = {
  waiting: 'Working out the changes…',
  failed: 'This could not be loaded. Check your connection and reload.',
};

export default function UpdateDialog(): ReactNode {
  const [answer, setAnswer] = useState<readonly FileUpdate[] | keyof typeof NOT_READY>('waiting');
  useEffect(() => {
    fetchUpdates(useProject.getState().project).then(setAnswer, () => setAnswer('failed'));
  }, []);
  const updates = typeof answer === 'string' ? [] : answer;
  const changed = updates.filter(({ before, after }) => before !== after);

  function apply(): void {
    for (const { name, after } of changed) setText(name, after);
    closeDialog();
  }

  return (
    <Dialog title="Bring it up to date" wide>
      {typeof answer === 'string' && <p role="status">{NOT_READY[answer]}</p>}
      <div className="update-files" role="group" aria-label="Files" tabIndex={0}>
        {updates.map((update) => (
          <section key={update.name} aria-label={update.name}>
            <h3>{update.name}</h3>
            {changed.includes(update) ? <Difference {...update} /> : <p>Nothing here can be rewritten for you.</p>}
            {update.leftovers.length > 0 ? (
              <Leftovers leftovers={update.leftovers} />
            ) : (
              <p>Nothing is left to do, so the pragma goes.</p>
            )}
          </section>
        ))}
      </div>
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Cancel</Button>
        {changed.length > 0 && (
          <Button variant="primary" onClick={apply}>
            Make these changes
          </Button>
        )}
      </div>
    </Dialog>
  );
}
