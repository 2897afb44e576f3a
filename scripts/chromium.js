import { findOnPath } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

// Without these, Chromium calls its maker's servers at every start.
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

// This list replaces Playwright's own, so it repeats those that keep a test steady and off the network.
const DISABLED_FEATURES = [
  ...['PaintHolding', 'HttpsUpgrades', 'DestroyProfileOnBrowserClose', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...[
    'OptimizationHints',
    'NetworkTimeServiceQuerying',
    'PreconnectToSearch',
    'AimEnabled',
    'LensOverlay',
    'MediaRouter',
  ],
  // Each test has a new window, and these would start three processes for it that cost as much as the test.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'SpareRendererForSitePerProcess'],
];

/** The browser that CHROMIUM_PATH names, or else one on PATH. Undefined leaves the choice to Playwright. */
export const findChromium = () => process.env.CHROMIUM_PATH || findOnPath(COMMANDS);

export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [...OFFLINE, `--disable-features=${DISABLED_FEATURES.join(',')}`],
});
