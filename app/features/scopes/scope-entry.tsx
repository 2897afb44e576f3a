import { ArrowRight, History, PenLine, Route } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { encloses, type EntryView } from '../../../interpreter';
import { withDirectionMarks } from '../../components/bidi';
import { IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { pointingAt, reveal, useSelection } from '../../stores/selection-store';
import { goToChange, listValues } from '../../stores/timeline/moves';
import { askWhereFrom, WHERE_FROM } from '../../stores/timeline/provenance';

interface ScopeEntryProps {
  readonly entry: EntryView;
  /** Whether the lookup on show ended here. */
  readonly found: boolean;
}

function Entry({ entry, found }: ScopeEntryProps): ReactNode {
  const { name, kind, visibility, origin, place, value, variable, changed, captures } = entry;
  const pointed = useSelection(
    ({ pointed }) => !!place && pointed?.file === place.file && encloses(place.span, pointed.span),
  );
  const signature = entry.signature && withDirectionMarks(entry.signature);
  // Beside a value, what kind of name it is goes only to the tooltip and to screen readers.
  const label = visibility ? `${visibility} ${kind}` : kind;
  const text = (
    <code>
      <span className="scope-name">
        <Code text={name} />
      </span>
      {value !== undefined && (
        <>
          {' = '}
          <span className="scope-value" title={withDirectionMarks(value)}>
            <Code text={value} />
          </span>
        </>
      )}
    </code>
  );
  const act = variable ? () => goToChange(name, variable) : place && (() => reveal(place));
  return (
    <li
      className="scope-entry"
      data-found={found}
      data-changed={!!changed}
      data-pointed={pointed}
      {...pointingAt(place)}
    >
      <span className="scope-sign">{changed ? <PenLine aria-hidden /> : found && <ArrowRight aria-hidden />}</span>
      <div className="scope-words">
        {act ? (
          <button
            type="button"
            title={variable ? `${name}: ${label}. Go to the step that last changed it.` : signature}
            onClick={act}
          >
            {text}
          </button>
        ) : (
          <span title={signature}>{text}</span>
        )}{' '}
        <span className="scope-tags">
          {changed && <span className="visually-hidden">just changed, </span>}
          <span className={value === undefined ? 'scope-kind' : 'visually-hidden'}>{label}</span>
          {origin && <i> {origin}</i>}
          {found && <span className="visually-hidden">, the name that was found</span>}
        </span>
        {!!captures?.length && (
          <p className="scope-captures">
            captures{' '}
            <code>
              <Code text={captures.map((captured) => `${captured.name} = ${captured.value}`).join(', ')} />
            </code>
          </p>
        )}
      </div>
      {variable && (
        <IconButton
          small
          className="scope-where"
          icon={Route}
          label={WHERE_FROM}
          aria-description={name}
          onClick={() => askWhereFrom({ kind: 'variable', variable }, name)}
        />
      )}
      {variable && (
        <IconButton small icon={History} label={`Values of ${name}`} onClick={() => listValues(name, variable)} />
      )}
    </li>
  );
}

/** The worker sends new objects each time, though a keystroke or a step changes few entries, so they are compared by content. */
export const ScopeEntry = memo(Entry, (before, now) => JSON.stringify(before) === JSON.stringify(now));
