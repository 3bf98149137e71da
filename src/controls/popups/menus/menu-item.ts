import {
  $defaultStyle,
  $findResource,
  $identity,
  $invoke,
  $ownSemantics,
  $viewHostChanged,
  addDescriber,
  captionOf,
  CommandManager,
  type CommandSource,
  commandType,
  CommandWatcher,
  ComponentResourceKey,
  FrameworkElement,
  KeyGesture,
  RoutedEvent,
  RoutedEventArgs,
  type RoutedUICommand,
  runCommand,
  type Semantics,
  UIElement,
} from '../../../framework/index.js';
import type { Command } from '../../../mvvm/index.js';
import {
  $leave,
  $owner,
  dependencyProperty,
  type DependencyProperty,
  enumeration,
  readOnlyProperty,
  type ValueOf,
} from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import {
  $commandOrigin,
  $containerFromTemplate,
  $enter,
  $itemsChanged,
  $level,
  $menu,
  $onAccessKey,
  $panelSemantics,
  $setHighlighted,
  $setOpen,
} from '../../internals.js';
import {
  containerFromTemplate,
  ContainerTemplates,
  type ItemContainerTemplateSelector,
} from '../../lists/container-templates/item-container-template.js';
import { adoptContent } from '../../content/content-control.js';
import { styleByKey, styleKeyOf } from '../../content/keyed-styles.js';
import { Separator } from '../../content/separator.js';
import { HeaderedItemsControl } from '../../lists/headered-items-control.js';
import { ItemsControl } from '../../lists/items-control.js';
import type { MenuBase } from './menu-base.js';
import { listenToMenuItems } from './menu-gestures.js';
import defaultStyle from './menu-item.theme.js';
import { MenuLevel, type MenuParent } from './menu-level.js';

export const MenuItemRole = enumeration('TopLevelItem', 'TopLevelHeader', 'SubmenuItem', 'SubmenuHeader');
export type MenuItemRole = ValueOf<typeof MenuItemRole>;

const RENDER = { affects: 'render' } as const;

