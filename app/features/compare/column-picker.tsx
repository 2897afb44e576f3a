import { ChevronDown, ListOrdered } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import {
  argumentOfSetting,
  byQuestion,
  languageNamed,
  languages,
  nameOfSetting,
  withArgument,
  withPragma,
  type Column,
} from '../../../interpreter';
import { Popover } from '../../components/popover';
import { PrecedenceEditor } from '../../components/precedence-editor';
import { Prose } from '../../components/prose';
import { titleOfColumn } from '../../stores/compare-store';

interface ChoiceProps {
  readonly label: string;
  readonly detail?: string;
  /** Given for one of a group of which only one can be chosen. */
  readonly group?: string;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

function Choice({ label, detail, group, checked, onChange }: ChoiceProps): ReactNode {
  return (
    <label className="menu-item">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span>
        {label}
        {detail && (
          <small>
            <Prose text={detail} />
          </small>
        )}
      </span>
    </label>
  );
}

/** It opens beside the column, so that the tree and the result stay in view. */
export function ColumnTable({ column: { language, pragmas }, onChange }: Omit<ColumnPickerProps, 'shared'>): ReactNode {
  const name = languageNamed(language)?.pragmas?.find(({ table }) => table)?.name;
  const setting = pragmas.find((each) => nameOfSetting(each) === name);
  if (!name || !setting) return null;
  const trigger = {
    className: 'compare-table',
    small: true,
    variant: 'outline',
    icon: ListOrdered,
    children: 'Edit the table',
  } as const;
  return (
    <Popover label="Order of operators" side="left" trigger={trigger}>
      <PrecedenceEditor
        table={argumentOfSetting(setting)}
        onChange={(table) => onChange({ pragmas: withArgument(pragmas, name, table) })}
      />
    </Popover>
  );
}

interface ColumnPickerProps {
  readonly column: Column;
  /** What a text of its own starts as. */
  readonly shared: string;
  onChange(change: Partial<Column>): void;
}

/** The column's title, which opens the choice of its language and rules. */
export function ColumnPicker({ column, shared, onChange }: ColumnPickerProps): ReactNode {
  const group = useId();
  const title = titleOfColumn(column);
  const trigger = { className: 'compare-title', title, icon: ChevronDown, children: <span>{title}</span> };
  return (
    <Popover label="Rules of this column" trigger={trigger}>
      <div className="menu compare-picker">
        <div role="radiogroup" aria-label="Language">
          {languages.map(({ id, name }) => (
            <Choice
              key={id}
              label={name}
              group={group}
              checked={id === column.language}
              onChange={() => onChange({ language: id, pragmas: [] })}
            />
          ))}
        </div>
        {byQuestion(languageNamed(column.language)?.pragmas ?? []).map(([question, answers]) => (
          <div key={question} role="group" aria-label={question} className="menu-section">
            <p aria-hidden>{question}</p>
            {answers.map((pragma) => (
              <Choice
                key={pragma.name}
                label={pragma.name}
                detail={pragma.effect}
                checked={column.pragmas.map(nameOfSetting).includes(pragma.name)}
                onChange={(on) => onChange({ pragmas: withPragma(column.pragmas, pragma, on) })}
              />
            ))}
          </div>
        ))}
        <hr className="menu-separator" />
        <Choice
          label="A text of its own"
          detail="For rules that spell the same idea differently."
          checked={column.text !== undefined}
          onChange={(on) => onChange({ text: on ? shared : undefined })}
        />
      </div>
    </Popover>
  );
}
