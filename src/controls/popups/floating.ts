import { $routeParent, findProperty, Keyboard, type LogicalElement, Mouse, UIElement } from '../../framework/index.js';
import { attachedProperty, type DependencyProperty, unsetValue } from '../../properties/index.js';
import { Reaction } from '../../reactive/index.js';
import type { Control } from '../content/control.js';
import { Popup } from './popup.js';

/** The properties that say where a popup goes. ToolTip and ContextMenu have them too. */
const PLACING = [
  Popup.placementProperty,
  Popup.placementTargetProperty,
  Popup.placementRectangleProperty,
  Popup.horizontalOffsetProperty,
  Popup.verticalOffsetProperty,
  Popup.customPopupPlacementCallbackProperty,
  Popup.staysOpenProperty,
] as DependencyProperty[];

/** Whether it draws a shadow, for a tool tip and for a context menu. */
export const hasDropShadowProperty = attachedProperty(Popup, 'HasDropShadow', Boolean);

/**
 * The popup of a control that floats by itself, as a tool tip does. It inherits from the control's owner, and so has its
 * data context and resources wherever it is placed, but its events end here.
 */
export class FloatingPopup extends Popup {
  /** The element that the control was last opened for. */
  owner: LogicalElement | undefined;
  /** The service's attached properties on the owner, which win over the control's own. */
  #settings: object | undefined;
  #overrides: ReadonlyMap<DependencyProperty, unknown> = new Map();

  readonly #placing = new Reaction(
    () => PLACING.map((property) => this.#valueOf(property)),
    (values) => PLACING.forEach((property, index) => this.setValue(property, values[index])),
  );

  constructor(private readonly control: Control) {
    super();
    this.allowsTransparency = true;
    this.addHandler(Popup.closedEvent, () => control.setCurrentValue(isFloatingProperty, false));
  }

  /** Says who the control is about to open for, by which service, and with what in place of its own settings. */
  prepare(
    owner: LogicalElement,
    service: object,
    overrides: ReadonlyMap<DependencyProperty, unknown> = new Map(),
  ): void {
    this.owner = owner;
    this.#settings = service;
    this.#overrides = overrides;
    const shadow = this.#fromService(hasDropShadowProperty);
    if (shadow !== unsetValue) this.control.setCurrentValue(hasDropShadowProperty, shadow as boolean);
  }

  /** The element that it is placed by. */
  get anchor(): UIElement | null {
    let owner = this.owner;
    while (owner && !(owner instanceof UIElement)) owner = owner[$routeParent];
    return owner ?? null;
  }

  setShown(isShown: boolean): void {
    if (isShown) {
      const { control } = this;
      this.owner ??=
        control.getValue(Popup.placementTargetProperty) ?? Keyboard.focusedElement ?? Mouse.directlyOver ?? undefined;
      if (this.parent !== this.owner) this.parent?.removeLogicalChild(this);
      this.owner?.addLogicalChild(this);
      this.child = control;
      if (control.getValueSource(Popup.placementTargetProperty) === 'Default')
        control.setCurrentValue(Popup.placementTargetProperty, this.anchor);
      this.#placing.run();
    } else {
      this.#placing.stop();
      this.owner = this.#settings = undefined;
      this.#overrides = new Map();
    }
    this.isOpen = isShown;
  }

  override get [$routeParent](): undefined {
    return undefined;
  }

  #valueOf(property: DependencyProperty): unknown {
    const given = this.#fromService(property);
    const value = given === unsetValue ? this.control.getValue(property) : given;
    return this.#overrides.get(property) ?? value ?? (property === Popup.placementTargetProperty ? this.anchor : null);
  }

  #fromService({ name }: DependencyProperty): unknown {
    const property = this.#settings && findProperty(this.#settings, name);
    const value = property && this.owner!.getValue(property);
    return property && this.owner!.getValueSource(property) !== 'Default' ? value : unsetValue;
  }
}

/** IsOpen, of a tool tip and of a context menu. */
export const isFloatingProperty: DependencyProperty<boolean> = attachedProperty(Popup, 'IsOpen', Boolean, {
  twoWayByDefault: true,
});
