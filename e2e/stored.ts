// What a test does to the browser's storage behind the page's back.
import { expect, type Page } from '@playwright/test';

/** Runs in the page. `use` is given one object store, and returns a request. */
async function withStore(page: Page, store: string, use: string, argument?: unknown) {
  return page.evaluate(`new Promise((resolve, reject) => {
    const opening = indexedDB.open('grace-playground');
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('${store}', 'readwrite');
      const request = (${use})(transaction.objectStore('${store}'), ${JSON.stringify(argument)});
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  })`);
}

/** Waits until the database has all that the page has saved. */
const settle = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':journal:'))))
    .toEqual([]);

export async function storedKeys(page: Page, kind = '', store = 'records') {
  await settle(page);
  const keys = (await withStore(page, store, '(store) => store.getAllKeys()')) as string[];
  return keys.filter((key) => key.startsWith(kind));
}

/** The values of the records whose keys begin so, as JSON. */
export async function storedText(page: Page, kind: string, { settled = true } = {}) {
  if (settled) await settle(page);
  const all = `(store, kind) => store.getAll(IDBKeyRange.bound(kind, kind + '\\uffff'))`;
  const entries = (await withStore(page, 'records', all, kind)) as { value: unknown }[];
  return JSON.stringify(entries.map(({ value }) => value));
}

export async function storeEntry(page: Page, key: string, entry: unknown, store = 'records') {
  await settle(page);
  await withStore(page, store, '(store, [key, entry]) => store.put(entry, key)', [key, entry]);
}

export const storeValue = (page: Page, key: string, value: unknown) =>
  storeEntry(page, key, { value, writer: 'a test', writtenAt: Date.now(), files: [] });

export async function eraseStorage(page: Page) {
  await settle(page);
  await page.evaluate(() => new Promise((done) => (indexedDB.deleteDatabase('grace-playground').onsuccess = done)));
}

/** Holds up every tab's use of the database, until the function that it returns is called or the page is left. */
export async function stallDatabase(page: Page) {
  await settle(page);
  await page.evaluate(
    () =>
      new Promise<void>((stalled) => {
        window.isStalled = true;
        indexedDB.open('grace-playground').onsuccess = ({ target }) => {
          const store = target.result.transaction('records', 'readwrite').objectStore('records');
          const spin = () => window.isStalled && (store.get('').onsuccess = spin);
          spin();
          stalled();
        };
      }),
  );
  return () => page.evaluate(() => void (window.isStalled = false));
}

/** From now on the records can take no more room than they do, in this page and after a reload. */
export async function limitSpace(page: Page) {
  function limit(quota: number) {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...entry) {
      const request = put.apply(this, entry);
      if (this.name !== 'records') return request;
      this.getAll().onsuccess = ({ target }) => {
        if (JSON.stringify(target.result.map(({ value }) => value)).length <= quota) return;
        // As in a browser, it is the transaction that fails.
        Object.defineProperty(this.transaction, 'error', { value: new DOMException('Full', 'QuotaExceededError') });
        this.transaction.abort();
      };
      return request;
    };
  }
  const { length } = await storedText(page, '');
  await page.evaluate(limit, length);
  await page.addInitScript(limit, length);
}

export const fillLocalStorage = (page: Page) =>
  page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1;) {
      try {
        localStorage.setItem(`${n++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
