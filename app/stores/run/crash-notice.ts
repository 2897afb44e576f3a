// A tab that runs out of memory is closed with no chance to say so. So a tab leaves a mark in storage while it runs a program,
// and a mark that outlives its tab is explained at the next visit.
import { lastingStorage } from '../browser-storage';
import { notify } from '../notice-store';

/** The rest of the key names the tab. The value is the version of this format. */
const MARK_PREFIX = 'running:';
const MARK_VERSION = '1';

const ownMark = MARK_PREFIX + Math.random().toString(36).slice(2);

/** Compare runs several programs at once. */
const runs = new Set<object>();

function updateMark(): void {
  if (runs.size > 0) lastingStorage.write(ownMark, MARK_VERSION);
  else lastingStorage.remove(ownMark);
}

export function noteRunStarted(run: object): void {
  runs.add(run);
  updateMark();
}

export function noteRunEnded(run: object): void {
  if (runs.delete(run)) updateMark();
}

/** On this channel, a new tab asks which marks belong to tabs that are still open. */
const CHANNEL = 'grace-playground:running';

/** Programs run in workers, so even a busy tab answers well within this time. */
const ANSWER_MS = 1500;

export function explainEarlierCrash(): void {
  const orphans = new Set(lastingStorage.keys(MARK_PREFIX));
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<string>) => {
    if (data === MARK_PREFIX) channel.postMessage(ownMark);
    else orphans.delete(data);
  };
  addEventListener('pagehide', () => lastingStorage.remove(ownMark));
  addEventListener('pageshow', updateMark);
  if (orphans.size === 0) return;
  channel.postMessage(MARK_PREFIX);
  setTimeout(() => {
    const crashed = lastingStorage.keys(MARK_PREFIX).filter((mark) => orphans.has(mark));
    if (crashed.length === 0) return;
    for (const mark of crashed) lastingStorage.remove(mark);
    notify({
      topic: 'crash',
      text:
        'Last time, this page closed suddenly while a program was running. Most likely the program used up the ' +
        'browser’s memory. Before you run it again, look for a loop or a recursion that never ends.',
    });
  }, ANSWER_MS);
}
