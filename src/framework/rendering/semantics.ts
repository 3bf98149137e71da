import type { DependencyObject } from '../../properties/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $visualChildren } from '../internals.js';

/** Attributes for an element's node in the page. Undefined leaves one out. */
export type AriaAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** What assistive technology is told about an element, in ARIA's terms. */
export interface Semantics {
  readonly role?: string | undefined;
  readonly label?: string | undefined;
  readonly attributes?: AriaAttributes | undefined;
  /** The control whose name and help this part of it takes, as the text field of a combo box does. */
  readonly standsFor?: UIElement;
  /** Does what a click would, for a screen reader's default action. */
  activate?(this: void): void;
}

/** Gives the attributes that an attached property adds to those of an element's class. */
export type Describer = (element: UIElement) => AriaAttributes;

export const describers = new WeakMap<object, Set<Describer>>();

/** Has the element described anew, from now on with the help of `describer`. */
export function addDescriber(element: DependencyObject, describer: Describer): void {
  describers.set(element, (describers.get(element) ?? new Set<Describer>()).add(describer));
  describeAnew(element);
}

/** Also the parts of its template, since one of those may stand for it. */
export function describeAnew(element: DependencyObject): void {
  const visual: Partial<UIElement> = element;
  visual.invalidateVisual?.();
  for (const child of visual[$visualChildren] ?? []) if (child.templatedParent) describeAnew(child);
}
