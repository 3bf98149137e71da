import View from './PopupsPage.xaml';

export class PopupsPage extends View {
  openAtPointer(): void {
    this.atPointer.isOpen = true;
  }
}
