// Installs Firefox for the smoke test where it can. Elsewhere that one test fails, and the others still run.
import { findFirefox, HOW_TO_GET_FIREFOX } from './firefox.js';
import { checkChoice, installOnDebian } from './programs.js';

checkChoice('FIREFOX_PATH');

if (!findFirefox() && !installOnDebian('firefox-esr')) console.error(HOW_TO_GET_FIREFOX);