/** One entry of a menu: a command, a switch, or the header of a submenu. */
export class MenuItem extends HeaderedItemsControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly clickEvent = new RoutedEvent('Click', 'Bubble');
  static readonly checkedEvent = new RoutedEvent('Checked', 'Bubble');
  static readonly uncheckedEvent = new RoutedEvent('Unchecked', 'Bubble');
  static readonly submenuOpenedEvent = new RoutedEvent('SubmenuOpened', 'Bubble');
  static readonly submenuClosedEvent = new RoutedEvent('SubmenuClosed', 'Bubble');

  static readonly commandProperty = dependencyProperty(this, 'Command', commandType, {
    changed(item) {
      item.coerceValue(MenuItem.headerProperty);
      item.coerceValue(MenuItem.inputGestureTextProperty);
      item.#commandWatcher.restart();
    },
  });
  static readonly commandParameterProperty = dependencyProperty(this, 'CommandParameter', Object);
  static readonly commandTargetProperty = dependencyProperty(this, 'CommandTarget', UIElement);
  static readonly inputGestureTextProperty: DependencyProperty<string> = dependencyProperty(
    this,
    'InputGestureText',
    String,
    {
      coerce: (item, text) =>
        text || (item.#routedCommand?.inputGestures?.find((each) => each instanceof KeyGesture)?.toString() ?? ''),
    },
  );
  static readonly iconProperty = dependencyProperty(this, 'Icon', Object, { changed: adoptContent });
  static readonly isCheckableProperty = dependencyProperty(this, 'IsCheckable', Boolean, {
    ...RENDER,
    changed: (item) => item.#updateRole(),
  });
  static readonly isCheckedProperty = dependencyProperty(this, 'IsChecked', Boolean, {
    ...RENDER,
    twoWayByDefault: true,
    changed: (item, { newValue }) =>
      item.raiseEvent(new RoutedEventArgs(newValue ? this.checkedEvent : this.uncheckedEvent)),
  });
  static readonly isSubmenuOpenProperty = dependencyProperty(this, 'IsSubmenuOpen', Boolean, {
    ...RENDER,
    twoWayByDefault: true,
    changed: (item) => item.#submenuChanged(),
  });
  static readonly staysOpenOnClickProperty = dependencyProperty(this, 'StaysOpenOnClick', Boolean);
  static readonly usesItemContainerTemplateProperty =
    ContainerTemplates.usesItemContainerTemplateProperty.addOwner(this);
  static readonly itemContainerTemplateSelectorProperty =
    ContainerTemplates.itemContainerTemplateSelectorProperty.addOwner(this);
  static readonly roleProperty = readOnlyProperty(this, 'Role', MenuItemRole, RENDER).property;
  static readonly isHighlightedProperty = readOnlyProperty(this, 'IsHighlighted', Boolean).property;
  static readonly isPressedProperty = readOnlyProperty(this, 'IsPressed', Boolean).property;
  static readonly isSuspendingPopupAnimationProperty = readOnlyProperty(this, 'IsSuspendingPopupAnimation', Boolean)
    .property;

  static readonly separatorStyleKey = styleKeyOf(this, defaultStyle, 'Separator');
  static readonly topLevelItemTemplateKey = new ComponentResourceKey(this, 'TopLevelItemTemplateKey');
  static readonly topLevelHeaderTemplateKey = new ComponentResourceKey(this, 'TopLevelHeaderTemplateKey');
  static readonly submenuItemTemplateKey = new ComponentResourceKey(this, 'SubmenuItemTemplateKey');
  static readonly submenuHeaderTemplateKey = new ComponentResourceKey(this, 'SubmenuHeaderTemplateKey');

  declare command: Command<never> | null;
  declare commandParameter: unknown;
  declare commandTarget: UIElement | null;
  /** Only shown. A KeyBinding, or the command's own gesture, makes the key work. */
  declare inputGestureText: string;
  declare icon: unknown;
  declare isCheckable: boolean;
  declare isChecked: boolean;
  declare isSubmenuOpen: boolean;
  declare staysOpenOnClick: boolean;
  /** Whether an ItemContainerTemplate makes the container of each item. */
  declare usesItemContainerTemplate: boolean;
  declare itemContainerTemplateSelector: ItemContainerTemplateSelector | null;
  declare readonly role: MenuItemRole;
  declare readonly isHighlighted: boolean;
  declare readonly isPressed: boolean;

  /** @internal */
  readonly [$level]: MenuLevel = new MenuLevel(this);

  readonly #commandSource: CommandSource = commandSourceOf(this);
  readonly #commandWatcher = new CommandWatcher(this.#commandSource, this);

  protected override get isEnabledCore(): boolean {
    return this.#commandWatcher.canExecute;
  }

  /** Closes the menu, toggles the check mark, raises Click and runs the command. */
  protected onClick(): void {
    const { commandTarget } = this.#commandSource;
    if (!this.staysOpenOnClick) this[$menu]?.[$leave]();
    if (this.isCheckable) this.setCurrentValue(MenuItem.isCheckedProperty, !this.isChecked);
    this.raiseEvent(new RoutedEventArgs(MenuItem.clickEvent));
    runCommand({ command: this.command, commandParameter: this.commandParameter, commandTarget }, this);
  }

  protected override onApplyTemplate(): void {
    // The keys are no part of its name.
    const keys = this.getTemplateChild<UIElement>('keys');
    if (keys) addDescriber(keys, () => ({ 'aria-hidden': true }));
  }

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

  /** @internal The menu or the submenu that it is an item of. */
  get [$owner](): MenuParent | undefined {
    const owner = ItemsControl.itemsControlFromItemContainer(this);
    return owner && $level in owner ? (owner as MenuParent) : undefined;
  }

  /** @internal */
  get [$menu](): MenuBase | undefined {
    const owner = this[$owner];
    return owner instanceof MenuItem ? owner[$menu] : owner;
  }

  /** @internal Opens the submenu for the keyboard, or else clicks. */
  [$invoke](step: 1 | -1 = 1): void {
    if (!this.role.endsWith('Header')) return this.onClick();
    this.focus();
    this[$setOpen](true);
    this[$level].step(null, step);
  }

  /** @internal */
  [$onAccessKey](isShared: boolean): void {
    if (isShared) this.focus();
    else this[$invoke]();
  }

  /** @internal */
  [$setOpen](isOpen: boolean): void {
    if (isOpen !== this.isSubmenuOpen) this.setCurrentValue(MenuItem.isSubmenuOpenProperty, isOpen);
  }

  /** @internal */
  [$setHighlighted](isHighlighted: boolean): void {
    this.xamletStore.set(MenuItem.isHighlightedProperty, isHighlighted);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const [isHeader, isSwitch] = [this.role.endsWith('Header'), this.isCheckable || this.isChecked];
    const attributes = {
      'aria-haspopup': isHeader ? 'menu' : undefined,
      'aria-expanded': isHeader ? this.isSubmenuOpen : undefined,
      'aria-checked': isSwitch ? this.isChecked : undefined,
      'aria-keyshortcuts': this.inputGestureText.replace('Ctrl', 'Control') || undefined,
    };
    return { role: isSwitch ? 'menuitemcheckbox' : 'menuitem', attributes, activate: () => this[$invoke]() };
  }

  /** @internal */
  [$panelSemantics](): Semantics {
    return { role: 'menu', label: captionOf(this.header) };
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    super[$itemsChanged](change);
    this.#updateRole();
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#updateRole();
    this.#commandWatcher.restart();
  }

  get #routedCommand(): Partial<RoutedUICommand> | null {
    return this.command as Partial<RoutedUICommand> | null;
  }

  #updateRole(): void {
    const isHeader = this.hasItems && !this.isCheckable;
    const place = 'isMainMenu' in Object(this[$owner]) ? 'TopLevel' : 'Submenu';
    this.xamletStore.set(MenuItem.roleProperty, `${place}${isHeader ? 'Header' : 'Item'}`);
  }

  #submenuChanged(): void {
    const { isSubmenuOpen } = this;
    const owner = this[$owner];
    if (isSubmenuOpen) {
      this[$menu]?.[$enter]();
      CommandManager.invalidateRequerySuggested();
    } else {
      if (this.isKeyboardFocusWithin) this.focus();
      this[$level].reset();
    }
    owner?.[$level].submenuChanged(this);
    this.raiseEvent(new RoutedEventArgs(isSubmenuOpen ? MenuItem.submenuOpenedEvent : MenuItem.submenuClosedEvent));
  }

  static {
    const { [$identity]: identity } = new ComponentResourceKey(FrameworkElement, 'MenuScrollViewer');
    ComponentResourceKey.builtIn.set(identity, () => defaultStyle()[$findResource]('ScrollViewer'));
    this.headerProperty.overrideMetadata(this, {
      coerce: (item, header) => header ?? item.#routedCommand?.text ?? null,
    });
    this.isTabStopProperty.overrideMetadata(this, { default: true });
    listenToMenuItems(this, (item) => item.onClick());
  }
}

/** An item's command, which in a context menu starts from the element that the menu was opened for. */
function commandSourceOf(item: MenuItem): CommandSource {
  return {
    get command() {
      return item.command;
    },
    get commandParameter() {
      return item.commandParameter;
    },
    get commandTarget() {
      return item.commandTarget ?? item[$menu]?.[$commandOrigin] ?? null;
    },
  };
}
