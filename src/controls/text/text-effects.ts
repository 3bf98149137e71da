import { UIElement } from '../../framework/index.js';
import {
  Brush,
  type DrawingContext,
  FormattedText,
  Geometry,
  Point,
  Rect,
  TextDecorationCollection,
  type TextFragment,
  Transform,
} from '../../media/index.js';
import { dependencyProperty, Freezable, integerType, type XamlDescription } from '../../properties/index.js';
import { $createPainter } from '../internals.js';
import type { ElementTextStyle } from './element-text-style.js';
import type { TextCover } from './inline.js';
import type { TextBlock } from './text-block.js';
import { TextElement } from './text-element.js';

/** Moves, clips or colours some of a TextBlock's characters, and leaves its layout as it is. */
export class TextEffect extends Freezable {
  static readonly positionStartProperty = dependencyProperty(this, 'PositionStart', integerType);
  static readonly positionCountProperty = dependencyProperty(this, 'PositionCount', integerType);
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);
  static readonly clipProperty = dependencyProperty(this, 'Clip', Geometry);
  static readonly foregroundProperty = dependencyProperty(this, 'Foreground', Brush);

  /** An index in the block's `text`. */
  declare positionStart: number;
  declare positionCount: number;
  declare transform: Transform | null;
  declare clip: Geometry | null;
  declare foreground: Brush | null;

  /** @internal An effect brings the code that draws it, so that a TextBlock need not import that. */
  [$createPainter](block: TextBlock): UIElement {
    return new EffectsPainter(block);
  }
}

/** Groups effects in XAML. */
export class TextEffectCollection extends Array<TextEffect> {
  static readonly xaml: XamlDescription = { isList: true };
}

function drawPiece(
  context: DrawingContext,
  fragment: TextFragment,
  from: number,
  to: number,
  effects: TextEffect[],
): void {
  const { element, font, foreground, decorations } = fragment.style as ElementTextStyle;
  const text = new FormattedText(fragment.text.slice(from, to), {
    fontFamily: element.getValue(TextElement.fontFamilyProperty),
    fontSize: font.size,
    fontWeight: element.getValue(TextElement.fontWeightProperty),
    fontStyle: element.getValue(TextElement.fontStyleProperty),
    foreground: effects.findLast((effect) => effect.foreground)?.foreground ?? foreground,
    textDecorations: new TextDecorationCollection(decorations),
  });
  const pushed = effects.flatMap(({ transform, clip }) => [transform, clip]).filter((part) => part !== null);
  for (const part of pushed) {
    if (part instanceof Transform) context.pushTransform(part);
    else context.pushClip(part);
  }
  context.drawText(
    text,
    new Point(fragment.x + font.measure(fragment.text.slice(0, from)), fragment.baseline - font.ascent),
  );
  for (let count = pushed.length; count > 0; count--) context.pop();
}

/** Draws each fragment in pieces, which end where an effect begins or ends. */
function draw(block: TextBlock, fragments: readonly TextFragment[], context: DrawingContext): void {
  const effects = block.textEffects.toArray();
  const edges = effects.flatMap(({ positionStart, positionCount }) => [positionStart, positionStart + positionCount]);
  let offset = 0;
  for (const fragment of fragments) {
    const start = Math.max(offset, block.text.indexOf(fragment.text, offset));
    offset = start + fragment.text.length;
    const cuts = [...new Set([start, offset, ...edges.filter((edge) => edge > start && edge < offset)])].sort(
      (a, b) => a - b,
    );
    for (const [index, from] of cuts.slice(0, -1).entries()) {
      const over = effects.filter(
        ({ positionStart, positionCount }) => from >= positionStart && from < positionStart + positionCount,
      );
      drawPiece(context, fragment, from - start, cuts[index + 1]! - start, over);
    }
  }
}

/** Lies over a TextBlock that has effects, and draws the text in its place. */
class EffectsPainter extends UIElement implements TextCover {
  readonly #block: TextBlock;
  #fragments: readonly TextFragment[] = [];

  constructor(block: TextBlock) {
    super();
    this.#block = block;
    this.isHitTestVisible = false;
  }

  cover(fragments: readonly TextFragment[]): void {
    this.#fragments = fragments;
    this.arrange(new Rect());
    this.invalidateVisual();
  }

  protected override onRender(context: DrawingContext): void {
    draw(this.#block, this.#fragments, context);
  }
}
