export * from './document-fonts.js';
export * from './print-pages.js';
export * from './rich-text.js';
export * from './text-selection.js';
