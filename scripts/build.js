// Builds the page into dist/page, the command into dist/cli, and the entry point into dist/api.
import './install.js';
import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './shell.js';

// A static import would be resolved before the installation had run.
const { build } = await import('vite');

for (const config of ['vite.config.ts', 'cli/vite.config.ts', 'api/vite.config.ts'])
  await build({ configFile: path.join(ROOT, config), logLevel: 'warn' });

const command = path.join(ROOT, 'dist/cli/main.js');
chmodSync(command, 0o755);
// One run leaves its bytecode for later ones. See cli/cached-worker.ts.
execFileSync(process.execPath, [command, 'run', path.join(ROOT, 'cli/warm-up.grace')], {
  env: { ...process.env, GRACE_PLAYGROUND_WRITE_BYTECODE: '1' },
});
