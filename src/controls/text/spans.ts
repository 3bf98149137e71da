import { $defaultStyle, Setter, Style, type UIElement } from '../../framework/index.js';
import { type Size, TextDecorations, type TextRun } from '../../media/index.js';
import type { XamlDescription } from '../../properties/index.js';

import { $rawItems } from '../../reactive/index.js';
import { $elements, $plainText, $runs } from '../internals.js';
import { Inline, InlineCollection, inlineContentType } from './inline.js';

/** Ends a line. */
export class LineBreak extends Inline {
  static override readonly xaml: XamlDescription = { trimsSpace: true };

  /** @internal */
  override get [$plainText](): string {
    return '\r\n';
  }
}

/** Gives the inlines inside it a style. */
export class Span extends Inline {
  static override readonly xaml: XamlDescription = {
    content: 'Inlines',
    members: { Inlines: { listOf: inlineContentType, keepsSpace: true } },
  };

  readonly inlines: InlineCollection = new InlineCollection(this);

  constructor(content?: Inline | string) {
    super();
    if (content) this.inlines.add(content);
  }

  /** @internal */
  override get [$plainText](): string {
    return this.inlines[$rawItems].map(({ [$plainText]: plainText }) => plainText).join('');
  }

  /** @internal */
  override get [$elements](): UIElement[] {
    return this.inlines[$rawItems].flatMap(({ [$elements]: elements }) => elements);
  }

  /** @internal */
  override [$runs](space: Size): TextRun[] {
    const inlines = this.inlines[$rawItems];
    // An empty span still gives its line the height of its font.
    return inlines.length > 0 ? inlines.flatMap((inline) => inline[$runs](space)) : super[$runs](space);
  }
}

function styleWith(setter: Setter): () => Style {
  const style = new Style();
  style.setters.push(setter);
  return () => style;
}

export class Bold extends Span {
  /** @internal */
  static override [$defaultStyle] = styleWith(new Setter(this.fontWeightProperty, 'Bold'));
}

export class Italic extends Span {
  /** @internal */
  static override [$defaultStyle] = styleWith(new Setter(this.fontStyleProperty, 'Italic'));
}

export class Underline extends Span {
  /** @internal */
  static override [$defaultStyle] = styleWith(new Setter(this.textDecorationsProperty, TextDecorations.underline));
}
