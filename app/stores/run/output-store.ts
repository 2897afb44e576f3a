import { create } from 'zustand';
import { Transcript, type Line } from './transcript';

/** Drawing more often than this shows a reader nothing more, and takes time from Stop. */
const REDRAW_MS = 50;

export const useOutput = create<{ readonly lines: readonly Line[] }>(() => ({ lines: [] }));

let transcript = new Transcript();
let shownAt = -Infinity;
let pending: ReturnType<typeof setTimeout> | undefined;

export function showWrites(): void {
  clearTimeout(pending);
  pending = undefined;
  shownAt = performance.now();
  useOutput.setState({ lines: transcript.snapshot() });
}

export function showWritesSoon(): void {
  pending ??= setTimeout(showWrites, shownAt + REDRAW_MS - performance.now());
}

export function newTranscript(): Transcript {
  transcript = new Transcript();
  showWrites();
  // The first output of a run is drawn without a wait.
  shownAt = -Infinity;
  return transcript;
}
