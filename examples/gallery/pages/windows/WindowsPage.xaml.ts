import { MessageBox, Window } from 'xamlet';
import BadgeWindow from './BadgeWindow.xaml';
import NoteWindow from './NoteWindow.xaml';
import { RenameWindow } from './RenameWindow.xaml.js';
import View from './WindowsPage.xaml';

export class WindowsPage extends View {
  async rename(): Promise<void> {
    const dialog = new RenameWindow();
    dialog.owner = Window.getWindow(this);
    this.outcome.text = (await dialog.showDialog())
      ? `The crate is called ${dialog.field.text}.`
      : 'It keeps its name.';
  }

  openNote(): void {
    new NoteWindow().show();
  }

  openBadge(): void {
    new BadgeWindow().show();
  }

  async discard(): Promise<void> {
    this.outcome.text = `You chose ${await MessageBox.show('Discard the crate?', 'Warehouse', 'YesNoCancel', 'Question')}.`;
  }
}
