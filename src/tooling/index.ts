export { findBrowser, launchBrowser } from './cli/find-browser.js';

export { xamlet, type XamletOptions } from './vite/plugin.js';
