import { ContentControl, HeaderedContentControl, Run, TextBlock } from '../../controls/index.js';
import { $treeChildren, $treeParent, absent, type LogicalElement, readStep, warn } from '../../framework/index.js';
import { formatComposite } from '../../format/index.js';
import type { DependencyProperty } from '../../properties/index.js';

/** `[Key]`, `[Customer.Name]` or `[Total:C]`. `[[` is a bracket. */
const PLACEHOLDER = /\[\[|\[([\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*)(?::([^\][{}]+))?\]/gu;

/** What the keys under an element are looked up in: a filled document's data, or a repeated part's item. */
const scopes = new WeakMap<LogicalElement, { readonly source: unknown }>();

/** The templates whose first copy had no bracket in it, which spares the others a search. */
const plainTemplates = new WeakSet<object>();

function textProperties(element: LogicalElement): DependencyProperty[] {
  if (element instanceof Run) return [Run.textProperty];
  if (element instanceof TextBlock) return element[$treeChildren]().length > 0 ? [] : [TextBlock.textProperty];
  if (element instanceof HeaderedContentControl)
    return [ContentControl.contentProperty, HeaderedContentControl.headerProperty];
  return element instanceof ContentControl ? [ContentControl.contentProperty] : [];
}

function lookUp(key: string, sources: readonly unknown[]): unknown {
  for (const source of sources) {
    let value = source instanceof Map ? (source.has(key) ? source.get(key) : absent) : source;
    for (const name of source instanceof Map ? [] : key.split('.'))
      if (value !== absent && value !== null && value !== undefined) value = readStep(value, { kind: 'member', name });
    if (value !== absent && source !== null && source !== undefined) return value;
  }
  return absent;
}

/** Only text that the template itself has is searched, and only once, so that no value is ever read as a placeholder. */
function fill(element: LogicalElement, sources: readonly unknown[]): boolean {
  let hasAny = false;
  for (const property of textProperties(element)) {
    const text = element.getValue(property);
    if (typeof text !== 'string' || !text.includes('[') || element.xamletStore.find(property)?.expression) continue;
    const filled = text.replaceAll(PLACEHOLDER, (whole, key?: string, format?: string) => {
      if (!key) return '[';
      const value = lookUp(key, sources);
      if (value !== absent) return formatComposite(format ? `{0:${format}}` : '{0}', [value], element.language);
      warn(`The data has no '${key}' for the placeholder ${whole}. For a plain bracket, write [[.`);
      return whole;
    });
    element.setValue(property, filled);
    hasAny = true;
  }
  for (const child of element[$treeChildren]()) hasAny = fill(child, sources) || hasAny;
  return hasAny;
}

/** The nearest first. Empty outside a document that has been filled. */
function sourcesAround(element: LogicalElement | undefined): unknown[] {
  const sources: unknown[] = [];
  for (; element; element = element[$treeParent]) if (scopes.has(element)) sources.push(scopes.get(element)!.source);
  return sources;
}

/** Fills a part that has been made from `template` since its document was filled, such as a repeated row. */
export function fillPlaceholdersFor(part: LogicalElement, item: unknown, template: object): void {
  const outer = sourcesAround(part[$treeParent]);
  if (outer.length === 0) return;
  scopes.set(part, { source: item });
  if (!plainTemplates.has(template) && !fill(part, [item, ...outer])) plainTemplates.add(template);
}

/**
 * Fills a document that has just been loaded: `data` becomes its data context, and replaces each `[Key]` in its text.
 * A value is only ever text, whatever it contains.
 */
export function fillDocument<T extends LogicalElement>(document: T, data: unknown): T {
  if (scopes.has(document)) throw new Error('This document has been filled already. Load its template again.');
  scopes.set(document, { source: data });
  fill(document, [data]);
  document.dataContext = data;
  return document;
}
