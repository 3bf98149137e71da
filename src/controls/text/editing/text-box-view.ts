import { $ownAppearance, type Appearance, clamp, FrameworkElement, isLess } from '../../../framework/index.js';
import { type Brush, Size, SolidColorBrush, type TextAlignment, TextLayout, Thickness } from '../../../media/index.js';
import { $edited, $fieldText, $history, $scrollState } from '../../internals.js';
import { ScrollState, type SelfScrolling } from '../../ranges/scrolling/scroll-state.js';
import { ElementTextStyle } from '../element-text-style.js';
import { TextBlock } from '../text-block.js';
import type { PasswordBox } from './password-box.js';
import { SpellCheck, TextBoxBase } from './text-box-base.js';
import type { TextBox } from './text-box.js';
import type { TextField } from './text-field.js';

/** The breadth of a scroll bar, and the length of its two buttons. */
const BAR = { breadth: 17, width: 30, height: 33 };

type Box = TextField & Partial<Pick<TextBox & PasswordBox, 'textWrapping' | 'minLines' | 'maxLines' | 'passwordChar'>>;

function cssColor(brush: Brush | null, opacity: number): string {
  if (!(brush instanceof SolidColorBrush)) return 'currentcolor';
  const { a, r, g, b } = brush.color;
  return `rgba(${r},${g},${b},${(a / 255) * opacity})`;
}

/** The colours of selected text, as CSS. They are the browser's until the box sets one. */
function selectionLookOf(box: Box): string | undefined {
  const { selectionBrush, selectionTextBrush, selectionOpacity } = box;
  const isDefault =
    selectionBrush === TextBoxBase.selectionBrushProperty.options.default &&
    selectionOpacity === TextBoxBase.selectionOpacityProperty.options.default &&
    !selectionTextBrush;
  if (isDefault) return undefined;
  return `background:${cssColor(selectionBrush, selectionOpacity)};color:${cssColor(selectionTextBrush, 1)}`;
}

/** The part of a TextBox where the text is. It measures the text as a TextBlock would, and the device edits it. */
export class TextBoxView extends FrameworkElement implements SelfScrolling {
  [$scrollState]: ScrollState = new ScrollState();
  lineCount = -1;

  readonly #box: Box;
  #extent = Size.zero;
  /** The room that the field's own bars take. In a ScrollViewer it has none. */
  #bars: Thickness | undefined = Thickness.zero;

  constructor(box: Box) {
    super();
    this.#box = box;
    // Room for the caret on either side.
    this.margin = new Thickness(2, 0);
    this[$scrollState].canScrollX = this[$scrollState].canScrollY = true;
    this[$scrollState].moved = () => this.invalidateVisual();
  }

  useScrollState(state: ScrollState): void {
    state.moved = this[$scrollState].moved;
    this[$scrollState] = state;
    this.#bars = undefined;
  }

  protected override measureOverride(availableSize: Size): Size {
    if (!this.#bars) return this.#measureText(availableSize);
    const {
      horizontalScrollBarVisibility,
      verticalScrollBarVisibility: y,
      padding,
      textWrapping = 'NoWrap',
    } = this.#box;
    const x = textWrapping === 'NoWrap' ? horizontalScrollBarVisibility : 'Disabled';
    let [showsX, showsY] = [x === 'Visible', y === 'Visible'];
    for (;;) {
      const bars = (this.#bars = new Thickness(0, 0, showsY ? BAR.breadth : 0, showsX ? BAR.breadth : 0));
      const { width, height } = this.#measureText(bars.deflate(availableSize));
      const { extent, viewport } = this[$scrollState];
      if (!showsY && y === 'Auto' && isLess(viewport.height, extent.height)) showsY = true;
      else if (!showsX && x === 'Auto' && isLess(viewport.width, extent.width)) showsX = true;
      else
        return bars.inflate(
          new Size(
            Math.max(width, showsX ? BAR.width - padding.horizontal : 0),
            Math.max(height, showsY ? BAR.height - padding.vertical : 0),
          ),
        );
    }
  }

  #measureText(availableSize: Size): Size {
    const {
      [$fieldText]: fieldText,
      passwordChar,
      textWrapping: wrapping = 'NoWrap',
      minLines = 1,
      maxLines = 1,
    } = this.#box;
    const text = passwordChar?.repeat(fieldText.length) ?? fieldText;
    const style = new ElementTextStyle(this.#box);
    const format = { font: style.font, wrapping, trimming: 'None', lineHeight: NaN, stacking: 'MaxHeight' } as const;
    const layout = new TextLayout([{ text, style }], format, availableSize);
    this.#extent = layout.size;
    this.lineCount = layout.lineCount;
    const height = clamp(layout.lineCount, minLines, maxLines) * style.font.height;
    this[$scrollState].measured(
      layout.size,
      new Size(availableSize.width, Math.min(availableSize.height, maxLines * style.font.height)),
    );
    return new Size(Math.min(layout.size.width, availableSize.width), Math.min(height, availableSize.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this[$scrollState].arranged(this.#extent, this.#bars?.deflate(finalSize) ?? finalSize);
    return finalSize;
  }

  override [$ownAppearance](): Appearance {
    const box = this.#box;
    const { selectionStart, textWrapping = 'NoWrap' } = box;
    const text = box[$fieldText];
    const [showsBarX, showsBarY] = [!!this.#bars?.bottom, !!this.#bars?.right];
    const spare = Math.max(0, this.renderSize.height - this.#extent.height);
    return {
      kind: 'editor',
      owner: box,
      text,
      selectionStart,
      selectionEnd: selectionStart + box.selectionLength,
      style: new ElementTextStyle(box),
      caret: box.caretBrush,
      selectionLook: selectionLookOf(box),
      alignment: this.#alignment(),
      top: { Top: 0, Stretch: 0, Center: spare / 2, Bottom: spare }[box.verticalContentAlignment],
      multiline:
        !box.passwordChar &&
        (box.acceptsReturn || textWrapping !== 'NoWrap' || /[\r\n]/.test(text) || showsBarX || showsBarY),
      showsBarX,
      showsBarY,
      acceptsReturn: box.acceptsReturn,
      wraps: textWrapping !== 'NoWrap',
      readOnly: box.isReadOnly,
      maxLength: box.maxLength,
      spellCheck: box.getValue(SpellCheck.isEnabledProperty),
      scroller: this[$scrollState],
      retrace: (step) => box[$history]?.[step](),
      edited: (edited, start, end) => box[$edited](edited, start, end),
    };
  }

  /** TextAlignment wins where it is set. Otherwise HorizontalContentAlignment stands for it. */
  #alignment(): TextAlignment {
    const box = this.#box;
    const content = box.horizontalContentAlignment;
    const isSet = box.getValueSource(TextBlock.textAlignmentProperty) !== 'Default';
    return isSet || content === 'Stretch' ? box.getValue(TextBlock.textAlignmentProperty) : content;
  }
}
