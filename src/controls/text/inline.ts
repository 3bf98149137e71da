import { $checkNoOtherParent, $textBaseline, type LogicalElement, UIElement } from '../../framework/index.js';
import type { EmbeddedBox, Size, TextDecorationCollection, TextFragment, TextRun } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  type ValueOf,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, type CollectionChange, ObservableCollection } from '../../reactive/index.js';
import { $contentChanged, $effectiveAlignment, $elements, $plainText, $runs } from '../internals.js';
import { ElementTextStyle, textDecorationsProperty } from './element-text-style.js';
import { type TextContainer, TextElement } from './text-element.js';

export const BaselineAlignment = enumeration(
  'Baseline',
  'Top',
  'Center',
  'Bottom',
  'TextTop',
  'TextBottom',
  'Subscript',
  'Superscript',
);
export type BaselineAlignment = ValueOf<typeof BaselineAlignment>;

/** An element in a line of text, with its measured size. */
export interface EmbeddedElement extends EmbeddedBox {
  readonly element: UIElement;
}

/** An element that takes no room in the line, and lies over some of its text. */
export interface TextCover {
  cover(fragments: readonly TextFragment[]): void;
}

/** A piece of a line of text. */
export abstract class Inline extends TextElement {
  static readonly textDecorationsProperty = textDecorationsProperty.addOwner(this);

  static readonly baselineAlignmentProperty = dependencyProperty(this, 'BaselineAlignment', BaselineAlignment, {
    affects: 'measure',
  });

  declare textDecorations: TextDecorationCollection | null;

  declare baselineAlignment: BaselineAlignment;

  /** @internal */
  abstract get [$plainText](): string;

  /** @internal The elements embedded in it. */
  get [$elements](): UIElement[] {
    return [];
  }

  /** @internal Its text for layout. Embedded elements are measured in `space`. */
  [$runs](_space: Size): TextRun[] {
    return [{ text: this[$plainText], style: new ElementTextStyle(this), alignment: this[$effectiveAlignment] }];
  }

  /** @internal */
  get [$effectiveAlignment](): BaselineAlignment {
    const { baselineAlignment, parent } = this;
    return baselineAlignment === 'Baseline' && parent instanceof Inline
      ? parent[$effectiveAlignment]
      : baselineAlignment;
  }
}

/** Text in one style. */
export class Run extends Inline {
  static override readonly xaml: XamlDescription = { content: 'Text' };
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    affects: 'measure',
    coerce: (_, text) => text ?? '',
  });

  declare text: string;

  constructor(text?: string) {
    super();
    if (text) this.text = text;
  }

  /** @internal */
  override get [$plainText](): string {
    return this.text;
  }
}

/** Puts an element in a line of text. */
export class InlineUIContainer extends Inline {
  static override readonly xaml: XamlDescription = { content: 'Child', members: { Child: UIElement } };

  #child: UIElement | null = null;

  constructor(child?: UIElement) {
    super();
    if (child) this.child = child;
  }

  get child(): UIElement | null {
    return this.#child;
  }

  set child(child: UIElement | null) {
    if (this.#child) this.removeLogicalChild(this.#child);
    if (child) this.addLogicalChild(child);
    this.#child = child;
    this[$contentChanged](true);
  }

  /** @internal */
  override get [$plainText](): string {
    return ' ';
  }

  /** @internal */
  override get [$elements](): UIElement[] {
    return this.#child ? [this.#child] : [];
  }

  /** @internal */
  override [$runs](space: Size): TextRun[] {
    const element = this.#child;
    if (!element) return [];
    element.measure(space);
    const { width, height } = element.desiredSize;
    const box: EmbeddedElement = { element, width, height, ascent: element[$textBaseline] ?? height };
    return [{ text: '', style: new ElementTextStyle(this), alignment: this[$effectiveAlignment], box }];
  }
}

/** What a list of inlines takes. Text becomes a Run, and an element an InlineUIContainer. */
export const inlineContentType = new ValueType<Inline | UIElement | string>(
  'piece of text, inline or element',
  (value) => typeof value === 'string' || value instanceof Inline || value instanceof UIElement,
  (text) => text,
);

/** The content of a TextBlock or a Span. */
export class InlineCollection extends ObservableCollection<Inline> {
  readonly #owner: LogicalElement & TextContainer;

  /** @internal */
  constructor(owner: LogicalElement & TextContainer) {
    super();
    this.#owner = owner;
  }

  override add(item: Inline | UIElement | string): void {
    if (typeof item === 'string') super.add(new Run(item));
    else super.add(item instanceof UIElement ? new InlineUIContainer(item) : item);
  }

  protected override validateItem(inline: Inline): void {
    if (!(inline instanceof Inline)) throw new TypeError('Only text, inlines and elements can stand in text.');
    inline[$checkNoOtherParent](this.#owner);
  }

  protected override onChanged(change: CollectionChange<Inline>): void {
    if (change.kind === 'splice') {
      for (const inline of change.removed) this.#owner.removeLogicalChild(inline);
      for (const inline of change.added) this.#owner.addLogicalChild(inline);
    }
    const isAppend =
      change.kind === 'splice' &&
      change.removed.length === 0 &&
      change.index > 0 &&
      change.index + change.added.length === this[$rawItems].length;
    this.#owner[$contentChanged](true, isAppend ? change.added : undefined);
  }
}
