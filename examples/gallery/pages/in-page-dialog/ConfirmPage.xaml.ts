import type { RoutedEventArgs } from 'xamlet';
import View from './ConfirmPage.xaml';

export class ConfirmPage extends View {
  ask(): void {
    this.sheet.visibility = 'Visible';
    this.sheet.updateLayout();
    this.sheet.moveFocus('First');
  }

  finish(_sender: unknown, { routedEvent }: RoutedEventArgs): void {
    this.outcome.text = `${routedEvent.name}.`;
    this.sheet.visibility = 'Collapsed';
    this.ship.focus();
  }
}
