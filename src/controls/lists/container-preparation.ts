// What a list gives the container of an item.
import {
  $containerValues,
  $isDeclared,
  $rules,
  Binding,
  DataTemplate,
  findProperty,
  type HierarchicalDataTemplate,
  isXmlSource,
  type Style,
  TemplateContent,
  UIElement,
} from '../../framework/index.js';
import { ContentControl } from '../content/content-control.js';
import { implicitTemplate } from '../content/implicit-template.js';
import { $takeFromTemplate, $templateFor } from '../internals.js';
import { TextBlock } from '../text/text-block.js';
import type { ItemsControl } from './items-control.js';

/** Makes an item the header or the content of its container, with the list's templates for it. */
export function giveItem(list: ItemsControl, container: UIElement, item: unknown): void {
  const { itemTemplateSelector: selector, itemStringFormat: format } = list;
  const template = list[$templateFor](item);
  const type = container.constructor;
  const give = (name: string, value: unknown): void => {
    const property = findProperty(type, name);
    if (property && !(container[$isDeclared] && container.xamletStore.isGiven(property)))
      container.setValue(property, value);
  };
  const header = findProperty(type, 'Header');
  const part = header ? 'Header' : 'Content';
  if (template) give(`${part}Template`, template);
  if (selector) give(`${part}TemplateSelector`, selector);
  if (format) give(`${part}StringFormat`, format);
  // What the container's style shows wins, which is how the items of a menu get captions from their view models.
  const styled = (container.style ?? (header && list.tryFindResource<Style>(type)))?.[$rules].byProperty;
  const isShownAsContent = item instanceof UIElement && container instanceof ContentControl;
  if (header && !styled?.has(header) && !isShownAsContent) give('Header', item);
  if (!styled?.has(ContentControl.contentProperty)) give('Content', item);
}

/** A container that has items of its own shows them as its list does, unless the item's template says otherwise. */
export function passOnHierarchy(list: ItemsControl, container: ItemsControl, item: unknown): void {
  const values = new Map(hierarchyFor(list, container, item)?.[$containerValues]);
  const choosesOwn = (kind: string): boolean => [...values.keys()].some((name) => name.startsWith(kind));
  const passed = ['ItemTemplate', 'ItemContainerStyle'].flatMap((kind) =>
    choosesOwn(kind) ? [] : [kind, `${kind}Selector`],
  );
  for (const name of [...passed, 'ItemStringFormat', 'AlternationCount', 'ItemBindingGroup']) {
    const property = findProperty(container.constructor, name)!;
    if (list.getValue(property) && container.getValueSource(property) !== 'Style')
      container.setValue(property, list.getValue(property));
  }
  for (const [name, value] of values) container[$takeFromTemplate](findProperty(container.constructor, name)!, value);
}

/** An item's template, if that is one which gives it items of its own. */
function hierarchyFor(list: ItemsControl, container: UIElement, item: unknown): HierarchicalDataTemplate | undefined {
  const template =
    list.itemTemplate ?? list.itemTemplateSelector?.selectTemplate(item, container) ?? implicitTemplate(list, item);
  return $containerValues in Object(template) ? (template as HierarchicalDataTemplate) : undefined;
}

/** The template that a list's DisplayMemberPath stands for. For items of XML, that is an XPath. */
export function memberTemplate(
  { displayMemberPath, itemStringFormat }: ItemsControl,
  item: unknown,
): DataTemplate | undefined {
  if (!displayMemberPath) return undefined;
  const [path, xPath] = isXmlSource(item) ? ['', displayMemberPath] : [displayMemberPath, null];
  const binding = new Binding(path, { xPath, stringFormat: itemStringFormat || null });
  const template = new DataTemplate();
  template.visualTree = TemplateContent.of(
    () => new TextBlock(),
    (root) => root.setBinding(TextBlock.textProperty, binding),
  );
  return template;
}
