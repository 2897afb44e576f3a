import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fail, succeeds } from './shell.js';

/** @param {string} file */
export function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** @param {string[]} commands */
export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => path.join(folder, command))).find(isExecutable);
}

/**
 * Stops if the environment variable names something that cannot be run.
 * @param {string} variable
 */
export function checkChoice(variable) {
  const chosen = process.env[variable];
  if (chosen && !isExecutable(chosen))
    fail(`${variable} is ${chosen}, which is not a program. Correct it or unset it.`);
}

/**
 * Answers whether it could. Ubuntu's browser packages are only stubs for snaps, so Debian's relatives do not count.
 * @param {string} packages
 */
export const installOnDebian = (packages) =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8')) &&
  succeeds(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages}`);
