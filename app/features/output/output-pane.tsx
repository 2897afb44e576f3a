import { useMemo, type ReactNode } from 'react';
import { CopyButton } from '../../components/copy-button';
import { Empty, Pane } from '../../components/pane';
import { useOutput } from '../../stores/run/output-store';
import { useRun, useRunIsStale, type Run, type RunState } from '../../stores/run/run-store';
import { linesUpTo, textOf } from '../../stores/run/transcript';
import { useStepping } from '../../stores/stepping-store';
import { InputBox } from './input-box';
import { OutputLines } from './output-lines';
import { reportOf } from './run-report';
import { StopReport } from './stop-report';
import './output.css';

const STATUS: Record<RunState['kind'], string> = {
  running: 'Running',
  waiting: 'Waiting for you',
  finished: 'Finished',
  failed: 'Failed',
  stopped: 'Stopped',
  rejected: 'Could not start',
  crashed: 'Interrupted',
};

function statusOf({ state, listening }: Run, stale: boolean): string {
  if (state.kind === 'running' && listening) return 'Running, and waiting for events';
  const exit = state.kind === 'finished' && state.status !== 0 ? ` with status ${state.status}` : '';
  return STATUS[state.kind] + exit + (stale ? ' · out of date' : '');
}

interface RunOutputProps {
  readonly run: Run;
  readonly stale: boolean;
  readonly children: ReactNode;
}

function RunOutput({ run, stale, children }: RunOutputProps): ReactNode {
  const all = useOutput((output) => output.lines);
  const written = useStepping(({ moment }) => moment?.written);
  const lines = useMemo(() => (written === undefined ? all : linesUpTo(all, written)), [all, written]);
  const { kind } = run.state;
  const stepping = written !== undefined;
  const hasFailed = useStepping(({ moment }) => moment?.exception === 'uncaught');
  const report = stepping && !hasFailed ? undefined : reportOf(run, stale);
  const asking = kind === 'waiting' || (kind === 'running' && run.journal.inputs.length > 0);
  const unfinished = stepping || kind === 'running' || kind === 'waiting';
  const silence = unfinished ? 'Nothing has been printed yet.' : 'Nothing was printed.';
  return (
    <>
      <OutputLines key={String(stepping)} lines={lines} running={kind === 'running'}>
        {report ?? (lines.length === 0 && <Empty>{silence}</Empty>)}
        {kind === 'stopped' && !stepping && <StopReport project={run.project} />}
        {children}
      </OutputLines>
      {asking && <InputBox question={kind === 'waiting' ? run.journal.inputs.length : undefined} />}
    </>
  );
}

interface Props {
  /** Follows what the program has printed, and scrolls with it. */
  readonly children?: ReactNode;
  readonly footer?: ReactNode;
}

export function OutputPane({ children, footer }: Props): ReactNode {
  const run = useRun((state) => state.run);
  const stale = useRunIsStale();
  const stepping = useStepping(({ moment }) => moment !== undefined);
  const hasLines = useOutput(({ lines }) => lines.length > 0);
  const tools = (
    <>
      <span role="status" className="output-status" data-state={stepping ? 'stepping' : run?.state.kind}>
        {run && (stepping ? 'Up to this step' : statusOf(run, stale))}
      </span>
      {hasLines && <CopyButton small text={() => textOf(useOutput.getState().lines)} />}
    </>
  );
  return (
    <Pane name="Output" tools={tools}>
      {run ? (
        <RunOutput key={run.id} run={run} stale={stale}>
          {children}
        </RunOutput>
      ) : (
        <div className="output-scroller">
          <Empty>Press Run, and what the program prints appears here.</Empty>
          {children}
        </div>
      )}
      {footer}
    </Pane>
  );
}
