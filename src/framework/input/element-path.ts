import { type DependencyProperty, unsetValue } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { $routeParent, $treeParent } from '../internals.js';

/** Keeps one flag true on an element, and another on it and its ancestors: IsKeyboardFocused and its Within. */
export class ElementPath {
  element: UIElement | null = null;
  #path: LogicalElement[] = [];

  constructor(
    private readonly directly: DependencyProperty<boolean>,
    private readonly within: DependencyProperty<boolean>,
  ) {}

  /** Returns the elements that left the path and those that joined it, innermost first. */
  moveTo(element: UIElement | null): [left: LogicalElement[], joined: LogicalElement[]] {
    // Content is within the control that declares it too, as a tab's page is within the tab.
    const stops = new Set<LogicalElement>(element && [element]);
    for (const { [$routeParent]: routeParent, [$treeParent]: treeParent } of stops)
      if (routeParent) stops.add(routeParent).add(treeParent ?? routeParent);
    const path = [...stops];
    const left = this.#path.filter((stop) => !path.includes(stop));
    const joined = path.filter((stop) => !this.#path.includes(stop));
    const previous = this.element;
    this.element = element;
    this.#path = path;
    for (const stop of left) stop.xamletStore.set(this.within, unsetValue);
    for (const stop of joined) stop.xamletStore.set(this.within, true);
    if (previous !== element) {
      previous?.xamletStore.set(this.directly, unsetValue);
      element?.xamletStore.set(this.directly, true);
    }
    return [left, joined];
  }
}
