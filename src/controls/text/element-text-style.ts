import type { LogicalElement } from '../../framework/index.js';
import {
  type Brush,
  type Font,
  TextDecorationCollection,
  type TextDecorationLocation,
  type TextStyle,
} from '../../media/index.js';
import { attachedProperty } from '../../properties/index.js';
import { fontOf, TextElement } from './text-element.js';

export const textDecorationsProperty = attachedProperty(TextElement, 'TextDecorations', TextDecorationCollection, {
  affects: 'render',
});

/** The style of an element's text. All but the font is read when it is drawn, so a change of colour needs no layout. */
export class ElementTextStyle implements TextStyle {
  readonly font: Font;

  constructor(readonly element: LogicalElement) {
    this.font = fontOf(element);
  }

  get foreground(): Brush | null {
    return this.element.getValue(TextElement.foregroundProperty);
  }

  get background(): Brush | null {
    let { element } = this;
    while (element instanceof TextElement && !element.background && element.parent) element = element.parent;
    return element instanceof TextElement ? element.background : null;
  }

  /** A span's lines run under everything in it, so those of the enclosing elements add up. */
  get decorations(): readonly TextDecorationLocation[] {
    const locations: TextDecorationLocation[] = [];
    for (
      let element: LogicalElement | null = this.element;
      element;
      element = element instanceof TextElement ? element.parent : null
    ) {
      locations.push(...(element.getValue(textDecorationsProperty)?.locations ?? []));
    }
    return locations;
  }
}
