// The service worker itself is made by the build: see vite.config.ts.
import { hasUnsavedWork } from '../../storage/repository';
import { useAnalysis } from '../../stores/analysis-store';
import { useCompare } from '../../stores/compare-store';
import { isFramed } from '../../stores/embedding';
import { notify } from '../../stores/notice-store';

/** The rest of the playground is fetched only once the page has been usable for this long. */
const PRECACHE_DELAY_MS = 4000;

/** The wait after a failed download doubles each time, up to the longest. */
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 300_000;

/** Every open copy of the page holds this lock, so that each can count the others. */
const OPEN_TAB = `grace-playground:${new URL('.', location.href).pathname}`;

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  const check = (): void => {
    if (registration.waiting && navigator.serviceWorker.controller) offerUpdate(registration);
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', check, { once: true });
  registration.addEventListener('updatefound', watch);
  watch();
  check();
}

const firstAnalysis = (): Promise<void> =>
  new Promise((resolve) => {
    const stop = useAnalysis.subscribe(() => {
      stop();
      resolve();
    });
  });

/** Ends early if the connection comes back. */
const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(end, milliseconds);
    addEventListener('online', end);
    function end(): void {
      clearTimeout(timer);
      removeEventListener('online', end);
      resolve();
    }
  });

/** A service worker becomes active only once it has every file. If one cannot be fetched, the browser discards it. */
function becomesActive({ installing, waiting, active }: ServiceWorkerRegistration): Promise<boolean> {
  const worker = installing ?? waiting;
  if (active || !worker) return Promise.resolve(active !== null);
  return new Promise((resolve) =>
    worker.addEventListener('statechange', () => {
      if (worker.state === 'activated' || worker.state === 'redundant') resolve(worker.state === 'activated');
    }),
  );
}

/** Returns whether the whole playground is now kept. Throws if the browser will never keep it. */
async function install(): Promise<boolean> {
  const registration = await navigator.serviceWorker.register('./sw.js').catch((error: unknown) => {
    // A failed download is a `TypeError`, and a refusal is a `SecurityError`.
    if (error instanceof TypeError) return null;
    throw error;
  });
  if (registration === null) return false;
  watchForUpdates(registration);
  return becomesActive(registration);
}

/** Nothing else depends on this, so where the browser refuses, the page just needs the network. */
export async function prepareForOffline(): Promise<void> {
  try {
    navigator.locks.request(OPEN_TAB, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
    if (isFramed) return;
    const isFirstVisit = !navigator.serviceWorker.controller;
    if (isFirstVisit) {
      await firstAnalysis();
      await new Promise((resolve) => setTimeout(resolve, PRECACHE_DELAY_MS));
    }
    for (let wait = FIRST_RETRY_MS; !(await install()); wait = Math.min(2 * wait, LONGEST_RETRY_MS)) await pause(wait);
    if (isFirstVisit) notify({ topic: 'offline', isNews: true, text: 'The playground is ready to work offline.' });
  } catch {
    // Private windows and hosts without HTTPS have no service workers.
  }
}

const isHostInReach = (script: string): Promise<boolean> =>
  fetch(script, { cache: 'no-store' }).then(
    ({ ok }) => ok,
    () => false,
  );

/** A new service worker drops the old version's files, which any other tab may still need. */
async function obstacleToUpdate({ active }: ServiceWorkerRegistration): Promise<string | undefined> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === OPEN_TAB).length > 1) return 'Close the playground’s other tabs first.';
  if (hasUnsavedWork()) return 'Some of your work is not saved. Export it from Projects, then close this tab.';
  if (useCompare.getState().comparison) return 'Close Compare first: its text is not saved.';
  if (active && !(await isHostInReach(active.scriptURL))) return 'Updating now needs a connection.';
  return undefined;
}

function offerUpdate(registration: ServiceWorkerRegistration, obstacle?: string): void {
  async function update(): Promise<void> {
    const found = await obstacleToUpdate(registration);
    if (found) return offerUpdate(registration, found);
    // Chromium can put off `skipWaiting` for five minutes. Registering afresh takes effect at once, and keeps the cache.
    await registration.unregister();
    location.reload();
  }
  const text = obstacle ?? 'A new version is ready. It starts once all of the playground’s tabs have been closed.';
  notify({ topic: 'update', isNews: true, text, action: { label: 'Update now', perform: () => void update() } });
}
