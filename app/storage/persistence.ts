// A browser may delete a site's storage unless it has agreed not to. Some ask the user, so the page waits with the
// request until there is work worth keeping.
import { create } from 'zustand';
import { lastingStorage } from '../stores/browser-storage';
import { isFramed } from '../stores/embedding';

const HOUR_MS = 60 * 60 * 1000;

/** About ten lines of typing. */
const MANY_EDITS = 300;

/** Neither the browser's question nor the page's advice comes more often than this. */
const ASK_AGAIN_MS = 30 * 24 * HOUR_MS;
const ASKED_AT = 'persistence-asked';

/** Set once the browser has declined in this visit. */
export const usePersistence = create<{ readonly isDeclined: boolean }>(() => ({ isDeclined: false }));

/** Without HTTPS there is no `navigator.storage`. */
export const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

async function askForPersistence(): Promise<void> {
  const askedLately = Date.now() - Number(lastingStorage.read(ASKED_AT)) < ASK_AGAIN_MS;
  if (isFramed || askedLately || (await isPersistent())) return;
  lastingStorage.write(ASKED_AT, String(Date.now()));
  const isGranted = await navigator.storage?.persist?.().catch(() => false);
  usePersistence.setState({ isDeclined: !isGranted });
}

let edits = 0;

/** `savedAt` is when the work was last changed. A student who comes back to their work is relying on the page. */
export function noteEdit(savedAt: number): void {
  const hasComeBack = Date.now() - savedAt > HOUR_MS;
  if (++edits === MANY_EDITS || hasComeBack) void askForPersistence();
}
