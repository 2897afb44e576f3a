// The programs of the speed part, in the built page's own worker in Chromium.
import type { Page } from '@playwright/test';
import { newJournal, type Project } from '../interpreter';
import { visit } from './browser';
import type { Figure } from './figures';
import { projectOf } from './hosted';
import { speed } from './speed';
import type { Outcome, Trial } from './trial';

interface Job {
  readonly url: string;
  readonly blank: Project;
  readonly project: Project;
  readonly journal: object;
}

/** It runs in the page, and so can use nothing from this file. It writes Comlink's messages itself. */
async function runInWorker({ url, blank, project, journal }: Job): Promise<Outcome> {
  const worker = new Worker(url, { type: 'module' });
  let output = '';
  const call = (method: string, value: unknown): Promise<void> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<{ id?: string; progress?: { chunks: { text: string }[] } }>) => {
        for (const { text } of data.progress?.chunks ?? []) output += text;
        if (data.id === method) resolve();
      };
      worker.postMessage({
        id: method,
        type: 'APPLY',
        path: ['runner', method],
        argumentList: [{ type: 'RAW', value }],
      });
    });
  await call('warmUp', blank);
  const start = performance.now();
  await call('load', project);
  await call('run', journal);
  const ms = performance.now() - start;
  worker.terminate();
  return { ms, output };
}

async function runTwin(page: Page, url: string, text: string): Promise<Outcome> {
  const started = page.waitForEvent('worker');
  const handle = await page.evaluateHandle((url) => new Worker(url, { type: 'module' }), url);
  const outcome = await (
    await started
  ).evaluate((text) => {
    let output = '';
    const start = performance.now();
    new Function('console', text)({ log: (line: string) => (output += `${line}\n`) });
    return { ms: performance.now() - start, output };
  }, text);
  await handle.evaluate((worker) => worker.terminate());
  return outcome;
}

// The page starts its own workers and runs its first example, and is then idle.
const SETTLING_MS = 3000;

export async function* inWorker(names: readonly string[]): AsyncGenerator<Figure> {
  await using opened = await visit();
  const { page } = opened;
  const url = (page.workers()[0] ?? (await page.waitForEvent('worker'))).url();
  await page.waitForTimeout(SETTLING_MS);
  const runner = ({ file, text }: Trial): Promise<Outcome> =>
    file.endsWith('.js')
      ? runTwin(page, url, text)
      : page.evaluate(runInWorker, {
          url,
          blank: projectOf('', file),
          project: projectOf(text, file),
          journal: newJournal(),
        });
  yield* speed(runner, names);
}
