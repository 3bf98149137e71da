import type { DependencyObject, DependencyProperty } from '../../properties/index.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';

export class DataTransferEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly targetObject: DependencyObject,
    readonly property: DependencyProperty,
  ) {
    super(event);
  }
}

export const sourceUpdatedEvent = new RoutedEvent<DataTransferEventArgs>('SourceUpdated', 'Bubble');
export const targetUpdatedEvent = new RoutedEvent<DataTransferEventArgs>('TargetUpdated', 'Bubble');
