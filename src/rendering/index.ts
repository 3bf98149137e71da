export { describeNode, elementOfNode } from './accessibility.js';
export { px, textColor } from './painting/css.js';
export { toNative } from './painting/editor.js';
export type { ElementNode } from './painting/element-node.js';
export type { NodeWriter } from './painting/node-writer.js';
export { extrasPainter } from './painting/paint-extras.js';
export { writeSvg } from './painting/vectors.js';
export { nodeOf, Renderer } from './renderer.js';
