import { Brushes, resetValues } from 'xamlet';
import { observable, resetToDefaults } from 'xamlet/mvvm';
import View from './ShippingPage.xaml';

class Shipment {
  @observable accessor carrier = 'post';
}

export class ShippingPage extends View {
  readonly #shipment = new Shipment();

  constructor() {
    super();
    this.initializeComponent();
    this.dataContext = this.#shipment;
  }

  /** Setting a value replaces a one-way binding, as in WPF. */
  overwrite(): void {
    this.summary.text = 'The binding is gone';
    this.note.background = Brushes.lightYellow;
  }

  reset(): void {
    resetToDefaults(this.#shipment);
    resetValues(this.form);
  }
}
