import { $treeParent, FrameworkContentElement, type LogicalElement } from '../../framework/index.js';
import {
  Brush,
  Font,
  FontFamily,
  FontStretch,
  FontStyle,
  FontWeight,
  solidBrush,
  TextFormattingMode,
  weightNumber,
} from '../../media/index.js';
import {
  $effectiveValueChanged,
  $innerValueChanged,
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  type DependencyProperty,
  enumeration,
  lengthType,
  type PropertyChange,
  type PropertyMetadata,
} from '../../properties/index.js';
import { $contentChanged } from '../internals.js';

const FONT = { inherits: true, affects: 'measure' } as const;

/** What holds text elements: a TextBlock, or another text element. */
export interface TextContainer {
  /** `appended` is given when all that has changed is that these have come after the rest. */
  [$contentChanged](needsMeasure: boolean, appended?: readonly TextElement[]): void;
}

/** The base of runs and spans. It owns the font properties, which any element can set for the text inside it. */
export abstract class TextElement extends FrameworkContentElement {
  static readonly fontFamilyProperty = attachedProperty(this, 'FontFamily', FontFamily, {
    ...FONT,
    default: new FontFamily(),
  }).addOwner(this);
  static readonly fontSizeProperty = attachedProperty(this, 'FontSize', lengthType, {
    ...FONT,
    default: 12,
    validate: (size) => (size > 0 && size < Infinity) || 'a number above 0',
  }).addOwner(this);
  static readonly fontWeightProperty = attachedProperty(this, 'FontWeight', FontWeight, {
    ...FONT,
    default: 'Normal',
  }).addOwner(this);
  static readonly fontStyleProperty = attachedProperty(this, 'FontStyle', FontStyle, FONT).addOwner(this);
  static readonly fontStretchProperty = attachedProperty(this, 'FontStretch', FontStretch, {
    ...FONT,
    default: 'Normal',
  }).addOwner(this);
  static readonly foregroundProperty: DependencyProperty<Brush | null> = attachedProperty(this, 'Foreground', Brush, {
    default: solidBrush(0xff000000),
    inherits: true,
    affects: 'render',
  }).addOwner(this);
  static readonly backgroundProperty = dependencyProperty(this, 'Background', Brush, { affects: 'render' });

  declare fontFamily: FontFamily;
  declare fontSize: number;
  declare fontWeight: FontWeight;
  declare fontStyle: FontStyle;
  declare fontStretch: FontStretch;
  declare foreground: Brush | null;
  declare background: Brush | null;

  /** @internal */
  [$contentChanged](needsMeasure: boolean): void {
    (this[$treeParent] as Partial<TextContainer> | undefined)?.[$contentChanged]?.(needsMeasure);
  }

  /** @internal */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    if (metadata.affects) this[$contentChanged](metadata.affects !== 'render');
    super[$effectiveValueChanged](change, metadata);
  }

  /** @internal */
  override [$innerValueChanged](): void {
    this[$contentChanged](false);
  }
}

/** How text is measured and drawn. The browser decides how glyphs are smoothed and hinted. */
export class TextOptions {
  static readonly textFormattingModeProperty = attachedProperty(this, 'TextFormattingMode', TextFormattingMode, FONT);
  static readonly textRenderingModeProperty = attachedProperty(
    this,
    'TextRenderingMode',
    enumeration('Auto', 'Aliased', 'Grayscale', 'ClearType'),
  );
  static readonly textHintingModeProperty = attachedProperty(
    this,
    'TextHintingMode',
    enumeration('Auto', 'Fixed', 'Animated'),
  );

  declare static getTextFormattingMode: AttachedGetter<TextFormattingMode>;
  declare static setTextFormattingMode: AttachedSetter<TextFormattingMode>;
}

/** The font that an element's own and inherited properties give. */
export function fontOf(element: LogicalElement): Font {
  const store = element.xamletStore;
  return Font.get(
    store.get(TextElement.fontFamilyProperty) ?? new FontFamily(),
    store.get(TextElement.fontSizeProperty),
    weightNumber(store.get(TextElement.fontWeightProperty)),
    store.get(TextElement.fontStyleProperty) !== 'Normal',
    store.get(TextOptions.textFormattingModeProperty) === 'Display',
  );
}
