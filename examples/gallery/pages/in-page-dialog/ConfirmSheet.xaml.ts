import { RoutedEvent, RoutedEventArgs } from 'xamlet';
import View from './ConfirmSheet.xaml';

export class ConfirmSheet extends View {
  static readonly confirmedEvent = new RoutedEvent('Confirmed', 'Bubble');
  static readonly cancelledEvent = new RoutedEvent('Cancelled', 'Bubble');

  confirm(): void {
    this.raiseEvent(new RoutedEventArgs(ConfirmSheet.confirmedEvent));
  }

  cancel(): void {
    this.raiseEvent(new RoutedEventArgs(ConfirmSheet.cancelledEvent));
  }
}
