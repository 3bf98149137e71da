import {
  $viewHost,
  $viewHostChanged,
  FocusManager,
  Keyboard,
  Mouse,
  type UIElement,
} from '../../../framework/index.js';
import { $leave } from '../../../properties/index.js';
import { $commandOrigin, $containerFromTemplate, $enter, $isActive, $level } from '../../internals.js';
import {
  containerFromTemplate,
  ContainerTemplates,
  type ItemContainerTemplateSelector,
} from '../../lists/container-templates/item-container-template.js';
import { styleByKey } from '../../content/keyed-styles.js';
import { Separator } from '../../content/separator.js';
import { ItemsControl } from '../../lists/items-control.js';
import { MenuItem } from './menu-item.js';
import { MenuLevel } from './menu-level.js';

/** The base of menu bars and context menus. */
export abstract class MenuBase extends ItemsControl {
  static readonly usesItemContainerTemplateProperty =
    ContainerTemplates.usesItemContainerTemplateProperty.addOwner(this);
  static readonly itemContainerTemplateSelectorProperty =
    ContainerTemplates.itemContainerTemplateSelectorProperty.addOwner(this);

  /** Whether an ItemContainerTemplate makes the container of each item. */
  declare usesItemContainerTemplate: boolean;
  declare itemContainerTemplateSelector: ItemContainerTemplateSelector | null;

  /** @internal */
  readonly [$level]: MenuLevel = new MenuLevel(this);

  /** Where the focus was when the menu took it. */
  #returnTo: UIElement | null = null;
  #isActive = false;

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof MenuItem || item instanceof Separator;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new MenuItem();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    if (container instanceof Separator) styleByKey(container, MenuItem.separatorStyleKey);
  }

  /** @internal */
  protected override [$containerFromTemplate](item: unknown): UIElement | undefined {
    return containerFromTemplate(this, item, [MenuItem, Separator]);
  }

  /** @internal Whether the menu has the keyboard and the pointer, from its first opening until `leave`. */
  get [$isActive](): boolean {
    return this.#isActive;
  }

  /** @internal */
  [$enter](): void {
    if (this.#isActive) return;
    this.#isActive = true;
    if (!this.isKeyboardFocusWithin) this.#returnTo = Keyboard.focusedElement;
    Mouse.pressFilters.add(this.#pressedAnywhere);
  }

  /** @internal Closes everything, and gives the focus back. */
  [$leave](): void {
    const [returnTo, hadFocus] = [this.#returnTo, this.isKeyboardFocusWithin];
    this.#isActive = false;
    this.#returnTo = null;
    Mouse.pressFilters.delete(this.#pressedAnywhere);
    if (hadFocus && !returnTo?.focus()) this[$viewHost]?.root.focus();
    this[$level].reset();
  }

  /** @internal Where a routed command of an item starts, if not at the item. */
  get [$commandOrigin](): UIElement | null {
    return null;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (!isConnected && this.#isActive) this[$leave]();
  }

  readonly #pressedAnywhere = (target: UIElement | null): boolean => {
    if (!target || !this.isAncestorOf(target)) this[$leave]();
    return false;
  };

  static {
    FocusManager.isFocusScopeProperty.overrideMetadata(this, { default: true });
    this.gotKeyboardFocusEvent.addClassHandler(this, (menu, { oldFocus }) => {
      if (oldFocus && !menu.isAncestorOf(oldFocus)) menu.#returnTo = oldFocus;
    });
    this.isKeyboardFocusWithinProperty.overrideMetadata(this, {
      changed: (menu, { newValue }) => newValue || menu[$leave](),
    });
    // A press on a separator or between items is no press outside, and must not reach what is behind the menu.
    this.mouseDownEvent.addClassHandler(this, (menu, args) => (args.handled = menu[$isActive]));
  }
}
