// `xamlet/documents` as Node loads it.
import { useFiles } from './testing/font-files.js';

export * from './documents.js';

if (!globalThis.document) useFiles();
