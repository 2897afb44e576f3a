import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Failure, Project } from '../../../interpreter';
import { Button } from '../../components/button';
import { Problem } from '../../components/problem';
import { CallStack } from './call-stack';

interface Props {
  readonly failure: Failure;
  readonly project: Project;
  /** Goes to the step before the failure. It is absent while there is no timeline to go to. */
  readonly rewind: (() => void) | undefined;
}

export function FailureReport({ failure: { diagnostic, stack }, project, rewind }: Props): ReactNode {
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
