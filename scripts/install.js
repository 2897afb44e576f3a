// Installs the dependencies, unless they are all there at the versions in the lock file.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fail, ROOT, succeeds } from './shell.js';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(path.join(ROOT, file), 'utf8'));

/** @param {[string, { version: string, optional?: boolean }]} entry */
function isSatisfied([folder, { version, optional }]) {
  const manifest = path.join(folder, 'package.json');
  return existsSync(path.join(ROOT, manifest)) ? readJson(manifest).version === version : Boolean(optional);
}

// These flags undo what a surrounding `npm install --global` or NODE_ENV=production would pass down.
const INSTALL =
  'npm ci --include=dev --global=false --location=project --prefix=. --dry-run=false --ignore-scripts --no-audit --no-fund';

const dependencies = Object.entries(readJson('package-lock.json').packages).filter(([folder]) => folder !== '');
if (!dependencies.every(isSatisfied) && !succeeds(INSTALL))
  fail(
    'The dependencies could not be installed. Check the network and `node --version` (20.19 or later), then try again.',
  );
