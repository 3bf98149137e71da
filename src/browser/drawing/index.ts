export * from './extras.js';
export * from './pen-input.js';
export * from './shared-sheets.js';
