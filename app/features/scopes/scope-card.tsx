import { ArrowDown, Ban, Check, ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { EntryView, ScopeView } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { pointingAt } from '../../stores/selection-store';
import { numeral } from '../../stores/timeline/timeline-store';
import { ScopeEntry } from './scope-entry';

/** Past this many names a scope would push the rest of the chain far out of sight. */
const USUAL_ENTRIES = 30;
const MORE_ENTRIES = 300;

interface ScopeCardProps {
  readonly scope: ScopeView;
  /** Whether the lookup on show searched this scope without finding the name. */
  readonly passed: boolean;
  /** The index of the entry at which the lookup ended, if it ended here. */
  readonly found?: number;
  /** Whether the name was found, but the language forbids this use of it. */
  readonly refused?: boolean;
  /** Whether a step is on show. Then the names that can hold no value are folded away. */
  readonly live: boolean;
}

const holdsValue = ({ value, variable }: EntryView): boolean => value !== undefined || variable !== undefined;

export function ScopeCard({ scope, passed, found, refused, live }: ScopeCardProps): ReactNode {
  const { kind, name, place, entries } = scope;
  const [unfoldings, setUnfoldings] = useState(0);
  // The names that a library declares are many, and matter only once a lookup finds one.
  const isUsual = (entry: EntryView): boolean => !!entry.place && (!live || holdsValue(entry));
  const isShown = ({ entry, index }: { entry: EntryView; index: number }, row: number): boolean =>
    index === found ||
    !!entry.changed ||
    (unfoldings > 0 ? row < unfoldings * MORE_ENTRIES : isUsual(entry) && row < USUAL_ENTRIES);
  const shown = entries
    .map((entry, index) => ({ entry, index }))
    .sort((a, b) => Number(holdsValue(b.entry)) - Number(holdsValue(a.entry)))
    .filter(isShown);
  const hidden = entries.length - shown.length;
  const names = `${numeral(hidden)} ${shown.length > 0 ? 'more ' : ''}${hidden === 1 ? 'name' : 'names'}`;

  return (
    <li className="scope" data-passed={passed} data-ended={found !== undefined} data-refused={refused}>
      <div className="scope-heading" {...pointingAt(place)}>
        <h3>
          {kind}{' '}
          {name !== kind && (
            <code>
              <Code text={name} />
            </code>
          )}
        </h3>{' '}
        {entries.length === 0 && <span className={live ? 'visually-hidden' : 'scope-tags'}>no names </span>}
        {(hidden > 0 || unfoldings > 0) && (
          <IconButton
            small
            className="scope-fold"
            icon={hidden > 0 ? ChevronRight : ChevronDown}
            label={hidden > 0 ? names : 'fewer names'}
            aria-expanded={hidden === 0}
            onClick={() => setUnfoldings(hidden > 0 ? unfoldings + 1 : 0)}
          />
        )}
        {(passed || found !== undefined) && (
          <span className="scope-verdict">
            {passed ? 'not here' : refused ? 'here, but not allowed' : 'found here'}
            {passed ? <ArrowDown aria-hidden /> : refused ? <Ban aria-hidden /> : <Check aria-hidden />}
          </span>
        )}
      </div>
      {shown.length > 0 && (
        <ul>
          {shown.map(({ entry, index }) => (
            <ScopeEntry key={index} entry={entry} found={index === found} />
          ))}
        </ul>
      )}
    </li>
  );
}
