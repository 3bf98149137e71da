import { $defaultStyle, $ownSemantics, $visualParent, type Semantics } from '../../framework/index.js';
import { $itemsOwner, $selection } from '../internals.js';
import type { Panel } from '../panels/panel.js';
import { Control } from './control.js';
import defaultStyle from './separator.theme.js';

/** A line between the items of a menu, a bar or a list. */
export class Separator extends Control {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal In a list of options or in a menu bar, ARIA has no place for one. */
  override [$ownSemantics](): Semantics | undefined {
    const owner = (this[$visualParent] as Partial<Panel> | undefined)?.[$itemsOwner];
    return owner && ($selection in owner || 'isMainMenu' in owner)
      ? undefined
      : { role: 'separator', attributes: { 'aria-disabled': undefined } };
  }

  static {
    this.isEnabledProperty.overrideMetadata(this, { default: false });
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
