import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '..');

/**
 * Runs a fixed command line in the project's folder, and answers whether it succeeded. The shell finds `npm` on Windows too.
 * @param {string} commandLine
 */
export function succeeds(commandLine) {
  // Its output goes to stderr, because `npm pack` must print nothing but the name of its file.
  return spawnSync(commandLine, { cwd: ROOT, shell: true, stdio: ['inherit', 2, 2] }).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
