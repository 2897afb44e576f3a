import { History, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { isError, type Failure, type Project } from '../../../interpreter';
import { Button } from '../../components/button';
import { Problem } from '../../components/problem';
import { Prose } from '../../components/prose';
import { LOAD_FAILURE_MESSAGES, useLoadFailure } from '../../stores/load-failure-store';
import type { Run } from '../../stores/run/run-store';
import { goToFailure, goToEvent } from '../../stores/timeline/moves';
import { askWhereFrom, WHERE_FROM } from '../../stores/timeline/provenance';
import { CallStack } from './call-stack';

interface FailureReportProps {
  readonly failure: Failure;
  readonly project: Project;
  /** Goes to the step that raised the error. It is absent while there is no timeline to go to. */
  readonly rewind: (() => void) | undefined;
  /** Only a run's first failure can have its values followed. */
  readonly isFirst: boolean;
}

function FailureReport({ failure: { diagnostic, stack }, project, rewind, isFirst }: FailureReportProps): ReactNode {
  return (
    <div className="output-report" role="alert">
      <Problem diagnostic={diagnostic} project={project} quoted onMessageClick={rewind}>
        {stack.length > 0 && <CallStack stack={stack} project={project} />}
        {rewind && (
          <Button variant="outline" small icon={History} onClick={rewind}>
            Go to the step before
          </Button>
        )}{' '}
        {rewind && isFirst && (
          <Button variant="outline" small icon={Route} onClick={() => askWhereFrom({ kind: 'failure' })}>
            {WHERE_FROM}
          </Button>
        )}
      </Problem>
    </div>
  );
}

/** Later errors often come from the first, and the editor marks them all. */
const MAX_ERRORS = 10;

/** What there is to say about a run's failures, if anything. */
export function reportOf(run: Run, stale: boolean): ReactNode {
  const { handlerFailures = [], project, state } = run;
  if (handlerFailures.length === 0) return endingOf(run, stale);
  const canRewind = !stale && state.kind !== 'running';
  return (
    <>
      {handlerFailures.map(({ failure, event }, index) => (
        <FailureReport
          key={event}
          isFirst={index === 0}
          failure={failure}
          project={project}
          rewind={canRewind ? () => goToEvent(event) : undefined}
        />
      ))}
      {endingOf(run, stale)}
    </>
  );
}

const CRASHED =
  'The playground could not run this. Nothing in your program has been lost. If it happens again, check your connection and reload the page.';

function CrashReport(): ReactNode {
  const policy = useLoadFailure((state) => state.policy);
  return (
    <div className="output-report output-error" role="alert">
      <p>
        <Prose text={policy ? LOAD_FAILURE_MESSAGES[policy] : CRASHED} />
      </p>
    </div>
  );
}

function endingOf({ state, project, diagnostics, handlerFailures }: Run, stale: boolean): ReactNode {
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
      // Where evaluation is forbidden, every run fails before its first statement.
      if (useLoadFailure.getState().policy === 'eval-blocked') return <CrashReport />;
      return (
        <FailureReport
          failure={state.failure}
          project={project}
          isFirst={!handlerFailures?.length}
          rewind={stale ? undefined : goToFailure}
        />
      );
    case 'crashed':
      return <CrashReport />;
    default:
      return undefined;
  }
}
