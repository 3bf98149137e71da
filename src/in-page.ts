// Each entry point that has views imports this, so that a page has its platform before the application's code runs.
import { browserPlatform } from './browser/index.js';
import { usePlatform } from './platform/index.js';

if (globalThis.document) usePlatform(browserPlatform);
