import { useMemo, type ReactNode } from 'react';
import { LineMap, type FrameView } from '../../../interpreter';
import { withDirectionMarks } from '../../components/bidi';
import { Code } from '../../components/code';
import { useProject } from '../../stores/project-store';
import { pointingAt } from '../../stores/selection-store';
import { chooseFrame } from '../../stores/timeline/moves';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';

export function CallStack({ stack }: { readonly stack: readonly FrameView[] }): ReactNode {
  const chosen = useTimeline((state) => state.frame);
  const { files, main } = useProject((state) => state.project);
  const lines = useMemo(() => new Map(files.map(({ name, text }) => [name, new LineMap(text)])), [files]);
  if (stack.length === 0) return <p className="scope-note">No call is under way.</p>;
  return (
    <ol className="call-stack" aria-label="Call stack">
      {stack.map((frame) => {
        const { index, name, file, span, repeats } = frame;
        return (
          <li key={index}>
            <button
              type="button"
              aria-pressed={index === chosen}
              title={withDirectionMarks(name)}
              onClick={() => chooseFrame(index)}
              {...pointingAt({ file, span })}
            >
              <code>
                <Code text={name} />
              </code>{' '}
              <span>
                {file !== main && `${file}, `}line {lines.get(file)?.position(span.from).line}
              </span>
            </button>
            {repeats && <p className="scope-note">… {numeral(repeats.frames * repeats.times)} more calls</p>}
          </li>
        );
      })}
    </ol>
  );
}
