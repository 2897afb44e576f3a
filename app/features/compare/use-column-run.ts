import { useEffect, useState } from 'react';
import type { Project } from '../../../interpreter';
import { noteColumnEnded, noteColumnStarted, useCompare } from '../../stores/compare-store';
import { Execution } from '../../stores/run/execution';
import type { RunState } from '../../stores/run/run-store';
import { Transcript, type Line } from '../../stores/run/transcript';

/** Columns run again as the student types, so a loop that is half written must end by itself. */
export const TIME_LIMIT_SECONDS = 5;

const PAUSE_MS = 250;

export interface Outcome {
  readonly lines: readonly Line[];
  /** A run is `stopped` only by the time limit. */
  readonly state: RunState;
}

/** Returns a function that abandons the run. */
function start(project: Project, finish: (outcome: Outcome) => void): () => void {
  const transcript = new Transcript();
  let limit: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  function end(): void {
    if (!isOver) noteColumnEnded();
    isOver = true;
    clearTimeout(limit);
  }
  const execution = new Execution(project, transcript, {
    wrote() {},
    changed({ state }) {
      if (isOver) return;
      // The clock starts once the program has loaded, so that a slow download does not use up its time.
      limit ??= setTimeout(() => execution.stop(), TIME_LIMIT_SECONDS * 1000);
      if (state?.kind === 'waiting') execution.answer(null);
      else if (state && state.kind !== 'running') {
        end();
        finish({ lines: transcript.snapshot(), state });
      }
    },
  });
  noteColumnStarted();
  const pause = setTimeout(() => execution.start(), PAUSE_MS);
  return () => {
    end();
    clearTimeout(pause);
    execution.stop();
  };
}

/** How this very program ran. It is `running` until then, and undefined while the student has not asked for a run. */
export function useColumnRun({ language, main, files: [{ text }] }: Project): Outcome | undefined {
  const runs = useCompare((state) => state.runs);
  const [done, setDone] = useState<Outcome & { readonly subject: string; readonly runs: number }>();
  const subject = `${language}\n${text}`;
  useEffect(() => {
    if (runs === 0) return;
    return start({ language, main, files: [{ name: main, text }] }, (outcome) =>
      setDone({ ...outcome, subject, runs }),
    );
  }, [language, main, text, subject, runs]);
  if (done?.subject === subject && (runs === 0 || runs === done.runs)) return done;
  return runs === 0 ? undefined : { lines: [], state: { kind: 'running' } };
}
