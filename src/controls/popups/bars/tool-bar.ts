import {
  $defaultStyle,
  $ownSemantics,
  $routeParent,
  $viewHost,
  FocusManager,
  KeyboardNavigation,
  type LogicalElement,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  enumeration,
  integerType,
  readOnlyAttachedProperty,
  readOnlyProperty,
  type ValueOf,
} from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import { camelCase } from '../../../syntax/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { ToggleButton } from '../../buttons/toggle-button.js';
import { styleByKey, styleKeyOf } from '../../content/keyed-styles.js';
import { $itemsChanged, $overflowPanel, $partSemantics, $recallOverflow, $regenerate } from '../../internals.js';
import { HeaderedItemsControl } from '../../lists/headered-items-control.js';
import { Orientation } from '../../panels/orientation.js';
import type { ToolBarOverflowPanel, ToolBarPanel } from './tool-bar-panel.js';
import defaultStyle from './tool-bar.theme.js';

export const OverflowMode = enumeration('AsNeeded', 'Always', 'Never');
export type OverflowMode = ValueOf<typeof OverflowMode>;

const BAND = { affects: 'parentMeasure' } as const;

/** The controls that look different in a tool bar. As in WPF, a subclass keeps its own look. */
const RESTYLED = ['Button', 'ToggleButton', 'Separator', 'CheckBox', 'RadioButton', 'ComboBox', 'TextBox', 'Menu'];

/** A strip of buttons. Those that do not fit go into a list that drops down at its end. */
export class ToolBar extends HeaderedItemsControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly orientationProperty = readOnlyAttachedProperty(this, 'Orientation', Orientation, {
    inherits: true,
    affects: 'render',
  }).property.addOwner(this);
  static readonly bandProperty = dependencyProperty(this, 'Band', integerType, BAND);
  static readonly bandIndexProperty = dependencyProperty(this, 'BandIndex', integerType, BAND);
  static readonly isOverflowOpenProperty = dependencyProperty(this, 'IsOverflowOpen', Boolean, {
    twoWayByDefault: true,
  });
  static readonly hasOverflowItemsProperty = readOnlyProperty(this, 'HasOverflowItems', Boolean).property;
  static readonly isOverflowItemProperty = readOnlyAttachedProperty(this, 'IsOverflowItem', Boolean).property;
  static readonly overflowModeProperty = attachedProperty(this, 'OverflowMode', OverflowMode, {
    changed(item) {
      const { parent } = item as Partial<LogicalElement>;
      if (parent instanceof ToolBar) parent.#panel?.invalidateMeasure();
    },
  });

  /** @internal ToolBarTray.IsLocked, which the default template reads. */
  static readonly isLockedProperty = attachedProperty(this, 'IsLocked', Boolean, { inherits: true });

  declare static getOverflowMode: AttachedGetter<OverflowMode>;
  declare static setOverflowMode: AttachedSetter<OverflowMode>;

  static readonly buttonStyleKey = styleKeyOf(this, defaultStyle, 'Button');
  static readonly toggleButtonStyleKey = styleKeyOf(this, defaultStyle, 'ToggleButton');
  static readonly separatorStyleKey = styleKeyOf(this, defaultStyle, 'Separator');
  static readonly checkBoxStyleKey = styleKeyOf(this, defaultStyle, 'CheckBox');
  static readonly radioButtonStyleKey = styleKeyOf(this, defaultStyle, 'RadioButton');
  static readonly comboBoxStyleKey = styleKeyOf(this, defaultStyle, 'ComboBox');
  static readonly textBoxStyleKey = styleKeyOf(this, defaultStyle, 'TextBox');
  static readonly menuStyleKey = styleKeyOf(this, defaultStyle, 'Menu');

  /** That of its ToolBarTray. */
  declare readonly orientation: Orientation;
  /** Its row in a ToolBarTray, and its place in that row. */
  declare band: number;
  declare bandIndex: number;
  declare isOverflowOpen: boolean;
  declare readonly hasOverflowItems: boolean;

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    const { name } = container.constructor;
    if (RESTYLED.includes(name)) styleByKey(container, Reflect.get(ToolBar, `${camelCase(name)}StyleKey`));
  }

  /** @internal */
  get [$overflowPanel](): ToolBarOverflowPanel | null {
    return this.getTemplateChild('PART_ToolBarOverflowPanel');
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'toolbar', attributes: { 'aria-orientation': this.orientation.toLowerCase() } };
  }

  /** @internal */
  override [$partSemantics](part: UIElement): Semantics | undefined {
    return part instanceof ToggleButton
      ? { label: 'More', attributes: { 'aria-expanded': this.isOverflowOpen } }
      : undefined;
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    this.#panel?.[$recallOverflow]();
    super[$itemsChanged](change);
  }

  /** @internal */
  override [$regenerate](): void {
    this.#panel?.[$recallOverflow]();
    super[$regenerate]();
  }

  get #panel(): ToolBarPanel | null {
    return this.getTemplateChild('PART_ToolBarPanel');
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    FocusManager.isFocusScopeProperty.overrideMetadata(this, { default: true });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Once' });
    KeyboardNavigation.controlTabNavigationProperty.overrideMetadata(this, { default: 'Once' });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
    ButtonBase.clickEvent.addClassHandler(this, (bar, { originalSource }) => {
      const button = originalSource as UIElement;
      if (button.getValue(ToolBar.isOverflowItemProperty)) bar.setCurrentValue(ToolBar.isOverflowOpenProperty, false);
      // After a click, typing goes on where it was.
      const outer = bar[$viewHost]?.isPointing && !button.templatedParent && bar[$routeParent];
      if (outer) FocusManager.getFocusedElement(FocusManager.getFocusScope(outer))?.focus();
    });
    this.keyDownEvent.addClassHandler(this, (bar, args) => {
      const { key } = args;
      if (key === 'Escape' && bar.isOverflowOpen) bar.setCurrentValue(ToolBar.isOverflowOpenProperty, false);
      else if (key === 'Home' || key === 'End') bar.#panel?.moveFocus(key === 'Home' ? 'First' : 'Last');
      else return;
      args.handled = true;
    });
  }
}
