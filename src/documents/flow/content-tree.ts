import { type Inline, Span } from '../../controls/index.js';
import {
  $hasResources,
  $ownResources,
  $themeStyle,
  $treeChildren,
  $treeParent,
  globalResources,
  type LogicalElement,
  restyle,
} from '../../framework/index.js';
import { $rawItems, ObservableCollection } from '../../reactive/index.js';
import { Paragraph } from './paragraph.js';

const COLLECTIONS = ['blocks', 'inlines', 'listItems', 'rowGroups', 'rows', 'cells', 'pages'] as const;

/** The collection that holds an element's content, if it is a part of a document that has one. */
export function contentOf(element: object): ObservableCollection<LogicalElement> | undefined {
  const holder = element as Partial<Record<(typeof COLLECTIONS)[number], ObservableCollection<LogicalElement>>>;
  for (const key of COLLECTIONS) if (holder[key] instanceof ObservableCollection) return holder[key];
  return undefined;
}

/** The paragraphs of the main text in reading order, without those of floaters and figures. */
export function* paragraphsOf(element: LogicalElement): Generator<Paragraph> {
  if (element instanceof Paragraph) yield element;
  else for (const child of contentOf(element)?.[$rawItems] ?? []) yield* paragraphsOf(child);
}

/** The inlines of a paragraph that hold no others. */
export function leavesOf({ inlines }: Paragraph | Span): Inline[] {
  return inlines[$rawItems].flatMap((inline) => (inline instanceof Span ? leavesOf(inline) : inline));
}

/** Showing a tree finds its styles. One that is only printed has to be told to. */
export function applyStyles(
  element: LogicalElement,
  seesResources = !!element[$treeParent] || !!globalResources.application,
): void {
  seesResources ||= !!element[$ownResources];
  if (seesResources || (element.constructor as typeof LogicalElement)[$themeStyle]()) restyle(element);
  seesResources ||= !!element.style?.[$hasResources];
  for (const child of element[$treeChildren]()) applyStyles(child, seesResources);
}

/** A new element of the same class, with the same local values and no content. */
export function emptyCopy<T extends LogicalElement>(element: T): T {
  const copy = new (element.constructor as new () => T)();
  for (const [property, value] of element.getLocalValues()) {
    if (property.name !== 'Name' && property.name !== 'Text' && !property.isReadOnly) copy.setValue(property, value);
  }
  return copy;
}
