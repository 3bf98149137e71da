import {
  $derivesValueOf,
  $isDeclared,
  $ownAppearance,
  $textBaseline,
  $visualChildren,
  $visualParent,
  type Appearance,
  FrameworkElement,
  isAutoOrSize,
  type UIElement,
} from '../../framework/index.js';
import {
  type Brush,
  type FontFamily,
  type FontStretch,
  type FontStyle,
  type FontWeight,
  LineStackingStrategy,
  Point,
  Rect,
  Size,
  TextAlignment,
  type TextDecorationCollection,
  type TextFragment,
  TextLayout,
  type TextRun,
  TextTrimming,
  TextWrapping,
  Thickness,
} from '../../media/index.js';
import {
  attachedProperty,
  dependencyProperty,
  type DependencyProperty,
  FreezableCollection,
  interfaceType,
  lengthType,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, EchoGuard } from '../../reactive/index.js';
import { $contentChanged, $createPainter, $elements, $plainText, $runs, $textRuns } from '../internals.js';
import { ElementTextStyle, textDecorationsProperty } from './element-text-style.js';
import { type EmbeddedElement, type Inline, InlineCollection, inlineContentType, type TextCover } from './inline.js';
import type { TextEffect } from './text-effects.js';
import { TextElement } from './text-element.js';

const PARAGRAPH = { inherits: true, affects: 'measure' } as const;

const textEffectType = interfaceType<TextEffect>('TextEffect', $createPainter);

