import { hasUnsavedWork } from '../../storage/repository';
import { useCompare } from '../../stores/compare-store';
import { notify } from '../../stores/notice-store';

const isHostInReach = (script: string): Promise<boolean> =>
  fetch(script, { cache: 'no-store' }).then(
    ({ ok }) => ok,
    () => false,
  );

/** A new service worker drops the old version's files, which any other tab may still need. */
async function obstacleToUpdate({ active }: ServiceWorkerRegistration, tabLock: string): Promise<string | undefined> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === tabLock).length > 1) return 'Close the playground’s other tabs first.';
  if (hasUnsavedWork()) return 'Some of your work is not saved. Export it from Projects, then close this tab.';
  if (useCompare.getState().comparison) return 'Close Compare first: its text is not saved.';
  if (active && !(await isHostInReach(active.scriptURL))) return 'Updating now needs a connection.';
  return undefined;
}

export function offerUpdate(registration: ServiceWorkerRegistration, tabLock: string, obstacle?: string): void {
  async function update(): Promise<void> {
    const found = await obstacleToUpdate(registration, tabLock);
    if (found) return offerUpdate(registration, tabLock, found);
    // Chromium can put off `skipWaiting` for five minutes. Registering afresh takes effect at once, and keeps the cache.
    await registration.unregister();
    location.reload();
  }
  const text = obstacle ?? 'A new version is ready. It starts once all of the playground’s tabs have been closed.';
  notify({ topic: 'update', isNews: true, text, action: { label: 'Update now', perform: () => void update() } });
}
