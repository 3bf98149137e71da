export * from './canvas-surface.js';
export * from './extras.js';
export * from './images.js';
export * from './pen-input.js';
export * from './shared-sheets.js';
