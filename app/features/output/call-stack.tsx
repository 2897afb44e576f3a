import { Fragment, type ReactNode } from 'react';
import type { FrameView, Project } from '../../../interpreter';
import { Code } from '../../components/code';
import { PlaceLink } from '../../components/place-link';

function repetition({ frames, times }: NonNullable<FrameView['repeats']>): string {
  const calls = frames === 1 ? 'This call repeats' : `These ${frames} calls repeat`;
  return `${calls} ${times.toLocaleString('en')} more ${times === 1 ? 'time' : 'times'}.`;
}

export function CallStack({
  stack,
  project,
}: {
  readonly stack: readonly FrameView[];
  readonly project: Project;
}): ReactNode {
  return (
    <ol className="output-stack" aria-label="Calls under way, innermost first">
      {stack.map((frame, index) => (
        <Fragment key={index}>
          <li>
            {index === 0 ? 'in' : 'from'}{' '}
            <code>
              <Code text={frame.name} />
            </code>
            , <PlaceLink place={frame} project={project} />
          </li>
          {frame.repeats && <li className="output-repeats">{repetition(frame.repeats)}</li>}
        </Fragment>
      ))}
    </ol>
  );
}
