// The service worker itself is made by the build: see vite.config.ts.
import { useAnalysis } from '../../stores/analysis-store';
import { isFramed } from '../../stores/embedding';
import { onDemand } from '../../stores/on-demand';

/** The rest of the playground is fetched only once the page has been usable for this long. */
const PRECACHE_DELAY_MS = 4000;

/** Every open copy of the page holds this lock, so that each can count the others. */
const OPEN_TAB = `grace-playground:${new URL('.', location.href).pathname}`;

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  const check = (): void => {
    if (registration.waiting && navigator.serviceWorker.controller)
      onDemand(import('./update'), (part) => part.offerUpdate(registration, OPEN_TAB));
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

/** Nothing else depends on this, so where the browser refuses, the page just needs the network. */
export async function prepareForOffline(): Promise<void> {
  try {
    navigator.locks.request(OPEN_TAB, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
    if (isFramed) return;
    if (!navigator.serviceWorker.controller) {
      await firstAnalysis();
      await new Promise((resolve) => setTimeout(resolve, PRECACHE_DELAY_MS));
    }
    watchForUpdates(await navigator.serviceWorker.register('./sw.js'));
  } catch {
    // Private windows and hosts without HTTPS have no service workers.
  }
}
