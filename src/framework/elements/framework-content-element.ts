import { LogicalElement } from './logical-element.js';

/** An element that takes no part in layout itself, such as a run of text or a grid's column. */
export class FrameworkContentElement extends LogicalElement {}
