import { type Appearance, clamp, findProperty, FrameworkElement } from '../../framework/index.js';
import { Size, type TextAlignment, TextLayout, Thickness } from '../../media/index.js';
import { ScrollState, type SelfScrolling } from '../scrolling/scroll-state.js';
import { ElementTextStyle } from '../text/element-text-style.js';
import type { TextBox } from './text-box.js';

/** The part of a TextBox where the text is. It measures the text as a TextBlock would, and the device edits it. */
export class TextBoxView extends FrameworkElement implements SelfScrolling {
  scrollState: ScrollState = new ScrollState();
  readonly #box: TextBox;
  #extent = Size.zero;

  constructor(box: TextBox) {
    super();
    this.#box = box;
    // Room for the caret on either side.
    this.margin = new Thickness(2, 0);
    this.scrollState.canScrollX = this.scrollState.canScrollY = true;
  }

  useScrollState(state: ScrollState): void {
    this.scrollState = state;
    state.moved = () => this.invalidateVisual();
  }

  protected override measureOverride(availableSize: Size): Size {
    const { text, textWrapping: wrapping, minLines, maxLines } = this.#box;
    const style = new ElementTextStyle(this.#box);
    const format = { font: style.font, wrapping, trimming: 'None', lineHeight: NaN, stacking: 'MaxHeight' } as const;
    const layout = new TextLayout([{ text, style }], format, availableSize);
    this.#extent = layout.size;
    const height = clamp(layout.lineCount, minLines, maxLines) * style.font.height;
    this.scrollState.measured(
      layout.size,
      new Size(availableSize.width, Math.min(availableSize.height, maxLines * style.font.height)),
    );
    return new Size(Math.min(layout.size.width, availableSize.width), Math.min(height, availableSize.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.scrollState.arranged(this.#extent, finalSize);
    return finalSize;
  }

  override appearance(): Appearance {
    const box = this.#box;
    const { text, selectionStart, textWrapping } = box;
    const spare = Math.max(0, this.renderSize.height - this.#extent.height);
    return {
      kind: 'editor',
      owner: box,
      text,
      selectionStart,
      selectionEnd: selectionStart + box.selectionLength,
      style: new ElementTextStyle(box),
      caret: box.caretBrush,
      alignment: this.#alignment(),
      top: { Top: 0, Stretch: 0, Center: spare / 2, Bottom: spare }[box.verticalContentAlignment],
      multiline: box.acceptsReturn || textWrapping !== 'NoWrap' || /[\r\n]/.test(text),
      acceptsReturn: box.acceptsReturn,
      wraps: textWrapping !== 'NoWrap',
      readOnly: box.isReadOnly,
      maxLength: box.maxLength,
      spellCheck: box.checksSpelling,
      scroller: this.scrollState,
      edited: (edited, start, end) => box.edited(edited, start, end),
    };
  }

  /** TextAlignment wins where it is set. Otherwise HorizontalContentAlignment stands for it. */
  #alignment(): TextAlignment {
    const box = this.#box;
    const content = box.horizontalContentAlignment;
    const isSet = box.getValueSource(findProperty(box.constructor, 'TextAlignment')!) !== 'Default';
    return isSet || content === 'Stretch' ? box.textAlignment : content;
  }
}
