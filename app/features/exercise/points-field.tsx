import { useId, useState, type ReactNode } from 'react';
import { readPoints } from '../../../coursework';
import './points-field.css';

interface Props {
  readonly label: string;
  /** Undefined while the field is empty. */
  readonly value: number | undefined;
  readonly placeholder: string;
  readonly maximum?: number;
  onChange(value: number | undefined): void;
}

/** Text that is no number of points is never passed on: the value goes back to what it was before the typing began. */
export function PointsField({ label, value, placeholder, maximum = Infinity, onChange }: Props): ReactNode {
  const id = useId();
  const [typing, setTyping] = useState<{ readonly text: string; readonly before: number | undefined }>();
  function isValid(text: string): boolean {
    const points = readPoints(text);
    return points === undefined ? text.trim() === '' : points <= maximum;
  }
  const isRefused = typing !== undefined && !isValid(typing.text);

  function type(text: string): void {
    const before = typing ? typing.before : value;
    setTyping({ text, before });
    onChange(isValid(text) ? readPoints(text) : before);
  }

  return (
    <div className="points-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="text-box"
        inputMode="decimal"
        autoComplete="off"
        placeholder={placeholder}
        value={typing?.text ?? value ?? ''}
        aria-invalid={isRefused}
        onChange={({ target }) => type(target.value)}
        onBlur={() => isRefused || setTyping(undefined)}
      />
      {maximum < Infinity && <span>of {maximum}</span>}
      {isRefused && (
        <span role="alert" className="points-refusal">
          That is not a number {maximum < Infinity ? `from 0 to ${maximum}` : 'such as 2 or 0.5'}, so it is not used.
        </span>
      )}
    </div>
  );
}
