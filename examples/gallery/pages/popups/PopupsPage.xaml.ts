import type { KeyEventArgs } from 'xamlet';
import View from './PopupsPage.xaml';

export class PopupsPage extends View {
  openAtPointer(): void {
    this.atPointer.isOpen = true;
  }

  /** As in WPF, a Popup has no keys of its own. Those that are pressed inside one come here too. */
  closeOnEscape(_sender: unknown, args: KeyEventArgs): void {
    if (args.key !== 'Escape') return;
    if (this.atPointer.isOpen) this.atPointer.isOpen = false;
    else if (this.pinned.isChecked) this.unpin();
    else return;
    args.handled = true;
  }

  unpin(): void {
    this.pinned.focus();
    this.pinned.isChecked = false;
  }
}
