import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Locator, type Page } from '@playwright/test';
import sirv from 'sirv';
import { launchOptions } from '../scripts/chromium.js';

export const PAGE_FOLDER = 'dist/page';

// A person's pause between two actions, in which the page finishes what the last one started.
const PAUSE_MS = 300;
const GIVE_UP_MS = 30_000;

export interface Visit extends AsyncDisposable {
  readonly page: Page;
  /** The paths that the server was asked for, by the page and by its workers. */
  readonly requested: ReadonlySet<string>;
}

/** Opens the built page in a new browser, with nothing cached or saved. */
export async function visit(fragment = ''): Promise<Visit> {
  const requested = new Set<string>();
  const server = createServer(sirv(PAGE_FOLDER, { etag: true }));
  server.on('request', ({ url = '/' }) => requested.add(url.split('?')[0]));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch(launchOptions());
  // Filling the offline cache starts after the page is in use, and is no part of what a student waits for.
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/#${fragment}`);
  const close = async (): Promise<void> => {
    await browser.close();
    server.close();
  };
  return { page, requested, [Symbol.asyncDispose]: close };
}

export const region = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });
export const editor = (page: Page): Locator => region(page, 'Program').getByRole('textbox');
export const linkTo = (text: string): string => `code=${encodeURIComponent(text)}`;

export interface Sign {
  readonly within: Locator;
  /** Narrows the search to the elements that match. */
  readonly selector?: string;
  readonly text: string;
}

/**
 * Milliseconds from an input event until the page holds every sign and is laid out. It is timed inside the page,
 * so none of the delay of remote control counts.
 */
export async function latency(page: Page, event: string, act: () => Promise<void>, signs: Sign[]): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  const watched = await Promise.all(
    signs.map(async (sign) => ({ ...sign, within: await sign.within.elementHandle() })),
  );
  const stopwatch = await page.evaluateHandle(
    ({ event, watched, giveUp }) => {
      const missing = (): string[] =>
        watched
          .filter(({ within, selector, text }) => {
            const elements = selector ? [...(within?.querySelectorAll(selector) ?? [])] : [within];
            return !elements.some((element) => element?.textContent?.includes(text));
          })
          .map(({ selector = '', text }) => selector + text);
      if (missing().length < watched.length) throw new Error('A sign was there before the action.');

      let start = NaN;
      addEventListener(event, ({ timeStamp }) => (start = timeStamp), { once: true, capture: true });
      const elapsed = new Promise<number>((resolve, reject) => {
        const observer = new MutationObserver(() => {
          if (missing().length > 0) return;
          observer.disconnect();
          // Asking for a size makes the browser lay the page out, so that this counts too.
          document.body.getBoundingClientRect();
          resolve(performance.now() - start);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
        setTimeout(() => reject(new Error(`The page never showed ${missing().join(' or ')}.`)), giveUp);
      });
      return { elapsed };
    },
    { event, watched, giveUp: GIVE_UP_MS },
  );
  await act();
  return stopwatch.evaluate(({ elapsed }) => elapsed);
}
