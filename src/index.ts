export * from './compiled.js'; export { mount, run } from './browser/index.js'; export { XamlReader } from './markup/index.js'; export { XamlError } from './syntax/index.js';
