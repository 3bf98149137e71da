import type { ContentControl } from '../content/content-control.js';
import { TextBox } from '../text-box/text-box.js';
import defaultStyle from './date-picker-text-box.theme.js';

/** The text box of a DatePicker, which shows a hint while it is empty. */
export class DatePickerTextBox extends TextBox {
  /** @internal */
  static override defaultStyle = defaultStyle;

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    const watermark = this.getTemplateChild<ContentControl>('PART_Watermark');
    if (watermark && watermark.content === null) watermark.content = 'Select a date';
  }

  /** @internal */
  override visualStates(): string[] {
    return [...super.visualStates(), this.text || this.isKeyboardFocused ? 'Unwatermarked' : 'Watermarked'];
  }
}
