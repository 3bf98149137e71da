import {
  $effectiveAlignment,
  $plainText,
  ElementTextStyle,
  fontOf,
  Inline,
  InlineUIContainer,
  Span,
} from '../../controls/index.js';
import { $textBaseline, $treeParent, type LogicalElement, type UIElement } from '../../framework/index.js';
import {
  type Brush,
  type EmbeddedBox,
  LineFitter,
  MeasuredText,
  Size,
  type TextFormat,
  type TextRun,
} from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import { AnchoredBlock } from '../flow/anchored-block.js';
import type { Paragraph } from '../flow/paragraph.js';

/** The style of text in a document, where blocks paint their own backgrounds. */
export class InlineStyle extends ElementTextStyle {
  override get background(): Brush | null {
    let element: LogicalElement | undefined = this.element;
    for (; element instanceof Inline; element = element[$treeParent]) if (element.background) return element.background;
    return null;
  }
}

export interface InlineElement extends EmbeddedBox {
  readonly element: UIElement;
  readonly space: Size;
}

export interface Anchor {
  readonly offset: number;
  readonly block: AnchoredBlock;
}

/** A paragraph's inlines as measured text, ready to be broken into lines. */
export class ParagraphText {
  readonly measured: MeasuredText;
  readonly fitter: LineFitter;
  readonly format: TextFormat;
  readonly anchors: Anchor[] = [];
  readonly #runs: TextRun[] = [];
  #length = 0;

  constructor(
    paragraph: Paragraph,
    /** The width that embedded elements are measured in. */
    readonly width: number,
  ) {
    this.#collect(paragraph.inlines[$rawItems]);
    const font = fontOf(paragraph);
    const { lineHeight, lineStackingStrategy: stacking } = paragraph;
    this.format = { font, wrapping: 'Wrap', trimming: 'None', lineHeight, stacking };
    this.measured = new MeasuredText(this.#runs);
    this.fitter = new LineFitter(this.measured, font.size * 4);
  }

  #collect(inlines: readonly Inline[]): void {
    for (const inline of inlines) {
      if (inline instanceof Span) this.#collect(inline.inlines[$rawItems]);
      else if (inline instanceof AnchoredBlock) this.anchors.push({ offset: this.#length, block: inline });
      else if (inline instanceof InlineUIContainer) this.#embed(inline);
      else this.#add(inline, inline[$plainText]);
    }
  }

  #embed(container: InlineUIContainer): void {
    const element = container.child;
    if (!element) return;
    const space = new Size(this.width, Infinity);
    element.measure(space);
    const { width, height } = element.desiredSize;
    this.#add(container, '', { element, space, width, height, ascent: element[$textBaseline] ?? height });
  }

  #add(inline: Inline, text: string, box?: InlineElement): void {
    const run = { text, style: new InlineStyle(inline), alignment: inline[$effectiveAlignment] };
    this.#runs.push(box ? { ...run, box } : run);
    this.#length += box ? 1 : text.length;
  }
}
