// Makes sure that the browser tests and the benchmark have a Chromium to drive.
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.js';
import { checkChoice, installOnDebian, isExecutable } from './programs.js';
import { fail, succeeds } from './shell.js';

function install() {
  console.error('No Chromium was found, so one will be installed.');
  return installOnDebian('chromium fonts-dejavu-core') || succeeds('npx playwright install chromium');
}

checkChoice('CHROMIUM_PATH');

if (!findChromium() && !isExecutable(chromium.executablePath()) && !install())
  fail(`Chromium could not be installed. Do one of these, then try again:
  sudo apt-get install chromium                 on Debian
  npx playwright install --with-deps chromium   elsewhere
  export CHROMIUM_PATH=/path/to/chrome          to use a Chrome or Chromium that you have`);
