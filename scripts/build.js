// Builds the page into dist/page, the command into dist/cli, and the entry point into dist/api.
import './install.js';
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './shell.js';

// A static import would be resolved before the installation had run.
const { build } = await import('vite');

for (const config of ['vite.config.ts', 'cli/vite.config.ts', 'api/vite.config.ts'])
  await build({ configFile: path.join(ROOT, config), logLevel: 'warn' });
chmodSync(path.join(ROOT, 'dist/cli/main.js'), 0o755);
