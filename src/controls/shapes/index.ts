export * from './ellipse.js';
export * from './glyph.js';
export * from './rectangle.js';
export * from './shape.js';
