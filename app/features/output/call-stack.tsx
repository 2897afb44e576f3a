import { Fragment, type ReactNode } from 'react';
import type { FrameView, Project } from '../../../interpreter';
import { Code } from '../../components/code';
import { PlaceLink } from '../../components/place-link';

function repetition({ frames, times }: NonNullable<FrameView['repeats']>): string {
  const places = frames === 1 ? 'that place' : `those ${frames} places`;
  return `… ${(frames * times).toLocaleString('en')} more calls at ${places}`;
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
