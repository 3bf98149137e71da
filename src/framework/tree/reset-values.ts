import { unsetValue } from '../../properties/index.js';
import { LogicalElement } from '../elements/logical-element.js';
import { FocusManager } from '../input/focus/focus-manager.js';
import { $derivesValueOf, $isDeclared } from '../internals.js';
import { AutomationProperties } from '../rendering/automation-properties.js';
import { LogicalTreeHelper } from './tree-helpers.js';

/** What says how an element is connected to others, as against what has been done to it. */
const KEPT = new Set<unknown>([
  LogicalElement.dataContextProperty,
  LogicalElement.nameProperty,
  FocusManager.focusedElementProperty,
  AutomationProperties.labeledByProperty,
]);

/**
 * Puts an element and those inside it back to the values that their XAML declared. Bindings that were replaced come
 * back, and read their sources again. Data contexts, the focus and elements that were made in code stay as they are.
 */
export function resetValues(element: LogicalElement): void {
  const store = element.xamletStore;
  for (const entry of store.entries) {
    const { property, local, declared } = entry;

    if (property.isReadOnly || KEPT.has(property) || element[$derivesValueOf]?.(property)) continue;
    if (local !== declared || entry.current !== unsetValue || entry.expression) store.reset(entry);
  }
  for (const child of LogicalTreeHelper.getChildren(element)) if (child[$isDeclared]) resetValues(child);
}
