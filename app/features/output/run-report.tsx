import type { ReactNode } from 'react';
import { isError } from '../../../interpreter';
import type { Run } from '../../stores/run-store';
import { goToEvent, goToFailure } from '../../stores/stepping-store';
import { Problem } from '../problems/problem';
import { FailureReport } from './failure-report';

/** Later errors often come from the first, and the editor marks them all. */
const MAX_ERRORS = 10;

/** What there is to say about a run's failures, if anything. */
export function reportOf(run: Run, stale: boolean): ReactNode {
  const { handlerFailures = [], project, state } = run;
  if (handlerFailures.length === 0) return endingOf(run, stale);
  const canRewind = !stale && state.kind !== 'running';
  return (
    <>
      {handlerFailures.map(({ failure, event }) => (
        <FailureReport
          key={event}
          failure={failure}
          project={project}
          rewind={canRewind ? () => goToEvent(event) : undefined}
        />
      ))}
      {endingOf(run, stale)}
    </>
  );
}

function endingOf({ state, project, diagnostics }: Run, stale: boolean): ReactNode {
  switch (state.kind) {
    case 'rejected':
      return (
        <div className="output-report" role="alert">
          {diagnostics
            .filter(isError)
            .slice(0, MAX_ERRORS)
            .map((diagnostic, index) => (
              <Problem key={index} diagnostic={diagnostic} project={project} quoted />
            ))}
        </div>
      );
    case 'failed':
      return <FailureReport failure={state.failure} project={project} rewind={stale ? undefined : goToFailure} />;
    case 'crashed':
      return (
        <p className="output-report output-error" role="alert">
          The playground could not carry out this run. Your program is unharmed. If it happens again, check your
          connection and reload the page.
        </p>
      );
    default:
      return undefined;
  }
}
