import { Eye, Pencil, Presentation, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Walkthrough } from '../../../coursework';
import { Button, IconButton } from '../../components/button';
import { download } from '../../components/files';
import { Empty, Pane } from '../../components/pane';
import { embeddedParts } from '../../stores/embedding';
import { closeSidePane } from '../../stores/layout-store';
import { reportMissingFile } from '../../stores/load-failure-store';
import { dismiss, notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';
import { changeWalkthrough } from './editing';
import { NoteList } from './note-list';
import { Reader } from './reader';
import { restoreArrangement, showNote, turn } from './showing';
import type { DiagramPainter } from './slides/figures';
import { notesOf, useReading } from './walkthrough-store';
import './walkthrough.css';

const UNREADABLE = {
  damaged: 'The notes of this walkthrough are damaged, and cannot be shown. Its program is whole.',
  newer: 'This walkthrough was made by a newer version of the playground. Reload the page, or open it there.',
};

/** These keep Page Up and Page Down for themselves. */
const PAGED = '.cm-content, .walk-caption, select, [role=dialog], [role=menu], [role=listbox]';

/** A presenter's remote control sends Page Down and Page Up, wherever the focus is. */
function pressKey(event: KeyboardEvent): void {
  const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
  if (!isPlain || (event.key !== 'PageDown' && event.key !== 'PageUp')) return;
  if (event.target instanceof Element && event.target.closest(PAGED)) return;
  event.preventDefault();
  event.stopPropagation();
  turn(event.key === 'PageDown' ? 1 : -1);
}

interface WalkthroughProps {
  readonly drawDiagram: DiagramPainter;
}

function ExportButton({
  walkthrough,
  drawDiagram,
}: WalkthroughProps & { readonly walkthrough: Walkthrough }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  async function exportSlides(): Promise<void> {
    const { project } = useProject.getState();
    const { slidesOf } = await import('./slides/slides');
    const slides = await slidesOf(project, walkthrough, drawDiagram);
    if ('problem' in slides) return notify({ topic: 'slides', text: `No slides were made. ${slides.problem}` });
    dismiss('slides');
    download(
      `${
        walkthrough.title
          .replace(/[^\p{L}\p{N}]+/gu, ' ')
          .trim()
          .slice(0, 60) || 'Walkthrough'
      }.html`,
      slides.html,
    );
  }
  function press(): void {
    if (isBusy) return;
    setBusy(true);
    void exportSlides()
      .catch(reportMissingFile)
      .finally(() => setBusy(false));
  }
  return (
    <Button small icon={Presentation} aria-disabled={isBusy} onClick={press}>
      {isBusy ? 'Exporting…' : 'Export slides'}
    </Button>
  );
}

function Notes({ walkthrough, drawDiagram }: WalkthroughProps & { readonly walkthrough: Walkthrough }): ReactNode {
  const editing = useReading(({ previewing }) => !previewing) && walkthrough.editing;
  useEffect(() => {
    addEventListener('keydown', pressKey, { capture: true });
    return () => removeEventListener('keydown', pressKey, { capture: true });
  }, []);

  function toggle(): void {
    const { at } = useReading.getState();
    useReading.setState({ previewing: editing, answers: {} }, true);
    if (editing) return void showNote(0);
    changeWalkthrough({ editing: true });
    if (at !== undefined) void showNote(at);
  }
  return (
    <>
      {editing ? <NoteList walkthrough={walkthrough} /> : <Reader walkthrough={walkthrough} />}
      {!embeddedParts && (
        <div className="walk-tools">
          <Button small icon={editing ? Eye : Pencil} onClick={toggle}>
            {editing ? 'Preview' : 'Edit the notes'}
          </Button>
          <ExportButton walkthrough={walkthrough} drawDiagram={drawDiagram} />
        </div>
      )}
    </>
  );
}

export function WalkthroughPane({ drawDiagram }: WalkthroughProps): ReactNode {
  const walkthrough = useProject(({ project }) => notesOf(project));
  const id = useProject((state) => state.id);
  useEffect(() => restoreArrangement, [id]);
  return (
    <Pane name="Walkthrough" tools={<IconButton small icon={X} label="Close the notes" onClick={closeSidePane} />}>
      {typeof walkthrough === 'string' && <Empty>{UNREADABLE[walkthrough]}</Empty>}
      {typeof walkthrough === 'object' && <Notes walkthrough={walkthrough} drawDiagram={drawDiagram} />}
    </Pane>
  );
}
