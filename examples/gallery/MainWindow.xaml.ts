import type { ScrollViewer, ToggleButton } from 'xamlet';
import View from './MainWindow.xaml';

export class MainWindow extends View {
  /** An address can name a page that is far down the list. */
  revealLink(link: ToggleButton): void {
    if (link.isChecked) link.bringIntoView();
  }

  /** All the pages share one viewer, which would keep its offset. */
  startAtTop(viewer: ScrollViewer): void {
    viewer.scrollToTop();
  }
}
