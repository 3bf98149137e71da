import type { MenuItem, RoutedEventArgs } from 'xamlet';
import View from './MenusPage.xaml';

export class MenusPage extends View {
  report(_sender: unknown, { source }: RoutedEventArgs): void {
    this.status.content = `Chose ${String((source as MenuItem).header).replace('_', '')}`;
  }
}
