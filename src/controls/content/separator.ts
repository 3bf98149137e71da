import { LogicalElement, ResourceKey, type Semantics, type Style } from '../../framework/index.js';
import type { Class } from '../../properties/index.js';
import type { Panel } from '../panels/panel.js';
import { Control } from './control.js';
import defaultStyle from './separator.theme.js';

/** A line between the items of a menu, a bar or a list. */
export class Separator extends Control {
  /** @internal */
  static override defaultStyle = defaultStyle;

  /** @internal In a list of options or in a menu bar, ARIA has no place for one. */
  override semantics(): Semantics | undefined {
    const owner = (this.visualParent as Partial<Panel> | undefined)?.itemsOwner;
    return owner && ('selection' in owner || 'isMainMenu' in owner)
      ? undefined
      : { role: 'separator', attributes: { 'aria-disabled': undefined } };
  }

  static {
    this.isEnabledProperty.overrideMetadata(this, { default: false });
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}

/** Gives an item the style that its menu or bar has for its kind, unless it has been given one. */
export function styleByKey(item: LogicalElement, key: ResourceKey): void {
  if (!item.valueStore.isGiven(LogicalElement.styleProperty))
    item.setResourceReference(LogicalElement.styleProperty, key);
}

/** A key for one of the styles in the resources of a default style. An application can define the key itself. */
export function styleKeyOf(owner: Class, theme: () => Style, name: string): ResourceKey {
  return new ResourceKey(`${owner.name}.${name}StyleKey`, () => theme().findResource(name));
}
