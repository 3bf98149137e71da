import type { TabItem } from 'xamlet';
import { Closing } from './closing.js';
import View from './TabsPage.xaml';

export class TabsPage extends View {
  closeTab(): void {
    const tab = this.tabs.selectedItem as TabItem | null;
    if (!tab?.getValue(Closing.needsConfirmationProperty)) return void this.tabs.items.remove(tab);
    this.question.dataContext = tab;
    this.question.visibility = 'Visible';
  }

  confirm(): void {
    this.tabs.items.remove(this.question.dataContext);
    this.dismiss();
  }

  dismiss(): void {
    this.question.visibility = 'Collapsed';
  }
}
