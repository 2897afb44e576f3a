import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { withDirectionMarks } from '../../components/bidi';
import { IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { closeHistory, goToStep } from '../../stores/timeline/moves';
import { numeral, useTimeline, type VariableHistory } from '../../stores/timeline/timeline-store';

/** Every value that one variable was given, each leading to its step. */
export function ValueHistory({ history: { name, values } }: { readonly history: VariableHistory }): ReactNode {
  const now = useTimeline((state) => state.step ?? Infinity);
  const current = values?.changes.findLast(({ step }) => step <= now);
  return (
    <div
      className="value-history"
      role="group"
      aria-label={`Values of ${name}`}
      onKeyDown={({ key }) => key === 'Escape' && closeHistory()}
    >
      <div className="scope-caption">
        <h3>
          Values of <code>{name}</code>
        </h3>
        <IconButton key={name} small autoFocus icon={X} label="Close the values" onClick={closeHistory} />
      </div>
      <ol>
        {values?.changes.map((change, index) => (
          <li key={index}>
            <button
              type="button"
              aria-current={change === current && 'step'}
              title={withDirectionMarks(change.value)}
              onClick={() => goToStep(change.step)}
            >
              <code>
                <Code text={change.value} />
              </code>{' '}
              <span>step {numeral(change.step)}</span>
            </button>
          </li>
        ))}
        {!values && <li className="scope-note">Replaying…</li>}
        {values?.changes.length === 0 && <li className="scope-note">It is never given a value.</li>}
        {!!values?.more && <li className="scope-note">and {numeral(values.more)} more</li>}
      </ol>
    </div>
  );
}
