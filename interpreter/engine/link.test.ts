import { expect, it } from 'vitest';
import { attempt, projectOf } from '../testing';

it('links a module with more constants than a JavaScript call can have arguments', async () => {
  const words = Array.from({ length: 70_000 }, (_, index) => `"w${index + 1}"`);
  const text = `def words = [${words.join(', ')}]\nprint "{words.first} {words.at 5000} {words.last}"`;
  expect((await attempt(projectOf(text, 'main.grace'))).output).toBe('w1 w5000 w70000\n');
});
