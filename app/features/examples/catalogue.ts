import { examplesIn } from './example';

export const examples = examplesIn(
  import.meta.glob<string>(['./programs/*/*', '!**/*.{out,in}'], { query: '?raw', import: 'default', eager: true }),
);
