import type { ValidationErrorEventArgs } from 'xamlet';
import { CheckoutViewModel } from './checkout-view-model.js';
import View from './CheckoutPage.xaml';

export class CheckoutPage extends View {
  readonly #model = new CheckoutViewModel();

  constructor() {
    super();
    this.initializeComponent();
    this.dataContext = this.#model;
  }

  /** WPF's way to tell a view model of its view's errors. For refused input alone, `hasInputErrors` needs no handler. */
  countError(_sender: unknown, { action }: ValidationErrorEventArgs): void {
    this.#model.errorCount += action === 'Added' ? 1 : -1;
  }
}
