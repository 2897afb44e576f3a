import { useState, type ReactNode } from 'react';
import {
  earnedBy,
  editKeyOf,
  hasStaleEdit,
  isWaiting,
  maximumOf,
  standInsFor,
  studentKeyOf,
  type Row,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { Field } from '../field';
import { PointsField } from '../points-field';
import { changeComment, changeMark, setOf, useGrading } from './grading-store';

/** Work that is for no exercise of the set is given a mark for one that the instructor chooses. */
function StrayEditor({ row }: { readonly row: Row }): ReactNode {
  const { scheme, only, rows } = useGrading();
  const [id, setId] = useState<string>();
  const own = rows.filter((other) => studentKeyOf(other) === studentKeyOf(row));
  const standIns = standInsFor(own, scheme ? setOf(scheme, only).exercises : []).map(
    (standIn) => own.find((other) => editKeyOf(other) === editKeyOf(standIn)) ?? standIn,
  );
  const chosen = standIns.find(({ exercise }) => exercise?.id === id) ?? standIns.at(0);
  if (!chosen) return <p>This student has a row for each exercise. Change the mark there.</p>;
  return (
    <div className="mark-editor">
      <label className="grading-row">
        Count it for
        <select className="text-box" value={chosen.exercise?.id} onChange={({ target }) => setId(target.value)}>
          {standIns.map(({ exercise }) => (
            <option key={exercise?.id} value={exercise?.id}>
              {exercise?.title}
            </option>
          ))}
        </select>
      </label>
      <MarkEditor key={editKeyOf(chosen)} row={chosen} />
    </div>
  );
}

/** The instructor's own mark for a row, and their comment. Each keystroke is saved. */
export function MarkEditor({ row }: { readonly row: Row }): ReactNode {
  const { exercise, edit } = row;
  if (!exercise) return <StrayEditor row={row} />;
  if (isWaiting(row)) return null;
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
