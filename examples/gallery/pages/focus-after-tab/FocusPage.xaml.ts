import View from './FocusPage.xaml';

export class FocusPage extends View {
  searchNow(): void {
    this.tabs.selectedIndex = 1;
    this.query.focus();
  }

  /** What WPF needs, since its tab is not shown yet. */
  async searchQueued(): Promise<void> {
    this.tabs.selectedIndex = 1;
    await this.dispatcher.invokeAsync(() => this.query.focus(), 'Background');
  }
}
