import { $isAddition, InlineUIContainer, Run } from '../../controls/index.js';
import { type LogicalElement } from '../../framework/index.js';
import { TextDecorationCollection } from '../../media/index.js';
import { type DependencyProperty, describeClass, describeValue, typeNameOf } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { camelCase, PRESENTATION_NAMESPACE, XAML_NAMESPACE } from '../../syntax/index.js';
import { contentOf } from '../flow/content-tree.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { BlockUIContainer } from '../flow/section.js';
import { Table } from '../flow/table.js';
import { element as xml, escapeXml } from '../../syntax/index.js';

/** What ties a document to the application around it, and is no part of its text. */
const LEFT_OUT = /^(DataContext|Style|OverridesDefaultStyle|Command\w*|Items?(Source|Template)|Header|Footer)$/;

function textOf(value: unknown, property: DependencyProperty, owner: LogicalElement): string {
  if (value === null) return '{x:Null}';
  if (value instanceof TextDecorationCollection) return value.locations.join() || 'None';
  if (typeof value === 'object' && value.toString === Object.prototype.toString)
    throw new Error(
      `The ${property.name} of a ${typeNameOf(owner)} is ${describeValue(value)}, which cannot be saved as text.`,
    );
  const text = (value as string | number | boolean).toString();
  return text.startsWith('{') ? `{}${text}` : text;
}

function childrenOf(element: LogicalElement): readonly unknown[] {
  if (element instanceof InlineUIContainer || element instanceof BlockUIContainer)
    return element.child ? [element.child] : [];
  const { content } = describeClass(element.constructor);
  const held: unknown = contentOf(element) ?? (content && Reflect.get(element, camelCase(content)));
  if (typeof held !== 'object' || held === null) return [];
  return Symbol.iterator in held ? [...(held as Iterable<unknown>)] : [held];
}

function write(element: LogicalElement, more: Record<string, string> = {}): string {
  const attributes = { ...more };
  const children = element instanceof Run ? [] : childrenOf(element);
  for (const { property } of element.xamletStore.entries) {
    const value = element.getValue(property);
    const isOwn = /^(Local|ParentTemplate)$/.test(element.getValueSource(property)) && !property.isReadOnly;
    if (
      !isOwn ||
      LEFT_OUT.test(property.name) ||
      children.includes(value) ||
      (property.name === 'Text' && children.length > 0)
    )
      continue;
    const isMember = camelCase(property.name) in element;
    const prefix = Object.hasOwn(property.ownerType, $isAddition) ? 'xl:' : '';
    attributes[isMember ? property.name : prefix + property.toString()] = textOf(value, property, element);
  }
  const columns = element instanceof Table ? element.columns[$rawItems].map((column) => write(column)).join('') : '';
  const content = children.map((child) =>
    typeof child === 'object' ? write(child as LogicalElement) : escapeXml(String(child as string)),
  );
  return xml(typeNameOf(element), attributes, (columns && xml('Table.Columns', {}, columns)) + content.join(''));
}

/** Saves documents. */
export const XamlWriter = {
  /**
   * A document as XAML that `XamlReader` reads again. A binding is saved as its value. Styles, templates and resources
   * are left out, and a value that has no form as text, such as a gradient, is an error.
   */
  save(document: FlowDocument): string {
    return write(document, { xmlns: PRESENTATION_NAMESPACE, 'xmlns:x': XAML_NAMESPACE, 'xmlns:xl': 'urn:xamlet' });
  },
};
