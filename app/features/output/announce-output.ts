import { announce } from '../../stores/announcement-store';
import { useOutput } from '../../stores/run/output-store';
import { useRun } from '../../stores/run/run-store';
import type { Line } from '../../stores/run/transcript';

/** About as much as anyone can take in by ear at one go. The rest can be read in the pane. */
export const MAX_SPOKEN_LINES = 10;
const MAX_SPOKEN_LENGTH = 200;

const spoken = (text: string): string =>
  text.length > MAX_SPOKEN_LENGTH ? `${text.slice(0, MAX_SPOKEN_LENGTH)}, and so on` : text;

/** Words for what has been printed beyond the offset `heard`: all of a little, and a summary of a lot. */
export function spokenOutput(lines: readonly Line[], heard: number): string {
  const first = lines.findLastIndex(({ offset, text }) => offset + text.length <= heard) + 1;
  const fresh = lines.slice(first).filter(({ text, dropped }) => text !== '' || dropped);
  const count = fresh.reduce((sum, { dropped = 1 }) => sum + dropped, 0);
  if (count <= MAX_SPOKEN_LINES)
    return fresh.map(({ offset, text }) => spoken(text.slice(Math.max(0, heard - offset)))).join('\n');
  return `${count.toLocaleString('en')} lines were printed. The last is: ${spoken(fresh[fresh.length - 1].text)}`;
}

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
