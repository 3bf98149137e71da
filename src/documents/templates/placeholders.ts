import { ContentControl, HeaderedContentControl, Run, TextBlock } from '../../controls/index.js';
import { absent, type LogicalElement, readStep, warn } from '../../framework/index.js';
import { formatComposite } from '../../format/index.js';
import { attachedProperty, type DependencyProperty } from '../../properties/index.js';

/** `[Key]`, `[Customer.Name]` or `[Total:C]`. `[[` is a bracket. */
const PLACEHOLDER = /\[\[|\[([\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*)(?::([^\][{}]+))?\]/gu;

class Placeholders {
  /** The objects that keys are looked up in, the nearest first. Null in a document that has not been filled. */
  static readonly sourcesProperty = attachedProperty(this, 'Sources', Array, { inherits: true });
}

function textProperties(element: LogicalElement): DependencyProperty[] {
  if (element instanceof Run) return [Run.textProperty];
  if (element instanceof TextBlock) return element.treeChildren().length > 0 ? [] : [TextBlock.textProperty];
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
function fill(element: LogicalElement, sources: readonly unknown[]): void {
  for (const property of textProperties(element)) {
    const text = element.getValue(property);
    if (typeof text !== 'string' || !text.includes('[') || element.valueStore.find(property)?.expression) continue;
    const filled = text.replaceAll(PLACEHOLDER, (whole, key?: string, format?: string) => {
      if (!key) return '[';
      const value = lookUp(key, sources);
      if (value !== absent) return formatComposite(format ? `{0:${format}}` : '{0}', [value], element.language);
      warn(`The data has no '${key}' for the placeholder ${whole}. For a plain bracket, write [[.`);
      return whole;
    });
    element.setValue(property, filled);
  }
  for (const child of element.treeChildren()) fill(child, sources);
}

/** Fills a part that has been made from a template since its document was filled, such as a repeated row. */
export function fillPlaceholdersFor(part: LogicalElement, item: unknown): void {
  const outer = part.getValue(Placeholders.sourcesProperty);
  if (!outer) return;
  const sources = [item, ...outer];
  fill(part, sources);
  part.setValue(Placeholders.sourcesProperty, sources);
}

const filled = new WeakSet<LogicalElement>();

/**
 * Fills a document that has just been loaded: `data` becomes its data context, and replaces each `[Key]` in its text.
 * A value is only ever text, whatever it contains.
 */
export function fillDocument<T extends LogicalElement>(document: T, data: unknown): T {
  if (filled.has(document)) throw new Error('This document has been filled already. Load its template again.');
  filled.add(document);
  fill(document, [data]);
  document.setValue(Placeholders.sourcesProperty, [data]);
  document.dataContext = data;
  return document;
}
