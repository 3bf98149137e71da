export { decodeXml } from './decode-xml.js';
export { camelCase, isHiddenKey, memberKey, memberKeys, pascalCase, suggest } from './names.js';
export { type ExtensionSyntax, parseValue, type ValueSyntax } from './parse-extension.js';
export { parseXml, undeclaredPrefix } from './parse-xml.js';
export { SourceText } from './source-text.js';
export { formatLocation, locateError, messageOf, type SourceLocation, XamlError } from './xaml-error.js';
export {
  findAttribute,
  type NamespaceScope,
  splitName,
  XML_NAMESPACE,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
  type XmlText,
} from './xml-tree.js';
