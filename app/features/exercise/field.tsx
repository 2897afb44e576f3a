import { useId, type ReactNode } from 'react';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly code?: boolean;
  /** The least number of rows. With none, the field takes one line only, unless its text has more already. */
  readonly rows?: number;
  /** The `id` of a list of suggestions. */
  readonly list?: string;
  /** Controls that stand beside the label. */
  readonly tools?: ReactNode;
  onChange(value: string): void;
}

const MOST_ROWS = 14;

export function Field({ label, value, placeholder, code, rows, list, tools, onChange }: FieldProps): ReactNode {
  const id = useId();
  const lines = value.split('\n').length;
  const shared = {
    id,
    value,
    placeholder,
    className: code ? 'text-box' : 'text-box exercise-prose-box',
    spellCheck: !code,
    autoCapitalize: code ? 'off' : undefined,
    autoComplete: 'off',
    onChange: ({ target }: { readonly target: { readonly value: string } }) => onChange(target.value),
  };
  return (
    <div className="exercise-field">
      <div className="exercise-row">
        <label htmlFor={id}>{label}</label>
        {tools}
      </div>
      {rows || lines > 1 ? (
        <textarea {...shared} rows={Math.min(MOST_ROWS, Math.max(rows ?? 1, lines))} />
      ) : (
        <input {...shared} list={list} />
      )}
    </div>
  );
}
