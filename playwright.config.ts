import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const existingServer = process.env.PLAYGROUND_URL;

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  expect: { timeout: 10_000 },
  use: {
    baseURL: existingServer,
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
    // Only the tests of offline use pay for filling the cache.
    serviceWorkers: 'block',
  },
  // The server takes any free port. Playwright puts the named group into the environment, where it sets `baseURL`.
  webServer: existingServer
    ? undefined
    : { command: 'node dist/cli/main.js serve --port 0', wait: { stdout: /(?<playground_url>http:\/\/\S+)/ } },
});
