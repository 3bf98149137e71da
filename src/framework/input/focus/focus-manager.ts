import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
  type DependencyProperty,
  interfaceType,
  readOnlyAttachedProperty,
  unsetValue,
} from '../../../properties/index.js';
import { Dispatcher } from '../../dispatch/dispatcher.js';
import type { LogicalElement } from '../../elements/logical-element.js';
import type { UIElement } from '../../elements/ui-element.js';
import { RoutedEvent, RoutedEventArgs } from '../../events/routed-event.js';
import { $routeParent, $viewHost } from '../../internals.js';
import type { ViewHost } from '../../tree/view-host.js';

/** Logical focus: each focus scope remembers the element in it that last had the keyboard. */
export class FocusManager {
  static readonly gotFocusEvent = new RoutedEvent('GotFocus', 'Bubble');
  static readonly lostFocusEvent = new RoutedEvent('LostFocus', 'Bubble');

  /** @internal */
  static readonly isFocusedProperty = readOnlyAttachedProperty(this, 'IsFocused', Boolean).property;
  static readonly isFocusScopeProperty = attachedProperty(this, 'IsFocusScope', Boolean);
  /** Setting it gives that element the keyboard, as soon as it is shown. */
  static readonly focusedElementProperty: DependencyProperty<UIElement | null> = attachedProperty(
    this,
    'FocusedElement',
    interfaceType<UIElement>('UIElement', 'focus'),
    { changed: (_, { oldValue, newValue }) => moveLogicalFocus(oldValue, newValue) },
  );

  declare static getIsFocusScope: AttachedGetter<boolean>;
  declare static setIsFocusScope: AttachedSetter<boolean>;

  /** The nearest element that is a focus scope, or the root. */
  static getFocusScope(element: LogicalElement): LogicalElement {
    const parent = element[$routeParent];
    return !parent || element.getValue(FocusManager.isFocusScopeProperty)
      ? element
      : FocusManager.getFocusScope(parent);
  }

  static getFocusedElement(scope: DependencyObject): UIElement | null {
    return scope.getValue(FocusManager.focusedElementProperty);
  }

  static setFocusedElement(scope: DependencyObject, element: UIElement | null): void {
    scope.setCurrentValue(FocusManager.focusedElementProperty, element);
  }
}

/** Makes an element the focused one of its scope. */
export function giveLogicalFocus(element: UIElement): void {
  const scope = FocusManager.getFocusScope(element);
  if (scope === element) return;
  if (FocusManager.getFocusedElement(scope) === element) moveLogicalFocus(null, element);
  else FocusManager.setFocusedElement(scope, element);
}

/** Raises LostFocus in each scope of a host. The scopes still remember their elements, as the targets of commands. */
export function suspendLogicalFocus(host: ViewHost): void {
  const holders: UIElement[] = [];
  host.each((element) => element.getValue(FocusManager.isFocusedProperty) && holders.push(element as UIElement));
  for (const holder of holders) moveLogicalFocus(holder, null);
}

function moveLogicalFocus(from: UIElement | null, to: UIElement | null): void {
  if (from?.isFocused) {
    from.xamletStore.set(FocusManager.isFocusedProperty, unsetValue);
    from.raiseEvent(new RoutedEventArgs(FocusManager.lostFocusEvent));
  }
  if (!to || to.isFocused) return;
  to.xamletStore.set(FocusManager.isFocusedProperty, true);
  to.raiseEvent(new RoutedEventArgs(FocusManager.gotFocusEvent));
  if (to.isKeyboardFocused || to.focus()) return;
  if (to[$viewHost]) Dispatcher.current.post(() => to.isFocused && to.focus(), 'Loaded');
  else {
    const loading = to.addHandler((to.constructor as typeof LogicalElement).loadedEvent, () => {
      loading.dispose();
      if (to.isFocused) to.focus();
    });
  }
}
