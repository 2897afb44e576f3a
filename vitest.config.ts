import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{app,cli,interpreter,docs}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
