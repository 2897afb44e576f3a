import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { isError, LineMap, type FileDiagnostic } from '../../../interpreter';
import { Prose } from '../../components/prose';
import { droppedNote, textOf } from '../../stores/run/transcript';
import { TIME_LIMIT_SECONDS, useColumnRun } from './use-column-run';
import { asTyped, type Reading } from './use-readings';

const MAX_LINES = 200;
const MAX_MESSAGES = 3;

const NOTES: Partial<Record<string, string>> = {
  running: 'Running…',
  stopped: `It was stopped after ${TIME_LIMIT_SECONDS} seconds.`,
  crashed: 'The playground could not run this. Check your connection and try again.',
};

function Message({
  diagnostic,
  reading,
}: {
  readonly diagnostic: FileDiagnostic;
  readonly reading: Reading;
}): ReactNode {
  const { severity, message, hint, span } = diagnostic;
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <div className={`problem problem-${severity}`}>
      <Icon role="img" aria-label={severity} />
      <div className="problem-body">
        <p className="problem-message">
          Line {new LineMap(reading.text).position(asTyped(reading, span).from).line}: <Prose text={message} />
        </p>
        {hint && (
          <p className="problem-hint">
            <Prose text={hint} />
          </p>
        )}
      </div>
    </div>
  );
}

function Printed({ reading }: { readonly reading: Reading }): ReactNode {
  const outcome = useColumnRun(reading.project);
  if (!outcome) return <p className="compare-note">Press Run to see what this prints.</p>;
  const { lines, state } = outcome;
  const left = lines.slice(MAX_LINES).reduce((sum, { dropped = 1 }) => sum + dropped, 0);
  const note = state.kind === 'finished' && lines.length === 0 ? 'It ran, and printed nothing.' : NOTES[state.kind];
  return (
    <>
      {note && <p className="compare-note">{note}</p>}
      {lines.length > 0 && <pre>{textOf(lines.slice(0, MAX_LINES))}</pre>}
      {left > 0 && <p className="compare-note">{droppedNote(left)}</p>}
      {state.kind === 'failed' && <Message diagnostic={state.failure.diagnostic} reading={reading} />}
    </>
  );
}

/** What the column's program prints, or why it cannot run. */
export function ColumnOutput({ reading }: { readonly reading: Reading }): ReactNode {
  const { diagnostics } = reading;
  const errors = diagnostics.filter(isError);
  return (
    <>
      {errors.length === 0 && <Printed reading={reading} />}
      {[...errors, ...diagnostics.filter((each) => !isError(each))].slice(0, MAX_MESSAGES).map((each, index) => (
        <Message key={index} diagnostic={each} reading={reading} />
      ))}
    </>
  );
}
