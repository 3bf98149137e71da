import type { FilterEventArgs } from 'xamlet';
import type { Shipment, ShipmentsViewModel } from './shipments-view-model.js';
import View from './ShipmentsPage.xaml';

export class ShipmentsPage extends View {
  /** A live filter follows all that this reads, the search text too. */
  onFilter(_sender: unknown, args: FilterEventArgs<Shipment>): void {
    const { search } = this.dataContext as ShipmentsViewModel;
    args.accepted = args.item.cargo.toLowerCase().includes(search.toLowerCase());
  }
}
