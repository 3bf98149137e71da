import type { CancelEventArgs } from 'xamlet';
import View from './RenameWindow.xaml';

export class RenameWindow extends View {
  accept(): void {
    this.dialogResult = true;
  }

  check(_sender: unknown, args: CancelEventArgs): void {
    args.cancel = this.dialogResult === true && !this.field.text;
    if (args.cancel) this.problem.text = 'A name is needed.';
  }
}
