// `xamlet/documents` as Node loads it.
import { useNode } from './node/index.js';

export * from './documents.js';

if (!globalThis.document) useNode();
