import type { Button, RoutedEventArgs } from 'xamlet';
import { Closing } from './closing.js';
import View from './TabsPage.xaml';

export class TabsPage extends View {
  closeTab(_sender: unknown, { source }: RoutedEventArgs): void {
    const tab = source as Button;
    if (!tab.getValue(Closing.needsConfirmationProperty)) return void this.tabs.children.remove(tab);
    this.question.dataContext = tab;
    this.question.visibility = 'Visible';
  }

  confirm(): void {
    this.tabs.children.remove(this.question.dataContext as Button);
    this.dismiss();
  }

  dismiss(): void {
    this.question.visibility = 'Collapsed';
  }
}
