import { expect, test, vi } from 'vitest';
import { memoised, memoisedByText } from './memoised';

test('objects that look alike have a result each', () => {
  const copyOf = memoised((key) => ({ ...key }));
  const key = { size: 1 };
  expect(copyOf(key)).toBe(copyOf(key));
  expect(copyOf({ size: 1 })).not.toBe(copyOf(key));
});

test('a full table forgets what it holds', () => {
  const compute = vi.fn((text) => text.length);
  const lengthOf = memoisedByText(2, compute);
  expect(['', 'b', '', 'cc', ''].map(lengthOf)).toEqual([0, 1, 0, 2, 0]);
  expect(compute.mock.calls.flat()).toEqual(['', 'b', 'cc', '']);
});

test('what has failed is tried again', async () => {
  const load = memoisedByText(2, vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('loaded'));
  await expect(load('a')).rejects.toThrow('offline');
  expect(await load('a')).toBe('loaded');
});