/** Shows text: a plain string, or inlines in several styles. */
export class TextBlock extends FrameworkElement {
  static override readonly xaml: XamlDescription = {
    content: 'Inlines',
    textContent: 'Text',
    members: { Inlines: { listOf: inlineContentType, keepsSpace: true }, TextEffects: { listOf: textEffectType } },
  };
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    affects: 'measure',
    coerce: (_, text) => text ?? '',
    changed: (block) => block.#textChanged(),
  });
  static readonly fontFamilyProperty = TextElement.fontFamilyProperty.addOwner(this);
  static readonly fontSizeProperty = TextElement.fontSizeProperty.addOwner(this);
  static readonly fontWeightProperty = TextElement.fontWeightProperty.addOwner(this);
  static readonly fontStyleProperty = TextElement.fontStyleProperty.addOwner(this);
  static readonly fontStretchProperty = TextElement.fontStretchProperty.addOwner(this);
  static readonly foregroundProperty = TextElement.foregroundProperty.addOwner(this);
  static readonly backgroundProperty = TextElement.backgroundProperty.addOwner(this);
  static readonly textDecorationsProperty = textDecorationsProperty.addOwner(this);
  static readonly paddingProperty = dependencyProperty(this, 'Padding', Thickness, {
    default: Thickness.zero,
    affects: 'measure',
  });
  static readonly textWrappingProperty = dependencyProperty(this, 'TextWrapping', TextWrapping, { affects: 'measure' });
  static readonly textTrimmingProperty = dependencyProperty(this, 'TextTrimming', TextTrimming, { affects: 'measure' });
  static readonly textAlignmentProperty = attachedProperty(this, 'TextAlignment', TextAlignment, PARAGRAPH).addOwner(
    this,
  );
  static readonly lineHeightProperty = attachedProperty(this, 'LineHeight', lengthType, {
    ...PARAGRAPH,
    default: NaN,
    validate: isAutoOrSize,
  }).addOwner(this);
  static readonly lineStackingStrategyProperty = attachedProperty(this, 'LineStackingStrategy', LineStackingStrategy, {
    ...PARAGRAPH,
    default: 'MaxHeight',
  }).addOwner(this);

  /** Setting it replaces the inlines. */
  declare text: string;
  declare fontFamily: FontFamily;
  declare fontSize: number;
  declare fontWeight: FontWeight;
  declare fontStyle: FontStyle;
  declare fontStretch: FontStretch;
  declare foreground: Brush | null;
  declare background: Brush | null;
  declare textDecorations: TextDecorationCollection | null;
  declare padding: Thickness;
  declare textWrapping: TextWrapping;
  declare textTrimming: TextTrimming;
  declare textAlignment: TextAlignment;
  declare lineHeight: number;
  declare lineStackingStrategy: LineStackingStrategy;

  #inlines: InlineCollection | undefined;
  /** Between the text and the inlines. Most blocks have no inlines. */
  #echoes: EchoGuard | undefined;
  #effects: FreezableCollection<TextEffect> | undefined;
  /** Draws the text while there are effects. */
  #painter: UIElement | undefined;
  #textLayout: TextLayout | undefined;
  #fragments: readonly TextFragment[] = [];

  get inlines(): InlineCollection {
    if (!this.#inlines) {
      this.#inlines = new InlineCollection(this);
      this.#textChanged();
    }
    return this.#inlines;
  }

  get textEffects(): FreezableCollection<TextEffect> {
    if (!this.#effects) {
      this.#effects = new FreezableCollection(this);
      this.#effects.subscribe(() => this.#effectsChanged());
    }
    return this.#effects;
  }

  protected override measureOverride(availableSize: Size): Size {
    const { padding } = this;
    const space = padding.deflate(availableSize);
    const style = new ElementTextStyle(this);
    const format = {
      font: style.font,
      wrapping: this.textWrapping,
      trimming: this.textTrimming,
      lineHeight: this.lineHeight,
      stacking: this.lineStackingStrategy,
    };
    this.#textLayout = new TextLayout(this[$textRuns](style, space), format, space);
    return padding.inflate(this.#textLayout.size);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { x, y, width } = this.padding.inside(finalSize);
    this.#fragments =
      this.#textLayout?.arrange(new Point(x, y), width, this.textAlignment, (box, at) => {
        (box as EmbeddedElement).element.arrange(new Rect(at.x, at.y, box.width, box.height));
      }) ?? [];
    for (const child of this[$visualChildren]) (child as Partial<TextCover>).cover?.(this.#fragments);
    return finalSize;
  }

  /** @internal */
  protected [$textRuns](style: ElementTextStyle, space: Size): TextRun[] {
    if (!this.#inlines) return [{ text: this.text, style }];
    const inlines = this.#inlines[$rawItems];
    const elements = new Set(inlines.flatMap((inline) => inline[$elements]));
    for (const child of this[$visualChildren])
      if (!elements.has(child) && child !== this.#painter) this.removeVisualChild(child);
    for (const child of elements) if (child[$visualParent] !== this) this.addVisualChild(child);
    return inlines.flatMap((inline) => inline[$runs](new Size(space.width, Infinity)));
  }

  /** @internal */
  override get [$textBaseline](): number | undefined {
    return this.#textLayout?.baseline;
  }

  /** @internal */
  override [$derivesValueOf](property: DependencyProperty): boolean {
    return (
      property === TextBlock.textProperty &&
      !!this.#inlines?.[$rawItems].some(({ [$isDeclared]: isDeclared }) => isDeclared)
    );
  }

  /** @internal */
  [$contentChanged](needsMeasure: boolean, appended?: readonly Inline[]): void {
    if (!needsMeasure) return this.invalidateVisual();
    this.invalidateMeasure();
    (this.#echoes ??= new EchoGuard()).answer(() => {
      const text =
        (appended ? this.text : '') +
        (appended ?? this.#inlines![$rawItems]).map(({ [$plainText]: plainText }) => plainText).join('');
      this.xamletStore.setCurrent(TextBlock.textProperty, text);
    });
  }

  /** @internal */
  override [$ownAppearance](): Appearance {
    const { background, flowDirection } = this;
    const fragments = this.#painter ? [] : this.#fragments;
    return { kind: 'text', background, fragments, rightToLeft: flowDirection === 'RightToLeft' };
  }

  #effectsChanged(): void {
    if (this.#painter) this.removeVisualChild(this.#painter);
    this.#painter = this.#effects![$rawItems][0]?.[$createPainter](this);
    if (this.#painter) this.addVisualChild(this.#painter);
    this.invalidateMeasure();
    this.invalidateVisual();
  }

  #textChanged(): void {
    const inlines = this.#inlines;
    if (!inlines) return;
    (this.#echoes ??= new EchoGuard()).answer(() => {
      inlines.clear();
      if (this.text) inlines.add(this.text);
    });
  }
}
