// The public API. What is not named in api/, or in another entry of package.json, may change in any release.
import './in-page.js';

export * from './api/behaviors.js';
export * from './api/controls.js';
export * from './api/core.js';
export * from './api/documents.js';
export * from './api/drawing.js';
export * from './api/lists.js';
