import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyProperty,
  enumeration,
  integerType,
  type ValueOf,
} from '../../../properties/index.js';
import type { LogicalElement } from '../../elements/logical-element.js';
import type { UIElement } from '../../elements/ui-element.js';
import { $entryStop, $visualChildren } from '../../internals.js';
import { canTakeFocus } from '../keyboard.js';

export const KeyboardNavigationMode = enumeration('Continue', 'Once', 'Cycle', 'None', 'Contained', 'Local');
export type KeyboardNavigationMode = ValueOf<typeof KeyboardNavigationMode>;

/** How Tab, Ctrl+Tab and the arrow keys move the focus. An element whose mode is not Continue is a group. */
export class KeyboardNavigation {
  static readonly tabIndexProperty = attachedProperty(this, 'TabIndex', integerType, { default: 2 ** 31 - 1 });
  static readonly isTabStopProperty = attachedProperty(this, 'IsTabStop', Boolean, {
    default: true,
    affects: 'render',
  });
  static readonly tabNavigationProperty = attachedProperty(this, 'TabNavigation', KeyboardNavigationMode);
  static readonly controlTabNavigationProperty = attachedProperty(this, 'ControlTabNavigation', KeyboardNavigationMode);
  static readonly directionalNavigationProperty = attachedProperty(
    this,
    'DirectionalNavigation',
    KeyboardNavigationMode,
  );
  /** Whether Enter clicks a button. */
  static readonly acceptsReturnProperty = attachedProperty(this, 'AcceptsReturn', Boolean);

  declare static getTabIndex: AttachedGetter<number>;
  declare static setTabIndex: AttachedSetter<number>;
  declare static getIsTabStop: AttachedGetter<boolean>;
  declare static setIsTabStop: AttachedSetter<boolean>;
  declare static getTabNavigation: AttachedGetter<KeyboardNavigationMode>;
  declare static setTabNavigation: AttachedSetter<KeyboardNavigationMode>;
  declare static getControlTabNavigation: AttachedGetter<KeyboardNavigationMode>;
  declare static setControlTabNavigation: AttachedSetter<KeyboardNavigationMode>;
  declare static getDirectionalNavigation: AttachedGetter<KeyboardNavigationMode>;
  declare static setDirectionalNavigation: AttachedSetter<KeyboardNavigationMode>;
  declare static getAcceptsReturn: AttachedGetter<boolean>;
  declare static setAcceptsReturn: AttachedSetter<boolean>;
}

export function isTabStop(element: UIElement): boolean {
  return canTakeFocus(element) && element.getValue(KeyboardNavigation.isTabStopProperty);
}

/** The element inside each element that last had the focus, which is where a `Once` group is entered. */
export const lastVisited = new WeakMap<LogicalElement, WeakRef<UIElement>>();

/** The stop that a group remembers, if it is still in the group. */
export function rememberedStop(group: UIElement): UIElement | undefined {
  const stop = (group as { [$entryStop]?: UIElement | null })[$entryStop] ?? lastVisited.get(group)?.deref();
  return stop && stop !== group && isTabStop(stop) && group.isAncestorOf(stop) ? stop : undefined;
}

/** The stops and the groups inside a group that no inner group encloses, in the order of the tree. */
export function membersOf(
  group: UIElement,
  mode: DependencyProperty<KeyboardNavigationMode>,
  include?: UIElement,
): UIElement[] {
  return group[$visualChildren].flatMap((child) => {
    if (child.visibility !== 'Visible') return [];
    if (child.getValue(mode) !== 'Continue') return [child];
    const inside = membersOf(child, mode, include);
    return child === include || isTabStop(child) ? [child, ...inside] : inside;
  });
}
