import {
  DataTemplate,
  DataTemplateKey,
  findResource,
  isXmlSource,
  type LogicalElement,
  templateClassesOf,
  UIElement,
} from '../../framework/index.js';

/** The template that an element's resources have for some data: for its tag if it is XML, or else for its nearest class. */
export function implicitTemplate(element: LogicalElement, data: unknown): DataTemplate | undefined {
  if (data === null || data instanceof UIElement || !DataTemplateKey.isInUse) return undefined;
  const byTag = isXmlSource(data) && findResource(element, new DataTemplateKey(data.name));
  if (byTag instanceof DataTemplate) return byTag;
  for (const type of templateClassesOf(data)) {
    const template = findResource(element, new DataTemplateKey(type));
    if (template instanceof DataTemplate) return template;
  }
  return undefined;
}
