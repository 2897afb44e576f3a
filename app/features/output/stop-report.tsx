import type { ReactNode } from 'react';
import type { Project } from '../../../interpreter';
import { Code } from '../../components/code';
import { PlaceLink } from '../../components/place-link';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';

/** Says which loop or call a stopped run was in, once its replay has found out. */
export function StopReport({ project }: { readonly project: Project }): ReactNode {
  const { loop, call, isExact, steps = 0 } = useTimeline((state) => state.whereabouts) ?? {};
  if (!loop && !call) return undefined;
  return (
    <div className="output-report output-stopped">
      <p role="status">
        The program was {!isExact && 'probably '}stopped in{' '}
        {loop && (
          <>
            the loop on <PlaceLink place={loop.place} project={project} />
            {call && ', during '}
          </>
        )}
        {call && (
          <>
            the call{' '}
            <code>
              <Code text={call.text} />
            </code>{' '}
            from <PlaceLink place={call.place} project={project} />
          </>
        )}
        .
      </p>
      <p>
        {!isExact && `That is where it was after ${numeral(steps)} steps. `}
        {loop && `The loop had begun ${numeral(loop.turns)} ${loop.turns === 1 ? 'turn' : 'turns'}.`}
      </p>
    </div>
  );
}
