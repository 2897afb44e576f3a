import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{app,cli,interpreter,docs,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
