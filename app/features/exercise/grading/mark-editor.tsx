import type { ReactNode } from 'react';
import { earnedBy, hasStaleEdit, isWaiting, maximumOf, type Row } from '../../../../coursework';
import { Button } from '../../../components/button';
import { Field } from '../field';
import { PointsField } from '../points-field';
import { changeComment, changeMark } from './grading-store';

/** The instructor's own mark for a row, and their comment. Each keystroke is saved. */
export function MarkEditor({ row }: { readonly row: Row }): ReactNode {
  const { exercise, edit } = row;
  if (!exercise || isWaiting(row)) return null;
  return (
    <div className="mark-editor">
      <div className="grading-row">
        <PointsField
          label="Your mark"
          value={edit?.mark}
          placeholder={String(earnedBy(row) ?? '')}
          maximum={maximumOf(exercise)}
          onChange={(mark) => changeMark(row, mark)}
        />
        {hasStaleEdit(row) && (
          <Button small variant="outline" onClick={() => changeMark(row, edit?.mark)}>
            Keep my mark
          </Button>
        )}
        {edit?.mark !== undefined && (
          <Button small variant="outline" onClick={() => changeMark(row, undefined)}>
            Use the automatic mark
          </Button>
        )}
      </div>
      <Field
        label="Comment for the student"
        rows={2}
        value={edit?.comment ?? ''}
        onChange={(comment) => changeComment(row, comment)}
      />
    </div>
  );
}
