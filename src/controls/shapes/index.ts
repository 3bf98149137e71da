export * from './ellipse.js';
export * from './glyph.js';
export * from './rectangle.js';
export * from './shape.js';
export * from './line.js';
export * from './path.js';
export * from './polygon.js';
