// Expressions that are evaluated again whenever the timeline moves. They outlast a Run.
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Evaluation, StepAndCall } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { Prose } from '../../components/prose';
import { useProject } from '../../stores/project-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { ask, chosenStep } from './evaluator';
import { problemsOf } from './messages';

interface Watches {
  readonly texts: readonly string[];
  readonly values: ReadonlyMap<string, Evaluation | undefined>;
  /** Whether the timeline has moved since the values were found. */
  readonly isBehind: boolean;
}

const LONGEST_VALUE = 200;

const useWatches = create<Watches>(() => ({ texts: [], values: new Map(), isBehind: false }));

let isRefreshing = false;
let requests = 0;

/** Away from the timeline, a watch shows how the run ended. */
function watchedStep(): StepAndCall | undefined {
  const { extent } = useTimeline.getState();
  return extent && (chosenStep() ?? { step: extent.steps, frame: 0 });
}

/** One round is under way at a time, so that dragging the slider queues no stale work. */
async function refresh(): Promise<void> {
  requests += 1;
  if (isRefreshing || useWatches.getState().texts.length === 0) return;
  isRefreshing = true;
  useWatches.setState({ isBehind: true });
  for (let served = 0; served !== requests;) {
    served = requests;
    const at = watchedStep();
    const values = new Map<string, Evaluation | undefined>();
    for (const text of at ? useWatches.getState().texts : [])
      values.set(
        text,
        await ask(async (prompt) => (at && watchedStep() ? prompt.watch(at, text) : undefined)).catch(() => undefined),
      );
    useWatches.setState({ values, isBehind: served !== requests });
  }
  isRefreshing = false;
}

export function addWatch(text: string): void {
  useWatches.setState(({ texts }) => ({ texts: [...new Set([...texts, text])] }));
  void refresh();
}

const removeWatch = (text: string): void =>
  useWatches.setState(({ texts }) => ({ texts: texts.filter((each) => each !== text) }));

useTimeline.subscribe(({ step, frame, extent }, before) => {
  if (step !== before.step || frame !== before.frame || extent !== before.extent) void refresh();
});
useProject.subscribe(({ id }, before) => id !== before.id && useWatches.setState({ texts: [] }));

function WatchValue({ value }: { readonly value: Evaluation | undefined }): ReactNode {
  if (value?.kind === 'value' && value.text !== undefined)
    return (
      <code className="prompt-value">
        <Code text={value.text.length > LONGEST_VALUE ? `${value.text.slice(0, LONGEST_VALUE)}…` : value.text} />
      </code>
    );
  return (
    <span className="prompt-note">
      <Prose text={(value && problemsOf(value).at(0)?.message) ?? 'no value'} />
    </span>
  );
}

export function WatchList(): ReactNode {
  const { texts, values, isBehind } = useWatches();
  if (texts.length === 0) return null;
  return (
    <ul className="prompt-watches" aria-label="Watches" aria-busy={isBehind}>
      {texts.map((text) => (
        <li key={text}>
          <code>
            <Code text={text} />
          </code>
          <WatchValue value={values.get(text)} />
          <IconButton small icon={X} label={`Stop watching ${text}`} onClick={() => removeWatch(text)} />
        </li>
      ))}
    </ul>
  );
}
