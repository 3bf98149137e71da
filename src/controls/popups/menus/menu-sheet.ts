import { $defaultStyle, clamp, isClose, type MultiValueConverter } from '../../../framework/index.js';
import { ContentControl } from '../../content/content-control.js';
import defaultStyle from './menu-sheet.theme.js';

/** What the items of a submenu or a context menu lie on, in a default template. It scrolls if the page is too low. */
export class MenuSheet extends ContentControl {
  static override [$defaultStyle] = defaultStyle;

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}

/** For WPF's own template of a submenu: whether its button for scrolling one way is of any use. */
export class MenuScrollingVisibilityConverter implements MultiValueConverter {
  convert([visibility, offset, extent, viewport]: readonly unknown[], _type: unknown, parameter: unknown): unknown {
    if (visibility !== 'Visible') return 'Collapsed';
    const range = Number(extent) - Number(viewport);
    const percentage = range === 0 ? Number(parameter) : clamp((100 * Number(offset)) / range, 0, 100);
    return isClose(percentage, Number(parameter)) ? 'Collapsed' : 'Visible';
  }
}
