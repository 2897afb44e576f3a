import { expect, it, vi } from 'vitest';
import { LatestQueue } from './latest-queue';

it('skips the jobs that a newer one has overtaken, and keeps other topics', async () => {
  const done: string[] = [];
  const queue = new LatestQueue<string>(() => done.push('failure'));
  const job = (name: string) => async () => void done.push(name);
  for (let step = 1; step <= 100; step++) queue.add('show', job(`step ${step}`));
  queue.add('history', job('history'));
  await vi.waitFor(() => expect(queue.busy).toBe(false));
  expect(done).toEqual(['step 1', 'step 100', 'history']);
});

it('reports a failure and goes on', async () => {
  const done: unknown[] = [];
  const queue = new LatestQueue<string>((error) => done.push(error));
  queue.add('first', () => Promise.reject('broken'));
  queue.add('second', async () => void done.push('second'));
  await vi.waitFor(() => expect(done).toEqual(['broken', 'second']));
});
