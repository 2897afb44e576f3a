import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{api,app,bench,cli,coursework,interpreter,docs,scripts}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // Loading and warming up the interpreter anew for each file would take most of the time.
    isolate: false,
    pool: 'threads',
    maxWorkers: '100%',
  },
});
