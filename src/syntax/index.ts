export { decodeXml } from './decode-xml.js';
export * from './names.js';
export { parseXaml, resolveTypeName } from './parse-xaml.js';
export { parseXml } from './parse-xml.js';
export { SourceText } from './source-text.js';
export * from './xaml-error.js';
export * from './xaml-tree.js';
export * from './xml-tree.js';
