import {
  $identity,
  DataTemplate,
  DataTemplateKey,
  findResource,
  ResourceKey,
  templateClassesOf,
  templateIdentity,
  type UIElement,
} from '../../../framework/index.js';
import { attachedProperty, type Class, typeNameOf, type XamlDescription } from '../../../properties/index.js';
import { $regenerate } from '../../internals.js';
import type { ItemsControl } from '../items-control.js';

/** Makes the container of an item in a menu or a status bar that has `UsesItemContainerTemplate`. */
export class ItemContainerTemplate extends DataTemplate {}

/** The key of the template that makes the container for every instance of a class. */
export class ItemContainerTemplateKey extends ResourceKey {
  static readonly xaml: XamlDescription = DataTemplateKey.xaml;

  constructor(public dataType: Class | string = Object) {
    super('ItemContainerTemplateKey');
  }

  /** @internal */
  override get [$identity](): unknown {
    return templateIdentity(ItemContainerTemplateKey, this.dataType);
  }

  override toString(): string {
    return `{ItemContainerTemplateKey ${typeof this.dataType === 'string' ? this.dataType : this.dataType.name}}`;
  }
}

/** Chooses the template that makes an item's container. Null gives the item the usual one. */
export abstract class ItemContainerTemplateSelector {
  abstract selectTemplate(item: unknown, parentItemsControl: ItemsControl): DataTemplate | null;
}

const REGENERATE = { changed: (list: object): void => (list as Partial<ItemsControl>)[$regenerate]?.() };

/** The properties that menus and status bars share. */
export class ContainerTemplates {
  static readonly usesItemContainerTemplateProperty = attachedProperty(
    this,
    'UsesItemContainerTemplate',
    Boolean,
    REGENERATE,
  );
  static readonly itemContainerTemplateSelectorProperty = attachedProperty(
    this,
    'ItemContainerTemplateSelector',
    ItemContainerTemplateSelector,
    REGENERATE,
  );
}

function templateByClass(list: ItemsControl, item: unknown): DataTemplate | null {
  // WPF has no template for Object, but here that is the class of every plain item.
  for (const type of [...templateClassesOf(item), Object]) {
    const template = findResource(list, new ItemContainerTemplateKey(type));
    if (template instanceof DataTemplate) return template;
  }
  return null;
}

/** The container that a template makes for an item, if the list uses such templates and has one for it. */
export function containerFromTemplate(
  list: ItemsControl,
  item: unknown,
  allowed: readonly Class[],
): UIElement | undefined {
  if (!list.getValue(ContainerTemplates.usesItemContainerTemplateProperty)) return undefined;
  const selector = list.getValue(ContainerTemplates.itemContainerTemplateSelectorProperty);
  const container = (selector ? selector.selectTemplate(item, list) : templateByClass(list, item))?.loadContent();
  if (!container || allowed.some((type) => container instanceof type)) return container ?? undefined;
  const names = allowed.map(({ name }) => name).join(' or a ');
  throw new TypeError(
    `The ItemContainerTemplate of a ${typeNameOf(list)} must hold a ${names}, and not a ${typeNameOf(container)}.`,
  );
}
