import { ArrowRight, History, PenLine } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { withDirectionMarks } from '../../components/bidi';
import { Code } from '../../components/code';
import { encloses, type EntryView } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { reveal, useSelection } from '../../stores/selection-store';
import { goToChange, listValues } from '../../stores/timeline/moves';
import { pointingAt } from './pointing';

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
  const text = (
    <code>
      <span className="scope-name">
        <Code text={name} />
      </span>
      {value !== undefined && (
        <>
          {' = '}
          <span className="scope-value">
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
          <button type="button" title={variable ? `Go to the step that last changed ${name}` : signature} onClick={act}>
            {text}
          </button>
        ) : (
          <span title={signature}>{text}</span>
        )}{' '}
        <span className="scope-tags">
          {changed && <span className="visually-hidden">just changed, </span>}
          {visibility ? `${visibility} ${kind}` : <span className="scope-kind">{kind}</span>}
          {origin && <i>, {origin}</i>}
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
        <IconButton small icon={History} label={`Values of ${name}`} onClick={() => listValues(name, variable)} />
      )}
    </li>
  );
}

/** Every answer of the worker is a new copy, though a key or a step changes few of its entries. */
export const ScopeEntry = memo(Entry, (before, now) => JSON.stringify(before) === JSON.stringify(now));
