import { TextBlock, TextElement } from '../../controls/index.js';
import { type FlowDirection, FrameworkElement, warnOnce } from '../../framework/index.js';
import { Brush, type LineStackingStrategy, type TextAlignment, Thickness } from '../../media/index.js';
import {
  $effectiveValueChanged,
  attachedProperty,
  dependencyProperty,
  enumeration,
  type PropertyChange,
  type PropertyMetadata,
  type ValueOf,
} from '../../properties/index.js';

export const WrapDirection = enumeration('None', 'Left', 'Right', 'Both');
export type WrapDirection = ValueOf<typeof WrapDirection>;

export const REFLOWS = { affects: 'measure' } as const;

/** Sides that follow the line height. */
export const AUTO_SIDES = { default: new Thickness(NaN) } as const;

const SIDES = {
  ...REFLOWS,
  default: Thickness.zero,
  validate: ({ left, top, right, bottom }: Thickness) =>
    [left, top, right, bottom].every((side) => !(side < 0 || side === Infinity)) || 'numbers from 0 up, or Auto',
} as const;

/** A part of a document that has a rectangle of its own, with a border around it. */
export abstract class FramedElement extends TextElement {
  static readonly paddingProperty = dependencyProperty(this, 'Padding', Thickness, SIDES);
  static readonly borderThicknessProperty = dependencyProperty(this, 'BorderThickness', Thickness, SIDES);
  static readonly borderBrushProperty = dependencyProperty(this, 'BorderBrush', Brush, { affects: 'render' });
  static readonly textAlignmentProperty = TextBlock.textAlignmentProperty.addOwner(this);
  static readonly lineHeightProperty = TextBlock.lineHeightProperty.addOwner(this);
  static readonly lineStackingStrategyProperty = TextBlock.lineStackingStrategyProperty.addOwner(this);
  static override readonly flowDirectionProperty = FrameworkElement.flowDirectionProperty.addOwner(this);

  declare padding: Thickness;
  declare borderThickness: Thickness;
  declare borderBrush: Brush | null;
  declare textAlignment: TextAlignment;
  declare lineHeight: number;
  declare lineStackingStrategy: LineStackingStrategy;
  declare flowDirection: FlowDirection;

  /** @internal */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    super[$effectiveValueChanged](change, contentMetadata(change, metadata));
  }
}

/** The callback that FlowDirection has on elements is not for content. */
export function contentMetadata(
  { property }: PropertyChange,
  usual: PropertyMetadata<unknown>,
): PropertyMetadata<unknown> {
  return property === FrameworkElement.flowDirectionProperty ? REFLOWS : usual;
}

/** The base of paragraphs, sections, lists and tables, which stand one below the other. */
export abstract class Block extends FramedElement {
  static readonly marginProperty = dependencyProperty(this, 'Margin', Thickness, SIDES);
  static readonly breakPageBeforeProperty = dependencyProperty(this, 'BreakPageBefore', Boolean, REFLOWS);
  static readonly breakColumnBeforeProperty = dependencyProperty(this, 'BreakColumnBefore', Boolean, REFLOWS);
  static readonly clearFloatersProperty = dependencyProperty(this, 'ClearFloaters', WrapDirection, REFLOWS);
  static readonly isHyphenationEnabledProperty = attachedProperty(this, 'IsHyphenationEnabled', Boolean, {
    changed(_, { newValue }) {
      if (newValue) warnOnce('IsHyphenationEnabled has no effect: Xamlet breaks no words by a dictionary.');
    },
  });

  /** The margins of neighbours overlap. `Auto`, or NaN, is one line above and below. */
  declare margin: Thickness;
  declare breakPageBefore: boolean;
  declare breakColumnBefore: boolean;
  /** The side on which the block starts below any floaters. */
  declare clearFloaters: WrapDirection;
}
