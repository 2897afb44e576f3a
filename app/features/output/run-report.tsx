import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { isError } from '../../../interpreter';
import { Button } from '../../components/button';
import type { Run } from '../../stores/run-store';
import { goToFailure } from '../../stores/stepping-store';
import { Problem } from '../problems/problem';
import { CallStack } from './call-stack';

/** Later errors often come from the first, and the editor marks them all. */
const MAX_ERRORS = 10;

/** What there is to say about the way that a run ended, if anything. */
export function reportOf({ state, project, diagnostics }: Run, stale: boolean): ReactNode {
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
    case 'failed': {
      const { diagnostic, stack } = state.failure;
      const rewind = stale ? undefined : goToFailure;
      return (
        <div className="output-report" role="alert">
          <Problem diagnostic={diagnostic} project={project} quoted onMessageClick={rewind}>
            {stack.length > 0 && <CallStack stack={stack} project={project} />}
            {rewind && (
              <Button variant="outline" small icon={History} onClick={rewind}>
                Go to the step before
              </Button>
            )}
          </Problem>
        </div>
      );
    }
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
