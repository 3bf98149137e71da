// `xamlet` as Node loads it: fonts, pictures and data come from files, with no view shown first.
import { useNode } from './node/index.js';

export * from './index.js';

// A test's stand-in for a page gets them as a page does.
if (!globalThis.document) useNode();
