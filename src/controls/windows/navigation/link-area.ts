import {
  $defaultStyle,
  $isHitAt,
  $isWithin,
  $ownSemantics,
  $routeParent,
  $templateOwner,
  captionOf,
  type LogicalElement,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { Point, Rect, type TextFragment } from '../../../media/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { $elements, $plainText } from '../../internals.js';
import { ElementTextStyle } from '../../text/element-text-style.js';
import type { TextCover } from '../../text/inline.js';
import type { Span } from '../../text/spans.js';

/** Lies unseen over a link's text, and takes the pointer and the focus for it, since an inline can take neither. */
export class LinkArea extends ButtonBase implements TextCover {
  static override [$defaultStyle] = undefined as never;

  /** The pieces of the text, in the area's coordinates. */
  #pieces: readonly Rect[] = [];

  constructor(
    private readonly link: Span,
    private readonly clicked: () => void,
  ) {
    super();
    this.addHandler(LinkArea.isEnabledChangedEvent, () => link.coerceValue(LinkArea.isEnabledProperty));
  }

  /** Takes what the link's IsEnabled has been set to, and returns what it comes to. */
  allow(isAllowed: boolean): boolean {
    this.isEnabled = isAllowed;
    return this.isEnabled;
  }

  cover(fragments: readonly TextFragment[]): void {
    const pieces = fragments
      .filter(({ style }) => style instanceof ElementTextStyle && style.element[$isWithin](this.link))
      .map(({ x, baseline, width, style: { font } }) => new Rect(x, baseline - font.ascent, width, font.height));
    const corners = pieces.flatMap(({ x, y, right, bottom }) => [new Point(x, y), new Point(right, bottom)]);
    const bounds = corners.length > 0 ? Rect.around(corners) : new Rect();
    this.#pieces = pieces.map(({ x, y, width, height }) => new Rect(x - bounds.x, y - bounds.y, width, height));
    this.arrange(bounds);
    this.invalidateVisual();
  }

  protected override onClick(): void {
    this.clicked();
  }

  override [$isHitAt](point: Point): boolean {
    return this.#pieces.some((piece) => piece.contains(point));
  }

  override [$ownSemantics](): Semantics {
    return {
      role: 'link',
      label: this.link[$plainText].trim() || this.link[$elements].map(captionOf).find(Boolean),
      standsFor: this.link as LogicalElement as UIElement,
      activate: this.clicked,
    };
  }

  override get [$routeParent](): LogicalElement {
    return this.link;
  }

  override get [$templateOwner](): LogicalElement {
    return this.link;
  }

  static {
    for (const property of [this.isFocusedProperty, this.isKeyboardFocusedProperty])
      property.overrideMetadata(this, {
        changed: (area, { newValue }) => area.link.xamletStore.set(property, newValue),
      });
  }
}
