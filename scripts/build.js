// Builds the page into dist/page, the command into dist/cli, and the entry point into dist/api.
import './install.js';
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './shell.js';

// A static import would be resolved before the installation had run.
const { build } = await import('vite');

for (const config of ['vite.config.ts', 'cli/vite.config.ts', 'api/vite.config.ts'])
  await build({ configFile: path.join(ROOT, config), logLevel: 'warn' });

const command = path.join(ROOT, 'dist/cli/main.js');
chmodSync(command, 0o755);
// Each of these runs adds its bytecode to what is saved for later ones. See cli/cached-worker.ts.
const warmUps = path.join(ROOT, 'cli/warm-up');
for (const program of readdirSync(warmUps))
  execFileSync(process.execPath, [command, 'run', path.join(warmUps, program)], {
    env: { ...process.env, GRACE_PLAYGROUND_WRITE_BYTECODE: '1' },
  });
