import { MessageSquarePlus, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { useIsSavedExternally } from '../../stores/autosave';
import { embeddedParts } from '../../stores/embedding';
import { reportMissingFile } from '../../stores/load-failure-store';
import { useProject } from '../../stores/project-store';
import { openNotes, useIsNotesOpen, useIsReading } from './opening';
import { targetNow, useTargetKind } from './target';
import './note-buttons.css';

function addNote(): void {
  const target = targetNow();
  if (target) void import('./editing').then((editing) => editing.addNote(target), reportMissingFile);
}

const PLACES = { step: 'this step', node: 'the chosen node', move: 'this move of the parser' };

/** Shows nothing until there is something to pin a note to, or a walkthrough to open again. */
export function NoteButtons(): ReactNode {
  const kind = useTargetKind();
  const hasNotes = useProject(({ project }) => project.walkthrough !== undefined);
  const isOpen = useIsNotesOpen();
  const isReading = useIsReading();
  // An exercise keeps only the files of its program.
  const canAdd = !useIsSavedExternally() && !embeddedParts && !isReading;
  return (
    <>
      {hasNotes && !isOpen && (
        <Button small className="note-button" icon={MessageSquareText} onClick={openNotes}>
          <span>Show the notes</span>
        </Button>
      )}
      {kind && canAdd && (
        <Button
          small
          className="note-button"
          icon={MessageSquarePlus}
          title={`Pin a note to ${PLACES[kind]}`}
          onClick={addNote}
        >
          <span>Add a note</span>
        </Button>
      )}
    </>
  );
}
