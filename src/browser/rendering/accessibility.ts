import { withoutMarker } from '../../controls/index.js';
import {
  AutomationProperties,
  FrameworkElement,
  isTabStop,
  type Semantics,
  type UIElement,
  Validation,
} from '../../framework/index.js';
import type { DomNode } from '../painting/dom-node.js';

type Attributes = Record<string, string | undefined>;

/** The element that each focusable or activatable node stands for. */
export const elementOfNode = new WeakMap<EventTarget, UIElement>();

/** Whether an element must be in the page for assistive technology or the keyboard, though it draws nothing. */
export function hasPresence({ valueStore: store, focusable }: UIElement, semantics: Semantics | undefined): boolean {
  return (
    !!semantics ||
    focusable ||
    !!store.get(AutomationProperties.automationIdProperty) ||
    !!store.get(AutomationProperties.nameProperty)
  );
}

function captionOf(element: UIElement | null): string | undefined {
  const { content, text } = (element ?? {}) as { content?: unknown; text?: unknown };
  if (typeof content === 'string') return withoutMarker(content);
  return typeof text === 'string' ? text : element?.visualChildren.map(captionOf).find(Boolean);
}

function attributesOf(element: UIElement, semantics: Semantics | undefined): Attributes {
  const get = element.getValue.bind(element);
  const label =
    get(AutomationProperties.nameProperty) ||
    captionOf(get(AutomationProperties.labeledByProperty)) ||
    semantics?.label;
  const hasRing =
    element.getValueSource(FrameworkElement.focusVisualStyleProperty) === 'Default' ||
    get(FrameworkElement.focusVisualStyleProperty);
  return {
    role: semantics?.role ?? (label ? 'group' : undefined),
    tabindex: element.focusable ? (isTabStop(element) ? '0' : '-1') : undefined,
    'aria-label': label,
    'aria-description': get(AutomationProperties.helpTextProperty) || undefined,
    'aria-keyshortcuts': get(AutomationProperties.acceleratorKeyProperty).replace('Ctrl', 'Control') || undefined,
    'aria-checked': semantics?.checked?.toString(),
    'aria-pressed': semantics?.pressed?.toString(),
    'aria-disabled': semantics && !element.isEnabled ? 'true' : undefined,
    'aria-invalid': get(Validation.hasErrorProperty) ? 'true' : undefined,
    'data-testid': get(AutomationProperties.automationIdProperty) || undefined,
    'data-ring': element.focusable && hasRing && semantics?.role !== 'textbox' ? '' : undefined,
  };
}

/** Writes an element's role, name and state. Those of a text box go on its native field. */
export function describeNode(node: DomNode, element: UIElement, semantics: Semantics | undefined): void {
  if (semantics?.role === 'textbox' && !node.control) return;
  if (semantics?.role === 'none' && !node.attributes && !hasPresence(element, undefined)) return;
  const target = node.control ?? node.dom;
  const attributes = attributesOf(element, semantics);
  const written = elementOfNode.get(target) === element ? node.attributes : undefined;
  for (const [name, value] of Object.entries(attributes)) {
    if (value === written?.[name]) continue;
    if (value === undefined) target.removeAttribute(name);
    else target.setAttribute(name, value);
  }
  node.attributes = attributes;
  elementOfNode.set(target, element);
}
