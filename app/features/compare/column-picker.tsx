import { ChevronDown } from 'lucide-react';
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
  type Pragma,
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

interface RuleProps {
  readonly pragma: Pragma;
  readonly settings: readonly string[];
  onChange(settings: string[]): void;
}

function Rule({ pragma, settings, onChange }: RuleProps): ReactNode {
  const { name, effect, table } = pragma;
  const setting = settings.find((each) => nameOfSetting(each) === name);
  return (
    <>
      <Choice
        label={name}
        detail={effect}
        checked={setting !== undefined}
        onChange={(on) => onChange(withPragma(settings, pragma, on))}
      />
      {table && setting && (
        <PrecedenceEditor
          table={argumentOfSetting(setting)}
          onChange={(changed) => onChange(withArgument(settings, name, changed))}
        />
      )}
    </>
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
              <Rule
                key={pragma.name}
                pragma={pragma}
                settings={column.pragmas}
                onChange={(pragmas) => onChange({ pragmas })}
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
