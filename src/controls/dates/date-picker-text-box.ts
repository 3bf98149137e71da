import { $visualStates } from '../../animation/index.js';
import { $defaultStyle } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import type { ContentControl } from '../content/content-control.js';
import { TextBox } from '../text/editing/text-box.js';
import defaultStyle from './date-picker-text-box.theme.js';

const UNSEEN_HINT_EMS = 7.817;

/** The text box of a DatePicker, which shows a hint while it is empty. */
export class DatePickerTextBox extends TextBox {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  #watermark: ContentControl | undefined;
  #wasEmpty = false;

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    const watermark = this.getTemplateChild<ContentControl>('PART_Watermark');
    if (watermark?.content !== null) return;
    watermark.content = 'Select a date';
    this.#watermark = watermark;
  }

  protected override measureOverride(availableSize: Size): Size {
    // Until it has first been empty, WPF's box is as wide as a longer hint that nobody ever sees.
    this.#wasEmpty ||= !this.text;
    if (this.#watermark) this.#watermark.minWidth = this.#wasEmpty ? 0 : this.fontSize * UNSEEN_HINT_EMS;
    return super.measureOverride(availableSize);
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [...super[$visualStates](), this.text || this.isKeyboardFocused ? 'Unwatermarked' : 'Watermarked'];
  }
}
