import { findOnPath, isExecutable } from './programs.js';

const INSTALLED = ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:/Program Files/Mozilla Firefox/firefox.exe'];

/** The browser that FIREFOX_PATH names, or else one on PATH or in its usual place. */
export const findFirefox = () =>
  process.env.FIREFOX_PATH || (findOnPath(['firefox-esr', 'firefox']) ?? INSTALLED.find(isExecutable));

export const HOW_TO_GET_FIREFOX = `The Firefox smoke test needs Firefox. Do one of these, then try again:
  sudo apt-get install firefox-esr        on Debian
  export FIREFOX_PATH=/path/to/firefox    to use a Firefox that you have`;
