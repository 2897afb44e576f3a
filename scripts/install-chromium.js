// Makes sure that the browser tests and the benchmark have a Chromium to drive.
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium, isExecutable } from './chromium.js';
import { fail, succeeds } from './shell.js';

// Ubuntu's package of the same name is only a stub for a snap, so Debian's relatives do not count.
const isRootOnDebian = () =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function install() {
  console.error('No Chromium was found, so one will be installed.');
  const fromDebian =
    'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-dejavu-core';
  return (isRootOnDebian() && succeeds(fromDebian)) || succeeds('npx playwright install chromium');
}

const chosen = process.env.CHROMIUM_PATH;
if (chosen && !isExecutable(chosen))
  fail(`CHROMIUM_PATH is ${chosen}, which is not a program. Correct it or unset it.`);

if (!findChromium() && !isExecutable(chromium.executablePath()) && !install())
  fail(`Chromium could not be installed. Do one of these, then try again:
  sudo apt-get install chromium                 on Debian
  npx playwright install --with-deps chromium   elsewhere
  export CHROMIUM_PATH=/path/to/chrome          to use a Chrome or Chromium that you have`);
