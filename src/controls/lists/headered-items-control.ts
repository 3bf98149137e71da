import type { DataTemplate, DataTemplateSelector } from '../../framework/index.js';
import { Header } from '../content/header.js';
import { ItemsControl } from './items-control.js';

/** A control with items, and a header over them. */
export class HeaderedItemsControl extends ItemsControl {
  static readonly headerProperty = Header.headerProperty.addOwner(this);
  static readonly headerTemplateProperty = Header.headerTemplateProperty.addOwner(this);
  static readonly headerTemplateSelectorProperty = Header.headerTemplateSelectorProperty.addOwner(this);
  static readonly headerStringFormatProperty = Header.headerStringFormatProperty.addOwner(this);
  static readonly hasHeaderProperty = Header.hasHeaderProperty.addOwner(this);

  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare headerTemplateSelector: DataTemplateSelector | null;
  declare headerStringFormat: string;
  declare readonly hasHeader: boolean;
}
