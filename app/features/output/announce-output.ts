import { announce } from '../../stores/announcement-store';
import { useRun } from '../../stores/run/run-store';
import { useOutput } from '../../stores/run/output-store';
import { spokenOutput } from './spoken-output';

/** A screen reader queues all that it is given, so a running program gets a turn only this often. */
const RUNNING_PAUSE_MS = 5000;

/** Has output read aloud, whether or not its pane is in view. */
export function announceOutput(): void {
  let heard = 0;
  let timer: ReturnType<typeof setInterval> | undefined;

  function speak(): void {
    const { lines } = useOutput.getState();
    const last = lines.at(-1);
    const text = spokenOutput(lines, heard);
    if (last) heard = last.offset + last.text.length;
    if (text) announce(text);
  }

  useRun.subscribe(({ run }, { run: before }) => {
    if (run?.id !== before?.id) heard = 0;
    else if (run?.state.kind === before?.state.kind) return;
    clearInterval(timer);
    if (run?.state.kind === 'running') timer = setInterval(speak, RUNNING_PAUSE_MS);
    else if (run) speak();
  });
}
