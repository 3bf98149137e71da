import type { TextRun } from '../../media/index.js';
import type { ElementTextStyle } from './element-text-style.js';
import { TextBlock } from './text-block.js';

/** The first underscore that is followed by anything but another. */
const MARKER = /^((?:[^_]|__)*)_(?=[^_])/;

/** Shows a caption without the underscore that marks its access key. `__` is an underscore. */
export class AccessText extends TextBlock {
  /** The marked character, or '' if there is none. */
  get accessKey(): string {
    const marker = MARKER.exec(this.text);
    return marker ? this.text.charAt(marker[0].length) : '';
  }

  /** @internal */
  protected override textRuns(style: ElementTextStyle): TextRun[] {
    return [{ text: withoutMarker(this.text), style }];
  }
}

export function withoutMarker(caption: string): string {
  return caption.replace(MARKER, '$1').replaceAll('__', '_');
}
