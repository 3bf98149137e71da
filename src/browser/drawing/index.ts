export * from './extras.js';
export * from './images.js';
export * from './shared-sheets.js';
