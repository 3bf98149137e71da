// What the modules that the compiler makes import. It is no API: it changes with the compiler.
import './in-page.js';

export * from './animation/index.js';
export * from './behaviors/index.js';
export * from './browser/index.js';
export * from './controls/index.js';
export * from './documents/index.js';
// Media has a type of this name.
export { Figure } from './documents/index.js';
export * from './format/index.js';
export * from './framework/index.js';
export * from './media/index.js';
export * from './properties/index.js';
export type { Checks } from './tooling/check/checks.js';
