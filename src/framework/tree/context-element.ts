import { $owner, type DependencyObject, Freezable } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $nameScope, $treeParent } from '../internals.js';

/** The element whose data context, names and resources an object uses: itself, or for a brush its user. */
export function contextElement(target: DependencyObject): LogicalElement | undefined {
  let current: DependencyObject | undefined = target;
  while (current instanceof Freezable) current = current[$owner];
  return current && $treeParent in current ? (current as LogicalElement) : undefined;
}

export function rootOf(element: LogicalElement): LogicalElement {
  return element[$treeParent] ? rootOf(element[$treeParent]) : element;
}

/** Every name that `findName` would find from an element, for suggestions. */
export function namesAround(element: LogicalElement | undefined): string[] {
  return element ? [...(element[$nameScope]?.keys() ?? []), ...namesAround(element[$treeParent])] : [];
}
