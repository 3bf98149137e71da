import {
  $elementLayout,
  $isPopup,
  $treeParent,
  $viewHost,
  $viewHostChanged,
  $visualParent,
  FrameworkElement,
  layoutQueue,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  UIElement,
  type ViewHost,
} from '../../framework/index.js';
import { Point, Rect, Size } from '../../media/index.js';
import {
  attachedProperty,
  type DependencyObject,
  dependencyProperty,
  type DependencyProperty,
  enumeration,
  lengthType,
  readOnlyProperty,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { adoptContent } from '../content/content-control.js';
import { $placeAgain } from '../internals.js';
import { bestPlace, type CustomPopupPlacementCallback, PlacementMode, placesFor } from './placement.js';
import { PopupRoot } from './popup-root.js';

export const PopupAnimation = enumeration('None', 'Fade', 'Slide', 'Scroll');
export type PopupAnimation = ValueOf<typeof PopupAnimation>;

/** How far below the pointer's tip its arrow ends. */
const POINTER_HEIGHT = 20;

const PLACE = { changed: (owner: DependencyObject): unknown => owner instanceof Popup && owner[$placeAgain]() };

/** Shows its child above everything else, beside a target. It flips at the edge of the page, and follows its target. */
export class Popup extends FrameworkElement {
  static override readonly xaml: XamlDescription = { content: 'Child' };

  static readonly childProperty = dependencyProperty(this, 'Child', UIElement, {
    changed(popup, change) {
      adoptContent(popup, change);
      popup.#root?.show(change.newValue);
    },
  });
  static readonly isOpenProperty = dependencyProperty(this, 'IsOpen', Boolean, {
    twoWayByDefault: true,
    changed: (popup) => popup.#update(),
  });
  static readonly placementProperty = attachedProperty(this, 'Placement', PlacementMode, {
    ...PLACE,
    default: 'Bottom',
  }).addOwner(this);
  static readonly placementTargetProperty = attachedProperty(this, 'PlacementTarget', UIElement, PLACE).addOwner(this);
  static readonly placementRectangleProperty = attachedProperty(this, 'PlacementRectangle', Rect, {
    ...PLACE,
    default: Rect.empty,
  }).addOwner(this);
  static readonly horizontalOffsetProperty = attachedProperty(this, 'HorizontalOffset', lengthType, PLACE).addOwner(
    this,
  );
  static readonly verticalOffsetProperty = attachedProperty(this, 'VerticalOffset', lengthType, PLACE).addOwner(this);
  static readonly customPopupPlacementCallbackProperty = dependencyProperty(
    this,
    'CustomPopupPlacementCallback',
    Object,
    PLACE,
  );
  static readonly staysOpenProperty = dependencyProperty(this, 'StaysOpen', Boolean, { default: true });
  static readonly allowsTransparencyProperty = dependencyProperty(this, 'AllowsTransparency', Boolean, {
    changed: (popup, { newValue }) => popup.xamletStore.set(Popup.hasDropShadowProperty, newValue),
  });
  static readonly popupAnimationProperty = dependencyProperty(this, 'PopupAnimation', PopupAnimation);
  static readonly hasDropShadowProperty: DependencyProperty<boolean> = readOnlyProperty(this, 'HasDropShadow', Boolean)
    .property;
  static readonly openedEvent = new RoutedEvent('Opened', 'Direct');
  static readonly closedEvent = new RoutedEvent('Closed', 'Direct');

  declare child: UIElement | null;
  declare isOpen: boolean;
  declare placement: PlacementMode;

  /** Without one, the element that the popup is in. */
  declare placementTarget: UIElement | null;
  /** A part of the target to place it by, in the target's coordinates. */
  declare placementRectangle: Rect;
  declare horizontalOffset: number;
  declare verticalOffset: number;
  declare customPopupPlacementCallback: CustomPopupPlacementCallback | null;
  /** If false, a click anywhere else closes it. */
  declare staysOpen: boolean;
  /** A popup is transparent in any case. */
  declare allowsTransparency: boolean;
  /** Every animation is a fade. */
  declare popupAnimation: PopupAnimation;
  declare readonly hasDropShadow: boolean;

  /** @internal */
  readonly [$isPopup] = true;
  #root: PopupRoot | undefined;
  #shownIn: ViewHost | undefined;
  /** Where the pointer was when it opened. */
  #pointer = Point.origin;

  constructor() {
    super();
    this[$elementLayout].isCollapsed = true;
  }

  /** @internal */
  [$placeAgain](): void {
    if (this.#shownIn) layoutQueue.afterLayout(this.#place);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#update();
  }

  #update(): void {
    // A popup that was made in code stands where its target does.
    if (this.isOpen && !this[$treeParent]) this.placementTarget?.addLogicalChild(this);
    const host = this.isOpen ? this[$viewHost] : undefined;
    if (host === this.#shownIn) return;
    if (host) this.#open(host);
    else this.#close();
    this.raiseEvent(new RoutedEventArgs(host ? Popup.openedEvent : Popup.closedEvent));
  }

  #open(host: ViewHost): void {
    const root = (this.#root ??= new PopupRoot(this));
    this.#shownIn = host;
    this.#pointer = Mouse.getPosition(null);
    root.fades = this.popupAnimation !== 'None';
    host.roots.push(root);
    this.addLogicalChild(root);
    root.show(this.child);
    Mouse.pressFilters.add(this.#pressed);
    layoutQueue.observers.add(this.#place);
    this.#place();
  }

  #close(): void {
    const [root, host] = [this.#root!, this.#shownIn!];
    this.#shownIn = undefined;
    Mouse.pressFilters.delete(this.#pressed);
    layoutQueue.observers.delete(this.#place);
    host.roots.splice(host.roots.indexOf(root), 1);
    this.removeLogicalChild(root);
    host.requestFrame();
    Mouse.review();
  }

  readonly #pressed = (target: UIElement | null): boolean => {
    if (!this.staysOpen && !(target && this.isAncestorOf(target))) this.setCurrentValue(Popup.isOpenProperty, false);
    return false;
  };

  readonly #place = (): void => {
    const [root, screen] = [this.#root!, this.#shownIn?.screen];
    if (!screen) return;
    const { width, height, minWidth, minHeight, maxWidth, maxHeight, layoutTransform } = this;
    Object.assign(root, { width, height, minWidth, minHeight, maxWidth, maxHeight, layoutTransform });
    root.measure(screen.size);
    root.arrange(bestPlace(this.#places(root.desiredSize, screen), root.desiredSize, screen));
  };

  #places(size: Size, screen: Rect): readonly Point[] {
    const mode = this.placement;
    const { horizontalOffset: dx, verticalOffset: dy, customPopupPlacementCallback: custom } = this;
    const isMirrored = this.flowDirection === 'RightToLeft';
    const { x, y, width, height } = this.#targetArea(mode, screen);
    const own = mode === 'Custom' ? custom?.(size, new Size(width, height), new Point(dx, dy)) : undefined;
    if (own?.length) return own.map((point) => new Point(x + point.x, y + point.y));
    return placesFor(mode, new Rect(x + (isMirrored ? -dx : dx), y + dy, width, height), size, isMirrored);
  }

  #targetArea(mode: PlacementMode, screen: Rect): Rect {
    if (mode.startsWith('Mouse'))
      return new Rect(this.#pointer.x, this.#pointer.y, 0, mode === 'Mouse' ? POINTER_HEIGHT : 0);
    const part = this.placementRectangle.equals(Rect.empty) ? undefined : this.placementRectangle;
    const target = this.placementTarget ?? this[$visualParent] ?? this[$treeParent];
    if (mode.startsWith('Absolute') || !(target instanceof UIElement))
      return new Rect(screen.x + (part?.x ?? 0), screen.y + (part?.y ?? 0), part?.width ?? 0, part?.height ?? 0);
    return target.transformToAncestor().transformBounds(part ?? Rect.fromSize(target.renderSize));
  }

  static {
    // Nothing that the popup is in can scroll its content into view.
    this.requestBringIntoViewEvent.addClassHandler(this, (_, args) => (args.handled = true));
    this.visibilityProperty.overrideMetadata(this, { default: 'Collapsed', coerce: () => 'Collapsed' });
  }
}
