// Finds elements by what a person sees, in every open window and popup.
import { AccessText, openWindows, TextBlock } from '../controls/index.js';
import {
  $nameScope,
  $viewHost,
  $visualChildren,
  AutomationProperties,
  captionOf,
  type UIElement,
  withoutMarker,
} from '../framework/index.js';
import { suggest } from '../syntax/index.js';

function visibleIn(element: UIElement): UIElement[] {
  return element.isVisible ? [element, ...element[$visualChildren].flatMap(visibleIn)] : [];
}

/** In the order of drawing, so that what is on top comes last. */
function visibleElements(): UIElement[] {
  return openWindows.flatMap(({ [$viewHost]: viewHost }) => viewHost!.roots.flatMap(visibleIn));
}

function textOf(element: UIElement): string {
  if (element instanceof AccessText) return withoutMarker(element.text);
  return element instanceof TextBlock ? element.text : '';
}

function labelOf(element: UIElement): string {
  const label = element.getValue(AutomationProperties.labeledByProperty);
  return AutomationProperties.getName(element) || (captionOf(label) ?? '');
}

function findBy(read: (element: UIElement) => string, wanted: string, verb: string): UIElement {
  const elements = visibleElements();
  const found = elements.findLast((element) => read(element) === wanted);
  if (!found) throw new Error(`Nothing ${verb} '${wanted}'.${suggest(wanted, elements.map(read))}`);
  return found;
}

export function visibleTexts(): string[] {
  return visibleElements().map(textOf).filter(Boolean);
}

/** The element of this name in the view's own XAML, or else the topmost visible one, as in a dialog or an inner view. */
export function findByName<T>(view: UIElement, name: string): T {
  const elements = visibleElements();
  const found = view.findName<T>(name) ?? (elements.findLast((element) => element.name === name) as T | undefined);
  if (found) return found;
  const names = [...(view[$nameScope]?.keys() ?? []), ...elements.map((element) => element.name)];
  const isText = elements.some((element) => textOf(element) === name);
  throw new Error(
    `Nothing is named '${name}'.${isText ? ` For what shows that text, write findByText('${name}').` : suggest(name, names)}`,
  );
}

export function findByText(text: string): UIElement {
  return findBy(textOf, text, 'shows');
}

export function findByLabel(label: string): UIElement {
  return findBy(labelOf, label, 'is labelled');
}
