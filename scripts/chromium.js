import { findOnPath } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

// Without these, Chromium calls its maker's servers at every start.
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** The browser that CHROMIUM_PATH names, or else one on PATH. Undefined leaves the choice to Playwright. */
export const findChromium = () => process.env.CHROMIUM_PATH || findOnPath(COMMANDS);

export const launchOptions = () => ({ executablePath: findChromium(), args: OFFLINE });
