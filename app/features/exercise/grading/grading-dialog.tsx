import { FileUp } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Row, Upload } from '../../../../coursework';
import { Dialog } from '../../../components/dialog';
import { useFileDrops } from '../../../components/files';
import { Prose } from '../../../components/prose';
import { closeDialog, openDialog, openSidePane } from '../../../stores/layout-store';
import { GradingPane, openRow } from './grading-pane';
import { restoreSession, setOf, useGrading } from './grading-store';
import { Results } from './results';
import { ExerciseSource, SubmissionSource } from './sources';
import { UnusedEdits } from './unused-edits';
import { addDropped, addFiles, fileUpload, followDraft } from './uploads';
import '../exercise.css';
import './grading.css';

export function openGrading(): void {
  followDraft();
  void restoreSession().then(followDraft);
  openDialog(<GradingDialog />);
}

export function gradeUploads(uploads: readonly Upload[]): void {
  openGrading();
  void addFiles(uploads);
}

export const gradeFiles = (files: readonly File[]): void => gradeUploads(files.map((file) => fileUpload(file)));

function showRow(row: Row): void {
  closeDialog();
  openRow(useGrading.getState().rows.indexOf(row));
  openSidePane(<GradingPane onBack={openGrading} />);
}

function GradingDialog(): ReactNode {
  const { scheme, only, uploads, problem } = useGrading();
  const set = useMemo(() => scheme && setOf(scheme, only), [scheme, only]);
  const dragging = useFileDrops(addDropped);
  return (
    <Dialog title="Mark hand-ins">
      <div className="grading" data-dragging={dragging}>
        <div className="grading-sources">
          <ExerciseSource />
          <SubmissionSource />
        </div>
        {problem && (
          <p role="alert">
            <Prose text={problem} />
          </p>
        )}
        <UnusedEdits />
        {set && uploads.length > 0 ? (
          <Results set={set} onOpen={showRow} />
        ) : (
          <div className="grading-empty">
            <FileUp aria-hidden />
            <p role="status">
              {uploads.length > 0
                ? 'The submissions are here. Now choose the exercise, or drop its file, and they will be marked.'
                : `Drop ${scheme ? '' : 'the exercise file here, and '}hand-ins, programs, folders, or the zip from your course site.`}
            </p>
            <p>They are marked on this computer, with your own checks. Nothing is uploaded.</p>
          </div>
        )}
      </div>
    </Dialog>
  );
}
