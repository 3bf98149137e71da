import type { DependencyProperty } from '../../properties/index.js';
import type { PathStep } from './property-path.js';

/** The key of the method by which an XML node answers an XPath. The engine thus comes only with the data. */
export const selectXml: unique symbol = Symbol('selectXml');

export interface XmlSource {
  readonly name: string;
  /** The matching nodes, and the steps from them: `steps`, or else those to what `property` can take. */
  [selectXml](
    xPath: string,
    steps: readonly PathStep[],
    property: DependencyProperty | undefined,
  ): [start: unknown, steps: readonly PathStep[]];
}

export function isXmlSource(value: unknown): value is XmlSource {
  return selectXml in Object(value);
}
