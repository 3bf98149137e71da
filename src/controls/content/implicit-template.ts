import {
  DataTemplate,
  DataTemplateKey,
  findResource,
  isXmlSource,
  type LogicalElement,
  UIElement,
} from '../../framework/index.js';
import type { Class } from '../../properties/index.js';

/** The template that an element's resources have for some data: for its tag if it is XML, or else for its nearest class. */
export function implicitTemplate(element: LogicalElement, data: unknown): DataTemplate | undefined {
  if (data === null || data instanceof UIElement || !DataTemplateKey.isInUse) return undefined;
  const byTag = isXmlSource(data) && findResource(element, new DataTemplateKey(data.name));
  if (byTag instanceof DataTemplate) return byTag;
  let level: object | null = Object.getPrototypeOf(Object(data));
  for (; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    const template = findResource(element, new DataTemplateKey(level.constructor as Class));
    if (template instanceof DataTemplate) return template;
  }
  return undefined;
}
