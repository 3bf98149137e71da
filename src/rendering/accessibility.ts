import { $editsText } from '../controls/index.js';
import {
  type AriaAttributes,
  describers,
  FrameworkElement,
  isTabStop,
  reasonsOf,
  type Semantics,
  type UIElement,
  Validation,
} from '../framework/index.js';
import type { ElementNode } from './painting/element-node.js';

/** The element that each focusable or activatable node stands for. */
export const elementOfNode = new WeakMap<object, UIElement>();

/** Whether an element must be in the page for assistive technology or the keyboard, though it draws nothing. */
export function hasPresence(element: UIElement, semantics: Semantics | undefined): boolean {
  return !!semantics || element.focusable || describers.has(element);
}

function attributesOf(element: UIElement, semantics: Semantics | undefined): AriaAttributes {
  const subject = semantics?.standsFor ?? element;
  const told: AriaAttributes = Object.assign({}, ...[...(describers.get(subject) ?? [])].map((each) => each(subject)));
  const label = told['aria-label'] ?? (semantics?.label || undefined);
  const errors = semantics?.role !== 'none' && reasonsOf(Validation.getErrors(subject));
  const hasRing = element.getValueSource(FrameworkElement.focusVisualStyleProperty) === 'Default';
  return {
    role: semantics?.role ?? (label && !($editsText in element) ? 'group' : undefined),
    tabindex: element.focusable ? (isTabStop(element) ? 0 : -1) : undefined,
    'aria-disabled': (semantics?.role && !element.isEnabled) || undefined,
    'aria-invalid': subject.getValue(Validation.hasErrorProperty) || undefined,
    'data-ring': element.focusable && hasRing && !($editsText in element) ? '' : undefined,
    ...semantics?.attributes,
    ...told,
    ...(errors && { 'aria-description': [errors, told['aria-description']].filter(Boolean).join('\n') }),
    'aria-label': label,
  };
}

/** Writes an element's role, name and state. Those of a text box go on its native field. */
export function describeNode(node: ElementNode, element: UIElement, semantics: Semantics | undefined): void {
  if ($editsText in element && !node.control) return;
  if (semantics?.role === 'none' && !node.attributes && !hasPresence(element, undefined)) return;
  const target = node.control ?? node.output;
  const attributes = attributesOf(element, semantics);
  const written = elementOfNode.get(target) === element ? node.attributes : undefined;
  for (const name of Object.keys({ ...written, ...attributes }))
    if (attributes[name] !== written?.[name]) node.writer.setAttribute(target, name, attributes[name]);
  node.attributes = attributes;
  elementOfNode.set(target, element);
}
