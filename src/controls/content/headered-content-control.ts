import { $defaultStyle, type DataTemplate, type DataTemplateSelector } from '../../framework/index.js';
import { ContentControl } from './content-control.js';
import { Header } from './header.js';
import defaultStyle from './headered-content-control.theme.js';

/** A control with content, and a header over it. */
export class HeaderedContentControl extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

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
